namespace NfDisplayDrivers
{
    /// <summary>Where text stands in its box, or beside the point that it is drawn at.</summary>
    public enum TextAlignment
    {
        /// <summary>It starts at the left edge, or at the point.</summary>
        Left,

        /// <summary>Its middle is in the middle, or at the point.</summary>
        Center,

        /// <summary>It ends at the right edge, or just before the point.</summary>
        Right,
    }
}
