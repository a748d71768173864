using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Argument checks. Drawing code tests in place and calls only the methods that return an exception,
    /// because evaluating a string literal allocates.
    /// </summary>
    internal static class Require
    {
        internal static void InRange(int value, int least, int most, string name)
        {
            if (value < least || value > most)
            {
                throw OutOfRange(value, least, most, name);
            }
        }

        internal static Exception OutOfRange(int value, int least, int most, string name) =>
            new ArgumentOutOfRangeException(name, name + " must be from " + least + " to " + most + ", not " + value + ".");

        internal static Exception Missing(string name) => new ArgumentNullException(name, name + " is null.");

        internal static Exception Undefined(int value, string name) =>
            new ArgumentOutOfRangeException(name, value + " is not a defined value for " + name + ".");

        /// <summary>Safe while drawing: its strings are evaluated only when it throws.</summary>
        internal static void Pixels(ushort[] pixels, long needed)
        {
            if ((pixels ?? throw Missing(nameof(pixels))).Length < needed)
            {
                throw new ArgumentException("pixels has " + pixels.Length + " elements where " + needed + " are needed.");
            }
        }
    }
}
