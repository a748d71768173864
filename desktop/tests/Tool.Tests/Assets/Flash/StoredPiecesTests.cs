using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

/// <summary>As <see cref="StoredFormatTests"/>, for assets in flash.</summary>
public sealed class StoredPiecesTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void AnOpaqueImageStillDrawsFromAFileAndFromGeneratedCode()
    {
        Canvas expected = new(70, 3);
        expected.Clear(Rgb565.Red);
        expected.FillRectangle(2, 1, 3, 2, Rgb565.Green);
        expected.DrawPixel(68, 2, Rgb565.Blue);

        Assert.Equal(Workbench.Pixels(expected), Workbench.DrawOver(FlashImage.FromReader(Reader("opaque")), 0));
        Assert.Equal(Workbench.Pixels(expected), Workbench.DrawOver(StoredPieces.Load(), 0));
    }

    [Theory]
    [InlineData("alpha", "palette-alpha.png")]
    [InlineData("icon", "palette-alpha.png", "--tint", "0x07E0")]
    [InlineData("frames", "animated.gif")]
    public void AnImageStillDrawsItsPicture(string sample, string picture, params string[] flags) => Assert.Equal(
        Workbench.Draw(_bench.ToImage(Workbench.Sample(picture), flags)), Workbench.Draw(FlashImage.FromReader(Reader(sample))));

    [Fact]
    public void AnAnimationStillHasItsSecondFrame()
    {
        FlashAnimation stored = FlashAnimation.FromReader(Reader("frames"));
        FlashAnimation fresh =
            FlashAnimation.FromReader(Stage.ReaderOf(_bench.Convert("image", Workbench.Sample("animated.gif"), "--in-flash")));
        ushort?[] first = Workbench.Draw(stored.Image);
        stored.Frame = fresh.Frame = 1;

        Assert.NotEqual(first, Workbench.Draw(stored.Image));
        Assert.Equal(Workbench.Draw(fresh.Image), Workbench.Draw(stored.Image));
        Assert.Equal((2, fresh.Delay), (stored.FrameCount, stored.Delay));
    }

    [Fact]
    public void AFontStillDrawsAsItsTwinInRam()
    {
        Font kerned = Font.FromBytes(File.ReadAllBytes(Workbench.Sample("font-2-kerned.bin")));

        Assert.Equal(Workbench.Ink(kerned, "Toe\u0301fx"), Workbench.Ink(FlashFont.FromReader(Reader("font")), "Toe\u0301fx"));
        Assert.Equal(
            Workbench.Ink(StoredDigits.Load(), "-90.17"), Workbench.Ink(FlashFont.FromReader(Reader("digits")), "-90.17"));
    }

    private static ImageReader Reader(string sample) =>
        Stage.ReaderOf(File.ReadAllBytes(Workbench.Sample($"pieces-1-{sample}.bin")));
}
