using System;
using System.IO;

namespace NfDisplayDrivers
{
    /// <summary>A stored image's bytes, whether they are all in an array or come from a reader a piece at a time.</summary>
    internal sealed class ImageBytes
    {
        /// <summary>Holds the piece last asked for.</summary>
        internal byte[] Buffer;

        /// <summary>Null if the bytes are all in <see cref="Buffer"/>.</summary>
        internal readonly ImageReader? Reader;

        /// <summary>With a reader, the array is only room for the header.</summary>
        internal ImageBytes(byte[] buffer, ImageReader? reader = null)
        {
            Buffer = buffer;
            Reader = reader;
        }

        /// <summary>
        /// Brings a piece into <see cref="Buffer"/> and returns its offset there. <see cref="Check"/> has made room for it.
        /// </summary>
        internal int Load(int position, int count)
        {
            if (Reader == null)
            {
                return position;
            }

            return Reader(position, Buffer, count) == count
                ? 0
                : throw new IOException("The image's reader gave less than at opening.");
        }

        /// <summary>
        /// As <see cref="Load"/>, while the image is being opened: it proves that the piece exists and makes room.
        /// </summary>
        internal int Check(long position, int count)
        {
            long end = position + count;
            if (Reader == null)
            {
                return end <= Buffer.Length ? (int)position : throw Require.CutShort(end);
            }

            if (Buffer.Length < count)
            {
                Buffer = new byte[count];
            }

            return end <= int.MaxValue && Reader((int)position, Buffer, count) == count ? 0 : throw Require.CutShort(end);
        }

        /// <summary>A 16-bit number in <see cref="Buffer"/>, high byte first.</summary>
        internal int WordAt(int offset) => (Buffer[offset] << 8) | Buffer[offset + 1];
    }
}
