namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>2.0" IPS.</summary>
        public static Panel St7789_240x320() => new(Chip.St7789, new St7789Spec(), 240, 320) { NeedsInversion = true };

        /// <summary>2.4", not IPS.</summary>
        public static Panel St7789_Tn_240x320() => new(Chip.St7789, new St7789Spec(), 240, 320);

        /// <summary>1.69".</summary>
        public static Panel St7789_240x280() =>
            new(Chip.St7789, new St7789Spec(), 240, 280) { OffsetY = 20, NeedsInversion = true };

        /// <summary>
        /// 1.3" and 1.54", with a CS pin or without: ST7789 panels default to SPI mode 3, which the latter need.
        /// </summary>
        public static Panel St7789_240x240() => new(Chip.St7789, new St7789Spec(), 240, 240) { NeedsInversion = true };

        /// <summary>1.47".</summary>
        public static Panel St7789_172x320() =>
            new(Chip.St7789, new St7789Spec(), 172, 320) { OffsetX = 34, NeedsInversion = true };

        /// <summary>1.9".</summary>
        public static Panel St7789_170x320() =>
            new(Chip.St7789, new St7789Spec(), 170, 320) { OffsetX = 35, NeedsInversion = true };

        /// <summary>1.14".</summary>
        public static Panel St7789_135x240() =>
            new(Chip.St7789, new St7789Spec(), 135, 240) { OffsetX = 52, OffsetY = 40, NeedsInversion = true };

        /// <summary>2.25" bar. Only Arduino_GFX describes it.</summary>
        public static Panel St7789_76x284() => new(Chip.St7789, new St7789Spec(), 76, 284) { OffsetX = 82, OffsetY = 18 };
    }
}
