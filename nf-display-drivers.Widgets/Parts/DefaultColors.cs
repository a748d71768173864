namespace NfDisplayDrivers.Widgets
{
    /// <summary>What parts start with. They suit a dark screen.</summary>
    internal static class DefaultColors
    {
        internal const ushort Accent = 0x2C7F;
        internal const ushort Track = 0x31A8;
        internal const ushort Groove = 0x4AAD;
        internal const ushort Tint = 0x11CD;
        internal const ushort Pointer = 0xFA88;
    }
}
