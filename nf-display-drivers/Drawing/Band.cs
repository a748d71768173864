using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// The RAM in which a surface's pictures are composed. All its backdrops and band renderers share one. Between pictures it
    /// is a display's scratch buffer.
    /// </summary>
    internal sealed class Band
    {
        private const int ShortestScratch = 1024;

        internal Canvas Canvas = null!;

        /// <summary>Set while a picture is being composed.</summary>
        internal bool IsBusy;

        internal bool IsFreeForScratch => !IsBusy && Canvas.Ram!.Length >= ShortestScratch;

        /// <summary>A surface's band, enlarged to so many rows if it has fewer.</summary>
        internal static Band Of(Surface target, int rows)
        {
            if (target.SharedBand?.Target is not Band band)
            {
                band = new Band();
            }

            if (band.Canvas == null || band.Canvas.Ram!.Length < target.FullWidth * rows)
            {
                if (target.FullWidth * rows >= ShortestScratch)
                {
                    target.GiveUpScratch();
                }

                band.Canvas = new Canvas(target.FullWidth, rows);
                target.SharedBand = new WeakReference(band);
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
