namespace NfDisplayDrivers
{
    internal sealed class St7735Spec : DcsSpec
    {
        private readonly bool _isSt7735S;

        internal St7735Spec(bool isSt7735S) => _isSt7735S = isSt7735S;

        internal override string Name => _isSt7735S ? "ST7735S" : "ST7735R";

        // A write cycle of 66 ns (8.3, 8.4).
        internal override int RatedClockHz => 15_151_515;

        internal override int DefaultClockHz => 15_000_000;

        // The datasheet has the first two (6.3); the offsets of 1.44" modules imply the third.
        internal override int[] RamSizes => new[] { 128, 160, 132, 162, 132, 132 };

        internal override Display Create(Panel panel, Link link) =>
            _isSt7735S ? new St7735S(panel, link) : new St7735R(panel, link);

        // Programs or erases the NVM (10.2.16).
        internal override bool IsDangerous(int opcode) => opcode == 0xDF;

        // The other steps of programming: the two IDs to store, and reading the NVM back (10.2.12, 10.2.13, 10.2.15).
        internal override bool IsWithheld(int opcode) => opcode is 0xD1 or 0xD2 or 0xDE;
    }
}
