using System;

namespace NfDisplayDrivers
{
    /// <summary>How an image is mirrored as it is drawn.</summary>
    [Flags]
    public enum Flip
    {
        /// <summary>As it is.</summary>
        None = 0,

        /// <summary>Left and right change places.</summary>
        Horizontal = 1,

        /// <summary>Top and bottom change places.</summary>
        Vertical = 2,

        /// <summary>Turned by 180 degrees.</summary>
        Both = Horizontal | Vertical,
    }
}
