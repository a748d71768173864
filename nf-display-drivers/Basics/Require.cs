using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Argument checks. Drawing code tests in place and calls only the methods that return an exception,
    /// because evaluating a string literal allocates.
    /// </summary>
    internal static class Require
    {
        internal static void NotNull(object? value, string name)
        {
            if (value == null)
            {
                throw Missing(name);
            }
        }

        internal static void InRange(int value, int least, int most, string name)
        {
            if (value < least || value > most)
            {
                throw OutOfRange(value, least, most, name);
            }
        }

        internal static void Defined(Rotation rotation)
        {
            if (rotation < Rotation.Degrees0 || rotation > Rotation.Degrees270 || (int)rotation % 90 != 0)
            {
                throw Undefined((int)rotation, nameof(Rotation));
            }
        }

        /// <summary>For an enum whose values run from 0 to <paramref name="last"/>.</summary>
        internal static void Defined(int value, int last, string name)
        {
            if (value < 0 || value > last)
            {
                throw Undefined(value, name);
            }
        }

        internal static Exception OutOfRange(int value, int least, int most, string name) =>
            new ArgumentOutOfRangeException(name, $"{name} must be from {least} to {most}, not {value}.");

        internal static Exception Missing(string name) => new ArgumentNullException(name, name + " is null.");

        internal static Exception MissingText() => Missing("text");

        /// <summary>Its message is made as by <c>string.Format</c>, which costs each caller less code than joining it.</summary>
        internal static Exception Invalid(string format, object first) => Invalid(format, first, null);

        internal static Exception Invalid(
            string format, object first, object? second, object? third = null, object? fourth = null) =>
            new ArgumentException(string.Format(format, first, second, third, fourth));

        internal static Exception Undefined(int value, string name) =>
            new ArgumentOutOfRangeException(name, value + " is not a defined value for " + name + ".");

        /// <summary>Safe while drawing: its strings are evaluated only when it throws.</summary>
        internal static void Pixels(ushort[] pixels, long needed)
        {
            if ((pixels ?? throw Missing(nameof(pixels))).Length < needed)
            {
                throw TooFewPixels(pixels.Length, needed);
            }
        }

        internal static Exception TooFewPixels(int length, long needed) =>
            Invalid("pixels has {0} elements where {1} are needed.", length, needed);

        /// <summary>Checks the first four bytes of a stored font or image: NF, a letter for its kind, and its version.</summary>
        internal static void Format(byte[] data, int headerLength, char letter, string kind)
        {
            if (data.Length < headerLength || data[0] != 'N' || data[1] != 'F' || data[2] != letter)
            {
                throw Invalid("The data is not {0} written by nfdisplay.", kind);
            }

            if (data[3] != 1 && data[3] != 2)
            {
                throw Invalid("The data is {0} of format {1}; this library reads 1 and 2.", kind, data[3]);
            }
        }

        internal static Exception Corrupt(string part) => new ArgumentException(part + " is corrupt.");

        internal static Exception CutShort(long needed) => Invalid("The data is cut short: it ends before byte {0}.", needed);
    }
}
