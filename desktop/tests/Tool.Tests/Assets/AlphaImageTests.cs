using System.Numerics;
using CsCheck;
using Library.Tests;

namespace Tool.Tests;

public sealed class AlphaImageTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void ConvertThenDrawBlendsTheSourceOverTheCanvas()
    {
        Gen<byte> alpha = Gen.OneOf(Gen.Byte, Gen.Const<byte>(0), Gen.Const<byte>(255));
        Gen<Raster> pictures =
            from size in Gen.Select(Gen.Int[1, 12], Gen.Int[1, 5])
            from colors in Gen.UShort.Array[1, 3]
            from pixels in Gen.Select(Gen.OneOfConst(colors), alpha, (color, a) => Rgba.FromRgb565(color) with { Alpha = a })
                .Array[size.Item1 * size.Item2]
            select new Raster(size.Item1, size.Item2, pixels);

        Gen.Select(pictures, Gen.UShort).Holds(
            test =>
            {
                (Raster raster, ushort behind) = test;
                ushort[] drawn = Workbench.DrawOver(Image.FromBytes(AlphaConverter.Convert(raster, dither: false).Data), behind);
                Assert.All(raster.Over(Rgba.FromRgb565(behind)).Pixels.Index(), pixel => Assert.InRange(
                    Vector3.Distance(pixel.Item.Color, Rgba.FromRgb565(drawn[pixel.Index]).Color),
                    0,
                    raster.Pixels[pixel.Index].IsPartlyTransparent ? 24 : 0));
            },
            count: 200);
    }

    [Theory]
    [InlineData(128, "RGB565 with alpha")]
    [InlineData(128, "RGB565 with alpha", "--dither")]
    [InlineData(128, "colour key", "--transparency", "key")]
    [InlineData(128, "colour key", "--bits", "4")]
    [InlineData(128, "colour key", "--encoding", "packed")]
    [InlineData(128, "colour key", "--width", "300", "--height", "900")]
    [InlineData(255, "colour key")]
    [InlineData(255, "colour key", "--width", "7")]
    [InlineData(255, "RGB565 with alpha", "--width", "7", "--transparency", "alpha")]
    public void SmoothEdgesAreKeptUnlessTheOptionsOrTheSizeRuleThemOut(byte edge, string form, params string[] options)
    {
        Rgba[] row = [default, new(255, 0, 0, edge), new(0, 0, 255)];

        _bench.ToImage(_bench.WritePng(3, 1, (x, _) => row[x]), options);

        Assert.Contains(form, _bench.Report.Split('\n')[0]);
        Assert.Equal(options.Contains("900"), _bench.Report.Contains("too large for its file"));
    }

    [Fact]
    public void APictureOfOneColorBecomesAnIconThatCanBeTinted()
    {
        string svg = File.ReadAllText(Workbench.Sample("icon.svg")).Replace("r=", "fill='#C86028' r=");

        byte[] data = _bench.Convert("image", _bench.Folder.Write("a.svg", svg));

        Image icon = Image.FromBytes(data);
        Assert.Equal(14 + (24 * 24), data.Length);
        Assert.Equal(Rgb565.FromRgb(0xC8, 0x60, 0x28), Workbench.Draw(icon)[(12 * 24) + 12]);
        icon.Tint = Rgb565.Green;
        Assert.Equal(Rgb565.Green, Workbench.Draw(icon)[(12 * 24) + 12]);
    }

    [Theory]
    [InlineData(255, 0, 255, "no transparency")]
    [InlineData(0, 200, 255, "no transparency")]
    [InlineData(0, 200, 0, "colours are lost")]
    public void ATintTakesTheShapeOfAnyPicture(byte paper, byte ink, byte paperAlpha, string note)
    {
        Rgba[] row =
            [new(paper, paper, paper, paperAlpha), new(ink, ink, ink), paperAlpha == 0 ? new(9, 9, 99) : new(ink, ink, ink)];

        Image icon = _bench.ToImage(_bench.WritePng(3, 1, (x, _) => row[x]), "--tint", "#FF0000");

        Assert.Equal([null, Rgb565.Red, Rgb565.Red], Workbench.Draw(icon));
        Assert.Contains(note, _bench.Report);
    }

    [Theory]
    [InlineData("--tint", "FFFF", "--background", "0000")]
    [InlineData("--tint", "FFFF", "--transparency", "key")]
    [InlineData("--transparency", "alpha", "--bits", "4")]
    public void OptionsThatContradictEachOtherAreRefused(params string[] options) =>
        _bench.Run("image", Workbench.Sample("gray.png"), options).AssertRefused(options[0], options[2]);
}
