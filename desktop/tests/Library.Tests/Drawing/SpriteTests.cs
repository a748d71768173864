using CsCheck;

namespace Library.Tests;

/// <summary>Images that are drawn from their spans, and pixels that come as bytes.</summary>
public class SpriteTests
{
    private static readonly Gen<Placing> AnyPlacing = Gen.Select(
        Gen.Int[-8, 40].Array[6], Gen.Bool, Gen.OneOf(Gen.Const(Flip.None), Gen.Enum<Flip>()), Gen.OneOfConst(1, 1, 1, 2, 3, 20),
        (n, whole, flip, scale) => new Placing(n[0], n[1], whole ? null : n[2..], flip, scale));

    [Fact]
    public void AnyImageIsRightOnAnyStageWhateverItWasDrawnOnBefore() =>
        Gen.Select(TestImage.Any, Gen.Select(AnyPlacing, Stage.Any).Array[3]).Holds(
            test =>
            {
                (TestImage source, (Placing, Stage)[] draws) = test;
                Image image = source.Open();
                foreach ((Placing placing, Stage stage) in draws)
                {
                    stage.AssertDraws(
                        s => placing.Draw(s, image), (x, y) => placing.SourceOf(image, x, y) is var (u, v) ? source[u, v] : null);
                }
            },
            700);

    [Fact]
    public void AlphaBlendsWithThePictureInRamAndWithTheBackgroundOnADisplay() => Gen.Select(
        Gen.Int[1, 40].Array[2], Gen.Bool, Gen.OneOfConst(0, 2000), Gen.Enum<Rotation>(),
        Gen.Select(AnyPlacing, Stage.Any).Array[2]).Holds(
            test =>
            {
                (int[] size, bool isIcon, int spans, Rotation turn, (Placing, Stage)[] draws) = test;
                byte[] file = AlphaFile(size[0], size[1], isIcon, spans);
                Image image = size[0] % 2 == 0 ? Image.FromBytes(file) : Image.FromReader(TestImage.ReaderOf(file));
                image.Background = Rgb565.Green;
                image = turn == Rotation.Degrees0 ? image : image.Turned(turn);
                ushort tint = Rgb565.Cyan;
                foreach ((Placing placing, Stage stage) in draws)
                {
                    stage.AssertDraws(s => placing.Draw(s, image), (x, y) =>
                        placing.SourceOf(image, x, y) is { } at && Unturned(at, turn, size[0], size[1]) is var (u, v)
                            && AlphaAt(u, v) is not 0 and byte alpha
                            ? Rgb565.Blend(
                                stage.IsInRam ? Stage.Behind(x, y) : Rgb565.Green, isIcon ? tint : ColorAt(u, v), alpha)
                            : null);
                    if (isIcon)
                    {
                        Assert.Equal(tint, image.Tint);
                        image.Tint = tint = Rgb565.Orange;
                    }
                }
            },
            700);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void RunsOfAlphaLongerThanAByteAreDrawnWhole(bool isIcon) => Gen.Select(Stage.Any, Gen.Int[0, 1100]).Holds(
        test =>
        {
            (Stage stage, int shift) = test;
            static byte Alpha(int x, int y) => (x + y) switch { < 520 => 0, 520 => 90, _ => 255 };
            Image image = Image.FromBytes(AlphaFile(1100, 2, isIcon, 0, Alpha));
            stage.AssertDraws(s => s.DrawImage(-shift, 0, image), (x, y) =>
                y < 2 && x + shift < 1100 && Alpha(x + shift, y) is not 0 and byte alpha
                    ? Rgb565.Blend(
                        stage.IsInRam ? Stage.Behind(x, y) : Rgb565.Black, isIcon ? Rgb565.Cyan : ColorAt(x + shift, y), alpha)
                    : null);
        },
        100);

