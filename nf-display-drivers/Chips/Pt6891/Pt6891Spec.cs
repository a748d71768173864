using System.Device.Spi;
using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    internal sealed class Pt6891Spec : ChipSpec
    {
        internal const int Columns = 128;
        internal const int ColorRows = 32;
        internal const int MonoRows = 96;

        // A line is at most 576 clocks, divided by 8, at 2.7 MHz, and a frame at most 97 lines (6.5, 6.35, 9.9).
        internal const int LongestLineMilliseconds = 2;
        internal const int LongestFrameMilliseconds = 170;

        // A cycle of 40 ns at least, and 50 as a rule (9.7), in the mode that 9.6 draws.
        internal Pt6891Spec()
            : base("PT6891", 25_000_000, 20_000_000, Codes.Ints(Columns, ColorRows, Columns, MonoRows))
        {
            SpiMode = SpiMode.Mode3;
            WrapsRows = true;
        }

        // The copy of the RAM that 1-bit mode needs.
        internal override int OwnBufferBytes(Panel panel) => panel.RamHeight == MonoRows ? Columns * MonoRows / 8 : 0;

        internal override Display Create(Panel panel, Link link) => new Pt6891(panel, link);

        // Colour glass has three COM lines to a row and mono glass one, so each has its own two depths (6.7).
        internal override bool Supports(Panel panel, ColorDepth depth) =>
            panel.RamHeight == MonoRows ? depth >= ColorDepth.Gray64 : depth <= ColorDepth.Rgb666;

        // The test modes (6.42-45).
        internal override bool IsDangerous(int opcode) => opcode == 0xC0 || opcode == 0xC1 || opcode == 0xC4 || opcode == 0xC5;

        internal override bool StopsTheChip(int opcode) => opcode == Op.SoftwareReset || opcode == Op.Standby;

        // The driver stops the scan before standby, which then begins with the next line (section 5).
        internal override int WaitAfter(int opcode) => StopsTheChip(opcode) || opcode == Op.WakeUp ? LongestLineMilliseconds : 0;

        // Any wiring will do. Whatever opening the SPI device sends, the software reset clears up: nothing here is permanent.
        internal override void Check(Wiring wiring)
        {
        }
    }
}
