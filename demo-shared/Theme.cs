namespace Demo
{
    /// <summary>The dashboard's colours, in RGB565.</summary>
    internal static class Theme
    {
        internal const ushort Ground = 0x0884;
        internal const ushort Grid = 0x1107;
        internal const ushort Track = 0x29AA;
        internal const ushort Text = 0xF7BF;
        internal const ushort Faint = 0x8CD7;
        internal const ushort Cold = 0x269F;
        internal const ushort Warm = 0xFDE6;
        internal const ushort UnderCurve = 0x1A4D;
    }
}
