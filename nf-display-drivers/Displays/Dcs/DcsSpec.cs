namespace NfDisplayDrivers
{
    /// <summary>The limits that the DCS chips share.</summary>
    internal abstract class DcsSpec : ChipSpec
    {
        /// <summary>
        /// After reset, sleep-in and sleep-out. It is the longest of the three chips' figures (ST7735R 9.17, 10.1.2, 10.1.10-11),
        /// and modules that should need only 5 ms have been seen to fail with 20.
        /// </summary>
        internal const int SettleMilliseconds = 120;

        internal override bool Supports(Panel panel, ColorDepth depth) =>
            depth is ColorDepth.Rgb565 or ColorDepth.Rgb666 or ColorDepth.Rgb444;

        internal override bool StopsTheChip(int opcode) => opcode is Dcs.SoftwareReset or Dcs.SleepIn;

        internal override int WaitAfter(int opcode) => StopsTheChip(opcode) || opcode == Dcs.SleepOut ? SettleMilliseconds : 0;

        /// <summary>Whether an opcode, though it does no lasting harm, cannot do what its sender means it to.</summary>
        internal abstract bool IsWithheld(int opcode);

        internal override void CheckCommand(int opcode, byte[] parameters, int offset, int count)
        {
            base.CheckCommand(opcode, parameters, offset, count);
            if (IsWithheld(opcode))
            {
                throw Refusal(opcode, "it has no use on the " + Name + " with this driver. Leave it out.");
            }
        }
    }
}
