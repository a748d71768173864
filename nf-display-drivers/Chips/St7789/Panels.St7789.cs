namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>2.0" IPS.</summary>
        public static Panel St7789_240x320() => OnSt7789(240, 320, 0, 0, inverted: true);

        /// <summary>2.4", not IPS.</summary>
        public static Panel St7789_Tn_240x320() => OnSt7789(240, 320, 0, 0, inverted: false);

        /// <summary>1.69".</summary>
        public static Panel St7789_240x280() => OnSt7789(240, 280, 0, 20, inverted: true);

        /// <summary>
        /// 1.3" and 1.54", with a CS pin or without: ST7789 panels default to SPI mode 3, which the latter need.
        /// </summary>
        public static Panel St7789_240x240() => OnSt7789(240, 240, 0, 0, inverted: true);

        /// <summary>1.47".</summary>
        public static Panel St7789_172x320() => OnSt7789(172, 320, 34, 0, inverted: true);

        /// <summary>1.9".</summary>
        public static Panel St7789_170x320() => OnSt7789(170, 320, 35, 0, inverted: true);

        /// <summary>1.14".</summary>
        public static Panel St7789_135x240() => OnSt7789(135, 240, 52, 40, inverted: true);

        /// <summary>2.25" bar.</summary>
        public static Panel St7789_76x284() => OnSt7789(76, 284, 82, 18, inverted: false);

        private static Panel OnSt7789(int width, int height, int offsetX, int offsetY, bool inverted) =>
            new(Chip.St7789, new St7789Spec(), width, height) { OffsetX = offsetX, OffsetY = offsetY, NeedsInversion = inverted };
    }
}
