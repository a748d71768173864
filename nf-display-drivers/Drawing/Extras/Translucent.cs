using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A canvas seen through <see cref="Surface.WithOpacity"/>. It has no RAM of its own, so every call treats it as a
    /// display and hands it areas, which it mixes into the canvas.
    /// </summary>
    internal sealed class Translucent : Surface
    {
        private Canvas _canvas = null!;
        private int _opacity;

        // The open area, and how many of its pixels have been written.
        private int _left;
        private int _top;
        private int _width;
        private int _count;

        internal override int PixelOrder => _canvas.RamOrder;

        internal Surface Over(Canvas canvas, int opacity)
        {
            _canvas = canvas;
            _opacity = opacity;
            SetBounds(canvas.FullWidth, canvas.FullHeight, canvas.ClipLeft, canvas.ClipTop, canvas.ClipRight, canvas.ClipBottom);
            return this;
        }

        internal override ushort[] BorrowScratch() => _canvas.BorrowScratch();

        // A pixel is mixed only if it differs from the one before. Even and odd columns go separately, so that this holds on a
        // dithered gradient too.
        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            Canvas canvas = _canvas;
            canvas.EnsureReady();
            ushort[] ram = canvas.Ram!;
            int order = canvas.RamOrder;
            int behind = -1;
            ushort mixed = 0;
            for (int pass = 0; pass < 2 * height; pass++)
            {
                int at = canvas.RamOrigin + x + ((y + (pass >> 1)) * canvas.RamStride);
                int end = at + width;
                for (at += pass & 1; at < end; at += 2)
                {
                    if (ram[at] != behind)
                    {
                        behind = ram[at];
                        mixed = (ushort)((Rgb565.Blend((ushort)((behind * order) >> 8), (ushort)color, _opacity) * order) >> 8);
                    }

                    ram[at] = mixed;
                }
            }
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            _left = x;
            _top = y;
            _width = width;
            _count = 0;
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            for (count += offset; offset < count; offset++, _count++)
            {
                FillArea(_left + (_count % _width), _top + (_count / _width), 1, 1, (source[offset] * _canvas.RamOrder) >> 8);
            }
        }
    }

    public sealed partial class Canvas
    {
        internal readonly Translucent Veil = new();
    }

    public abstract partial class Surface
    {
        /// <summary>
        /// Makes a call on a canvas or in a <see cref="DrawHandler"/> translucent:
        /// <c>surface.WithOpacity(128).FillCircle(…)</c> mixes the circle with the pixels behind it.
        /// </summary>
        /// <param name="opacity">As for <see cref="Rgb565.Blend"/>: 0 changes nothing, and 255 covers.</param>
        /// <returns>The surface to make the call on. Do not keep it: it holds the present clip rectangle and band.</returns>
        /// <exception cref="InvalidOperationException">This is a display, which cannot be read while drawing.</exception>
        public Surface WithOpacity(int opacity) => this is Canvas canvas
            ? opacity >= 255 ? this : canvas.Veil.Over(canvas, opacity)
            : throw new InvalidOperationException("Only a Canvas or a BandRenderer's band has pixels to mix with.");
    }
}
