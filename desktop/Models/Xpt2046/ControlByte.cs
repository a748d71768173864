namespace NfDisplayDrivers.Models;

/// <summary>The byte that starts a conversion of an XPT2046 (tables 6 to 8).</summary>
internal readonly record struct ControlByte(byte Value)
{
    public bool HasStartBit => Value >= 0x80;

    public TouchChannel Channel => (TouchChannel)((Value >> 4) & 7);

    public int Bits => (Value & 8) == 0 ? 12 : 8;

    public bool IsSingleEnded => (Value & 4) != 0;

    /// <summary>PD0: the converter stays on afterwards, and PENIRQ disabled.</summary>
    public bool StaysOn => (Value & 1) != 0;

    public bool ReadsPlates => Channel is TouchChannel.X or TouchChannel.Y or TouchChannel.Z1 or TouchChannel.Z2;
}

/// <summary>A2 to A0 of a control byte.</summary>
internal enum TouchChannel
{
    Temperature0,
    Y,
    Battery,
    Z1,
    Z2,
    X,
    Auxiliary,
    Temperature1,
}
