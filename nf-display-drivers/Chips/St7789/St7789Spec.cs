using System.Device.Spi;

namespace NfDisplayDrivers
{
    internal sealed class St7789Spec : DcsSpec
    {
        // A write cycle of 16 ns (7.4.2, 7.4.3). Modules without a CS pin need a clock that idles high; the others take either.
        internal St7789Spec()
            : base("ST7789", 62_500_000, 40_000_000, 240, 320) => SpiMode = SpiMode.Mode3;

        internal override Display Create(Panel panel, Link link) => new St7789(panel, link);

        // The test registers (9.2.20-21) and NVM programming (9.2.34-37).
        internal override bool IsDangerous(int opcode) =>
            opcode == 0xC8 || opcode == 0xCA || opcode == 0xEC || opcode == 0xFA || opcode == 0xFC || opcode == 0xFE;

        // Continuing a write or a read needs an address that the driver does not keep (9.1.33-34). The module's maker sets the
        // IDs and probes VAP and VAN (9.2.13, 9.2.24).
        internal override bool IsWithheld(int opcode) => opcode == 0x3C || opcode == 0x3E || opcode == 0xC1 || opcode == 0xD2;
    }
}
