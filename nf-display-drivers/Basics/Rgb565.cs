namespace NfDisplayDrivers
{
    /// <summary>Colours: five bits of red at the top, six of green and five of blue, on every chip and board.</summary>
    public static class Rgb565
    {
        /// <summary>0x0000.</summary>
        public const ushort Black = 0x0000;

        /// <summary>0xFFFF.</summary>
        public const ushort White = 0xFFFF;

        /// <summary>0x8410.</summary>
        public const ushort Gray = 0x8410;

        /// <summary>0xF800.</summary>
        public const ushort Red = 0xF800;

        /// <summary>0x07E0.</summary>
        public const ushort Green = 0x07E0;

        /// <summary>0x001F.</summary>
        public const ushort Blue = 0x001F;

        /// <summary>0xFFE0.</summary>
        public const ushort Yellow = 0xFFE0;

        /// <summary>0x07FF.</summary>
        public const ushort Cyan = 0x07FF;

        /// <summary>0xF81F.</summary>
        public const ushort Magenta = 0xF81F;

        /// <summary>0xFD20.</summary>
        public const ushort Orange = 0xFD20;

        /// <summary>
        /// Packs channels of 0 to 255, dropping the low bits. A value beyond that range counts as its nearer end.
        /// </summary>
        public static ushort FromRgb(int red, int green, int blue) =>
            (ushort)(((ToByte(red) & 0xF8) << 8) | ((ToByte(green) & 0xFC) << 3) | (ToByte(blue) >> 3));

        /// <summary>
        /// Mixes two colours: an <paramref name="amount"/> of 0 or less gives the first, 255 or more the second.
        /// </summary>
        public static ushort Blend(ushort from, ushort to, int amount) =>
            Blending.Mix(from, to, amount < 0 ? 0 : amount > 255 ? 255 : amount, Blending.PlainCopies);

        private static int ToByte(int value) => value < 0 ? 0 : value > 255 ? 255 : value;
    }
}
