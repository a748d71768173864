namespace NfDisplayDrivers
{
    // The voltages that the glass is driven with.
    public sealed partial class St7789
    {
        private const byte GateVoltages = 0xB7;
        private const byte DigitalGamma = 0xBA;
        private const byte Vcom = 0xBB;
        private const byte PowerSaving = 0xBC;
        private const byte PowerSavingWhenOff = 0xBD;
        private const byte VrhVdvEnable = 0xC2;
        private const byte Vrh = 0xC3;
        private const byte Vdv = 0xC4;
        private const byte VcomOffset = 0xC5;
        private const byte SupplyVoltages = 0xD0;
        private const byte PositiveGamma = 0xE0;
        private const byte NegativeGamma = 0xE1;
        private const byte RedGamma = 0xE2;
        private const byte BlueGamma = 0xE3;
        private const byte BoosterClocks = 0xE8;

        private const int LeastSwing = 3550 - 800;

        /// <summary>Sets the analogue supplies.</summary>
        /// <param name="avddMillivolts">6,400, 6,600 or 6,800.</param>
        /// <param name="avclMillivolts">-5,000 to -4,400 in steps of 200.</param>
        /// <param name="vddsMillivolts">The source amplifiers': 2,190, 2,300, 2,400 or 2,510.</param>
        public void SetSupplyVoltages(int avddMillivolts, int avclMillivolts, int vddsMillivolts) => Set(
            SupplyVoltages,
            0xA4,
            (Codes.Step(avddMillivolts, 6400, 6800, 200, nameof(avddMillivolts)) << 6)
                | (Codes.Step(avclMillivolts, -4400, -5000, 200, nameof(avclMillivolts)) << 4)
                | Codes.Nearest(vddsMillivolts, nameof(vddsMillivolts), 2190, 2300, 2400, 2510));

        /// <summary>Sets the grey levels' voltages, which reach VRH + VDV, 5,500 at most, to either side of VCOM.</summary>
        /// <param name="vrhMillivolts">3,550 to 5,500 in steps of 50.</param>
        /// <param name="vdvMillivolts">-800 to 775 in steps of 25.</param>
        public void SetSourceVoltages(int vrhMillivolts, int vdvMillivolts = 0)
        {
            int vdv = OffsetCode(vdvMillivolts, nameof(vdvMillivolts));
            int vrh = Codes.Step(vrhMillivolts, 3550, 5500, 50, nameof(vrhMillivolts));

            // Any more takes VAP and VAN beyond 7.2, at the VCOM for which it gives them.
            Require.InRange(LeastSwing + (50 * vrh) + (25 * vdv), LeastSwing, 5500, "VRH + VDV");
            Set(Vrh, vrh);
            Set(Vdv, vdv);

            // Otherwise the NVM's values count (9.2.14).
            Set(VrhVdvEnable, 0x01, 0xFF);
        }

        /// <summary>Sets VGH and VGL, each to the nearest of eight levels.</summary>
        /// <param name="highMillivolts">12,200 to 14,970.</param>
        /// <param name="lowMillivolts">-12,500 to -7,160.</param>
        public void SetGateVoltages(int highMillivolts, int lowMillivolts)
        {
            int[] highs = { 12200, 12540, 12890, 13260, 13650, 14060, 14500, 14970 };
            int[] lows = { -7160, -7670, -8230, -8870, -9600, -10430, -11380, -12500 };
            int high = Codes.Nearest(highMillivolts, nameof(highMillivolts), highs);
            Set(GateVoltages, (high << 4) | Codes.Nearest(lowMillivolts, nameof(lowMillivolts), lows));
        }

        /// <summary>Sets VCOM: 100 to 1,675 in steps of 25. A wrong level shows as flicker.</summary>
        public void SetVcom(int millivolts) => Set(Vcom, Codes.Step(millivolts, 100, 1675, 25, nameof(millivolts)));

        /// <summary>Trims VCOM: -800 to 775 in steps of 25.</summary>
        public void SetVcomOffset(int millivolts) => Set(VcomOffset, OffsetCode(millivolts, nameof(millivolts)));

        /// <summary>Sets what the clock of each charge pump is divided by: 2, 3, 4 or 6.</summary>
        /// <param name="sourceDivider">For the sources.</param>
        /// <param name="supplyDivider">For AVDD and AVCL.</param>
        public void SetBoosterClocks(int sourceDivider, int supplyDivider) => Set(
            BoosterClocks,
            0x80
                | (DividerCode(sourceDivider, nameof(sourceDivider)) << 4)
                | DividerCode(supplyDivider, nameof(supplyDivider)));

        /// <summary>Chooses when the chip saves power. After reset it never does.</summary>
        public void SetPowerSaving(bool whenNormal, bool whenIdle, bool whenOff)
        {
            // A clear bit saves (9.2.10-11).
            Set(PowerSaving, 0xEC | (whenNormal ? 0 : 2) | (whenIdle ? 0 : 1));
            Set(PowerSavingWhenOff, whenOff ? 0xFE : 0xFF);
        }

        /// <summary>Sets the grey levels' voltages, in the form in which a glass's maker gives them.</summary>
        /// <param name="positive">The 14 bytes of PVGAMCTRL.</param>
        /// <param name="negative">Those of NVGAMCTRL.</param>
        public void SetGammaTables(byte[] positive, byte[] negative)
        {
            byte[] masks = { 0xFF, 0x3F, 0x3F, 0x1F, 0x1F, 0x3F, 0x7F, 0x77, 0x7F, 0x3F, 0x1F, 0x1F, 0x3F, 0x3F };
            negative = Codes.Table(negative, masks.Length, nameof(negative), masks);
            Set(PositiveGamma, Codes.Table(positive, masks.Length, nameof(positive), masks));
            Set(NegativeGamma, negative);
        }

        /// <summary>Passes red and blue through tables, to correct the white point.</summary>
        /// <param name="red">An 8-bit output for each of the 64 levels; four times the level changes nothing.</param>
        /// <param name="blue">The same for blue.</param>
        public void StartDigitalGamma(byte[] red, byte[] blue)
        {
            blue = Codes.Table(blue, 64, nameof(blue), 0xFF);
            Set(RedGamma, Codes.Table(red, 64, nameof(red), 0xFF));
            Set(BlueGamma, blue);
            Set(DigitalGamma, 0x04);
        }

        /// <summary>Ends <see cref="StartDigitalGamma"/>.</summary>
        public void StopDigitalGamma() => Set(DigitalGamma, 0x00);

        private static int OffsetCode(int millivolts, string name) => Codes.Step(millivolts, -800, 775, 25, name);

        private static int DividerCode(int divider, string name) => Codes.Nearest(divider, name, 2, 3, 4, 6);
    }
}
