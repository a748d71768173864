using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// What <see cref="DcsDisplay.ReadPowerMode"/> tells. A chip that has lost power answers <see cref="Normal"/> alone.
    /// </summary>
    [Flags]
    public enum DcsPowerMode
    {
        /// <summary>No chip answers this: the reply did not reach MISO.</summary>
        None = 0,

        /// <summary>The glass shows the picture.</summary>
        DisplayOn = 0x04,

        /// <summary>Not in partial mode.</summary>
        Normal = 0x08,

        /// <summary>Not asleep.</summary>
        Awake = 0x10,

        /// <summary>In partial mode.</summary>
        Partial = 0x20,

        /// <summary>In idle mode.</summary>
        Idle = 0x40,

        /// <summary>The charge pumps are running.</summary>
        BoosterOn = 0x80,
    }
}
