namespace NfDisplayDrivers.Simulator;

/// <summary>What the glass shows, as 0xRRGGBB pixels.</summary>
public sealed class Picture
{
    private readonly int[] _pixels;

    internal Picture(int width, int height)
    {
        Width = width;
        Height = height;
        _pixels = new int[width * height];
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>The pixel's colour as 0xRRGGBB.</summary>
    public int this[int x, int y]
    {
        get => _pixels[IndexOf(x, y)];
        internal set => _pixels[IndexOf(x, y)] = value;
    }

    /// <summary>The pixel's colour cut down to RGB565, for comparing with the colour that was drawn.</summary>
    public ushort GetRgb565(int x, int y)
    {
        int rgb = this[x, y];
        return (ushort)(((rgb >> 8) & 0xF800) | ((rgb >> 5) & 0x07E0) | ((rgb >> 3) & 0x001F));
    }

    /// <summary>
    /// The glass as seen by someone for whom a drawing turned clockwise by <paramref name="degrees"/> is upright.
    /// </summary>
    internal Picture Upright(int degrees)
    {
        Picture turned = degrees % 180 == 0 ? new(Width, Height) : new(Height, Width);
        for (int y = 0; y < turned.Height; y++)
        {
            for (int x = 0; x < turned.Width; x++)
            {
                turned[x, y] = degrees switch
                {
                    0 => this[x, y],
                    90 => this[Width - 1 - y, x],
                    180 => this[Width - 1 - x, Height - 1 - y],
                    270 => this[y, Height - 1 - x],
                    _ => throw new ArgumentOutOfRangeException(nameof(degrees), degrees, "Use 0, 90, 180 or 270."),
                };
            }
        }

        return turned;
    }

    private int IndexOf(int x, int y) =>
        (uint)x < (uint)Width && (uint)y < (uint)Height
            ? (y * Width) + x
            : throw new ArgumentOutOfRangeException(nameof(x), $"({x}, {y}) is outside the {Width}x{Height} picture.");
}
