namespace NfDisplayDrivers.Touch
{
    /// <summary>Your code that asks a touch chip where it is touched.</summary>
    /// <param name="x">The chip's own first coordinate, from 0 to 65,535, whatever the display's rotation.</param>
    /// <param name="y">Its second.</param>
    /// <returns>False if nothing touches the glass. The coordinates then do not count.</returns>
    public delegate bool TouchReader(out int x, out int y);
}
