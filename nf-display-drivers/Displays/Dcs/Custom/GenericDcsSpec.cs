using System;

namespace NfDisplayDrivers
{
    /// <summary>A checked copy of a <see cref="DcsChip"/>.</summary>
    internal sealed class GenericDcsSpec : DcsSpec
    {
        private const int LongestSide = 1024;
        private const int LongestSettleMilliseconds = 10_000;

        // What modules on jumper wires usually stand, whatever the chip's rating.
        private const int FastestDefaultHz = 40_000_000;

        internal readonly byte[] InitTable;
        internal readonly byte[] RefusedOpcodes;
        internal readonly byte[] MissingOpcodes;
        internal readonly BusDialect Dialect;
        internal readonly bool NeedsRgb666;

        internal GenericDcsSpec(DcsChip chip)
            : base(
                (chip ?? throw Require.Missing(nameof(chip))).Name ?? throw Require.Missing(nameof(Name)),
                chip.RatedClockHz,
                chip.RatedClockHz < FastestDefaultHz ? chip.RatedClockHz : FastestDefaultHz,
                CopyOf(chip.RamSizes))
        {
            Require.InRange(chip.RatedClockHz, Panel.SlowestClockHz, int.MaxValue, nameof(RatedClockHz));
            Require.InRange(chip.SettleMilliseconds, 0, LongestSettleMilliseconds, nameof(SettleMilliseconds));
            SettleMilliseconds = chip.SettleMilliseconds;
            NeedsRgb666 = chip.NeedsRgb666;
            InitTable = CopyOf(chip.InitTable);
            RefusedOpcodes = CopyOf(chip.RefusedOpcodes);
            MissingOpcodes = CopyOf(chip.MissingOpcodes);

            // Most datasheets say so, and a second table harms no other chip.
            ReloadsOnSleepOut = true;
            Dialect = chip.HasNop && !IsIn(MissingOpcodes, Dcs.Nop) && !IsDangerous(Dcs.Nop)
                ? new BusDialect()
                : new BusDialect { Nop = BusDialect.None, Filler = chip.FillerOpcode, PrefersExactCommands = true };
            Dialect.NeedsWholeWindow = chip.NeedsWholeWindow;

            byte[] essential =
            {
                Dcs.SleepIn, Dcs.SleepOut, Dcs.NormalMode, Dcs.InversionOff, Dcs.InversionOn, Dcs.DisplayOff, Dcs.DisplayOn,
                Dcs.SetColumns, Dcs.SetRows, Dcs.WriteRam, Dcs.AddressMode, Dcs.PixelFormat,
            };
            foreach (byte opcode in essential)
            {
                if (Lacks(opcode))
                {
                    throw Require.Invalid("The driver cannot do without command {0}.", Codes.Hex(opcode));
                }
            }

            CheckCommand(chip.FillerOpcode, InitTable, 0, 0);
            CommandTable.Check(InitTable, this);
        }

        internal override Display Create(Panel panel, Link link) => new GenericDcsDisplay(panel, link, this);

        internal override bool Supports(Panel panel, ColorDepth depth) =>
            depth == ColorDepth.Rgb666 || (depth == ColorDepth.Rgb565 && !NeedsRgb666);

        // Some makers' tables give a command that has no parameters a zero all the same.
        internal override bool IsPagedRegister(byte[] parameters, int offset, int count) => count > 0 && parameters[offset] != 0;

        internal override bool IsDangerous(int opcode) => IsIn(RefusedOpcodes, opcode);

        internal override bool IsWithheld(int opcode) => opcode != Dcs.Nop && IsIn(MissingOpcodes, opcode);

        internal override bool Lacks(int opcode) =>
            opcode == Dcs.Nop ? Dialect.Nop == BusDialect.None : IsWithheld(opcode) || IsDangerous(opcode);

        internal override void Check(Wiring wiring)
        {
            base.Check(wiring);
            bool padsThreeWires = wiring.DataCommand == Wiring.NoPin && wiring.CommandFraming == CommandFraming.Padded;
            if ((padsThreeWires || wiring.RepliesOnMiso) && Lacks(Dialect.Filler))
            {
                throw new ArgumentException("Without a NOP, reads and padded 3-wire serial need a FillerOpcode.");
            }
        }

        private static int[] CopyOf(int[] sizes)
        {
            if (sizes == null || sizes.Length == 0 || sizes.Length % 2 != 0)
            {
                throw new ArgumentException("RamSizes needs pairs of a width and a height.");
            }

            foreach (int side in sizes)
            {
                Require.InRange(side, 1, LongestSide, "A side of the RAM");
            }

            return (int[])sizes.Clone();
        }

        private static byte[] CopyOf(byte[]? bytes) => (byte[]?)bytes?.Clone() ?? new byte[0];

        private static bool IsIn(byte[] opcodes, int opcode) => Array.IndexOf(opcodes, (byte)opcode) >= 0;
    }
}
