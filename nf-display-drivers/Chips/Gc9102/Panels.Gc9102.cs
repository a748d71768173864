namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>1.77" and 1.8", sometimes sold as a "red tab" ST7735R.</summary>
        public static Panel Gc9102_128x160() =>
            new(Chip.Gc9102, new Gc9102Spec(), 128, 160) { SubpixelOrder = SubpixelOrder.Bgr };
    }
}
