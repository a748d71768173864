namespace NfDisplayDrivers
{
    /// <summary>
    /// Describes a chip with the MIPI Display Command Set, which is all that the library needs to drive it. Make a
    /// <see cref="Panel"/> from it and open that. Its pixels travel as RGB565 or RGB666.
    /// </summary>
    public sealed class DcsChip
    {
#pragma warning disable CA1051 // It is plain data, and each property would cost a board 90 bytes of flash.
        /// <summary>What error messages call it.</summary>
        public readonly string Name;

        /// <summary>The fastest clock for writes in its datasheet.</summary>
        public readonly int RatedClockHz;

        /// <summary>
        /// The width and height of its RAM. If a module's pins choose among several sizes, list each pair, the likeliest first.
        /// </summary>
        public int[] RamSizes;

        /// <summary>The wait after a reset, sleep-in and sleep-out: 0 to 10,000, and 120 at first.</summary>
        public int SettleMilliseconds = DcsSpec.UsualSettleMilliseconds;

        /// <summary>
        /// The maker's registers, with any commands that unlock them, in the format of <see cref="Panel.InitTable"/>, which
        /// replaces it. It is sent before the first sleep-out and after every one.
        /// </summary>
        public byte[]? InitTable;

        /// <summary>The opcodes that program the chip's permanent memory or enter a test mode. They are never sent.</summary>
        public byte[]? RefusedOpcodes;

        /// <summary>
        /// The standard commands that the chip lacks. The driver does without any of software reset (01h), the reads, gamma
        /// curves (26h), partial mode (30h), scrolling (33h), the tearing signal (35h) and idle mode (39h).
        /// </summary>
        public byte[]? MissingOpcodes;

        /// <summary>
        /// Whether 00h does nothing, as is usual. If not, it is never sent, and commands go out exactly, which makes the
        /// framework allocate, unless the wiring asks for <see cref="CommandFraming.Padded"/>.
        /// </summary>
        public bool HasNop = true;

        /// <summary>
        /// For a chip without a NOP: another command that changes nothing. Reads and padded 3-wire serial send it as filling.
        /// </summary>
        public byte FillerOpcode;

        /// <summary>Whether a new window takes both its columns (2Ah) and its rows (2Bh), even if one is unchanged.</summary>
        public bool NeedsWholeWindow;

        /// <summary>
        /// Whether its serial port takes only 18-bit pixels, as an ILI9488's does. A panel then starts in RGB666, and refuses
        /// RGB565.
        /// </summary>
        public bool NeedsRgb666;
#pragma warning restore CA1051

        /// <summary>Describes a chip that has every standard command and needs no table.</summary>
        /// <param name="name">What error messages call it.</param>
        /// <param name="ramWidth">The columns of its RAM: 1 to 1,024.</param>
        /// <param name="ramHeight">The rows of its RAM: 1 to 1,024.</param>
        /// <param name="ratedClockHz">
        /// The fastest clock for writes in its datasheet. A panel starts with that, or with 40 MHz if that is less.
        /// </param>
        public DcsChip(string name, int ramWidth, int ramHeight, int ratedClockHz)
        {
            Name = name;
            RamSizes = new[] { ramWidth, ramHeight };
            RatedClockHz = ratedClockHz;
        }
    }
}
