namespace NfDisplayDrivers
{
    internal sealed class St7735Spec : DcsSpec
    {
        // A write cycle of 66 ns (8.3, 8.4). The datasheet has the first two sizes (6.3); 1.44" modules' offsets imply the third.
        internal St7735Spec(Chip chip)
            : base(chip == Chip.St7735S ? "ST7735S" : "ST7735R", 15_151_515, 15_000_000, 128, 160, 132, 162, 132, 132)
        {
        }

        internal override Display Create(Panel panel, Link link) =>
            panel.Chip == Chip.St7735S ? new St7735S(panel, link) : new St7735R(panel, link);

        // Programs or erases the NVM (10.2.16).
        internal override bool IsDangerous(int opcode) => opcode == 0xDF;

        // The other steps of programming: the two IDs to store, and reading the NVM back (10.2.12, 10.2.13, 10.2.15).
        internal override bool IsWithheld(int opcode) => opcode == 0xD1 || opcode == 0xD2 || opcode == 0xDE;
    }
}
