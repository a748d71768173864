using CsCheck;

namespace Library.Tests;

public class ImageTests
{
    private static readonly TestImage Sample = new(9, 5, 4, false, false, false, 1);

    [Fact]
    public void EveryFormPartFlipAndScaleMatchesItsSource() => Gen.Select(
        TestImage.Any, Gen.Int[-8, 30].Array[6], Gen.Enum<Flip>(), Gen.OneOfConst(1, 1, 2, 3, 50), Gen.OneOfConst(7, 64, 2048),
            Gen.Bool).Holds(
        test =>
        {
            (TestImage source, int[] n, Flip flip, int scale, int scratchLength, bool whole) = test;
            (int left, int top, int width, int height) = whole ? (0, 0, source.Width, source.Height) : (n[2], n[3], n[4], n[5]);
            Image image = source.Open();
            int Expected((int X, int Y) p)
            {
                (int u, int v) = ((p.X - n[0]) / scale, (p.Y - n[1]) / scale);
                return p.X < n[0] || p.Y < n[1] || u >= width || v >= height ? StrictSurface.Untouched
                    : source[left + (flip.HasFlag(Flip.Horizontal) ? width - 1 - u : u),
                        top + (flip.HasFlag(Flip.Vertical) ? height - 1 - v : v)]
                    ?? StrictSurface.Untouched;
            }

            foreach (int order in new[] { ByteOrder.Swapped, ByteOrder.Plain, ByteOrder.Swapped })
            {
                var surface = new StrictSurface(60, 45, scratchLength, order);
                surface.DrawImage(n[0], n[1], image, left, top, width, height, flip, scale);
                Assert.Equal(PlainShapes.Box(0, 0, 60, 45).Select(Expected), surface.Colors);
            }
        },
        2000);

    [Theory]
    [InlineData(8)]
    [InlineData(64)]
    public void APaletteColourCanBeChangedBetweenDraws(int side)
    {
        Image icon = Image.FromIndexes(side, side, [0b0110_0000, .. new byte[(side * side / 8) - 1]], [1, 2]);
        var surface = new StrictSurface(4, 1);
        surface.DrawImage(0, 0, icon);
        surface.AssertGrid("1221");

        icon.SetPaletteColor(1, 7);
        icon.ColorKey = 1;
        surface.Clear();
        surface.DrawImage(0, 0, icon);
        surface.AssertGrid("_77_");
    }

    [Fact]
    public void AnImageFromPixelsDoesNotTouchOrFollowTheCallersArray()
    {
        ushort[] pixels = [1, 2, 3, 4];
        Image image = Image.FromPixels(2, 2, pixels);
        pixels[0] = 9;
        var surface = new StrictSurface(2, 2);

        surface.DrawImage(0, 0, image, Flip.Horizontal);

        surface.AssertGrid("21\n43");
        Assert.Equal([9, 2, 3, 4], pixels);
    }

