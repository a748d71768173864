#nullable enable
using System;
using NfDisplayDrivers;

namespace NFUnitTest
{
    // For a panel whose replies are wired: a patch is written in each way, depth and rotation, and read back.
    public partial class HardwareCheck
    {
        // Odd in both directions, so that 12-bit pairs and 9-bit groups do not come out even.
        private const int PatchWidth = 7;
        private const int PatchHeight = 3;
        private const int PatchX = 3;
        private const int PatchY = 5;

        private const int NotFound = -1;

        private readonly ushort[] _written = new ushort[PatchWidth * PatchHeight];
        private readonly ushort[] _read = new ushort[1];
        private int _dummyClocks = NotFound;
        private int _patches;
        private int _passed;

        /// <summary>Returns how many cases failed.</summary>
        internal int ReadBack()
        {
            PrintHeading("read-back");
            int cases = 0;
            for (ColorDepth depth = ColorDepth.Rgb565; depth <= ColorDepth.Monochrome; depth++)
            {
                cases += Has(depth) ? 4 * _wayNames.Length : 0;
            }

            _passed = 0;
            for (Way way = Way.Portable; way <= Way.Padded; way++)
            {
                try
                {
                    ReadBackOn(way);
                }
                catch (Exception error)
                {
                    PrintFailure(way, error);
                }
            }

            Print(_passed + " of " + cases + " passed");
            return cases - _passed;
        }

        private static int BitsKeptBy(ColorDepth depth) => depth == ColorDepth.Rgb444 ? 0xF79E : 0xFFFF;

        private void ReadBackOn(Way way)
        {
            using Display display = Open(way, reads: true);
            if (display is DcsDisplay dcs)
            {
                SettleDummyClocks(dcs);
            }

            PrintTimings(way, display);
            for (ColorDepth depth = ColorDepth.Rgb565; depth <= ColorDepth.Monochrome; depth++)
            {
                if (Has(depth))
                {
                    display.ColorDepth = depth;
                    ReadBackEachRotation(display, _wayNames[(int)way] + " " + _depthNames[(int)depth] + ": ");
                }
            }
        }

        private void ReadBackEachRotation(Display display, string line)
        {
            for (int degrees = 0; degrees < 360; degrees += 90)
            {
                string? fault = FaultOfPatch(display, (Rotation)degrees);
                _passed += fault == null ? 1 : 0;
                line += (degrees == 0 ? string.Empty : ", ") + degrees + (fault == null ? " ok" : " FAILED (" + fault + ")");
            }

            Print(line);
        }

        // The datasheets do not settle the number, so a wrong guess of ours must not fail every case.
        private void SettleDummyClocks(DcsDisplay display)
        {
            int usual = display.PixelReadDummyClocks;
            int[] guesses = { usual, 8, 9, 16, 1, 0 };
            for (int i = 0; i < guesses.Length && _dummyClocks == NotFound; i++)
            {
                display.PixelReadDummyClocks = guesses[i];
                if (FaultOfPatch(display, Rotation.Degrees0) == null)
                {
                    _dummyClocks = guesses[i];
                    Print("Pixels are read after " + _dummyClocks + " dummy clocks; the default is " + usual);
                }
            }

            display.PixelReadDummyClocks = _dummyClocks == NotFound ? usual : _dummyClocks;
        }

        /// <summary>The first pixel that reads back wrongly; null if none does.</summary>
        private string? FaultOfPatch(Display display, Rotation rotation)
        {
            display.Rotation = rotation;
            WritePatch(display);

            // Reading in the same rotation would agree with any mistake in it. A PT6891 turns its scan and not its RAM.
            display.Rotation = display is Pt6891 ? rotation : Rotation.Degrees0;
            for (int i = 0; i < _written.Length; i++)
            {
                ReadPixel(display, rotation, PatchX + (i % PatchWidth), PatchY + (i / PatchWidth));
                if (((_read[0] ^ _written[i]) & BitsKeptBy(display.ColorDepth)) != 0)
                {
                    return "pixel " + i + " is " + _read[0].ToString("X4") + ", not " + _written[i].ToString("X4");
                }
            }

            return null;
        }

        // By each route that pixels take: a stream, a fill and a single one. No two patches are alike, so an old one cannot pass.
        private void WritePatch(Display display)
        {
            _patches++;
            bool hasColor = display.ColorDepth < ColorDepth.Gray64;
            for (int i = 0; i < _written.Length; i++)
            {
                int mixed = ((_patches * _written.Length) + (i < PatchWidth ? 0 : i)) * 40503;
                _written[i] = hasColor ? (ushort)mixed : (mixed & 0x100) == 0 ? Rgb565.Black : Rgb565.White;
            }

            int last = _written.Length - 1;
            display.DrawPixels(PatchX, PatchY, PatchWidth, PatchHeight, _written);
            display.FillRectangle(PatchX, PatchY, PatchWidth, 1, (ushort)~_written[0]);
            display.DrawPixel(PatchX + PatchWidth - 1, PatchY + PatchHeight - 1, _written[last] = (ushort)~_written[last]);
            for (int i = 0; i < PatchWidth; i++)
            {
                _written[i] = (ushort)~_written[i];
            }
        }

        private void ReadPixel(Display display, Rotation writtenIn, int x, int y)
        {
            if (display is Pt6891 oled)
            {
                oled.ReadPixels(x, y, 1, 1, _read);
                return;
            }

            bool swapped = writtenIn == Rotation.Degrees90 || writtenIn == Rotation.Degrees270;
            int column = swapped ? y : x;
            int row = swapped ? x : y;
            column = writtenIn == Rotation.Degrees90 || writtenIn == Rotation.Degrees180 ? _panel.Width - 1 - column : column;
            row = writtenIn >= Rotation.Degrees180 ? _panel.Height - 1 - row : row;
            DcsDisplay dcs = display as DcsDisplay ?? throw new NotSupportedException("This chip cannot be read.");
            dcs.ReadPixels(column, row, 1, 1, _read);
        }
    }
}
