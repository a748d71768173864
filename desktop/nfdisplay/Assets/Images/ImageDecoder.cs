using System.Buffers.Binary;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>A file of pixels, decoded by Skia.</summary>
internal sealed class ImageDecoder : IPictureSource
{
    public const long MostPixels = 70_000_000;

    // Browsers show a frame that asks for no more than the first of these times for the second, and files rely on that.
    private const int NoDelay = 10;
    private const int UsualDelay = 100;

    private readonly string _path;
    private readonly SKCodec _codec;
    private readonly int _width;
    private readonly int _height;
    private readonly bool _lacksItsEnd;
    private bool _hasGivenFrames;

    public ImageDecoder(string path, byte[] file)
    {
        _path = path;
        if (IsUnfinishedProgressiveJpeg(file))
        {
            throw new BadInputException(path, "the picture is cut short or damaged");
        }

        using SKData data = SKData.CreateCopy(file);
        _codec = SKCodec.Create(data) ?? throw OtherFormats.NotAPicture(path, file);
        _lacksItsEnd = LacksItsEnd(file, _codec.EncodedFormat);
        (_width, _height) = IsOnItsSide ? (_codec.Info.Height, _codec.Info.Width) : (_codec.Info.Width, _codec.Info.Height);
        if (Width * Height > MostPixels)
        {
            Dispose();
            throw new BadInputException(path, $"{Width}x{Height} is over the limit of {MostPixels:N0} pixels; shrink it first");
        }
    }

    public double Width => _width;

    public double Height => _height;

    public IReadOnlyList<string> Notes =>
        _hasGivenFrames && _lacksItsEnd ? ["the file seems to be cut short, so its last frames may be missing"]
        : !_hasGivenFrames && _codec.FrameCount > 1 ? ["only the first frame was converted; --in-flash keeps them all"]
        : [];

    private bool IsOnItsSide => _codec.EncodedOrigin >= SKEncodedOrigin.LeftTop;

    public (Raster Raster, bool IsSoft) Decode(int width, int height)
    {
        Raster whole = Decode();
        return (whole.Resize(width, height), whole.Pixels.Any(pixel => pixel.IsPartlyTransparent));
    }

    public (IReadOnlyList<Frame> Frames, bool IsSoft) DecodeFrames(int width, int height)
    {
        SKCodecFrameInfo[] infos = _codec.FrameCount > 1 ? _codec.FrameInfo : [new() { RequiredFrame = -1 }];
        if (infos.Length * Math.Max(Width * Height, (double)width * height) > MostPixels)
        {
            throw new BadInputException(_path, $"{infos.Length:N0} frames are over the limit of {MostPixels:N0} pixels in all");
        }

        // A frame may hold only what differs from an earlier one, which Skia wants to find in the buffer.
        List<Rgba[]> stored = [];
        foreach (int earlier in infos.Select(info => info.RequiredFrame))
        {
            stored.Add(DecodeOver(earlier < 0 ? [] : stored[earlier], new SKCodecOptions(stored.Count, earlier)));
        }

        _hasGivenFrames = true;
        IEnumerable<Frame> frames = stored.Zip(infos, (pixels, info) => new Frame(
            new Raster(_width, _height, Upright(pixels)).Resize(width, height),
            infos.Length == 1 ? 0 : info.Duration <= NoDelay ? UsualDelay : Math.Min(info.Duration, ushort.MaxValue)));
        return ([.. frames], stored.Any(pixels => pixels.Any(pixel => pixel.IsPartlyTransparent)));
    }

    /// <summary>The first frame, turned as its EXIF data says.</summary>
    public Raster Decode() => new(_width, _height, Upright(DecodeOver([], SKCodecOptions.Default)));

    public void Dispose() => _codec.Dispose();

    private Rgba[] DecodeOver(Rgba[] earlier, SKCodecOptions options)
    {
        // A photograph's colour profile is applied. Other files keep their numbers, so that a colour equals the same one in code.
        using SKColorSpace? space = _codec.EncodedFormat == SKEncodedImageFormat.Jpeg ? SKColorSpace.CreateSrgb() : null;
        SKImageInfo info = new(_codec.Info.Width, _codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul, space);
        Rgba[] pixels = GC.AllocateArray<Rgba>(_width * _height, pinned: true);
        earlier.CopyTo(pixels, 0);
        return _codec.GetPixels(info, Marshal.UnsafeAddrOfPinnedArrayElement(pixels, 0), options) == SKCodecResult.Success
            ? pixels
            : throw new BadInputException(_path, "the picture is cut short or damaged");
    }

    /// <summary>Skia gives the frames that an animation still has, and reports success.</summary>
    private static bool LacksItsEnd(byte[] file, SKEncodedImageFormat format) => format switch
    {
        // An empty block and the trailer, which some writers pad.
        SKEncodedImageFormat.Gif => file.AsSpan().TrimEnd((byte)0) is not [.., 0, 0x3B],

        // The length of all that follows it.
        SKEncodedImageFormat.Webp => BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan(4)) > file.Length - 8,
        _ => false,
    };

    /// <summary>Skia would show the coarse passes that such a file has, and report success.</summary>
    private static bool IsUnfinishedProgressiveJpeg(byte[] file)
    {
        // Markers of ITU-T T.81, table B.1. Each follows an FFh, and all but the restarts start a segment with a length.
        const byte progressiveFrame = 0xC2;
        const byte endOfImage = 0xD9;
        bool progressive = false;
        for (int i = file is [0xFF, 0xD8, ..] ? 2 : file.Length; i + 1 < file.Length; i++)
        {
            if (file[i] == 0xFF && file[i + 1] is >= 0xC0 and not (0xFF or (>= 0xD0 and <= 0xD8)) and byte marker)
            {
                if (marker == endOfImage)
                {
                    return false;
                }

                progressive |= marker == progressiveFrame;
                i += i + 3 < file.Length ? 1 + (file[i + 2] << 8) + file[i + 3] : 1;
            }
        }

        return progressive;
    }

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
        (int stepX, int stepY) = IsOnItsSide ? (_height, 1) : (1, _width);
        Rgba[] upright = new Rgba[stored.Length];
        for (int i = 0; i < upright.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, _width);
            upright[i] = stored[((fromRight ? _width - 1 - x : x) * stepX) + ((fromBottom ? _height - 1 - y : y) * stepY)];
        }

        return upright;
    }
}
