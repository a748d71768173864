namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The figures of the 40 sizes of QR code in ISO/IEC 18004, which calls them versions. A module is one square.
    /// </summary>
    internal static class QrVersions
    {
        internal const int Largest = 40;

        /// <summary>From this version on, the code spells its version out.</summary>
        internal const int FirstLabelled = 7;

        internal static int Modules(int version) => 17 + (4 * version);

        /// <summary>How many rows and columns the alignment patterns stand in.</summary>
        internal static int AlignmentLines(int version) => version == 1 ? 0 : 2 + (version / 7);

        /// <summary>
        /// Where one of those lines is. They are evenly spaced from the far side, and the first takes what is left.
        /// </summary>
        internal static int AlignmentLine(int version, int index)
        {
            int spaces = AlignmentLines(version) - 1;
            int last = Modules(version) - 7;
            int spacing = version == 32 ? 26 : (last - 6 + (2 * spaces) - 1) / (2 * spaces) * 2;
            return index == 0 ? 6 : last - ((spaces - index) * spacing);
        }

        /// <summary>How many bytes fit in the modules that no fixed pattern takes.</summary>
        internal static int Bytes(int version)
        {
            int size = Modules(version);
            int lines = AlignmentLines(version);
            int finders = 3 * 8 * 8;
            int timing = 2 * (size - 16);
            int alignment = lines == 0 ? 0 : (((lines * lines) - 3) * 5 * 5) - (2 * (lines - 2) * 5);
            int labels = (2 * 15) + 1 + (version < FirstLabelled ? 0 : 2 * 18);
            return ((size * size) - finders - timing - alignment - labels) / 8;
        }

        internal static byte[] CheckBytesInABlock(QrCorrection correction) => correction switch
        {
            QrCorrection.Low => new byte[]
            {
                7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20, 24, 26, 30, 22, 24, 28, 30, 28, 28,
                28, 28, 30, 30, 26, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30,
            },
            QrCorrection.Medium => new byte[]
            {
                10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30, 22, 22, 24, 24, 28, 28, 26, 26, 26,
                26, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28,
            },
            QrCorrection.Quartile => new byte[]
            {
                13, 22, 18, 26, 18, 24, 18, 22, 20, 24, 28, 26, 24, 20, 30, 24, 28, 28, 26, 30,
                28, 30, 30, 30, 30, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30,
            },
            QrCorrection.High => new byte[]
            {
                17, 28, 22, 16, 22, 28, 26, 26, 24, 28, 24, 28, 22, 24, 24, 30, 28, 28, 26, 28,
                30, 24, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30,
            },
            _ => throw Require.Undefined((int)correction, nameof(correction)),
        };

        internal static byte[] Blocks(QrCorrection correction) => correction switch
        {
            QrCorrection.Low => new byte[]
            {
                1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 6, 6, 6, 6, 7, 8,
                8, 9, 9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 24, 25,
            },
            QrCorrection.Medium => new byte[]
            {
                1, 1, 1, 2, 2, 4, 4, 4, 5, 5, 5, 8, 9, 9, 10, 10, 11, 13, 14, 16,
                17, 17, 18, 20, 21, 23, 25, 26, 28, 29, 31, 33, 35, 37, 38, 40, 43, 45, 47, 49,
            },
            QrCorrection.Quartile => new byte[]
            {
                1, 1, 2, 2, 4, 4, 6, 6, 8, 8, 8, 10, 12, 16, 12, 17, 16, 18, 21, 20,
                23, 23, 25, 27, 29, 34, 34, 35, 38, 40, 43, 45, 48, 51, 53, 56, 59, 62, 65, 68,
            },
            _ => new byte[]
            {
                1, 1, 2, 4, 4, 4, 5, 6, 8, 8, 11, 11, 16, 16, 18, 16, 19, 21, 25, 25,
                25, 34, 30, 32, 35, 37, 40, 42, 45, 48, 51, 54, 57, 60, 63, 66, 70, 74, 77, 81,
            },
        };
    }
}
