namespace NfDisplayDrivers
{
    // How the glass is scanned.
    public sealed partial class St7789
    {
        private const byte TearingScanline = 0x44;
        private const byte CurrentScanline = 0x45;
        private const byte Porches = 0xB2;
        private const byte OtherRates = 0xB3;
        private const byte PartialControl = 0xB5;
        private const byte GateTiming = 0xB8;
        private const byte NormalRate = 0xC6;
        private const byte EqualizeTimes = 0xE9;

        private const int OscillatorHz = 10_000_000;
        private const int Gates = 320;
        private const int DefaultFrameLines = Gates + 24;
        private const int TimeStepNanoseconds = 400;

        // FRSEN and PSEN: idle and partial mode have rates, or porches, of their own (9.2.4, 9.2.3).
        private const int OwnRates = 0x10;
        private const int OwnPorches = 0x01;

        /// <summary>
        /// Sets a mode's frame rate. Its range, 39 to 116 Hz at first, follows the porches and the divider: set those before.
        /// Idle and partial mode follow the normal one until either is given a rate, a divider or an inversion.
        /// </summary>
        /// <returns>The nearest rate that the chip has.</returns>
        public int SetFrameRate(DcsDisplayMode mode, int hertz)
        {
            int halvings = mode == DcsDisplayMode.Normal ? 0 : HeldOtherRates()[0] & 3;
            int[] rates = Codes.FrameRates(OscillatorHz >> halvings, FrameLines(mode), 250, 16, 32);
            int code = Codes.Nearest(hertz, nameof(hertz), rates);
            SetRateBits(mode, 0x1F, code);
            return rates[code];
        }

        /// <summary>Divides the frame rates of idle and partial mode by 1, 2, 4 or 8.</summary>
        public void SetFrameRateDivider(int divider) => Set(
            OtherRates, HeldOtherRates().With(0, OwnRates | 3, OwnRates | Codes.Halvings(divider, nameof(divider))));

        /// <summary>
        /// Sets the blank lines after and before a mode's frame: 1 to 127 each in normal mode, and 4 to 60 in steps of 4 in the
        /// others, which follow the normal one until either is set. More of them slow the frame rate.
        /// </summary>
        public void SetPorches(DcsDisplayMode mode, int frontLines, int backLines)
        {
            bool normal = Codes.Mode(mode) == (int)DcsDisplayMode.Normal;
            int step = normal ? 1 : 4;
            int most = normal ? 127 : 60;
            int front = 1 + Codes.Step(frontLines, step, most, step, nameof(frontLines));
            int back = 1 + Codes.Step(backLines, step, most, step, nameof(backLines));
            byte[] porches = HeldPorches();
            Set(
                Porches,
                normal
                    ? porches.With(0, 0xFF, back).With(1, 0xFF, front)
                    : porches.With(2, OwnPorches, OwnPorches).With(2 + (int)mode, 0xFF, (back << 4) | front));
        }

        /// <summary>Whether the drive's polarity alternates by columns, which saves power, or by dots.</summary>
        public void SetColumnInversion(DcsDisplayMode mode, bool on) => SetRateBits(mode, 0xE0, on ? 0xE0 : 0);

        /// <summary>Sets how the lines outside the partial area are driven.</summary>
        /// <param name="intervalFrames">They are scanned once in this many frames: an odd number from 1 to 31.</param>
        /// <param name="atLevelZero">Whether they get grey level 0 and not 63.</param>
        public void SetPartialScan(int intervalFrames, bool atLevelZero = false)
        {
            int code = Codes.Step(intervalFrames, 1, 31, 2, nameof(intervalFrames));
            Set(PartialControl, (atLevelZero ? 0x80 : 0) | (code > 0 ? 0x10 : 0) | code);
        }

        /// <summary>Sets when in a line's time its gate is on, in steps of 400 ns.</summary>
        /// <param name="onNanoseconds">From the line's start: 300 to 25,500.</param>
        /// <param name="offNanoseconds">Before its end: 0 to 6,000.</param>
        public void SetGateTiming(int onNanoseconds, int offNanoseconds) => Set(
            GateTiming,
            Codes.Bytes(
                0x2A,
                0x2B,
                Codes.Step(onNanoseconds, 300, 25500, TimeStepNanoseconds, nameof(onNanoseconds)),
                0x70 | Codes.Step(offNanoseconds, 0, 6000, TimeStepNanoseconds, nameof(offNanoseconds))));

        /// <summary>Sets how long the outputs share their charge, in steps of 400 ns.</summary>
        /// <param name="sourceNanoseconds">400 to 12,400.</param>
        /// <param name="preDriveNanoseconds">The sources' pre-drive: 400 to 12,400.</param>
        /// <param name="gateNanoseconds">0 to 6,000.</param>
        public void SetEqualizeTimes(int sourceNanoseconds, int preDriveNanoseconds, int gateNanoseconds) => Set(
            EqualizeTimes,
            1 + Codes.Step(sourceNanoseconds, 400, 12400, TimeStepNanoseconds, nameof(sourceNanoseconds)),
            1 + Codes.Step(preDriveNanoseconds, 400, 12400, TimeStepNanoseconds, nameof(preDriveNanoseconds)),
            Codes.Step(gateNanoseconds, 0, 6000, TimeStepNanoseconds, nameof(gateNanoseconds)));

        /// <summary>Starts the tearing signal, with its pulse at a line of the chip's scan, whatever the rotation.</summary>
        /// <param name="line">Counted from the frame's start, with the porches: 0 to 343, or less with shorter porches.</param>
        public void StartTearingSignalAt(int line)
        {
            // Longer porches do not count: after a restart the line may reach the chip before they do.
            Require.InRange(line, 0, (int)Numbers.Min(FrameLines(DcsDisplayMode.Normal), DefaultFrameLines) - 1, nameof(line));
            Set(TearingScanline, line >> 8, line);
        }

        /// <summary>The line that the chip is scanning, counted as in <see cref="StartTearingSignalAt"/>.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public int ReadScanline() => Read(CurrentScanline, 2);

        private byte[] HeldPorches() => Held(Porches, new byte[] { 0x0C, 0x0C, 0x00, 0x33, 0x33 });

        private byte[] HeldOtherRates() => Held(OtherRates, Codes.Bytes(0x00, 0x0F, 0x0F));

        private int FrameLines(DcsDisplayMode mode)
        {
            byte[] porches = HeldPorches();
            int own = porches[2 + Codes.Mode(mode)];
            bool hasOwn = mode != DcsDisplayMode.Normal && (porches[2] & OwnPorches) != 0;
            return Gates + (hasOwn ? 4 * ((own >> 4) + (own & 15)) : porches[0] + porches[1]);
        }

        private void SetRateBits(DcsDisplayMode mode, int mask, int bits)
        {
            if (mode == DcsDisplayMode.Normal)
            {
                SetBits(NormalRate, 0x0F, mask, bits);
            }
            else
            {
                Set(OtherRates, HeldOtherRates().With(0, OwnRates, OwnRates).With(Codes.Mode(mode), mask, bits));
            }
        }
    }
}
