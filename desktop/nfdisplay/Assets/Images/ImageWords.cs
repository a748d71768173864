using System.Buffers.Binary;

namespace NfDisplayDrivers.Tool;

/// <summary>A packed RGB565 image as the words that a board sends, which generated C# holds in place of bytes.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Pixels">RGB565, row by row.</param>
/// <param name="Key">The colour key, if any pixel is transparent.</param>
/// <param name="LowByteFirst">Whether the board sends a word's low byte first, as an ESP32 does.</param>
internal sealed record ImageWords(int Width, ushort[] Pixels, ushort? Key, bool LowByteFirst) : IPreparedForm
{
    public int Height => Pixels.Length / Width;

    public ushort[] Words => InOrder(Pixels, LowByteFirst);

    public IEnumerable<Array> Arrays => [Pixels];

    public static ushort[] InOrder(ushort[] pixels, bool lowByteFirst) =>
        Array.ConvertAll(pixels, pixel => lowByteFirst ? BinaryPrimitives.ReverseEndianness(pixel) : pixel);

    public object Open()
    {
        Image image = Image.FromWords(Width, Height, Words, LowByteFirst);
        if (Key is { } key)
        {
            image.ColorKey = key;
        }

        return image;
    }
}
