using CsCheck;
using Library.Tests;
using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

/// <summary>An image from flash equals the same one from RAM.</summary>
public sealed class FlashImageTests : IDisposable
{
    private const int Width = 150;
    private const int Height = 53;

    private static readonly Gen<Draw> AnyDraw = Gen.Select(
        Gen.Int[-70, 40], Gen.Int[-30, 60], Gen.Select(Gen.Int[-5, 100], Gen.Int[-5, 40], Gen.Int[1, 160], Gen.Int[1, 60]),
        Gen.OneOfConst(Flip.None, Flip.None, Flip.None, Flip.Horizontal, Flip.Vertical, Flip.Both), Gen.OneOfConst(1, 1, 1, 2, 3),
        (x, y, part, flip, scale) => new Draw(x, y, part, flip, scale));

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("page")]
    [InlineData("page", "--board", "stm32")]
    [InlineData("noise")]
    [InlineData("noise", "--bits", "2", "--dither")]
    [InlineData("soft", "--background", "0x1234")]
    [InlineData("soft")]
    [InlineData("soft", "--board", "stm32")]
    [InlineData("soft", "--tint", "0xF81F")]
    [InlineData("holes")]
    public void ItDrawsAsFromRam(string picture, params string[] flags)
    {
        string png = WritePng(picture);
        byte[] inRam = _bench.Convert("image", png, flags);
        byte[] inFlash = _bench.Convert("image", png, [.. flags, "--in-flash"]);

        Gen.Select(Stage.Any, AnyDraw.Array[1, 3]).Holds(
            each =>
            {
                (Stage stage, Draw[] draws) = each;
                Assert.Equal(Show(Image.FromBytes(inRam)), Show(Open(Stage.ReaderOf(inFlash), stage.NewCache())));

                int[] Show(Image image)
                {
                    image.Background = 0x83E5;
                    if (flags.Contains("--tint"))
                    {
                        image.Tint = 0x3A9F;
                    }

                    return stage.Show(surface => Array.ForEach(draws, draw => draw.On(surface, image)));
                }
            },
            count: 40);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 70)]
    [InlineData(1100, 2)]
    [InlineData(33, 65)]
    public void Rgb565ComesOutExact(int width, int height)
    {
        Random random = new(width);
        ushort[] pixels = [.. Enumerable.Range(0, width * height).Select(i => (ushort)(i % 97 < 60 ? 0x1F2E : random.Next()))];
        string png = _bench.WritePng(width, height, (x, y) => Rgba.FromRgb565(pixels[(y * width) + x]));

        Assert.Equal(pixels, Workbench.DrawOver(Convert(png), Rgb565.Black));
    }

    [Fact]
    public void ItTakesAKeyAndCanBeTurned()
    {
        string png = WritePng("page");
        (Image inRam, Image inFlash) = (_bench.ToImage(png), Convert(png));
        inRam.ColorKey = inFlash.ColorKey = Workbench.DrawOver(inRam, 0)[0];

        Assert.Contains(null, Workbench.Draw(inFlash));
        Assert.Equal(Workbench.Draw(inRam), Workbench.Draw(inFlash));
        Assert.Equal(Workbench.Draw(inRam.Turned(Rotation.Degrees90)), Workbench.Draw(inFlash.Turned(Rotation.Degrees90)));
    }

    [Fact]
    public void ARepaintFetchesOnlyItsOwnPiecesAndOnlyOnce()
    {
        PieceSource file = PieceFile.Open(Stage.ReaderOf(Convert("noise", [])), PieceFile.ImageKind);
        int misses = 0;
        Image image = new FlashAnimation(number => (misses++, file(number)).Item2, new FlashCache()).Image;
        Canvas canvas = new(Width, Height);
        canvas.SetClip(100, 20, 8, 8);

        canvas.DrawImage(0, 0, image);
        canvas.DrawImage(0, 0, image);

        // The map, and one piece.
        Assert.Equal(2, misses);
    }

    [Fact]
    public void TheCacheKeepsToItsSizeAndLosesNothingThatFits() =>
        Gen.Select(Gen.Int[0, 3000], Gen.Select(Gen.Int[0, 1], Gen.Int[0, 60]).Array[1, 200]).Holds(each =>
        {
            FlashCache cache = new() { Size = each.Item1 };
            List<(int Owner, int Number)> fetched = [];
            Pieces[] owners = [.. Enumerable.Range(0, 2).Select(owner => new Pieces(number => Fetch(owner, number), 7, cache))];
            foreach ((int owner, int number) in each.Item2)
            {
                // It may hold the newest pieces that fit together, and must hold those that leave room for one more.
                (bool mayHit, bool mustHit) = (IsAmongNewest(cache.Size), IsAmongNewest(cache.Size - Bytes(60)));
                int before = fetched.Count;

                Assert.Equal([(ushort)owner, (ushort)number], ((ushort[])owners[owner].Get(number))[..2]);
                Assert.InRange(fetched.Count - before, mayHit ? 0 : 1, mustHit ? 0 : 1);

                bool IsAmongNewest(int room) => fetched.Where(piece => Bytes(piece.Number) <= cache.Size).Reverse()
                    .TakeWhile(piece => (room -= Bytes(piece.Number)) >= 0).Contains((owner, number));
            }

            static int Bytes(int number) => 200 + (8 * number);

            ushort[] Fetch(int owner, int number)
            {
                fetched.Add((owner, number));
                return [(ushort)owner, (ushort)number, .. new ushort[(Bytes(number) / 2) - 2]];
            }
        }, count: 200);

    [Theory]
    [InlineData("page", "throws")]
    [InlineData("page", "cut short")]
    [InlineData("page", "corrupt")]
    [InlineData("holes", "corrupt")]
    public void AfterAFaultOfTheReaderTheNextDrawWorks(string picture, string fault)
    {
        byte[] file = Convert(picture, []);
        int countdown = -1;
        Stage stage = new(Platform.Esp32, 0, (0, 0, Stage.Width, Stage.Height), CacheSize: 0);
        Image image = Open(Read, stage.NewCache());

        int[] shown = stage.Show(display =>
        {
            countdown = 1;
            Assert.Contains(fault, Assert.Throws<IOException>(() => display.DrawImage(0, 0, image)).Message);
            display.DrawImage(0, 0, image);
        });

        Assert.Equal(stage.Show(display => display.DrawImage(0, 0, _bench.ToImage(WritePng(picture)))), shown);

        int Read(int position, byte[] buffer, int count)
        {
            count = Stage.ReaderOf(file)(position, buffer, count);
            bool fails = countdown-- == 0;
            buffer[count / 2] ^= (byte)(fails ? 1 : 0);
            return !fails || fault == "corrupt" ? count : fault == "cut short" ? count - 1 : throw new IOException(fault);
        }
    }

    [Fact]
    public void OtherDataIsRefusedAtOpening()
    {
        byte[] file = Convert("page", []);

        Assert.All([12, 20, file.Length / 2, file.Length - 1], length => AssertRefused(file[..length], "cut short"));
        AssertRefused([], "--in-flash");
        AssertRefused(_bench.Convert("image", WritePng("page")), "--in-flash");
        AssertRefused([.. file[..3], 2, .. file[4..]], "format 2");

        static void AssertRefused(byte[] data, string words) =>
            Assert.Contains(words, Assert.Throws<ArgumentException>(() => FlashImage.FromReader(Stage.ReaderOf(data))).Message);
    }

    private static Image Open(ImageReader reader, FlashCache cache) =>
        new FlashAnimation(PieceFile.Open(reader, PieceFile.ImageKind), cache).Image;

    private Image Convert(string png) => FlashImage.FromReader(Stage.ReaderOf(_bench.Convert("image", png, "--in-flash")));

    private byte[] Convert(string picture, string[] flags) =>
        _bench.Convert("image", WritePng(picture), [.. flags, "--in-flash"]);

    private string WritePng(string picture)
    {
        Random random = new(1);
        Canvas page = new(Width, Height);
        page.FillVerticalGradient(0, 0, Width, Height, 0x10A6, 0x7944);
        page.FillRoundedRectangle(60, 5, 80, 40, 9, 0x3EB1);
        page.DrawText(3, 9, "The quick brown fox jumps\nover the lazy dog", new TextStyle(Fonts.Fixed6x8(), 0xFD89, 0x0123));
        return _bench.WritePng(Width, Height, (x, y) => picture switch
        {
            "noise" => Rgba.FromRgb565((ushort)random.Next()),
            "page" when y > 46 => Rgba.FromRgb565(0x2345 * (1 + ((x + y) % 4))),
            "page" => Rgba.FromRgb565(page.GetPixel(x, y)),
            "holes" => Rgba.FromRgb565(page.GetPixel(x, y)) with { Alpha = (byte)(((x / 7) + (y / 5)) % 3 == 0 ? 0 : 255) },
            _ => Rgba.FromRgb565((ushort)random.Next()) with { Alpha = Soft(x, y) },
        });

        static byte Soft(int x, int y) => (byte)Math.Clamp(128 + (400 * Math.Sin(x / 9.0) * Math.Cos(y / 7.0)), 0, 255);
    }

    private sealed record Draw(int X, int Y, (int X, int Y, int Width, int Height) Part, Flip Flip, int Scale)
    {
        public void On(Surface surface, Image image) =>
            surface.DrawImage(X, Y, image, Part.X, Part.Y, Part.Width, Part.Height, Flip, Scale);
    }
}
