using System;
using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    internal sealed class Ssd1783Spec : ChipSpec
    {
        internal const int Columns = 132;
        internal const int Pages = 168;
        internal const int ComLines = 160;
        internal const int BlockRows = 4;

        // Table 21, from a supply of 2.6 V.
        internal const int TopClockHz = 15_000_000;

        /// <summary>The absolute maximum of 18 V (Table 14), less the regulator's tolerance of 2% (Table 15).</summary>
        internal const int MostMillivolts = 17_640;

        /// <summary>What the largest shape could take: a circle in a box of 511 by 511, at 340 ns a pixel (Table 7).</summary>
        internal const int LongestShapeMilliseconds = 90;

        internal Ssd1783Spec()
            : base("SSD1783", TopClockHz, TopClockHz, Columns, Pages)
        {
        }

        /// <summary>VOUT for the two parameters of the contrast command (11.10).</summary>
        internal static int Millivolts(int level, int gain) => (702 + (87 * gain)) * 17 * (147 + level) / 210;

        internal override Display Create(Panel panel, Link link) => new Ssd1783(panel, link);

        internal override bool Supports(Panel panel, ColorDepth depth) => depth <= ColorDepth.Rgb332;

        // Beside OTP programming (F6h, F8h), the note under Table 9 prohibits every opcode that is not listed.
        internal override bool IsDangerous(int opcode) => Array.IndexOf(
            new byte[]
            {
                Op.Columns, Op.Power, Op.Nop, Op.WriteRam, Op.Pages, Op.Contrast, Op.Temperature, Op.Line, Op.Rectangle,
                Op.Circle, Op.Copy, Op.Dim, Op.Clear, Op.EngineOptions, Op.SleepOut, Op.SleepIn, Op.Normal, Op.Inverse,
                Op.PartialOn, Op.PartialOff, Op.ScrollArea, Op.ScrollStart, Op.DisplayOff, Op.DisplayOn, Op.ComDirection,
                Op.DataControl, Op.Duty, Op.GrayTable, Op.OscillatorOn, Op.OscillatorOff, Op.ComSequence, Op.Frame,
                Op.FlatTemperature, Op.Modulation, Op.Bias,
            },
            (byte)opcode) < 0;

        internal override bool StopsTheChip(int opcode) => opcode == Op.SleepIn || opcode == Op.OscillatorOff;

        // For shapes in a user's own commands. The driver works out the time for its own.
        internal override int WaitAfter(int opcode) => opcode >= Op.Line && opcode <= Op.Clear ? LongestShapeMilliseconds : 0;

        internal override void Check(Panel panel) =>
            Require.InRange(panel.OffsetY + panel.Height, 1, ComLines, "OffsetY + Height");

        internal override void Check(Wiring wiring)
        {
            base.Check(wiring);
            if (wiring.DataCommand == Wiring.NoPin && !wiring.HasReset)
            {
                throw new ArgumentException("A 3-wire SSD1783 needs a reset pin: opening SPI sends it prohibited commands.");
            }
        }

        internal override void CheckCommand(int opcode, byte[] parameters, int offset, int count)
        {
            // A step has no end stop (11.11), so even one down might come round to the top.
            if (opcode == Op.ContrastUp || opcode == Op.ContrastDown
                || (opcode == Op.Contrast
                    && (count != 2 || Millivolts(parameters[offset] & 63, parameters[offset + 1] & 7) > MostMillivolts)))
            {
                throw Refusal(opcode, "it could take VOUT above 18 V. Use SetContrast.");
            }

            if (opcode == Op.Modulation && count > 1 && parameters[offset + 1] == 0x8F)
            {
                throw Refusal(opcode, "8Fh is reserved.");
            }

            base.CheckCommand(opcode, parameters, offset, count);
        }
    }
}
