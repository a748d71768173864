namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>2.0" IPS, as in an M5Stack. For other glass, clear <see cref="Panel.NeedsInversion"/>.</summary>
        public static Panel Ili9342C_320x240() => M5Glass(Chip.Ili9342C, Ili9342C.Describe());

        /// <summary>2.0" IPS, as in an M5Stack Core2 or CoreS3 made from the summer of 2026.</summary>
        public static Panel Ili9342E_320x240() => M5Glass(Chip.Ili9342E, Ili9342E.Describe());

        private static Panel M5Glass(Chip chip, DcsChip description) =>
            new(chip, new GenericDcsSpec(description), 320, 240) { SubpixelOrder = SubpixelOrder.Bgr, NeedsInversion = true };
    }
}
