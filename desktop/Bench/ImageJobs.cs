using static NfDisplayDrivers.Bench.Jobs;

namespace NfDisplayDrivers.Bench;

/// <summary>The rows for images.</summary>
internal static class ImageJobs
{
    private const int Side = 100;

    public static Row[] Rows =>
    [
        new("RGB565 image 100x100", Blit, 1_000),
        new("1-bit image 100x100, a pixel", OneBitImage, 5),
        new("1-bit icon 16x16, a pixel", OneBitIcon),
        new("4-bit image 100x100, a pixel", FourBitImage),
        new("8-bit image 100x100, a pixel", EightBitImage),
        new("run-length image 100x100, a pixel", RunLengthImage),
        new("RGB565 image 100x100, cropped to 99 columns", CroppedBlit),
        new("DrawPixels 100x100 from an array", PlainPixels),
        new("100x100 pixels from a byte array", PixelBytes, 3_000) { MayAllocate = true },
        new("RGB565 image 100x100 from a file", StreamedPhoto, 3_000) { MayAllocate = true },
        new("1-bit image 29x29 scaled by 3", ScaledBitmap),
        new("keyed sprite 32x32, its first draw", display => new Work(Drawing(display, Ball()))),
        new("keyed sprite 32x32", display => Again(display, Ball()), 9_200),
        new("keyed sprite 32x32, on a canvas", _ => Again(Board(), Ball()), 1_300) { IsUnseen = true },
        new("keyed 4-bit sprite 32x32, on a canvas", _ => Again(Board(), PaletteBall()), 1_300) { IsUnseen = true },
        new("keyed sprite 32x32, flipped, on a canvas", _ => Again(Board(), Ball(), Flip.Horizontal)) { IsUnseen = true },
        new("smooth icon 40x40", display => Again(display, Samples.RingIcon(40))),
        new("smooth icon 40x40, on a canvas", _ => Again(Board(), Samples.RingIcon(40))) { IsUnseen = true },
        new("an image outside the clip rectangle, the costliest", HiddenImage, 80) { IsUnseen = true },
        new("loading a converted RGB565 image 100x100", LoadedPhoto, 1_000) { IsUnseen = true, MayAllocate = true },
        new("loading the same from its .bin file", LoadedFile) { IsUnseen = true, MayAllocate = true },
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

    private static Work PixelBytes(Display display)
    {
        byte[] frame = Samples.Bytes(2 * Side * Side);
        return new Work(() => display.DrawPixelBytes(0, 0, Side, Side, frame));
    }

    private static Work StreamedPhoto(Display display)
    {
        byte[] file = Samples.PhotoFile(Side, Side);
        return new Work(Drawing(display, Image.FromReader((position, buffer, count) =>
        {
            Array.Copy(file, position, buffer, 0, count);
            return count;
        })));
    }

    // As the C# that nfdisplay image writes does it.
    private static Work LoadedPhoto(Display display) =>
        new(() => Image.FromWords(Side, Side, new ushort[Side * Side], lowByteFirst: true));

    private static Work LoadedFile(Display display)
    {
        byte[] file = Samples.PhotoFile(Side, Side);
        return new Work(() => Image.FromBytes(file));
    }

    private static Work ScaledBitmap(Display display)
    {
        var image = Image.FromIndexes(29, 29, Samples.Bytes(4 * 29), [Paper, Ink]);
        return new Work(() => display.DrawImage(0, 0, image, scale: 3));
    }

    private static Work HiddenImage(Display display)
    {
        Canvas board = Board();
        Canvas sprite = new(32, 32);
        (int X, int Y)[] places = [(0, -32), (0, Side), (Side, 0), (-32, 0)];
        return Work.DearestOf(
        [
            .. places.SelectMany(at => new Action[]
            {
                () => board.DrawCanvas(at.X, at.Y, sprite),
                () => board.DrawImage(at.X, at.Y, sprite.Image, 0, 0, 16, 16, Flip.Both, 2),
            }),
        ]);
    }

    private static Canvas Board() => new(Side, Side);

    private static Image Ball()
    {
        Canvas ball = new(32, 32);
        ball.FillCircle(16, 16, 15, Ink);
        ball.Image.ColorKey = Rgb565.Black;
        return ball.Image;
    }

    private static Image PaletteBall()
    {
        var ball = (Canvas)Ball().Owner!;
        int IndexAt(int i) => ball.GetPixel(i % 32, i / 32) == Rgb565.Black ? 0 : 1 + (i % 15);
        ushort[] colors = Samples.Colors(16);
        var image = Image.FromIndexes(
            32, 32, [.. Enumerable.Range(0, 32 * 16).Select(i => (byte)((IndexAt(2 * i) << 4) | IndexAt((2 * i) + 1)))], colors);
        image.ColorKey = colors[0];
        return image;
    }

    private static Action Drawing(Surface surface, Image image, Flip flip = Flip.None) =>
        () => surface.DrawImage(0, 0, image, flip);

    private static Work Again(Surface surface, Image image, Flip flip = Flip.None)
    {
        surface.DrawImage(0, 0, image, flip);
        surface.Clear(OldPicture);
        return new Work(Drawing(surface, image, flip));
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
