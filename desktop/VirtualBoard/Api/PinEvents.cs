using System.Diagnostics.CodeAnalysis;

namespace System.Device.Gpio;

/// <summary>Handles <see cref="GpioPin.ValueChanged"/>.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "This is nanoFramework's name.")]
public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

/// <summary>Handles the changes that <see cref="GpioController.RegisterCallbackForPinValueChangedEvent"/> asks for.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "This is nanoFramework's name.")]
public delegate void PinChangeEventHandler(object sender, PinValueChangedEventArgs pinValueChangedEventArgs);

/// <summary>The directions in which a level can change.</summary>
[Flags]
public enum PinEventTypes
{
    /// <summary>Neither.</summary>
    None = 0,

    /// <summary>From low to high.</summary>
    Rising = 1,

    /// <summary>From high to low.</summary>
    Falling = 2,
}

/// <summary>A change of an input's level.</summary>
/// <param name="changeType">Its direction.</param>
/// <param name="pinNumber">The pin.</param>
[SuppressMessage("Naming", "CA1711", Justification = "This is nanoFramework's name.")]
public class PinValueChangedEventArgs(PinEventTypes changeType, int pinNumber)
{
    /// <summary>Its direction.</summary>
    public PinEventTypes ChangeType => changeType;

    /// <summary>The pin.</summary>
    public int PinNumber => pinNumber;
}