    [Fact]
    public void AnImageThatSendsNothingDoesNotSpoilTheNextFillOfTheSameColour()
    {
        Simulation simulation = Glasses.Wire(Panels.St7735R_Mini_80x160());
        using Display display = simulation.Open();
        Image invisible = new Canvas(8, 8).Image;
        invisible.ColorKey = Rgb565.Black;

        display.Clear(Rgb565.Red);
        display.DrawImage(0, 0, invisible);
        display.Clear(Rgb565.Red);

        simulation.AssertShows(80, 160, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void AStreamedImageAsksForFourKilobytesAtMost()
    {
        ImageReader file = TestImage.ReaderOf(new TestImage(240, 320, 16, false, false, true, 3).Bytes());
        int largest = 0;
        Image image = Image.FromReader((position, buffer, count) =>
        {
            largest = Math.Max(largest, buffer.Length);
            return file(position, buffer, count);
        });

        new Canvas(240, 320).DrawImage(0, 0, image);

        Assert.Equal(8 * 480, largest);
    }

    [Fact]
    public void DamagedDataIsRefusedOnOpeningOrDrawsWithinItsRectangle() =>
        Gen.Select(TestImage.Any, Gen.Select(Gen.Int[0, 99999], Gen.Byte).Array[1, 3], Gen.Bool).Holds(
            test =>
            {
                (TestImage source, (int Place, byte Value)[] damage, bool inHeader) = test;
                byte[] file = source.Bytes();
                Array.ForEach(damage, hit => file[hit.Place % (inHeader ? 12 : file.Length)] = hit.Value);
                Image image = null;
                Exception refusal = Record.Exception(() =>
                    image = source.Streamed ? Image.FromReader(TestImage.ReaderOf(file)) : Image.FromBytes(file));
                if (refusal != null)
                {
                    Assert.Matches("not an image|format|corrupt|cut short", Assert.IsType<ArgumentException>(refusal).Message);
                    return;
                }

                var surface = new StrictSurface(60, 45);
                image.ColorKey = Image.NoColorKey;
                surface.DrawImage(0, 0, image);
                Assert.Equal(Math.Min(60, image.Width) * Math.Min(45, image.Height), surface.Paints);
            },
            4000);

    [Fact]
    public void ShortDataIsRefusedOnOpening() => Gen.Select(TestImage.Any, Gen.Int[0, 99999]).Holds(test =>
    {
        byte[] file = test.Item1.Bytes();
        file = file[..(test.Item2 % file.Length)];
        Refusals.Check<ArgumentException>("cut short", () => Image.FromBytes(file));
        Refusals.Check<ArgumentException>("cut short", () => Image.FromReader(TestImage.ReaderOf(file)));
    });

    [Fact]
    public void BadArgumentsAreNamedBeforeAnythingIsDrawn()
    {
        var surface = new StrictSurface(4, 4);
        var canvas = new Canvas(2, 2);
        byte[] newer = Sample.Bytes();
        newer[3] = 3;

        Refusals.Check<ArgumentNullException>("image", () => surface.DrawImage(0, 0, null));
        Refusals.Check<ArgumentNullException>("image", () => surface.DrawImage(0, 0, null, 0, 0, 1, 1));
        Refusals.Check<ArgumentNullException>("canvas", () => surface.DrawCanvas(0, 0, null));
        Refusals.Check<ArgumentNullException>("pixels", () => surface.DrawPixels(0, 0, 1, 1, null));
        Refusals.Check<ArgumentException>("3 elements where 4", () => surface.DrawPixels(0, 0, 2, 2, new ushort[3]));
        Refusals.Check<ArgumentException>("where 4294967296", () => surface.DrawPixels(0, 0, 65536, 65536, []));
        Refusals.Check<ArgumentOutOfRangeException>("4 is not a defined value for flip", () =>
            surface.DrawImage(0, 0, canvas.Image, (Flip)4));
        Refusals.Check<ArgumentException>("itself", () => canvas.DrawCanvas(1, 0, canvas));
        Refusals.Check<ArgumentNullException>("data", () => Image.FromBytes(null));
        Refusals.Check<ArgumentNullException>("reader", () => Image.FromReader(null));
        Refusals.Check<ArgumentException>("format 3", () => Image.FromBytes(newer));
        Refusals.Check<ArgumentException>("not 3", () => Image.FromIndexes(1, 1, [0], [1, 2, 3]));
        Refusals.Check<ArgumentException>("cut short", () => Image.FromIndexes(9, 2, [0, 0, 0], [1, 2]));
        Refusals.Check<ArgumentException>("1 elements where 2", () => Image.FromPixels(2, 1, [0]));
        Refusals.Check<ArgumentOutOfRangeException>("index", () => Sample.Open().SetPaletteColor(16, 0));
        Refusals.Check<InvalidOperationException>("no palette", () => canvas.Image.SetPaletteColor(0, 0));
        Refusals.Check<ArgumentOutOfRangeException>("ColorKey", () => canvas.Image.ColorKey = 65536);
        Refusals.Check<ArgumentOutOfRangeException>("width", () => _ = new Canvas(0, 1));
        Refusals.Check<ArgumentException>("too many", () => _ = new Canvas(65535, 65535));
        Refusals.Check<ArgumentOutOfRangeException>("y must", () => canvas.GetPixel(0, 2));
        Refusals.Check<ArgumentOutOfRangeException>("bandHeight", () => _ = new BandRenderer(surface, 0));
        Refusals.Check<ArgumentNullException>("draw", () => new BandRenderer(surface, 1).Draw(null));
        Assert.Equal(0, surface.Areas);
    }
}
