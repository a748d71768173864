namespace NfDisplayDrivers.Bench;

/// <summary>Things for the jobs to draw.</summary>
internal static class Samples
{
    /// <summary>Colours of which no two neighbours are alike.</summary>
    public static ushort[] Colors(int count)
    {
        ushort[] colors = new ushort[count];
        for (int i = 0; i < count; i++)
        {
            colors[i] = (ushort)((i + 1) * 40503);
        }

        return colors;
    }

    public static byte[] Bytes(int count)
    {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++)
        {
            bytes[i] = (byte)((i + 1) * 157);
        }

        return bytes;
    }

    /// <summary>A run-length RGB565 image whose colour changes every twenty pixels, as in flat artwork.</summary>
    public static Image RunsOfTwenty(int width, int height)
    {
        const int Run = 20;
        const int PacketLength = 3;
        int rowLength = width / Run * PacketLength;
        int packets = ImageFile.HeaderLength + (4 * (height + 1));
        byte[] file = Bytes(packets + (rowLength * height));
        Array.Copy(new byte[] { 0x4E, 0x46, 0x49, 1, 16, 1 }, file, 6);
        PutWord(file, 6, width);
        PutWord(file, 8, height);
        for (int row = 0; row <= height; row++)
        {
            int start = packets + (row * rowLength);
            PutWord(file, ImageFile.HeaderLength + (4 * row), start >> 16);
            PutWord(file, ImageFile.HeaderLength + (4 * row) + 2, start);
        }

        for (int packet = packets; packet < file.Length; packet += PacketLength)
        {
            file[packet] = 0x80 | (Run - 1);
        }

        return Image.FromBytes(file);
    }

    /// <summary>A packed RGB565 image, as a file holds it.</summary>
    public static byte[] PhotoFile(int width, int height)
    {
        byte[] file = Bytes(ImageFile.HeaderLength + (2 * width * height));
        Array.Copy(new byte[] { 0x4E, 0x46, 0x49, 1, 16, 0 }, file, 6);
        PutWord(file, 6, width);
        PutWord(file, 8, height);
        return file;
    }

    /// <summary>An icon of a smooth ring, six pixels thick.</summary>
    public static Image RingIcon(int side)
    {
        double middle = (side - 1) / 2.0;
        IEnumerable<byte> alpha =
            from y in Enumerable.Range(0, side)
            from x in Enumerable.Range(0, side)
            select (byte)(255 * Math.Clamp(3.5 - Math.Abs(double.Hypot(x - middle, y - middle) - middle + 3), 0, 1));
        byte[] file = [.. "NFI"u8, 2, 0, 0, 0, (byte)side, 0, (byte)side, 0xFD, 0x20, 0, 0, .. alpha];
        PutWord(file, 12, 6 * side);
        return Image.FromBytes(file);
    }

    /// <summary>The 8x16 font as the baseline driver wants it: sixteen bytes for each ASCII code.</summary>
    public static byte[] PlainGlyphs()
    {
        byte[] glyphs = new byte[128 * 16];
        Canvas cell = new(8, 16);
        TextStyle style = new(Fonts.Fixed8x16());
        for (char character = ' '; character <= '~'; character++)
        {
            cell.DrawText(0, 0, new string(character, 1), style);
            for (int i = 0; i < 8 * 16; i++)
            {
                glyphs[(character * 16) + (i / 8)] |= (byte)(cell.GetPixel(i % 8, i / 8) == Rgb565.Black ? 0 : 0x80 >> (i % 8));
            }
        }

        return glyphs;
    }

    private static void PutWord(byte[] file, int offset, int value)
    {
        file[offset] = (byte)(value >> 8);
        file[offset + 1] = (byte)value;
    }
}
