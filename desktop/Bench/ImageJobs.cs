using static NfDisplayDrivers.Bench.Jobs;

namespace NfDisplayDrivers.Bench;

/// <summary>The rows for images.</summary>
internal static class ImageJobs
{
    private const int Side = 100;

    public static Row[] Rows =>
    [
        new("RGB565 image 100x100", Blit, 800),
        new("1-bit image 100x100, a pixel", OneBitImage, 5),
        new("1-bit icon 16x16, a pixel", OneBitIcon),
        new("4-bit image 100x100, a pixel", FourBitImage),
        new("8-bit image 100x100, a pixel", EightBitImage),
        new("run-length image 100x100, a pixel", RunLengthImage),
        new("RGB565 image 100x100, cropped to 99 columns", CroppedBlit),
        new("DrawPixels 100x100 from an array", PlainPixels),
        new("round sprite 32x32 with a colour key", Sprite),
    ];

    private static Work Blit(Display display)
    {
        int height = HeightOn(display);
        ushort[] pixels = Samples.Colors(Side * height);
        var image = Image.FromPixels(Side, height, pixels);

        // The first draw puts the image in the board's byte order.
        display.DrawImage(0, 0, image);
        display.FillRectangle(0, 0, Side, height, Paper);
        return new Work(() => display.DrawImage(0, 0, image), usual => usual.DrawPixels(0, 0, Side, height, pixels));
    }

    private static Work CroppedBlit(Display display)
    {
        var image = Image.FromPixels(Side, Side, Samples.Colors(Side * Side));
        return new Work(() => display.DrawImage(-1, 0, image));
    }

    private static Work PlainPixels(Display display)
    {
        ushort[] pixels = Samples.Colors(Side * Side);
        return new Work(() => display.DrawPixels(0, 0, Side, Side, pixels), usual => usual.DrawPixels(0, 0, Side, Side, pixels));
    }

    private static Work OneBitImage(Display display) => Bitmap(display, Side, HeightOn(display));

    private static Work OneBitIcon(Display display) => Bitmap(display, 16, 16);

    private static Work FourBitImage(Display display) =>
        Picture(display, Image.FromIndexes(Side, Side, Samples.Bytes(Side * Side / 2), Samples.Colors(16)));

    private static Work EightBitImage(Display display) =>
        Picture(display, Image.FromIndexes(Side, Side, Samples.Bytes(Side * Side), Samples.Colors(256)));

    private static Work RunLengthImage(Display display) => Picture(display, Samples.RunsOfTwenty(Side, Side));

    private static Work Sprite(Display display)
    {
        Canvas ball = new(32, 32);
        ball.FillCircle(16, 16, 15, Ink);
        ball.Image.ColorKey = Rgb565.Black;
        return new Work(() => display.DrawCanvas(0, 0, ball));
    }

    private static int HeightOn(Display display) => display.Height < Side ? display.Height : Side;

    private static Work Picture(Display display, Image image) =>
        new(() => display.DrawImage(0, 0, image), null, image.Width * image.Height);

    private static Work Bitmap(Display display, int width, int height)
    {
        byte[] bits = Samples.Bytes((width + 7) / 8 * height);
        Work work = Picture(display, Image.FromIndexes(width, height, bits, [Paper, Ink]));
        return new Work(work.Draw, usual => usual.DrawBitmap(0, 0, width, height, bits, Ink, Paper), work.Units);
    }
}
