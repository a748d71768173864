namespace NfDisplayDrivers
{
    /// <summary>
    /// Descriptions of known modules; each call makes a new one that you may change. The colour of a module's protective tab
    /// is only a hint: check with <see cref="Surface.DrawTestPicture"/>.
    /// </summary>
    /// <remarks>In <c>nfdisplay</c>, a preset has the same name in lower case with hyphens: st7789-240x320.</remarks>
    public static class Panels
    {
        /// <summary>1.8" "black tab".</summary>
        public static Panel St7735R_Black_128x160() => new(Chip.St7735R, 128, 160);

        /// <summary>1.8" "red tab".</summary>
        public static Panel St7735R_Red_128x160() => new(Chip.St7735R, 128, 160) { SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>1.8" "green tab".</summary>
        public static Panel St7735R_Green_128x160() => new(Chip.St7735R, 128, 160)
        {
            RamWidth = 132,
            RamHeight = 162,
            OffsetX = 2,
            OffsetY = 1,
            SubpixelOrder = SubpixelOrder.Bgr,
        };

        /// <summary>1.8" "green tab" with RGB glass: TFT_eSPI's GREENTAB2.</summary>
        public static Panel St7735R_Green_Rgb_128x160() => new(Chip.St7735R, 128, 160)
        {
            RamWidth = 132,
            RamHeight = 162,
            OffsetX = 2,
            OffsetY = 1,
        };

        /// <summary>1.44" "green tab": TFT_eSPI's GREENTAB3.</summary>
        public static Panel St7735R_Green_128x128() => new(Chip.St7735R, 128, 128)
        {
            RamWidth = 132,
            RamHeight = 132,
            OffsetX = 2,
            OffsetY = 1,
            SubpixelOrder = SubpixelOrder.Bgr,
        };

        /// <summary>1.44" on the first 128 of 160 rows: TFT_eSPI's GREENTAB128.</summary>
        public static Panel St7735R_Gap_128x128() => new(Chip.St7735R, 128, 128) { SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>0.96", the older glass. Some of these are BGR.</summary>
        public static Panel St7735R_Mini_80x160() => new(Chip.St7735R, 80, 160) { OffsetX = 24 };

        /// <summary>0.96" IPS.</summary>
        public static Panel St7735R_Ips_80x160() => new(Chip.St7735R, 80, 160)
        {
            RamWidth = 132,
            RamHeight = 162,
            OffsetX = 26,
            OffsetY = 1,
            SubpixelOrder = SubpixelOrder.Bgr,
            NeedsInversion = true,
        };

        /// <summary>2.0" IPS.</summary>
        public static Panel St7789_240x320() => new(Chip.St7789, 240, 320) { NeedsInversion = true };

        /// <summary>2.4", not IPS.</summary>
        public static Panel St7789_Tn_240x320() => new(Chip.St7789, 240, 320);

        /// <summary>1.69".</summary>
        public static Panel St7789_240x280() => new(Chip.St7789, 240, 280) { OffsetY = 20, NeedsInversion = true };

        /// <summary>
        /// 1.3" and 1.54", with a CS pin or without: ST7789 panels default to SPI mode 3, which the latter need.
        /// </summary>
        public static Panel St7789_240x240() => new(Chip.St7789, 240, 240) { NeedsInversion = true };

        /// <summary>1.47".</summary>
        public static Panel St7789_172x320() => new(Chip.St7789, 172, 320) { OffsetX = 34, NeedsInversion = true };

        /// <summary>1.9".</summary>
        public static Panel St7789_170x320() => new(Chip.St7789, 170, 320) { OffsetX = 35, NeedsInversion = true };

        /// <summary>1.14".</summary>
        public static Panel St7789_135x240() => new(Chip.St7789, 135, 240) { OffsetX = 52, OffsetY = 40, NeedsInversion = true };

        /// <summary>2.25" bar. Only Arduino_GFX describes it.</summary>
        public static Panel St7789_76x284() => new(Chip.St7789, 76, 284) { OffsetX = 82, OffsetY = 18 };

        /// <summary>1.77" and 1.8", sometimes sold as a "red tab" ST7735R.</summary>
        public static Panel Gc9102_128x160() => new(Chip.Gc9102, 128, 160) { SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>All that an SSD1783 drives, on normally white glass, with the voltages of the datasheet's sample.</summary>
        public static Panel Ssd1783_132x160() => new(Chip.Ssd1783, 132, 160) { NeedsInversion = true };

        /// <summary>All that a PT6891 drives in colour, with the 95x28 module's currents and timing.</summary>
        public static Panel Pt6891_128x32() => new(Chip.Pt6891, 128, 32);

        /// <summary>RiTdisplay P43202, with its maker's values for a VHA of 15 V.</summary>
        public static Panel Pt6891_95x28() =>
            new(Chip.Pt6891, 95, 28) { OffsetX = 33, WrappedRows = 4, SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>All that a PT6891 drives in mono, in 64 greys, with the 95x28 module's red current and timing.</summary>
        public static Panel Pt6891_Mono_128x96() => new(Chip.Pt6891, 128, 96);
    }
}
