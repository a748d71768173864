namespace NfDisplayDrivers
{
    /// <summary>The limits that the DCS chips share.</summary>
    internal abstract class DcsSpec : ChipSpec
    {
        /// <summary>
        /// After reset, sleep-in and sleep-out. It is the longest figure of any datasheet (ST7735R 9.17, 10.1.2, 10.1.10-11),
        /// and modules that should need only 5 ms have been seen to fail with 20.
        /// </summary>
        internal const int UsualSettleMilliseconds = 120;

        internal int SettleMilliseconds = UsualSettleMilliseconds;

        /// <summary>
        /// Whether sleep-out may put the factory's values back in the registers. Working drivers send their table before it all
        /// the same, so that the charge pumps start on the glass's values. Such a chip gets its table on both sides.
        /// </summary>
        internal bool ReloadsOnSleepOut;

        private protected DcsSpec(string name, int ratedClockHz, int defaultClockHz, params int[] ramSizes)
            : base(name, ratedClockHz, defaultClockHz, ramSizes)
        {
        }

        /// <summary>Whether the chip lacks one of the standard commands that the driver can do without.</summary>
        internal virtual bool Lacks(int opcode) => false;

        // The driver times the sleep-out of a chip that reloads, and a NOP that the chip lacks was meant to do nothing.
        internal override bool IsSkipped(int opcode, int count) =>
            opcode == Dcs.Nop ? Lacks(opcode) : opcode == Dcs.SleepOut && count == 0 && ReloadsOnSleepOut;

        internal override bool Supports(Panel panel, ColorDepth depth) => depth <= ColorDepth.Rgb444;

        internal override bool StopsTheChip(int opcode) => opcode == Dcs.SoftwareReset || opcode == Dcs.SleepIn;

        internal override int WaitAfter(int opcode) => StopsTheChip(opcode) || opcode == Dcs.SleepOut ? SettleMilliseconds : 0;

        /// <summary>Whether an opcode, though it does no lasting harm, cannot do what its sender means it to.</summary>
        internal abstract bool IsWithheld(int opcode);

        internal override void CheckCommand(int opcode, byte[] parameters, int offset, int count)
        {
            base.CheckCommand(opcode, parameters, offset, count);
            if (IsWithheld(opcode))
            {
                throw Refusal(opcode, "it has no use on the " + Name + " here. Leave it out.");
            }
        }
    }
}
