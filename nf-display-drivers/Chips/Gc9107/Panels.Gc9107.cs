namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>0.85", as M5Stack drives it in the AtomS3.</summary>
        public static Panel Gc9107_128x128() =>
            new(Chip.Gc9107, new GenericDcsSpec(Gc9107.Describe()), 128, 128) { OffsetY = 32, SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>0.85", as LilyGO drives it in the T-QT, with its own init table.</summary>
        public static Panel Gc9107_Inset_128x128()
        {
            Panel panel = Gc9107_128x128();
            panel.RamWidth = 132;
            panel.RamHeight = Gc9107.InsetRows;
            panel.OffsetX = 2;
            panel.OffsetY = 1;

            // LilyGO's values. It says that with others the picture is not clear.
            panel.InitTable = new byte[]
            {
                0xFE, 0, 5, 0xEF, 0, 5, // Unlock (6.3.1-2)
                0xB0, 1, 0xC0, 0, 0xB1, 1, 0x80, 0, 0xB2, 1, 0x27, 0, 0xB3, 1, 0x13, 0, 0xB6, 1, 0x19, 0, 0xB7, 1, 0x05, 0,
                0xAC, 1, 0xC8, 0, 0xAB, 1, 0x0F, 0, 0xB4, 1, 0x04, 0, 0xA8, 1, 0x08, 0, 0xB8, 1, 0x08, 0,
                0xEA, 1, 0x02, 0, 0xE8, 1, 0x2A, 0, 0xE9, 1, 0x47, 0, 0xE7, 1, 0x5F, 0, 0xC6, 1, 0x21, 0, 0xC7, 1, 0x15, 0,
                0xF0, 14, 0x1D, 0x38, 0x09, 0x4D, 0x92, 0x2F, 0x35, 0x52, 0x1E, 0x0C, 0x04, 0x12, 0x14, 0x1F, 0,
                0xF1, 14, 0x16, 0x40, 0x1C, 0x54, 0xA9, 0x2D, 0x2E, 0x56, 0x10, 0x0D, 0x0C, 0x1A, 0x14, 0x1E, 0,
                0xF4, 3, 0x00, 0x00, 0xFF, 0, 0xBA, 2, 0xFF, 0xFF, 0,
            };
            return panel;
        }
    }
}
