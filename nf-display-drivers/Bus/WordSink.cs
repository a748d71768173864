namespace NfDisplayDrivers
{
    /// <summary>
    /// Puts any number of 16-bit words on the wire from fixed buffers. On a 4-wire bus a word is an RGB565 pixel,
    /// so a sink is also the fastest <see cref="PixelWriter"/>.
    /// </summary>
    internal abstract class WordSink : PixelWriter
    {
        private protected const int NoColor = -1;

        /// <summary>The colour that the buffers were last filled with.</summary>
        private protected int Color = NoColor;

        private protected ushort[] Scratch = null!;

        /// <summary>As <see cref="Surface.BorrowScratch"/>.</summary>
        internal ushort[] BorrowScratch()
        {
            Color = NoColor;
            return Scratch;
        }

        /// <summary>Gives up most of a scratch buffer of the default size, if that can be done.</summary>
        internal virtual void Shorten()
        {
        }

        /// <summary>Sends <paramref name="count"/> words, going round the first <paramref name="period"/> of a pattern.</summary>
        internal abstract void Repeat(ushort[] pattern, int period, int count);
    }
}
