using System;

namespace NfDisplayDrivers
{
    // The panel commands of chapter 10.2. The chip obeys them only if the module ties EXTC high, as modules do.
    public partial class St7735R
    {
        // These two are followed by the registers of idle and of partial mode.
        private const byte FrameRate = 0xB1;
        private const byte Amplifiers = 0xC2;

        private const byte InversionControl = 0xB4;
        private const byte SourcePower = 0xC0;
        private const byte GatePower = 0xC1;
        private const byte Vcom = 0xC5;
        private const byte VcomOffset = 0xC7;
        private const byte NvmControl = 0xD9;
        private const byte PositiveGamma = 0xE0;
        private const byte NegativeGamma = 0xE1;

        private const int OscillatorHz = 850_000;
        private const int LeastAvdd = 4500;

        // An ST7735S makes this much less VGH from the same code (ST7735S 10.2.6).
        private int GateDrop => this is St7735S ? 500 : 0;

        /// <summary>Sets a mode's frame rate. Its range, about 48 to 84 Hz, follows the porches: set those before.</summary>
        /// <returns>The nearest rate that the chip has.</returns>
        public int SetFrameRate(DcsDisplayMode mode, int hertz)
        {
            byte[] timing = HeldTiming(mode);
            int[] rates = Codes.FrameRates(OscillatorHz, Panel.RamHeight + timing[1] + timing[2] + 2, 40, 2, 16);
            int code = Codes.Nearest(hertz, nameof(hertz), rates);
            timing[0] = (byte)code;
            SetTiming(mode, timing);
            return rates[code];
        }

        /// <summary>
        /// Sets the blank lines after and before a mode's frame, 1 to 63 each. More of them slow the frame rate.
        /// </summary>
        public void SetPorches(DcsDisplayMode mode, int frontLines, int backLines)
        {
            Require.InRange(frontLines, 1, 63, nameof(frontLines));
            Require.InRange(backLines, 1, 63, nameof(backLines));
            byte[] timing = HeldTiming(mode);
            timing[1] = (byte)frontLines;
            timing[2] = (byte)backLines;
            SetTiming(mode, timing);
        }

        /// <summary>Whether the drive's polarity alternates by columns, which saves power, or by dots.</summary>
        public void SetColumnInversion(DcsDisplayMode mode, bool on) => SetModeBit(InversionControl, 0x03, mode, on);

        /// <summary>Sets AVDD. VGH follows it and has to stay within the limits of <see cref="SetGateVoltages"/>.</summary>
        /// <param name="avddMillivolts">4,500 to 5,100 in steps of 100.</param>
        /// <param name="factor">How it is made. An ST7735S does not have <see cref="BoosterFactor.Thrice"/>.</param>
        public void SetSupplyVoltage(int avddMillivolts, BoosterFactor factor = BoosterFactor.Automatic)
        {
            if (factor == BoosterFactor.Thrice && this is St7735S)
            {
                // ST7735S 10.2.5.
                throw new ArgumentOutOfRangeException(nameof(factor), "An ST7735S reserves Thrice for testing.");
            }

            byte[] power = HeldSourcePower()
                .With(0, 0xE0, Codes.Step(avddMillivolts, LeastAvdd, 5100, 100, nameof(avddMillivolts)) << 5)
                .With(2, 0xC0, Codes.UpTo((int)factor, (int)BoosterFactor.Automatic, nameof(factor)) << 6);
            CheckGateVoltages(Avdd(power), HeldByte(GatePower, this is St7735S ? 0xC0 : 0xC5));
            Set(SourcePower, power);
        }

        /// <summary>Sets the two ends of the grey levels' voltages.</summary>
        /// <param name="gvddMillivolts">3,150 to 4,700 in steps of 50.</param>
        /// <param name="gvclMillivolts">-4,700 to -3,150 in steps of 50.</param>
        public void SetSourceVoltages(int gvddMillivolts, int gvclMillivolts) => Set(
            SourcePower,
            HeldSourcePower()
                .With(0, 0x1F, Codes.Step(gvddMillivolts, 4700, 3150, 50, nameof(gvddMillivolts)))
                .With(1, 0x1F, Codes.Step(gvclMillivolts, -4700, -3150, 50, nameof(gvclMillivolts))));

        /// <summary>Sets VGH, which may be 15 V at most, and VGL, which may be at most 27.5 V below it.</summary>
        /// <param name="highMillivolts">Twice AVDD plus 2,100 to 2,400, or three times AVDD; on an ST7735S, 500 less.</param>
        /// <param name="lowMillivolts">-7,500, -10,000, -12,500 or -13,000.</param>
        public void SetGateVoltages(int highMillivolts, int lowMillivolts)
        {
            // The register also has three times AVDD plus 2.1 V and more, which is always above the 15 V of 7.2.
            int avdd = Avdd(HeldSourcePower());
            int twice = (2 * avdd) - GateDrop;
            int[] highs = { twice + 2100, twice + 2200, twice + 2300, twice + 2400, twice + avdd };
            int high = Codes.Nearest(highMillivolts, nameof(highMillivolts), highs);
            int low = Codes.Nearest(lowMillivolts, nameof(lowMillivolts), GateLows());
            int code = (high == 4 ? 0xC1 : high << 6) | (low << 2);
            CheckGateVoltages(avdd, code);
            Set(GatePower, code);
        }