    [Fact]
    public void ATurnedImageKeepsItsKey() => Gen.Select(TestImage.Any, Gen.Enum<Rotation>(), Stage.Any).Holds(test =>
    {
        (TestImage source, Rotation turn, Stage stage) = test;
        Image image = source.Open().Turned(turn);

        stage.AssertDraws(s => s.DrawImage(0, 0, image), (x, y) =>
            Unturned((x, y), turn, source.Width, source.Height) is var (u, v) ? source[u, v] : null);
    });

    [Fact]
    public void AKeyedCanvasFollowsEveryKindOfDrawingOnIt() => DrawCall.Any(Gen.Int[-5, 40]).Array[3].Holds(calls =>
    {
        var sprite = new Canvas(32, 32);
        sprite.Image.ColorKey = Rgb565.Black;
        foreach (DrawCall call in calls)
        {
            call.Draw(sprite);
            var surface = new StrictSurface(32, 32);
            surface.DrawCanvas(0, 0, sprite);
            Assert.Equal(
                PlainShapes.Box(0, 0, 32, 32).Select(p => sprite.GetPixel(p.X, p.Y))
                    .Select(color => color == Rgb565.Black ? StrictSurface.Untouched : color),
                surface.Colors);
        }
    });

    [Theory]
    [InlineData(2, 200)]
    [InlineData(700, 3)]
    [InlineData(80, 50)]
    public void AnImageWithMoreSpansThanThereIsRoomForIsDrawnWhole(int width, int height) => Stage.Any.Holds(
        stage =>
        {
            static ushort At(int x, int y) => (ushort)((x + y) % 2 * (x + 1));
            Image image = Image.FromPixels(width, height, [.. PlainShapes.Box(0, 0, width, height).Select(p => At(p.X, p.Y))]);
            image.ColorKey = 0;
            foreach (int shift in new[] { 0, width - 2, 0 })
            {
                stage.AssertDraws(s => s.DrawImage(-shift, 0, image), (x, y) =>
                    x + shift < width && y < height && At(x + shift, y) is not 0 and ushort color ? color : null);
            }
        },
        30);

    [Fact]
    public void BytesAndWordsDrawTheirPixels() => Gen.Select(Stage.Any, Gen.Int[-9, 70].Array[4], Gen.Int[0, 2]).Holds(test =>
    {
        (Stage stage, int[] n, int form) = test;
        (int width, int height) = (n[2] + 10, n[3] + 10);
        ushort[] pixels = [.. PlainShapes.Box(0, 0, width, height).Select(p => ColorAt(p.X, p.Y))];
        byte[] bytes = [9, 9, 9, .. pixels.SelectMany(pixel => TestImage.Word(pixel))];
        ushort[] words = form == 1 ? [.. pixels.Select(System.Buffers.Binary.BinaryPrimitives.ReverseEndianness)] : pixels;
        Image image = Image.FromWords(width, height, words, lowByteFirst: form == 1);

        stage.AssertDraws(
            form == 0 ? s => s.DrawPixelBytes(n[0], n[1], width, height, bytes, 3) : s => s.DrawImage(n[0], n[1], image),
            (x, y) => x >= n[0] && y >= n[1] && x < n[0] + width && y < n[1] + height ? ColorAt(x - n[0], y - n[1]) : null);
    });

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    [InlineData(Platform.Portable)]
    public void ACameraFrameReachesTheGlassFromAnArrayOrAFile(Platform platform)
    {
        Simulation simulation = new(Panels.St7789_240x320(), platform);
        using Display display = simulation.Open();
        byte[] frame = [.. PlainShapes.Box(0, 0, 240, 320).SelectMany(p => TestImage.Word(ColorAt(p.X, p.Y)))];
        byte[] file = [.. "NFI"u8, 1, 16, 0, .. TestImage.Word(240), .. TestImage.Word(320), 0, 0, .. frame];

        display.DrawPixelBytes(0, 0, 240, 320, frame);
        simulation.AssertShows(240, 320, ColorAt);

        display.Clear();
        display.DrawImage(0, 0, Image.FromReader(TestImage.ReaderOf(file)));
        simulation.AssertShows(240, 320, ColorAt);
    }

