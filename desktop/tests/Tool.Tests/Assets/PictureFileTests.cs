using System.Buffers.Binary;

namespace Tool.Tests;

/// <summary>Picture files as programs and cameras save them.</summary>
public sealed class PictureFileTests : IDisposable
{
    // The lossless samples are 13x9 in the pattern below. The JPEGs are 24x16: two rows of three squares.
    private static readonly Rgba[] Inks =
        [new(255, 0, 0), new(0, 255, 0), new(0, 0, 255), new(255, 255, 255), new(16, 32, 48), new(200, 120, 40)];
    private static readonly int[] Pattern =
        [.. from y in Enumerable.Range(0, 9) from x in Enumerable.Range(0, 13) select ((x * x) + (3 * y) + (x * y)) % 6];

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("interlaced.png", false)]
    [InlineData("16-bit.png", false)]
    [InlineData("gamma.png", false)]
    [InlineData("bottom-up.bmp", false)]
    [InlineData("top-down.bmp", false)]
    [InlineData("animated.gif", false)]
    [InlineData("palette-alpha.png", true)]
    [InlineData("transparent.gif", true)]
    public void ALosslessFileGivesItsExactColors(string sample, bool firstInkIsClear)
    {
        Assert.Equal(
            Pattern.Select(ink => ink == 0 && firstInkIsClear ? null : (ushort?)Inks[ink].ToRgb565()),
            Workbench.Draw(_bench.ToImage(Workbench.Sample(sample))));
        Assert.Equal(sample == "animated.gif", _bench.Report.Contains("first frame"));
    }

    [Fact]
    public void AGrayPngGivesItsExactLevels() => Assert.Equal(
        Pattern.Select(ink => (byte)(ink * 51)).Select(gray => (ushort?)Rgb565.FromRgb(gray, gray, gray)),
        Workbench.Draw(_bench.ToImage(Workbench.Sample("gray.png"))));

    [Theory]
    [InlineData("plain.jpg")]
    [InlineData("progressive.jpg")]
    [InlineData("cmyk.jpg")]
    public void AJpegGivesItsColors(string sample) => Assert.Equal("012/345", Squares(Workbench.Sample(sample)));

    [Theory]
    [InlineData(1, "012/345")]
    [InlineData(2, "210/543")]
    [InlineData(3, "543/210")]
    [InlineData(4, "345/012")]
    [InlineData(5, "03/14/25")]
    [InlineData(6, "30/41/52")]
    [InlineData(7, "52/41/30")]
    [InlineData(8, "25/14/03")]
    public void AJpegIsTurnedAsItsExifSays(byte orientation, string expected)
    {
        byte[] jpeg = File.ReadAllBytes(Workbench.Sample("plain.jpg"));
        byte[] exif = [.. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];

        byte[] segment = [0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif];
        string file = _bench.Folder.Write("turned.jpg", [.. jpeg[..2], .. segment, .. jpeg[2..]]);

        Assert.Equal(expected, Squares(file));
    }

    [Fact]
    public void AnAnimationThatIsCutShortIsRefusedOrNoted()
    {
        byte[] file = File.ReadAllBytes(Workbench.Sample("animated.gif"));

        Assert.DoesNotContain("cut short", WordsAbout(file));
        Assert.All(Enumerable.Range(0, file.Length), length => Assert.Contains("cut short", WordsAbout(file[..length])));

        static string WordsAbout(byte[] gif)
        {
            try
            {
                using ImageDecoder decoder = new("a.gif", gif);
                decoder.DecodeFrames(1, 1);
                return string.Concat(decoder.Notes);
            }
            catch (BadInputException refusal)
            {
                return refusal.Message;
            }
        }
    }

    [Theory]
    [InlineData("interlaced.png")]
    [InlineData("palette-alpha.png")]
    [InlineData("top-down.bmp")]
    [InlineData("transparent.gif")]
    [InlineData("plain.jpg")]
    [InlineData("progressive.jpg")]
    public void ATruncatedFileIsRefusedUnlessEveryPixelIsThere(string sample)
    {
        byte[] file = File.ReadAllBytes(Workbench.Sample(sample));
        Rgba[] whole = Decode(file);
        Assert.All(Enumerable.Range(0, file.Length), length =>
        {
            try
            {
                Assert.Equal(whole, Decode(file[..length]));
            }
            catch (BadInputException refusal)
            {
                Assert.Contains("cut short", refusal.Message);
            }
        });
    }

    [Theory]
    [InlineData(20000, "70,000,000")]
    [InlineData(3000, "--width")]
    public void TooLargeAPictureIsRefusedByItsHeader(int side, string message)
    {
        byte[] bmp = File.ReadAllBytes(Workbench.Sample("bottom-up.bmp"));
        BinaryPrimitives.WriteInt32LittleEndian(bmp.AsSpan(18), side);
        BinaryPrimitives.WriteInt32LittleEndian(bmp.AsSpan(22), side);

        _bench.Run("image", _bench.Folder.Write("huge.bmp", bmp)).AssertRefused($"{side}x{side}", message);
    }

    [Theory]
    [InlineData("--width", "0", "from 1")]
    [InlineData("--height", "65535", "over the limit")]
    [InlineData("--bits", "3", "'3'")]
    [InlineData("--encoding", "zip", "run-length")]
    [InlineData("--background", "FF0000", "four hex digits")]
    [InlineData("--background", "0xFF0000", "#RRGGBB")]
    [InlineData("--background", "#F800", "#RRGGBB")]
    [InlineData("--background", "#FF00GG", "#RRGGBB")]
    public void BadOptionsAreRefused(string option, string value, string message) =>
        _bench.Run("image", Workbench.Sample("gray.png"), option, value).AssertRefused(message);

    private static int? InkNear(ushort? color) => Inks.Index()
        .Where(ink => (ink.Item.Color - Rgba.FromRgb565(color.Value).Color).Length() < 14)
        .Select(ink => (int?)ink.Index).SingleOrDefault();

    private static Rgba[] Decode(byte[] file)
    {
        using ImageDecoder decoder = new("cut", file);
        return decoder.Decode().Pixels;
    }

    private string Squares(string file)
    {
        Image image = _bench.ToImage(file);
        IEnumerable<ushort?[]> rows = Workbench.Draw(image).Chunk(image.Width).Where((_, y) => y % 8 == 4);
        return string.Join('/', rows.Select(row => string.Concat(row.Where((_, x) => x % 8 == 4).Select(InkNear))));
    }
}
