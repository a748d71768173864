namespace System.Device.Gpio;

/// <summary>What a pin does.</summary>
public enum PinMode
{
    /// <summary>A floating input.</summary>
    Input,

    /// <summary>An input that is low unless driven.</summary>
    InputPullDown,

    /// <summary>An input that is high unless driven.</summary>
    InputPullUp,

    /// <summary>A push-pull output. It starts low.</summary>
    Output,
}
