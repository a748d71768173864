using System;
using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    public sealed partial class Ssd1783
    {
        private const int TopLevel = 63;
        private const int GrayLevels = 32;

        private byte[]? _grayTable;
        private int _alternation;

        /// <summary>How fast the drive voltage falls as the chip warms.</summary>
        public enum TemperatureSlope
        {
            /// <summary>0.10% a degree Celsius.</summary>
            Gentle,

            /// <summary>0.15% a degree.</summary>
            Moderate,

            /// <summary>0.23% a degree, the default.</summary>
            Standard,

            /// <summary>0.30% a degree.</summary>
            Steep,

            /// <summary>0.03% a degree. It may override a later choice until the reset pin is pulsed, as Restart does.</summary>
            Flat,
        }

        /// <summary>Which COM lines come out on the first 80 row pins; the others come out on the second 80.</summary>
        public enum ComSequence
        {
            /// <summary>0 to 79, the default.</summary>
            Halves,

            /// <summary>0 to 31, then 64 to 111.</summary>
            Blocks,

            /// <summary>The odd ones.</summary>
            OddFirst,

            /// <summary>The even ones.</summary>
            EvenFirst,
        }

        /// <summary>Sets the contrast, which is the drive voltage VOUT at 25 degrees Celsius.</summary>
        /// <param name="millivolts">8,360 to 17,640, which is 18 V less the tolerance. It is rounded down by under 90.</param>
        public void SetContrast(int millivolts)
        {
            Require.InRange(millivolts, 8_360, Ssd1783Spec.MostMillivolts, nameof(millivolts));

            // The least gain has the finest steps.
            int gain = 0;
            int level = TopLevel;
            while (Ssd1783Spec.Millivolts(level, gain) < millivolts)
            {
                gain++;
            }

            while (Ssd1783Spec.Millivolts(level, gain) > millivolts)
            {
                level--;
            }

            Set(Op.Contrast, level, gain);
        }

        /// <summary>Sets up the circuits that make the drive voltages.</summary>
        /// <param name="boost">What the booster multiplies its supply by: 4 to 7.</param>
        /// <param name="reference">Whether the internal voltage reference is on.</param>
        /// <param name="regulator">Whether the internal regulator and voltage followers are on.</param>
        public void SetPowerCircuits(int boost, bool reference = true, bool regulator = true)
        {
            int power = (Codes.Step(boost, 4, 7, 1, nameof(boost)) << 2) | (regulator ? 2 : 0) | (reference ? 1 : 0);
            EnsureReady();
            Set(Op.Power, _power = (byte)power);
        }

        /// <summary>Sets the bias ratio to 1/<paramref name="divisor"/>, from 1/7 to 1/14. The default is 1/9.</summary>
        public void SetBias(int divisor) => Set(Op.Bias, Codes.Step(divisor, 7, 14, 1, nameof(divisor)));

        /// <summary>Sets the temperature compensation.</summary>
        public void SetTemperatureSlope(TemperatureSlope slope)
        {
            Require.InRange((int)slope, 0, (int)TemperatureSlope.Flat, nameof(slope));
            if (slope == TemperatureSlope.Flat)
            {
                // Table 6 prints the third byte as 58h, and in bits as 78h.
                SetInSlot(Op.Temperature, Op.FlatTemperature, Codes.Bytes(0x08, 0x00, 0x58, 0x03));
            }
            else
            {
                Set(Op.Temperature, (int)slope);
            }
        }

        /// <summary>Sets the frame rate, and how often the drive changes polarity.</summary>
        /// <param name="hertz">43 to 103; the chip has every fourth, and the nearest is taken. The default is 75.</param>
        /// <param name="inversionLines">
        /// The lines between changes of polarity: 2 to 64, but no factor of the number of rows scanned; or 0 for once a frame.
        /// </param>
        /// <param name="countsAcrossFrames">Whether the count of lines runs on from one frame into the next.</param>
        /// <returns>The rate that was set.</returns>
        public int SetFrameRate(int hertz, int inversionLines = DefaultInversionLines, bool countsAcrossFrames = false)
        {
            int rate = Codes.Step(hertz, 43, 103, 4, nameof(hertz));
            Require.InRange(inversionLines, 0, 64, nameof(inversionLines));
            if (inversionLines != 0 && _scannedRows % inversionLines == 0)
            {
                throw Require.Invalid("inversionLines must not divide the {0} rows: some would get DC.", _scannedRows);
            }

            int lines = inversionLines == 0 ? 0 : inversionLines - 1;
            Set(Op.Frame, rate, lines | (countsAcrossFrames ? 0x40 : 0));
            return 43 + (4 * rate);
        }

        /// <summary>
        /// Chooses how many of a channel's six bits are made by pulse width; the rest are dithered over frames.
        /// </summary>
        /// <param name="pulseWidthBits">0, 4, or 5, the default.</param>
        public void SetGrayModulation(int pulseWidthBits)
        {
            int mode = pulseWidthBits switch
            {
                0 => 0x0F,
                4 => 0x8E,
                5 => 0x0E,
                _ => throw Require.Undefined(pulseWidthBits, nameof(pulseWidthBits)),
            };
            Set(Op.Modulation, 0x28, mode, 0x05);
        }

        /// <summary>
        /// Passes all three channels of whatever is drawn from now on through a table, except the engine's shapes.
        /// </summary>
        /// <param name="levels">32 levels of 0 to 63, black first; a smaller depth takes some of them. Null for none.</param>
        public void SetGrayTable(byte[]? levels)
        {
            levels = levels == null ? null : Codes.Table(levels, GrayLevels, nameof(levels), TopLevel);
            BeginChange();
            _grayTable = levels;
            WriteColorDepth();
            EndChange();
        }

        /// <summary>Says how the glass's rows are wired. This is no way to flip the picture: use the rotation.</summary>
        /// <param name="sequence">Which COM lines go to which half of the row pins.</param>
        /// <param name="reverseFirstHalf">Whether pins 0 to 79 run backwards.</param>
        /// <param name="reverseSecondHalf">Whether pins 80 to 159 do.</param>
        public void SetRowWiring(ComSequence sequence, bool reverseFirstHalf, bool reverseSecondHalf)
        {
            Require.InRange((int)sequence, 0, (int)ComSequence.EvenFirst, nameof(sequence));
            Set(Op.ComSequence, 0xC0 | ((int)sequence << 4), 0, 0);
            Set(Op.ComDirection, (reverseFirstHalf ? 2 : 0) | (reverseSecondHalf ? 1 : 0));
        }

        /// <summary>For glass whose colour order is reversed in the RAM's odd columns, in its odd rows, or in both.</summary>
        public void SetColorAlternation(bool oddColumns, bool oddRows)
        {
            BeginChange();
            _alternation = (oddColumns ? 2 : 0) | (oddRows ? 4 : 0);
            WriteOrientation();
            EndChange();
        }

        // At 8 bits, eight entries serve red and green, and two more are blue's middle levels (11.5).
        private void WriteGrayTable()
        {
            if (_grayTable == null)
            {
                return;
            }

            int last = ColorDepth == ColorDepth.Rgb332 ? 7 : ColorDepth == ColorDepth.Rgb444 ? 15 : GrayLevels - 1;
            var entries = new byte[last == 7 ? 10 : last + 1];
            for (int i = 0; i < entries.Length; i++)
            {
                entries[i] = _grayTable[i <= last ? i * (GrayLevels - 1) / last : (i - last) * (GrayLevels - 1) / 3];
            }

            Send(Op.GrayTable, entries);
        }
    }
}
