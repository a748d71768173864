using CsCheck;
using Library.Tests;

namespace Tool.Tests;

public sealed class ImageFormTests : IDisposable
{
    private static readonly int[] Depths = [1, 2, 4, 8, 16];

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(16)]
    public void ConvertThenDrawEqualsTheSource(int bits) => Pictures(Math.Min(1 << bits, 600)).Holds(
        raster => Assert.All([false, true], runLength =>
        {
            byte[] data = new ImageConverter("test", bits, runLength, dither: false).Convert(raster).Data;
            Assert.Equal((bits, runLength), (data[4], (data[5] & 1) != 0));
            Assert.Equal(Expected(raster), Workbench.Draw(Image.FromBytes(data)));
        }),
        count: 100);

    [Fact]
    public void TheDefaultIsTheSmallestFormThatLosesNothing() => Gen.OneOf(Pictures(3), Pictures(20), Pictures(600)).Holds(
        raster =>
        {
            byte[] data = new ImageConverter("test", null, null, dither: false).Convert(raster).Data;

            IEnumerable<int> sizes =
                from bits in Depths
                where Expected(raster).Distinct().Count() <= 1 << bits
                from runLength in (bool[])[false, true]
                select new ImageConverter("test", bits, runLength, dither: false).Convert(raster).Data.Length;
            Assert.Equal(sizes.Min(), data.Length);
            Assert.Equal(Expected(raster), Workbench.Draw(Image.FromBytes(data)));
        },
        count: 100);

    [Fact]
    public void TooManyColorsNeverChangeWhichPixelsAreTransparent() => Gen.Select(Pictures(600), Gen.Int[0, 3], Gen.Bool).Holds(
        test =>
        {
            (Raster raster, int depth, bool dither) = test;
            byte[] data = new ImageConverter("test", Depths[depth], null, dither).Convert(raster).Data;
            Assert.Equal(Expected(raster).Select(c => c is null), Workbench.Draw(Image.FromBytes(data)).Select(c => c is null));
        },
        count: 60);

    [Fact]
    public void APaletteFindsThePicturesOwnColors()
    {
        Rgba[] inks = [new(200, 24, 24), new(24, 160, 64), new(240, 224, 96), new(32, 32, 80)];
        string png = _bench.WritePng(
            32, 9, (x, y) => inks[x % 4] with { Red = (byte)(inks[x % 4].Red + (8 * ((y % 3) - 1))) });

        ushort?[] drawn = Workbench.Draw(_bench.ToImage(png, "--bits", "2"));

        Assert.Equal(Enumerable.Range(0, drawn.Length).Select(i => (ushort?)inks[i % 4].ToRgb565()), drawn);
        Assert.Contains("12 colours became 4", _bench.Report);
    }

    [Theory]
    [InlineData("1", 255, 10)]
    [InlineData("16", 15, 1)]
    public void DitheringKeepsTheAverageOfEachBand(string bits, int lightest, double tolerance)
    {
        byte Gray(int x) => (byte)(x / 16 * lightest / 15);
        string png = _bench.WritePng(256, 32, (x, _) => new(Gray(x), Gray(x), Gray(x)));
        double WorstError(params string[] options) => Workbench.Draw(_bench.ToImage(png, ["--bits", bits, .. options]))
            .Select((color, i) => (Band: i % 256 / 16, Error: Rgba.FromRgb565(color.Value).Red - Gray(i % 256)))
            .GroupBy(pixel => pixel.Band).Max(band => Math.Abs(band.Average(pixel => pixel.Error)));

        Assert.InRange(WorstError("--dither"), 0, tolerance);
        Assert.InRange(WorstError(), 5 * tolerance, 255);
    }

    [Theory]
    [InlineData(10, 5, "--width", "10")]
    [InlineData(54, 27, "--height", "27")]
    [InlineData(7, 30, "--width", "7", "--height", "30")]
    public void ResizingLeavesNoFringeFromTransparentPixels(int width, int height, params string[] options)
    {
        Rgba ink = new(200, 96, 40);
        string png = _bench.WritePng(40, 20, (x, y) => x + y < 29 ? ink : new(0, 255, 0, 0));

        Image image = _bench.ToImage(png, options);

        Assert.Equal((width, height), (image.Width, image.Height));
        Assert.Equal([ink.ToRgb565(), null], Workbench.Draw(image).Distinct());
    }

    [Fact]
    public void ShrinkingAveragesEveryPixel()
    {
        string png = _bench.WritePng(64, 8, (x, _) => x % 8 == 0 ? new(255, 255, 255) : new(0, 0, 0));

        Assert.Equal([Rgb565.FromRgb(32, 32, 32)], Workbench.Draw(_bench.ToImage(png, "--width", "8")).Distinct());
    }

    [Theory]
    [InlineData("001f")]
    [InlineData("0x001F")]
    [InlineData("#0703f8")]
    public void ABackgroundTakesThePlaceOfTransparency(string blue)
    {
        string png = _bench.WritePng(3, 1, (x, _) => new(255, 0, 0, (byte)(x * 255 / 2)));

        Assert.Equal([0x001F, 0x7810, 0xF800], Workbench.Draw(_bench.ToImage(png, "--background", blue)));
        Assert.Equal([null, null, 0xF800], Workbench.Draw(_bench.ToImage(png, "--transparency", "key")));
        Assert.Contains("partly transparent", _bench.Report);
    }

    [Fact]
    public void APictureOfEveryColorHasNoRoomForAKey() => _bench
        .Run("image", _bench.WritePng(256, 257, (x, y) => y < 256 ? Rgba.FromRgb565((y * 256) + x) : default))
        .AssertRefused("none is left", "--background");

    private static IEnumerable<ushort?> Expected(Raster raster) =>
        raster.Pixels.Select(pixel => pixel.Alpha == 0 ? null : (ushort?)Rgb565.FromRgb(pixel.Red, pixel.Green, pixel.Blue));

    // Runs and stretches of noise, either of which may outgrow a packet. Magenta and its neighbour crowd the colour key.
    private static Gen<Raster> Pictures(int mostColors)
    {
        Gen<Rgba> any = Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, (red, green, blue) => new Rgba(red, green, blue));
        Gen<Rgba> special = Gen.OneOfConst(default, Rgba.FromRgb565(0), Rgba.FromRgb565(0xF81F), Rgba.FromRgb565(0xF820));
        return
            from colors in Gen.Frequency((2, any), (1, special)).Array[1, mostColors]
            let color = Gen.OneOfConst(colors)
            let run = Gen.Select(
                color, Gen.OneOf(Gen.Int[1, 4], Gen.Int[120, 270]), (one, count) => Enumerable.Repeat(one, count).ToArray())
            from pieces in Gen.OneOf(run, color.Array[1, 300]).Array[1, 8]
            let pixels = pieces.SelectMany(piece => piece).ToArray()
            from width in Gen.Int[1, Math.Min(pixels.Length, 400)]
            select new Raster(width, pixels.Length / width, pixels[..(pixels.Length / width * width)]);
    }
}
