namespace NfDisplayDrivers
{
    /// <summary>How the commands that go with each drawing are sent. Pixels travel the same way under each.</summary>
    public enum CommandFraming
    {
        /// <summary>Whichever suits the chip: padded, unless it is known to mind.</summary>
        Default,

        /// <summary>
        /// Each command and parameter once, with nothing added, as other drivers send them. The framework allocates for each
        /// command. Try it first when a picture is wrong.
        /// </summary>
        Exact,

        /// <summary>
        /// Filled up to whole 16-bit words with a command that does nothing, or by repetition. Nothing allocates.
        /// </summary>
        Padded,
    }
}
