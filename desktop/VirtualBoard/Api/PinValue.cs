namespace System.Device.Gpio;

/// <summary>A pin's level.</summary>
public readonly struct PinValue
{
    private readonly bool _high;

    private PinValue(bool high) => _high = high;

    /// <summary>The high level.</summary>
    public static PinValue High => new(true);

    /// <summary>The low level.</summary>
    public static PinValue Low => new(false);

    /// <summary>Low for 0, else high.</summary>
    public static implicit operator PinValue(int value) => new(value != 0);

    /// <summary>High for true.</summary>
    public static implicit operator PinValue(bool value) => new(value);

    /// <summary>1 for high, 0 for low.</summary>
    public static explicit operator byte(PinValue value) => (byte)(int)value;

    /// <summary>1 for high, 0 for low.</summary>
    public static explicit operator int(PinValue value) => value._high ? 1 : 0;

    /// <summary>True for high.</summary>
    public static explicit operator bool(PinValue value) => value._high;

    /// <summary>Whether the levels are the same.</summary>
    public static bool operator ==(PinValue a, PinValue b) => a.Equals(b);

    /// <summary>Whether the levels differ.</summary>
    public static bool operator !=(PinValue a, PinValue b) => !a.Equals(b);

    /// <summary>Whether the levels are the same.</summary>
    public bool Equals(PinValue other) => _high == other._high;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PinValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (int)this;

    /// <inheritdoc/>
    public override string ToString() => _high ? nameof(High) : nameof(Low);
}
