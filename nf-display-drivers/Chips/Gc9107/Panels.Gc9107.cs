namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>0.85", as M5Stack drives it in the AtomS3.</summary>
        public static Panel Gc9107_128x128() =>
            new(Chip.Gc9107, new GenericDcsSpec(Gc9107.Describe()), 128, 128) { OffsetY = 32, SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>0.85", as LilyGO drives it in the T-QT.</summary>
        public static Panel Gc9107_Inset_128x128() => new(Chip.Gc9107, new GenericDcsSpec(Gc9107.Describe()), 128, 128)
        {
            RamWidth = 132,
            RamHeight = 132,
            OffsetX = 2,
            OffsetY = 1,
            SubpixelOrder = SubpixelOrder.Bgr,
        };
    }
}
