using System;
using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    /// <summary>Area scrolling, which counts in blocks of four rows (11.7).</summary>
    internal sealed class Ssd1783Scroller : Scroller
    {
        private const int BlockRows = Ssd1783Spec.BlockRows;
        private const byte LastBlock = (Ssd1783Spec.Pages / BlockRows) - 1;
        private const byte CenterMode = 0;
        private const byte TopMode = 1;
        private const byte WholeMode = 3;

        private readonly byte[] _start = new byte[1];

        internal Ssd1783Scroller(Display display)
            : base(display, BlockRows)
        {
        }

        // The RAM that has no glass is counted into the fixed band after the ring, and not into the ring as in 11.7's example.
        // So the ring holds just what can be drawn, and that band shows its own rows.
        internal override void Write()
        {
            bool started = IsStarted;
            int last = started ? ((Top + Length) / BlockRows) - 1 : LastBlock;
            int mode = !started ? WholeMode : Top == 0 ? TopMode : CenterMode;
            Display.Send(Op.ScrollArea, Codes.Bytes(started ? Top / BlockRows : 0, last, last, mode));
            if (started)
            {
                WriteStart();
            }
        }

        // The chip is not said to ignore a second parameter, so this one cannot be padded to a word.
        private protected override void WriteStart()
        {
            _start[0] = (byte)((Top + Shift) / BlockRows);
            Display.Bus.Send(Op.ScrollStart, _start, 0, 1);
        }

        private protected override Exception? Refusal(int top, int length) =>
            (top | length) % BlockRows != 0 || length == BlockRows
                ? new ArgumentException("The SSD1783 scrolls two or more whole blocks of 4 lines.")
                : null;
    }
}
