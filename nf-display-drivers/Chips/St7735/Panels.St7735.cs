namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>1.8" "black tab".</summary>
        public static Panel St7735R_Black_128x160() => OnSt7735(128, 160, 0, SubpixelOrder.Rgb);

        /// <summary>1.8" "red tab".</summary>
        public static Panel St7735R_Red_128x160() => OnSt7735(128, 160, 0, SubpixelOrder.Bgr);

        /// <summary>1.8" "green tab".</summary>
        public static Panel St7735R_Green_128x160() => Inset(OnSt7735(128, 160, 2, SubpixelOrder.Bgr), inverted: false);

        /// <summary>1.8" "green tab" with RGB glass: TFT_eSPI's GREENTAB2.</summary>
        public static Panel St7735R_Green_Rgb_128x160() => Inset(OnSt7735(128, 160, 2, SubpixelOrder.Rgb), inverted: false);

        /// <summary>1.44" "green tab": TFT_eSPI's GREENTAB3.</summary>
        public static Panel St7735R_Green_128x128() => Inset(OnSt7735(128, 128, 2, SubpixelOrder.Bgr), inverted: false);

        /// <summary>1.44" on the first 128 of 160 rows: TFT_eSPI's GREENTAB128.</summary>
        public static Panel St7735R_Gap_128x128() => OnSt7735(128, 128, 0, SubpixelOrder.Bgr);

        /// <summary>0.96", the older glass. Some of these are BGR.</summary>
        public static Panel St7735R_Mini_80x160() => OnSt7735(80, 160, 24, SubpixelOrder.Rgb);

        /// <summary>0.96" IPS.</summary>
        public static Panel St7735R_Ips_80x160() => Inset(OnSt7735(80, 160, 26, SubpixelOrder.Bgr), inverted: true);

        /// <summary>0.85" IPS, as in an M5 AtomS3 or AtomS3R made from May 2026.</summary>
        public static Panel St7735S_Ips_128x128() =>
            Inset(OnSt7735(128, 128, 2, SubpixelOrder.Bgr, Chip.St7735S), inverted: true);

        private static Panel OnSt7735(int width, int height, int offsetX, SubpixelOrder order, Chip chip = Chip.St7735R) =>
            new(chip, new St7735Spec(chip), width, height) { OffsetX = offsetX, SubpixelOrder = order };

        // Glass on a chip that is strapped for 132 columns, where it starts at the second row.
        private static Panel Inset(Panel panel, bool inverted)
        {
            panel.RamWidth = 132;
            panel.RamHeight = panel.Height == 128 ? 132 : 162;
            panel.OffsetY = 1;
            panel.NeedsInversion = inverted;
            return panel;
        }
    }
}
