namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>2.2" to 3.2", not IPS. For IPS glass, set <see cref="Panel.NeedsInversion"/>.</summary>
        public static Panel Ili9341_240x320() =>
            new(Chip.Ili9341, new GenericDcsSpec(Ili9341.Describe()), 240, 320)
            {
                SubpixelOrder = SubpixelOrder.Bgr,
                NeedsMirroring = true,
            };
    }
}
