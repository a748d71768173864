namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>1.28" round IPS. The RAM is square: what is drawn in its corners is not seen.</summary>
        public static Panel Gc9A01_240x240() =>
            new(Chip.Gc9A01, new GenericDcsSpec(Gc9A01.Describe()), 240, 240)
            {
                SubpixelOrder = SubpixelOrder.Bgr,
                NeedsInversion = true,
                NeedsMirroring = true,
            };
    }
}
