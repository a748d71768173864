namespace NfDisplayDrivers.Widgets
{
    /// <summary>The shape of an arc's two ends.</summary>
    public enum ArcEnds
    {
        /// <summary>Cut off along the radius.</summary>
        Flat,

        /// <summary>With a half circle added, which reaches beyond the angle.</summary>
        Round,
    }
}
