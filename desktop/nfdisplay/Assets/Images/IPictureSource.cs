namespace NfDisplayDrivers.Tool;

/// <summary>A picture file, whose size is known before any pixel is decoded.</summary>
internal interface IPictureSource : IDisposable
{
    /// <summary>Pixels across, once upright. A drawing's size need not be whole.</summary>
    double Width { get; }

    /// <summary>Pixels down, once upright.</summary>
    double Height { get; }

    /// <summary>What has been lost or guessed so far.</summary>
    IReadOnlyList<string> Notes { get; }

    /// <summary>The picture at a size, and whether it had partly transparent pixels before it was resized.</summary>
    (Raster Raster, bool IsSoft) Decode(int width, int height);
}
