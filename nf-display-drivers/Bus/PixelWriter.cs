namespace NfDisplayDrivers
{
    /// <summary>Sends the pixels of an area that the chip has been told about.</summary>
    internal abstract class PixelWriter
    {
        /// <summary>The <see cref="ByteOrder"/> that <see cref="Write"/> takes.</summary>
        internal int Order = ByteOrder.Plain;

        /// <summary>Sends a whole area in one RGB565 colour.</summary>
        internal abstract void Fill(int color, int count);

        /// <summary>Announces how many pixels the calls to <see cref="Write"/> will add up to.</summary>
        internal virtual void Begin(int count)
        {
        }

        internal abstract void Write(ushort[] source, int offset, int count);
    }
}
