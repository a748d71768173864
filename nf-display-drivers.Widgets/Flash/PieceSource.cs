using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Copies one piece of an image or a font out of flash. The C# that <c>nfdisplay</c> writes with <c>--in-flash</c> has one.
    /// </summary>
    /// <param name="number">Which piece, from 0.</param>
    /// <returns>A new array of bytes or of 16-bit words.</returns>
    public delegate Array PieceSource(int number);
}
