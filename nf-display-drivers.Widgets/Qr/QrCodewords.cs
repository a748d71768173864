using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Turns text into a QR code's bytes: the data, split into blocks, and each block's Reed-Solomon check bytes.
    /// </summary>
    internal sealed class QrCodewords
    {
        private const int ByteMode = 4;
        private const int CharacterSetMode = 7;
        private const int Utf8Set = 26;
        private const int MostCheckBytes = 30;

        // x^8 + x^4 + x^3 + x^2 + 1, which defines the field of 256 elements that the check bytes are reckoned in.
        private const int FieldPolynomial = 0x11D;

        /// <summary>The bytes in the order in which they are placed, and a zero for the modules that are left over.</summary>
        internal readonly byte[] Bytes;
        internal readonly int LargestVersion;

        private readonly byte[] _checkBytes;
        private readonly byte[] _blocks;
        private readonly byte[] _data;
        private readonly byte[] _powers = new byte[2 * 255];
        private readonly byte[] _logarithms = new byte[256];
        private readonly byte[] _generator = new byte[MostCheckBytes + 1];
        private readonly byte[] _remainder = new byte[MostCheckBytes + 1];
        private int _bits;

        internal QrCodewords(int versionThatFits, int longestText, QrCorrection correction)
        {
            _checkBytes = QrVersions.CheckBytesInABlock(correction);
            _blocks = QrVersions.Blocks(correction);
            LargestVersion = VersionFor(longestText, false, versionThatFits);
            _data = new byte[DataBytes(LargestVersion) + 1];
            Bytes = new byte[QrVersions.Bytes(LargestVersion) + 1];
            for (int exponent = 0, power = 1; exponent < 255; exponent++)
            {
                _powers[exponent] = (byte)power;
                _logarithms[power] = (byte)exponent;
                power = power < 128 ? power << 1 : (power << 1) ^ FieldPolynomial;
            }

            Array.Copy(_powers, 0, _powers, 255, 255);
        }

        /// <summary>
        /// The most bytes of text that a version holds. Text beyond ASCII gives up one, to say that it is UTF-8.
        /// </summary>
        internal int Capacity(int version, bool isAscii) => DataBytes(version) - (version < 10 ? 2 : 3) - (isAscii ? 0 : 1);

        /// <summary>The smallest version that holds a text, or else the largest that is allowed.</summary>
        internal int VersionFor(int length, bool isAscii, int largest)
        {
            int version = 1;
            while (version < largest && Capacity(version, isAscii) < length)
            {
                version++;
            }

            return version;
        }

        internal void Encode(int version, byte[] text, int length, bool isAscii)
        {
            int dataBytes = DataBytes(version);
            Array.Clear(_data, 0, _data.Length);
            _bits = 0;
            if (!isAscii)
            {
                Append(CharacterSetMode, 4);
                Append(Utf8Set, 8);
            }

            Append(ByteMode, 4);
            if (version >= 10)
            {
                Append(length >> 8, 8);
            }

            Append(length & 255, 8);
            for (int i = 0; i < length; i++)
            {
                Append(text[i], 8);
            }

            // Four zero bits end the data, and the standard's two filler bytes take turns after them.
            for (int at = (_bits + 4 + 7) / 8, filler = 0xEC; at < dataBytes; at++, filler ^= 0xEC ^ 0x11)
            {
                _data[at] = (byte)filler;
            }

            Interleave(dataBytes, _blocks[version - 1], _checkBytes[version - 1]);
            Bytes[QrVersions.Bytes(version)] = 0;
        }

        private int DataBytes(int version) => QrVersions.Bytes(version) - (_blocks[version - 1] * _checkBytes[version - 1]);

        private void Append(int value, int bits)
        {
            int shifted = value << (16 - bits - (_bits & 7));
            _data[_bits >> 3] |= (byte)(shifted >> 8);
            _data[(_bits >> 3) + 1] = (byte)shifted;
            _bits += bits;
        }

        // The blocks take turns byte by byte. Where the data does not divide evenly, the last blocks are one byte longer.
        private void Interleave(int dataBytes, int blocks, int checkBytes)
        {
            SetGenerator(checkBytes);
            int shortLength = dataBytes / blocks;
            int shortBlocks = blocks - (dataBytes % blocks);
            for (int block = 0, next = 0; block < blocks; block++)
            {
                Array.Clear(_remainder, 0, _remainder.Length);
                for (int i = 0; i < shortLength; i++)
                {
                    Divide(Bytes[(i * blocks) + block] = _data[next++], checkBytes);
                }

                if (block >= shortBlocks)
                {
                    Divide(Bytes[(shortLength * blocks) + block - shortBlocks] = _data[next++], checkBytes);
                }

                for (int i = 0; i < checkBytes; i++)
                {
                    Bytes[dataBytes + (i * blocks) + block] = _remainder[i];
                }
            }
        }

        // The product of (x + 2^i) for each i below the degree, as logarithms, highest term first and without the leading 1.
        private void SetGenerator(int degree)
        {
            byte[] terms = _generator;
            byte[] powers = _powers;
            byte[] logarithms = _logarithms;
            for (int root = 0; root < degree; root++)
            {
                for (int i = 0, higher = 0; i <= root; i++)
                {
                    int term = terms[i];
                    terms[i] = logarithms[(i < root ? powers[term] : 0) ^ powers[higher + root]];
                    higher = term;
                }
            }
        }

        // One step of long division by the generator.
        private void Divide(int next, int degree)
        {
            byte[] remainder = _remainder;
            byte[] generator = _generator;
            byte[] powers = _powers;
            int leading = next ^ remainder[0];
            Array.Copy(remainder, 1, remainder, 0, degree);
            for (int i = leading == 0 ? degree : 0, factor = _logarithms[leading]; i < degree; i++)
            {
                remainder[i] = (byte)(remainder[i] ^ powers[generator[i] + factor]);
            }
        }
    }
}