        /// <summary>Sets the currents of a mode's amplifiers, from 1, small, to 5, large; 0 stops them.</summary>
        /// <param name="mode">The mode.</param>
        /// <param name="general">AP.</param>
        /// <param name="source">SAP.</param>
        public void SetAmplifierCurrents(DcsDisplayMode mode, int general, int source) => Set(
            Amplifiers + (int)mode,
            HeldAmplifiers(mode)
                .With(0, 0x38, Codes.UpTo(source, 5, nameof(source)) << 3)
                .With(0, 0x07, Codes.UpTo(general, 5, nameof(general))));

        /// <summary>Sets the clocks of a mode's five charge pumps.</summary>
        /// <param name="mode">The mode.</param>
        /// <param name="code">DC[9:0]. Each pair of bits divides one pump's clock: by 1, 1.5, 2 or 4.</param>
        public void SetBoosterClockCode(DcsDisplayMode mode, int code)
        {
            Require.InRange(code, 0, 0x3FF, nameof(code));
            Set(Amplifiers + (int)mode, HeldAmplifiers(mode).With(0, 0xC0, code >> 2).With(1, 0xFF, code));
        }

        /// <summary>Sets VCOM: -2,000 to -425 in steps of 25. A wrong level shows as flicker.</summary>
        public void SetVcom(int millivolts) => Set(Vcom, Codes.Step(millivolts, -425, -2000, 25, nameof(millivolts)));

        /// <summary>Trims VCOM, in place of the trim that the module's maker stored: -375 to 400 in steps of 25.</summary>
        public void SetVcomOffset(int millivolts)
        {
            int code = Codes.Step(millivolts, 400, -375, 25, nameof(millivolts));

            // VMF_EN lets the register count; it stores nothing (10.2.11).
            Set(NvmControl, 0x40);
            Set(VcomOffset, code);
        }

        /// <summary>Sets the grey levels' voltages, in the form in which a glass's maker gives them.</summary>
        /// <param name="positive">The 16 six-bit values of GMCTRP1.</param>
        /// <param name="negative">Those of GMCTRN1.</param>
        public void SetGammaTables(byte[] positive, byte[] negative)
        {
            negative = Codes.Table(negative, 16, nameof(negative), 0x3F);
            Set(PositiveGamma, Codes.Table(positive, 16, nameof(positive), 0x3F));
            Set(NegativeGamma, negative);
        }

        private static int Avdd(byte[] sourcePower) => LeastAvdd + (100 * (sourcePower[0] >> 5));

        private static int[] GateLows() => Codes.Ints(-7500, -10000, -12500, -13000);

        // The limits of 7.2, for a value of PWCTR2 (10.2.6). They are within an ST7735S's.
        private void CheckGateVoltages(int avdd, int code)
        {
            int form = code & 3;
            int high = ((form == 0 ? 2 : 3) * avdd) + (form == 1 ? 0 : 2100 + (100 * (code >> 6))) - GateDrop;
            Require.InRange(high, 10000, 15000, "VGH");
            Require.InRange(high - GateLows()[(code >> 2) & 3], 17500, 27500, "VGH - VGL");
        }

        private byte[] HeldTiming(DcsDisplayMode mode) =>
            Held(FrameRate + Codes.Mode(mode), Codes.Bytes(0x01, 0x2C, Panel.RamHeight == 160 ? 0x2B : 0x2D));

        // Partial mode has one timing for dot inversion and one for column inversion (10.2.3).
        private void SetTiming(DcsDisplayMode mode, byte[] timing)
        {
            byte[] both = new byte[6];
            timing.CopyTo(both, 0);
            timing.CopyTo(both, 3);
            Set(FrameRate + (int)mode, mode == DcsDisplayMode.Partial ? both : timing);
        }

        private byte[] HeldSourcePower() =>
            Held(SourcePower, this is St7735S ? Codes.Bytes(0xA8, 0x08, 0x84) : Codes.Bytes(0x82, 0x02, 0x84));

        // The second byte of idle mode is missing from the datasheet; 2Ah is what modules are given.
        private byte[] HeldAmplifiers(DcsDisplayMode mode) => Held(
            Amplifiers + Codes.Mode(mode),
            mode == DcsDisplayMode.Normal
                ? Codes.Bytes(0x0A, 0x00)
                : Codes.Bytes(0x8A, mode == DcsDisplayMode.Idle ? 0x2A : 0xAA));
    }
}
