namespace NfDisplayDrivers
{
    /// <summary>Where text stands from top to bottom: against a point's row, or in its box.</summary>
    public enum VerticalAlignment
    {
        /// <summary>It hangs from the row, or starts at the top of the box.</summary>
        Top,

        /// <summary>It is centred on the row, or in the box.</summary>
        Middle,

        /// <summary>It ends just above the row, or at the bottom of the box.</summary>
        Bottom,
    }
}
