namespace NfDisplayDrivers.Models;

/// <summary>A module as it is built: which part of the chip's RAM has glass over it, and how that glass is wired.</summary>
/// <param name="Width">Pixels across, with the chip's addressing as it is after reset.</param>
/// <param name="Height">Pixels down, likewise.</param>
/// <param name="RamWidth">The address space that the chip's straps select.</param>
/// <param name="RamHeight">The same, in rows.</param>
internal sealed record Glass(int Width, int Height, int RamWidth, int RamHeight)
{
    /// <summary>The RAM column under the glass's left edge.</summary>
    public int X { get; init; }

    /// <summary>The RAM row under the glass's top edge.</summary>
    public int Y { get; init; }

    /// <summary>Red and blue are exchanged unless the chip is set to BGR.</summary>
    public bool Bgr { get; init; }

    /// <summary>The picture is a negative unless the chip's inversion is on.</summary>
    public bool Inverted { get; init; }

    /// <summary>The glass shows the RAM mirrored left to right.</summary>
    public bool Mirrored { get; init; }

    /// <summary>
    /// How many of the glass's top rows are wired to the end of the scanned rows, the rest following from the first one.
    /// The PT6891's 95x28 module has 4.
    /// </summary>
    public int WrappedRows { get; init; }
}
