using System;
using System.IO;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>Fetches pieces through a reader, from the file of pieces of docs/formats.md.</summary>
    internal sealed class PieceFile
    {
        internal const char ImageKind = 'I';
        internal const char FontKind = 'F';
        internal const int Version = 1;
        internal const int NumberLength = 3;

        /// <summary>An entry of the table: the piece's offset, 1 if it is of words, and the sum of its elements.</summary>
        internal const int EntryLength = NumberLength + 1 + SumLength;
        internal const int SumLength = 2;

        private const int HeaderLength = 11;

        private readonly ImageReader _reader;
        private readonly int _count;
        private readonly int _longest;
        private byte[] _buffer = new byte[HeaderLength];

        private PieceFile(ImageReader reader, char kind)
        {
            _reader = reader;
            byte[] header = _buffer;
            if (reader(0, header, HeaderLength) != HeaderLength
                || header[0] != 'N' || header[1] != 'F' || header[2] != 'P' || header[4] != kind)
            {
                throw new ArgumentException(
                    $"The data is not {(kind == ImageKind ? "an image" : "a font")} that nfdisplay wrote with --in-flash.");
            }

            CheckVersion(header[3]);
            _count = NumberAt(5, NumberLength);
            _longest = NumberAt(8, NumberLength);
            int last = HeaderLength + (_count * EntryLength);
            int end = reader(last, header, NumberLength) == NumberLength ? NumberAt(0, NumberLength) : last + NumberLength;
            if (end < last || reader(end - 1, header, 1) != 1)
            {
                throw Require.CutShort(end);
            }
        }

        /// <exception cref="ArgumentException">The data is short, of another kind or of a newer format.</exception>
        internal static PieceSource Open(ImageReader reader, char kind) =>
            new PieceFile(reader ?? throw Require.Missing(nameof(reader)), kind).Fetch;

        internal static void CheckVersion(int version)
        {
            if (version != Version)
            {
                throw new ArgumentException($"The data is in pieces of format {version}; this library reads {Version}.");
            }
        }

        internal static Exception Damaged(int number) => new IOException($"Piece {number} of the data is corrupt.");

        private Array Fetch(int number)
        {
            Read(HeaderLength + (number * EntryLength), _buffer, EntryLength + NumberLength);
            int start = NumberAt(0, NumberLength);
            int length = NumberAt(EntryLength, NumberLength) - start;
            int sum = NumberAt(NumberLength + 1, SumLength);
            if (number >= _count || length <= 0 || length > _longest)
            {
                throw Damaged(number);
            }

            if (_buffer[NumberLength] == 0)
            {
                byte[] piece = Read(start, new byte[length], length);
                while (length != 0)
                {
                    sum -= piece[--length];
                }

                return (ushort)sum == 0 ? piece : throw Damaged(number);
            }

            // Nothing native turns bytes into words.
            byte[] bytes = Read(start, _buffer.Length < length ? _buffer = new byte[length] : _buffer, length);
            ushort[] words = new ushort[length / 2];
            for (int i = 0, from = 1; from < length; from += 2)
            {
                sum -= words[i++] = (ushort)((bytes[from - 1] << 8) | bytes[from]);
            }

            return (ushort)sum == 0 ? words : throw Damaged(number);
        }

        private byte[] Read(int position, byte[] buffer, int count) => _reader(position, buffer, count) == count
            ? buffer
            : throw new IOException($"The data is cut short: its reader gave less than {count} bytes from byte {position}.");

        private int NumberAt(int offset, int length)
        {
            int value = 0;
            for (int end = offset + length; offset < end; offset++)
            {
                value = (value << 8) | _buffer[offset];
            }

            return value;
        }
    }
}
