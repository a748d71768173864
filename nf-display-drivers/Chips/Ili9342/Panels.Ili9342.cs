namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>2.0" IPS, as in an M5Stack. For other glass, clear <see cref="Panel.NeedsInversion"/>.</summary>
        public static Panel Ili9342C_320x240() =>
            new(Chip.Ili9342C, new GenericDcsSpec(Ili9342C.Describe()), 320, 240)
            {
                SubpixelOrder = SubpixelOrder.Bgr,
                NeedsInversion = true,
            };
    }
}
