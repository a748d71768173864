using System.Numerics;
using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Tool;

/// <summary>A pixel of 8 bits a channel, laid out as Skia's Rgba8888. The colour is not multiplied by the alpha.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    public bool IsTransparent => Alpha < 128;

    public bool IsPartlyTransparent => Alpha is not (byte.MinValue or byte.MaxValue);

    /// <summary>From 0 to 255, with the weights of ITU-R BT.709.</summary>
    public float Lightness => Vector3.Dot(Color, new Vector3(0.2126f, 0.7152f, 0.0722f));

    public Vector3 Color => new(Red, Green, Blue);

    /// <summary>Repeats the top bits in the low ones, so that white stays white.</summary>
    public static Rgba FromRgb565(int color)
    {
        (int red, int green, int blue) = (color >> 11, (color >> 5) & 63, color & 31);
        return new((byte)((red << 3) | (red >> 2)), (byte)((green << 2) | (green >> 4)), (byte)((blue << 3) | (blue >> 2)));
    }

    public static Rgba Round(Vector3 color, float alpha = 255) =>
        new(Round(color.X), Round(color.Y), Round(color.Z), Round(alpha));

    /// <summary>As the library does it, so that a colour in an image equals the same colour in code.</summary>
    public ushort ToRgb565() => Rgb565.FromRgb(Red, Green, Blue);

    public Rgba Over(Rgba background) => Round(Vector3.Lerp(background.Color, Color, Alpha / 255f));

    /// <summary>For a pixel that Skia has drawn, whose colour is multiplied by its alpha.</summary>
    public Rgba Unpremultiply() => Alpha == 0 ? default : Round(Color * byte.MaxValue / Alpha, Alpha);

    public void CopyTo(Span<byte> bytes) => MemoryMarshal.Write(bytes, in this);

    private static byte Round(float value) => (byte)Math.Clamp(value + 0.5f, 0, 255);
}