    [Fact]
    public void BadArgumentsAreNamedBeforeAnythingIsDrawn()
    {
        var surface = new StrictSurface(4, 4);
        byte[] file = AlphaFile(3, 3, false, 9);
        Image image = Image.FromBytes(file);

        Refusals.Check<ArgumentException>("4 elements where 5", () => surface.DrawPixelBytes(0, 0, 2, 1, new byte[4], 1));
        Refusals.Check<ArgumentOutOfRangeException>("offset", () => surface.DrawPixelBytes(0, 0, 1, 1, new byte[4], -1));
        Refusals.Check<ArgumentNullException>("pixels", () => surface.DrawPixelBytes(0, 0, 1, 1, null));
        Refusals.Check<ArgumentException>("1 elements where 2", () => Image.FromWords(2, 1, [0], true));
        Refusals.Check<ArgumentException>("cut short", () => Image.FromBytes(file[..^1]));
        Refusals.Check<ArgumentException>("rows is corrupt", () => Image.FromRuns(1, 1, [0, 0, 2, 1], [255, 1], [1, 2], true));
        Refusals.Check<InvalidOperationException>("no colour key", () => image.ColorKey = 0);
        Refusals.Check<InvalidOperationException>("icon", () => image.Tint = 0);
        Refusals.Check<ArgumentOutOfRangeException>("rotation", () => image.Turned((Rotation)4));
        Assert.Equal(0, surface.Areas);
    }

    private static ushort ColorAt(int x, int y) => (ushort)((x + (y * 251) + 1) * 30011);

    private static byte AlphaAt(int x, int y) => (((x / (1 + (y % 5))) + y) % 4) switch
    {
        0 => 0,
        1 => (byte)(ColorAt(x, y) >> 5),
        _ => 255,
    };

    private static byte[] AlphaFile(int width, int height, bool isIcon, int spans, Func<int, int, byte> alpha = null) =>
    [
        .. "NFI"u8, 2, (byte)(isIcon ? 0 : 16), 0,
        .. new[] { width, height, isIcon ? Rgb565.Cyan : 0, spans }.SelectMany(TestImage.Word),
        .. PlainShapes.Box(0, 0, width, height).Select(p => (alpha ?? AlphaAt)(p.X, p.Y)),
        .. PlainShapes.Box(0, 0, width, isIcon ? 0 : height).SelectMany(p => TestImage.Word(ColorAt(p.X, p.Y))),
    ];

    private static (int X, int Y) Unturned((int X, int Y) p, Rotation turn, int width, int height) => turn switch
    {
        Rotation.Degrees90 => (p.Y, height - 1 - p.X),
        Rotation.Degrees180 => (width - 1 - p.X, height - 1 - p.Y),
        Rotation.Degrees270 => (width - 1 - p.Y, p.X),
        _ => p,
    };

    private sealed record Placing(int X, int Y, int[]? Part, Flip Flip, int Scale)
    {
        public void Draw(Surface surface, Image image)
        {
            if (Part is null)
            {
                surface.DrawImage(X, Y, image, Flip, Scale);
            }
            else
            {
                surface.DrawImage(X, Y, image, Part[0], Part[1], Part[2], Part[3], Flip, Scale);
            }
        }

        public (int X, int Y)? SourceOf(Image image, int x, int y)
        {
            int[] part = Part ?? [0, 0, image.Width, image.Height];
            (int u, int v) = ((x - X) / Scale, (y - Y) / Scale);
            bool inPart = x >= X && y >= Y && u < part[2] && v < part[3];
            u = part[0] + (Flip.HasFlag(Flip.Horizontal) ? part[2] - 1 - u : u);
            v = part[1] + (Flip.HasFlag(Flip.Vertical) ? part[3] - 1 - v : v);
            return inPart && u >= 0 && v >= 0 && u < image.Width && v < image.Height ? (u, v) : null;
        }
    }
}
