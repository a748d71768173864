using System;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    // Times are in clocks: periods of the 3 MHz oscillator, multiplied by the divider. Between steps, the nearest counts.
    public sealed partial class Pt6891
    {
        private OutputMode _output;
        private bool _framePulse;
        private bool _dummyScan;
        private bool _skipsBlackLines;

        /// <summary>What the glass shows while the display is on.</summary>
        public enum OutputMode
        {
            /// <summary>The picture.</summary>
            Picture,

            /// <summary>Every pixel lit, which draws the most current.</summary>
            AllLit,

            /// <summary>Nothing, though the scan and the frame pulse go on.</summary>
            Dark,
        }

        /// <summary>What the glass shows while the display is on. The RAM is not touched.</summary>
        public OutputMode Output
        {
            get => _output;
            set
            {
                Require.InRange((int)value, 0, (int)OutputMode.Dark, nameof(Output));
                BeginChange();
                _output = value;
                WriteDisplayOn(IsOn);
                EndChange();
            }
        }

        /// <summary>
        /// Whether the INT pin is high for the first line of each frame. It starts on if the wiring has a signal pin.
        /// </summary>
        public bool IsFramePulseOn
        {
            get => _framePulse;
            set
            {
                BeginChange();
                _framePulse = value;
                WriteFramePulse();
                EndChange();
            }
        }

        /// <summary>Whether each frame ends with a line's time in which nothing is driven.</summary>
        public bool IsDummyScanOn
        {
            get => _dummyScan;
            set
            {
                EnsureReady();
                Choose(Op.DummyScan, _dummyScan = value);
            }
        }

        /// <summary>Whether lines that are all black are left undriven.</summary>
        public bool SkipsBlackLines
        {
            get => _skipsBlackLines;
            set
            {
                EnsureReady();
                Choose(Op.SkipBlackLines, _skipsBlackLines = value);
            }
        }

        /// <summary>Waits for a <see cref="IsFramePulseOn"/>. False if the time ran out first.</summary>
        /// <exception cref="InvalidOperationException">The wiring has no signal pin.</exception>
        public bool WaitForFrame(int timeoutMilliseconds) => WaitForEdge(true, timeoutMilliseconds);

        /// <summary>
        /// Sets each colour's current, from 0 to 127, which is about 250 microamps; mono glass uses only red.
        /// The defaults of 28, 9 and 18 are the full brightness of the 95x28 module.
        /// </summary>
        public void SetBrightness(int red, int green, int blue) => Set(
            Op.Brightness,
            Codes.UpTo(red, 127, nameof(red)),
            Codes.UpTo(green, 127, nameof(green)),
            Codes.UpTo(blue, 127, nameof(blue)));

        /// <summary>
        /// Sets the time of a line. A frame has a line for each row of mono glass, and three for each of colour.
        /// </summary>
        /// <param name="clocks">65 to 576; 358 by default. Blanking, pre-charge and the longest gamma pulse must fit.</param>
        /// <param name="divider">What the oscillator's 3 MHz is divided by to make a clock: 1, 2, 4 or 8.</param>
        public void SetLineTime(int clocks, int divider = 1)
        {
            int width = Codes.Step(clocks, 65, 576, 1, nameof(clocks));
            SetInSlot(Op.Divider, Op.Divider + Codes.Halvings(divider, nameof(divider)));
            Set(Op.LineTime, width, width >> 8);
        }

        /// <summary>Sets the parts of a line in which nothing is lit, to the nearest 4 clocks.</summary>
        /// <param name="blankClocks">For the rows: 16 to 124, and 40 by default.</param>
        /// <param name="blackClocks">For the columns: 0 to 28, and 0 by default.</param>
        public void SetBlanking(int blankClocks, int blackClocks) => Set(
            Op.Blanking,
            (Codes.Step(blankClocks, 16, 124, 4, nameof(blankClocks)) + 4)
                | (Codes.Step(blackClocks, 0, 28, 4, nameof(blackClocks)) << 5));

        /// <summary>Sets the charge that a pixel gets before its pulse.</summary>
        /// <param name="clocks">0 to 60, to the nearest 4; 40 by default.</param>
        /// <param name="currentPercent">25, 50, 100 or 200 per cent of the greatest pixel current; 25 by default.</param>
        public void SetPrecharge(int clocks, int currentPercent)
        {
            int current = Codes.Nearest(currentPercent, nameof(currentPercent), 25, 50, 100, 200);
            Set(Op.PrechargeTime, Codes.Step(clocks, 0, 60, 4, nameof(clocks)));
            Set(Op.PrechargeCurrent, current);
        }

        /// <summary>Chooses the rows' waveform.</summary>
        /// <param name="highOverlap">Whether neighbouring rows overlap while high, and not while low, the default.</param>
        /// <param name="delayClocks">With low overlap, how far even rows lag odd ones: 0, 4, 8 or 12.</param>
        public void SetRowOverlap(bool highOverlap, int delayClocks = 0)
        {
            Set(Op.ComDelay, Codes.Step(delayClocks, 0, 12, 4, nameof(delayClocks)));
            Choose(Op.Overlap, highOverlap);
        }

        /// <summary>
        /// Chooses where the row voltage and the reference current come from. It has to match the module's circuit.
        /// </summary>
        /// <param name="rowVoltagePercent">The regulator's share of VHA, 72 to 86 in twos; or 0 for the VHC pin.</param>
        /// <param name="externalReference">Whether a resistor on the IREF pin sets the reference current.</param>
        public void SetPowerCircuits(int rowVoltagePercent, bool externalReference)
        {
            int regulator =
                rowVoltagePercent == 0 ? 0 : 0x80 | Codes.Step(rowVoltagePercent, 72, 86, 2, nameof(rowVoltagePercent));
            Set(Op.Voltage, regulator | (externalReference ? 0x40 : 0));
        }

        /// <summary>Trims the oscillator, from 0 to 15. The default is 8, and the datasheet gives no scale.</summary>
        public void SetOscillatorTrim(int trim) => Set(Op.OscillatorTrim, Codes.UpTo(trim, 15, nameof(trim)));

        /// <summary>Trims the pixel current, from 0 to 15. The default is 8, and the datasheet gives no scale.</summary>
        public void SetCurrentTrim(int trim) => Set(Op.CurrentTrim, Codes.UpTo(trim, 15, nameof(trim)));

        /// <summary>Says how the glass is wired. This is no way to flip the picture: use the rotation.</summary>
        /// <param name="reverseScan">Whether the COM lines are scanned from the last to the first.</param>
        /// <param name="swapColumnPairs">Whether each even column changes places with the odd one after it.</param>
        public void SetGlassWiring(bool reverseScan, bool swapColumnPairs)
        {
            Choose(Op.ScanDirection, reverseScan);
            Set(Op.SegmentSwap, swapColumnPairs ? 1 : 0);
        }

        /// <summary>Switches the remedies for crosstalk, which are all off by default.</summary>
        /// <param name="blackBars">Shortens the pulses of a line with a black bar, by <see cref="SetCrosstalkTable"/>.</param>
        /// <param name="grayBars">The same for a grey bar.</param>
        /// <param name="sparesShortPulses">Leaves pulses alone that are under that table's shortest.</param>
        /// <param name="dimsLines">Applies <see cref="SetLineDimming"/>.</param>
        public void SetCrosstalkCompensation(bool blackBars, bool grayBars, bool sparesShortPulses, bool dimsLines) => Set(
            Op.Compensation,
            (blackBars ? 1 : 0) | (grayBars ? 2 : 0) | (sparesShortPulses ? 4 : 0) | (dimsLines ? 8 : 0));

        /// <summary>Sets how much crosstalk compensation shortens a line's pulses.</summary>
        /// <param name="thresholds">Four rising counts of pixels, from 1 to 128, that divide lines into five classes.</param>
        /// <param name="decreases">For each class, the clocks to take off: 0 to 15.</param>
        /// <param name="shortestPulse">The shortest pulse to shorten, from 0 to 255 clocks.</param>
        public void SetCrosstalkTable(byte[] thresholds, byte[] decreases, int shortestPulse)
        {
            thresholds = Rising(thresholds, 4, nameof(thresholds));
            Require.InRange(thresholds[0], 1, Pt6891Spec.Columns, nameof(thresholds));
            Require.InRange(thresholds[3], 1, Pt6891Spec.Columns, nameof(thresholds));
            decreases = InNibbles(Codes.Table(decreases, 5, nameof(decreases), 15));
            Set(Op.ShortestPulse, Codes.UpTo(shortestPulse, 255, nameof(shortestPulse)));
            Set(Op.Thresholds, thresholds);
            Set(Op.PulseDecreases, decreases);
        }

        /// <summary>Sets how much crosstalk compensation dims each of the 96 COM lines, from 0 to 7.</summary>
        public void SetLineDimming(byte[] decreases) =>
            Set(Op.LineDimming, InNibbles(Codes.Table(decreases, Pt6891Spec.MonoRows, nameof(decreases), 7)));

        // The chip drops a table that does not rise, without a sign (6.8).
        private static byte[] Rising(byte[] values, int length, string name)
        {
            values = Codes.Table(values, length, name, 0xFF);
            for (int i = 1; i < length; i++)
            {
                if (values[i] <= values[i - 1])
                {
                    throw Require.Invalid("{0} does not rise at element {1}.", name, i);
                }
            }

            return values;
        }

        private static byte[] InNibbles(byte[] values)
        {
            var bytes = new byte[(values.Length + 1) / 2];
            for (int i = 0; i < values.Length; i++)
            {
                bytes[i / 2] |= (byte)(values[i] << (4 * (i & 1)));
            }

            return bytes;
        }

        private void Choose(int opcode, bool on) => SetInSlot(opcode, opcode + (on ? 1 : 0));
    }
}
