using System;

namespace NfDisplayDrivers
{
    internal sealed class Gc9102Spec : DcsSpec
    {
        // A write cycle of 100 ns (7.3.3, 7.3.4), but the one module whose limit was reported lost data above 8 MHz.
        // Sleep-out loads the factory's values (6.2.12).
        internal Gc9102Spec()
            : base("GC9102", 10_000_000, 8_000_000, 128, 160, 132, 162, 132, 132) => ReloadsOnSleepOut = true;

        internal override Display Create(Panel panel, Link link) => new Gc9102(panel, link);

        // The datasheet publishes no programming or test command.
        internal override bool IsDangerous(int opcode) => false;

        // The table of 6.3.1 has it for the B4h of the heading. In an init table it is a sign of an ST7735R's gamma.
        internal override bool IsWithheld(int opcode) => opcode == 0xE1;

        // 00h is a read here (6.2.1).
        internal override bool Lacks(int opcode) => opcode == Dcs.Nop;

        internal override void Check(Wiring wiring)
        {
            base.Check(wiring);
            if (wiring.Device == null && wiring.ChipSelect == Wiring.NoPin)
            {
                // Only its parallel bus works with CS tied low (3.2).
                throw new ArgumentException("The GC9102 needs a CS pin.");
            }
        }
    }
}
