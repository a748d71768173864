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

    /// <summary>As <see cref="Decode"/>, with every frame of an animation.</summary>
    (IReadOnlyList<Frame> Frames, bool IsSoft) DecodeFrames(int width, int height)
    {
        (Raster raster, bool isSoft) = Decode(width, height);
        return ([new Frame(raster, Delay: 0)], isSoft);
    }
}
