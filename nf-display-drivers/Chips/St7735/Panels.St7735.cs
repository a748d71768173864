namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>1.8" "black tab".</summary>
        public static Panel St7735R_Black_128x160() => new(Chip.St7735R, new St7735Spec(Chip.St7735R), 128, 160);

        /// <summary>1.8" "red tab".</summary>
        public static Panel St7735R_Red_128x160() =>
            new(Chip.St7735R, new St7735Spec(Chip.St7735R), 128, 160) { SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>1.8" "green tab".</summary>
        public static Panel St7735R_Green_128x160() => Inset(128, 160, offsetX: 2, SubpixelOrder.Bgr, inverted: false);

        /// <summary>1.8" "green tab" with RGB glass: TFT_eSPI's GREENTAB2.</summary>
        public static Panel St7735R_Green_Rgb_128x160() => Inset(128, 160, offsetX: 2, SubpixelOrder.Rgb, inverted: false);

        /// <summary>1.44" "green tab": TFT_eSPI's GREENTAB3.</summary>
        public static Panel St7735R_Green_128x128() => Inset(128, 128, offsetX: 2, SubpixelOrder.Bgr, inverted: false);

        /// <summary>1.44" on the first 128 of 160 rows: TFT_eSPI's GREENTAB128.</summary>
        public static Panel St7735R_Gap_128x128() =>
            new(Chip.St7735R, new St7735Spec(Chip.St7735R), 128, 128) { SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>0.96", the older glass. Some of these are BGR.</summary>
        public static Panel St7735R_Mini_80x160() => new(Chip.St7735R, new St7735Spec(Chip.St7735R), 80, 160) { OffsetX = 24 };

        /// <summary>0.96" IPS.</summary>
        public static Panel St7735R_Ips_80x160() => Inset(80, 160, offsetX: 26, SubpixelOrder.Bgr, inverted: true);

        // Glass on a chip that is strapped for 132 columns, where it starts at the second row.
        private static Panel Inset(int width, int height, int offsetX, SubpixelOrder order, bool inverted) =>
            new(Chip.St7735R, new St7735Spec(Chip.St7735R), width, height)
            {
                RamWidth = 132,
                RamHeight = height == 128 ? 132 : 162,
                OffsetX = offsetX,
                OffsetY = 1,
                SubpixelOrder = order,
                NeedsInversion = inverted,
            };
    }
}
