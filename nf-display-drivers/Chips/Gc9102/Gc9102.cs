namespace NfDisplayDrivers
{
    /// <summary>A display with a GalaxyCore GC9102.</summary>
    public sealed partial class Gc9102 : DcsDisplay
    {
        private const byte ChipId = 0x00;
        private const byte FrameRate = 0xA3;
        private const byte SourceVoltage = 0xA4;
        private const byte InversionControl = 0xB4;
        private const byte BoosterClocks = 0xED;
        private const byte UnlockSecond = 0xEF;
        private const byte PositiveGamma = 0xF0;
        private const byte NegativeGamma = 0xF7;
        private const byte VcomHigh = 0xFD;
        private const byte UnlockFirst = 0xFE;
        private const byte VcomAmplitude = 0xFF;
        private const int GammaRegisters = 6;

        // 00h is a read here (6.2.1). Half an unlock changes nothing, whether the registers are locked or not (6.4.1).
        // The datasheet allows half a window, but every working driver of this chip and its relatives sends both.
        internal Gc9102(Panel panel, Link link)
            : base(panel, link, new BusDialect { Nop = BusDialect.None, Filler = UnlockFirst, NeedsWholeWindow = true }, true)
        {
        }

        /// <summary>Hardware scrolling.</summary>
        public Scroller Scroller => Scrolling!;

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new Gc9102 Open(Panel panel, Wiring wiring) =>
            (Gc9102)Display.Open(ChipList.Expect(panel, Chip.Gc9102, Chip.Gc9102), wiring);

        /// <summary>Sets the frame rate by its register, since the datasheet's formula has no usable unit.</summary>
        /// <param name="code">RTN1, from 0 to 127; 9 at first. The rate seems to be 8,384 / (64 + 3 x code) Hz.</param>
        public void SetFrameRateCode(int code)
        {
            byte rtn = Codes.UpTo(code, 127, nameof(code));
            Set(FrameRate, rtn, rtn, rtn);
        }

        /// <summary>
        /// Whether the drive's polarity changes once a frame, which saves power, or once a line, which flickers less.
        /// </summary>
        public void SetFrameInversion(DcsDisplayMode mode, bool on) => SetModeBit(InversionControl, 0x07, mode, on);

        /// <summary>Sets VREG1OUT, from which the grey levels and VCOM derive.</summary>
        /// <param name="millivolts">
        /// 3,406, or 3,256 from VDD, to 4,958 in steps of 50. See also <see cref="SetVcomRatios"/>.
        /// </param>
        /// <param name="fromVdd">Whether the reference is VDD and not the chip's own.</param>
        public void SetSourceVoltage(int millivolts, bool fromVdd = false)
        {
            // The register goes on to 5,459, which is above the 5 V of 7.2.
            int code = (fromVdd ? 0x80 : 0) | Codes.Step(millivolts, LeastSource(fromVdd), 4958, 50, nameof(millivolts));
            CheckSwing(code, HeldByte(VcomAmplitude, 0x16));
            Set(SourceVoltage, code);
        }

        /// <summary>Sets VCOM, in thousandths of the source voltage. A wrong level shows as flicker.</summary>
        /// <param name="highPerMille">Its high level: 685 to 1,000 in steps of 5.</param>
        /// <param name="amplitudePerMille">Its swing: 700 to 1,240 in steps of 20, which may come to 5.5 V at most.</param>
        public void SetVcomRatios(int highPerMille, int amplitudePerMille)
        {
            int amplitude = Codes.Step(amplitudePerMille, 700, 1240, 20, nameof(amplitudePerMille));

            // Codes 10h to 13h repeat the four before them (6.4.7).
            amplitude += amplitude < 16 ? 0 : 4;
            CheckSwing(HeldByte(SourceVoltage, 0x16), amplitude);
            Set(VcomHigh, Codes.Step(highPerMille, 685, 1000, 5, nameof(highPerMille)));
            Set(VcomAmplitude, amplitude);
        }

        /// <summary>Sets what the oscillator is divided by for each charge pump: 2 to 10, 12, 16, 20, 30 or 60.</summary>
        /// <param name="sourceDivider">For DDVDH.</param>
        /// <param name="vclDivider">For VCL.</param>
        /// <param name="gateDivider">For VGH and VGL.</param>
        public void SetBoosterClocks(int sourceDivider, int vclDivider, int gateDivider) => Set(
            BoosterClocks,
            (DividerCode(vclDivider, nameof(vclDivider)) << 4) | DividerCode(sourceDivider, nameof(sourceDivider)),
            DividerCode(gateDivider, nameof(gateDivider)));

        /// <summary>Sets the grey levels' voltages, in the form in which a glass's maker gives them.</summary>
        /// <param name="positive">The six registers F0h to F5h.</param>
        /// <param name="negative">The six registers F7h to FCh.</param>
        public void SetGammaTables(byte[] positive, byte[] negative)
        {
            byte[] masks = { 0x77, 0x77, 0x77, 0x77, 0x0F, 0x1F };
            positive = Codes.Table(positive, GammaRegisters, nameof(positive), masks);
            negative = Codes.Table(negative, GammaRegisters, nameof(negative), masks);
            for (int i = 0; i < GammaRegisters; i++)
            {
                Set(PositiveGamma + i, positive[i]);
                Set(NegativeGamma + i, negative[i]);
            }
        }

        /// <summary>The 24 bits that tell a GC9102 from an ST7735: 9101h or 9102h. Only this call sends 00h.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public int ReadChipId() => Read(ChipId, 3);

        /// <summary>RDDSDR: what the chip's self-test found when it last woke.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public byte ReadSelfTest() => (byte)Read(Dcs.ReadSelfTest, 1);

        // The values of Adafruit_GC9102_kbv for 1.77" glass, in its order. Those without a section are not in the datasheet.
        private protected override byte[] DefaultInitTable() => new byte[]
        {
            InversionControl, 1, 0x00, 0, // By lines in every mode; by frames, as after reset, it flickers (6.3.1)
            0xA8, 3, 0x02, 0x00, 0x00, 0, 0xA7, 1, 0x02, 0, 0xEA, 1, 0x3A, 0,
            VcomAmplitude, 1, 0x13, 0, // 1.00 of the source voltage (6.4.7)
            VcomHigh, 1, 0x10, 0, // 0.765 of it (6.4.6)
            SourceVoltage, 1, 0x09, 0, // 3.856 V (6.4.4)
            0xE7, 2, 0x94, 0x88, 0,
            BoosterClocks, 2, 0x11, 0x06, 0, // As after reset (6.4.5)
            0xE4, 1, 0xC5, 0, 0xE2, 1, 0x80, 0,
            FrameRate, 3, 0x09, 0x16, 0x16, 0, // Only the first counts; the others are as after reset (6.4.3)
            0xE3, 1, 0x07, 0, 0xE5, 1, 0x10, 0,

            // Gamma (6.4.8 to 6.4.19)
            0xF0, 1, 0x03, 0, 0xF1, 1, 0x00, 0, 0xF2, 1, 0x00, 0, 0xF3, 1, 0x44, 0, 0xF4, 1, 0x00, 0, 0xF5, 1, 0x0C, 0,
            0xF7, 1, 0x47, 0, 0xF8, 1, 0x00, 0, 0xF9, 1, 0x60, 0, 0xFA, 1, 0x22, 0, 0xFB, 1, 0x04, 0, 0xFC, 1, 0x00, 0,
        };

        private protected override void Unlock() => Bus.SendPair(UnlockFirst, UnlockSecond);

        private static int LeastSource(bool fromVdd) => fromVdd ? 3256 : 3406;

        // The limit of 7.2, for the values of the two registers.
        private static void CheckSwing(int source, int amplitude)
        {
            int millivolts = LeastSource(source >= 0x80) + (50 * (source & 0x3F));
            int perMille = (amplitude < 16 ? 700 : 620) + (20 * amplitude);
            Require.InRange(millivolts * perMille / 1000, 0, 5500, "VCOM's swing in mV");
        }

        private static int DividerCode(int divider, string name) =>
            Codes.Nearest(divider, name, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 20, 30, 60);
    }
}
