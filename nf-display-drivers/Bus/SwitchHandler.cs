namespace NfDisplayDrivers
{
    /// <summary>
    /// Your own code for something that is not a plain pin, such as a PWM channel or an output of a power chip. It runs on the
    /// thread that called the display, must not call the display, and may be asked for the state that it already has.
    /// </summary>
    public delegate void SwitchHandler(bool on);
}
