using System;
using System.IO;

namespace NfDisplayDrivers
{
    /// <summary>A stored image's bytes, whether they are all in an array or come from a reader a piece at a time.</summary>
    internal sealed class ImageBytes
    {
        /// <summary>Holds the piece last asked for.</summary>
        internal byte[] Buffer;

        private readonly ImageReader? _reader;

        internal ImageBytes(byte[] data) => Buffer = data;

        internal ImageBytes(ImageReader reader)
        {
            _reader = reader;
            Buffer = new byte[ImageFile.HeaderLength];
        }

        internal bool IsInMemory => _reader == null;

        /// <summary>
        /// Brings a piece into <see cref="Buffer"/> and returns its offset there. <see cref="Check"/> has made room for it.
        /// </summary>
        internal int Load(int position, int count)
        {
            if (_reader == null)
            {
                return position;
            }

            return _reader(position, Buffer, count) == count
                ? 0
                : throw new IOException("The image's reader gave less than it did when the image was opened.");
        }

        /// <summary>
        /// As <see cref="Load"/>, while the image is being opened: it proves that the piece exists and makes room.
        /// </summary>
        internal int Check(long position, int count)
        {
            if (_reader != null && Buffer.Length < count)
            {
                Buffer = new byte[count];
            }

            long end = position + count;
            if (_reader == null ? end > Buffer.Length : end > int.MaxValue || _reader((int)position, Buffer, count) != count)
            {
                throw Require.CutShort(end);
            }

            return _reader == null ? (int)position : 0;
        }

        /// <summary>A 16-bit number in <see cref="Buffer"/>, high byte first.</summary>
        internal int WordAt(int offset) => (Buffer[offset] << 8) | Buffer[offset + 1];
    }
}
