namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>All that an SSD1783 drives, on normally white glass, with the voltages of the datasheet's sample.</summary>
        public static Panel Ssd1783_132x160() => new(Chip.Ssd1783, new Ssd1783Spec(), 132, 160) { NeedsInversion = true };
    }
}
