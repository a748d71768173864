using System;

namespace NfDisplayDrivers
{
    /// <summary>The RAM in which a surface's pictures are composed. All its backdrops and band renderers share one.</summary>
    internal sealed class Band
    {
        internal Canvas Canvas = null!;

        /// <summary>Set while a picture is being composed.</summary>
        internal bool IsBusy;

        /// <summary>A surface's band, enlarged to so many rows if it has fewer.</summary>
        internal static Band Of(Surface target, int rows)
        {
            if (target.SharedBand?.Target is not Band band)
            {
                target.SharedBand = new WeakReference(band = new Band());
            }

            if (band.Canvas == null || band.Canvas.Ram!.Length < target.FullWidth * rows)
            {
                band.Canvas = new Canvas(target.FullWidth, rows);
            }

            return band;
        }

        internal void EnsureFree()
        {
            if (IsBusy)
            {
                throw new InvalidOperationException("Nothing can be repainted from inside a draw handler or a part's Paint.");
            }
        }
    }
}
