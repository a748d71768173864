namespace NfDisplayDrivers
{
    /// <summary>The modes for which a <see cref="DcsDisplay"/> keeps separate timing and power settings.</summary>
    public enum DcsDisplayMode
    {
        /// <summary>Neither idle nor partial.</summary>
        Normal,

        /// <summary>While <see cref="DcsDisplay.IsIdle"/> is set, in partial mode too.</summary>
        Idle,

        /// <summary>After <see cref="DcsDisplay.StartPartialMode"/>, in full colour.</summary>
        Partial,
    }
}
