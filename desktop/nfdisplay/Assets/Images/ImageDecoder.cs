using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>A picture file, whose size is known before any pixel is decoded.</summary>
internal sealed class ImageDecoder : IDisposable
{
    private const long MostFileBytes = 256 * InputFile.Megabyte;
    private const long MostPixels = 70_000_000;

    private readonly string _path;
    private readonly SKCodec _codec;

    public ImageDecoder(string path)
    {
        _path = path;
        using SKData data = SKData.CreateCopy(InputFile.ReadAllBytes(path, MostFileBytes));
        _codec = SKCodec.Create(data)
            ?? throw new BadInputException(path, "this is not a PNG, JPEG, BMP or GIF, or it is cut short or damaged");
        (Width, Height) = IsOnItsSide ? (_codec.Info.Height, _codec.Info.Width) : (_codec.Info.Width, _codec.Info.Height);
        if ((long)Width * Height > MostPixels)
        {
            Dispose();
            throw new BadInputException(path, $"{Width}x{Height} is over the limit of {MostPixels:N0} pixels; shrink it first");
        }
    }

    /// <summary>Pixels across, once upright.</summary>
    public int Width { get; }

    /// <summary>Pixels down, once upright.</summary>
    public int Height { get; }

    public bool IsAnimated => _codec.FrameCount > 1;

    private bool IsOnItsSide => _codec.EncodedOrigin >= SKEncodedOrigin.LeftTop;

    /// <summary>The first frame, turned as its EXIF data says.</summary>
    public Raster Decode()
    {
        // A photograph's colour profile is applied. Other files keep their numbers, so that a colour equals the same one in code.
        using SKColorSpace? space = _codec.EncodedFormat == SKEncodedImageFormat.Jpeg ? SKColorSpace.CreateSrgb() : null;
        SKImageInfo info = new(_codec.Info.Width, _codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul, space);
        Rgba[] pixels = GC.AllocateArray<Rgba>(Width * Height, pinned: true);
        return _codec.GetPixels(info, Marshal.UnsafeAddrOfPinnedArrayElement(pixels, 0)) == SKCodecResult.Success
            ? new Raster(Width, Height, Upright(pixels))
            : throw new BadInputException(_path, "the picture is cut short or damaged");
    }

    public void Dispose() => _codec.Dispose();

    private Rgba[] Upright(Rgba[] stored)
    {
        SKEncodedOrigin origin = _codec.EncodedOrigin;
        if (origin == SKEncodedOrigin.TopLeft)
        {
            return stored;
        }

        // An origin's name tells on which sides of the upright picture the stored first row and first column lie.
        bool fromRight = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight
            or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        bool fromBottom = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        (int stepX, int stepY) = IsOnItsSide ? (Height, 1) : (1, Width);
        Rgba[] upright = new Rgba[stored.Length];
        for (int i = 0; i < upright.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, Width);
            upright[i] = stored[((fromRight ? Width - 1 - x : x) * stepX) + ((fromBottom ? Height - 1 - y : y) * stepY)];
        }

        return upright;
    }
}
