using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Makes any call on a canvas or in a <see cref="DrawHandler"/> translucent: <c>veil.Over(surface).FillCircle(…)</c> mixes
    /// the circle with the pixels behind it. Making one allocates and drawing does not, so make it once and keep it.
    /// </summary>
    /// <remarks>Two threads must not use it at once.</remarks>
    public sealed class Translucency
    {
        private readonly TranslucentSurface _view = new();

        /// <summary>Starts with the given <see cref="Opacity"/>.</summary>
        public Translucency(int opacity) => Opacity = opacity;

        /// <summary>As for <see cref="Rgb565.Blend"/>: 0 or less changes nothing, and 255 or more covers.</summary>
        public int Opacity { get; set; }

        /// <summary>The surface to make the call on. Do not keep it: it holds the present clip rectangle and band.</summary>
        /// <exception cref="ArgumentException">The surface is a display, which cannot be read while drawing.</exception>
        public Surface Over(Surface surface) => (surface ?? throw Require.Missing(nameof(surface))) is Canvas canvas
            ? Opacity >= 255 ? canvas : _view.Over(canvas, Opacity)
            : throw new ArgumentException("A display cannot be read. Draw translucent things on a Canvas or in a BandRenderer.");
    }
}
