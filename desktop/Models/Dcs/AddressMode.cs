namespace NfDisplayDrivers.Models;

/// <summary>The bits of MADCTL that change the picture. The mirrors name the RAM's own axes, even when exchanged.</summary>
[Flags]
internal enum AddressMode
{
    None = 0,
    Bgr = 0x08,

    /// <summary>ML: the partial and scroll areas are counted from the last row.</summary>
    ScanUpwards = 0x10,

    /// <summary>MV: CASET counts RAM rows, and RASET columns.</summary>
    Exchange = 0x20,

    /// <summary>MX.</summary>
    MirrorColumns = 0x40,

    /// <summary>MY.</summary>
    MirrorRows = 0x80,
}
