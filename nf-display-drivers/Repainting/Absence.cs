using System;

namespace NfDisplayDrivers
{
    /// <summary>The reasons why a part is not painted.</summary>
    [Flags]
    internal enum Absence
    {
        None = 0,

        /// <summary>It has had no value to show yet.</summary>
        Blank = 1,
        Hidden = 2,
        Removed = 4,
    }
}
