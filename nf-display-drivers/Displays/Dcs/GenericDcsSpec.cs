using System;

namespace NfDisplayDrivers
{
    /// <summary>The limits of a chip that a <see cref="DcsChip"/> describes.</summary>
    internal sealed class GenericDcsSpec : DcsSpec
    {
        private const int LongestSide = 1024;
        private const int LongestSettleMilliseconds = 10_000;

        // What modules on jumper wires usually stand, whatever the chip's rating.
        private const int FastestDefaultHz = 40_000_000;

        /// <summary>A copy of the user's, in which no array is null.</summary>
        internal readonly DcsChip Description;

        internal GenericDcsSpec(DcsChip chip)
        {
            Description = (chip ?? throw Require.Missing(nameof(chip))).Copy();
            _ = Name ?? throw Require.Missing(nameof(Name));
            Require.InRange(RatedClockHz, Panel.SlowestClockHz, int.MaxValue, nameof(RatedClockHz));
            Require.InRange(SettleMilliseconds, 0, LongestSettleMilliseconds, nameof(SettleMilliseconds));
            if (RamSizes.Length == 0 || RamSizes.Length % 2 != 0)
            {
                throw new ArgumentException("RamSizes needs pairs of a width and a height.");
            }

            foreach (int side in RamSizes)
            {
                Require.InRange(side, 1, LongestSide, "A side of the RAM");
            }

            for (byte opcode = 0; opcode <= Dcs.PixelFormat; opcode++)
            {
                if (Lacks(opcode) && IsEssential(opcode))
                {
                    throw new ArgumentException("The driver cannot do without command " + opcode.ToString("X2") + "h.");
                }
            }

            CheckCommand(chip.FillerOpcode, Description.InitTable!, 0, 0);
            CommandTable.Check(Description.InitTable!, this);
        }

        internal override string Name => Description.Name;

        internal override int RatedClockHz => Description.RatedClockHz;

        internal override int DefaultClockHz => (int)Numbers.Min(RatedClockHz, FastestDefaultHz);

        internal override int[] RamSizes => Description.RamSizes;

        internal override int SettleMilliseconds => Description.SettleMilliseconds;

        // Most datasheets say so, and a second table harms no other chip.
        internal override bool ReloadsOnSleepOut => true;

        internal override Display Create(Panel panel, Link link) => new GenericDcsDisplay(panel, link, this);

        internal override bool Supports(Panel panel, ColorDepth depth) => depth is ColorDepth.Rgb565 or ColorDepth.Rgb666;

        internal override bool IsDangerous(int opcode) => IsIn(Description.RefusedOpcodes!, opcode);

        internal override bool IsWithheld(int opcode) => opcode != Dcs.Nop && IsIn(Description.MissingOpcodes!, opcode);

        internal override bool Lacks(int opcode) =>
            (opcode == Dcs.Nop && !Description.HasNop) || IsIn(Description.MissingOpcodes!, opcode) || IsDangerous(opcode);

        internal override void Check(Wiring wiring)
        {
            base.Check(wiring);
            bool padsThreeWires = wiring.DataCommand == Wiring.NoPin && wiring.CommandFraming == CommandFraming.Padded;
            if ((padsThreeWires || wiring.RepliesOnMiso) && Lacks(Description.FillerOpcode))
            {
                throw new ArgumentException("Without a NOP, reads and padded 3-wire serial need a FillerOpcode.");
            }
        }

        private static bool IsEssential(int opcode) =>
            opcode is Dcs.SleepIn or Dcs.SleepOut or Dcs.NormalMode or Dcs.InversionOff or Dcs.InversionOn
                or Dcs.DisplayOff or Dcs.DisplayOn or Dcs.SetColumns or Dcs.SetRows or Dcs.WriteRam
                or Dcs.AddressMode or Dcs.PixelFormat;

        private static bool IsIn(byte[] opcodes, int opcode) => Array.IndexOf(opcodes, (byte)opcode) >= 0;
    }
}
