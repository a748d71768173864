namespace NfDisplayDrivers
{
    /// <summary>The few opcodes that a bus has to know of its chip. The defaults are those of MIPI DCS.</summary>
    internal sealed class BusDialect
    {
        internal const int None = -1;

        /// <summary>Goes before a command to fill a 16-bit word. With <see cref="None"/>, the command is sent twice.</summary>
        internal int Nop;

        /// <summary>
        /// A command that changes nothing, for wherever the bus has to send one: to fill the last group of a 3-wire transfer,
        /// during a reply and after a fault. The chip's driver may change it.
        /// </summary>
        internal int Filler;

        internal int SetColumns = 0x2A;
        internal int SetRows = 0x2B;
        internal int WriteRam = 0x2C;

        /// <summary>Whether the first and the last address of a range take one byte each, and not two.</summary>
        internal bool HasByteAddresses;

        /// <summary>Whether a change to one half of the window has to be sent with the other half.</summary>
        internal bool NeedsWholeWindow;

        /// <summary>Whether <see cref="CommandFraming.Default"/> means exact commands.</summary>
        internal bool PrefersExactCommands;
    }
}
