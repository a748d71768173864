using NfDisplayDrivers.Widgets;

namespace Tool.Tests;

public sealed class FlashAnimationTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void AGifGivesWholeFramesInAnyOrderWithTheirDelays()
    {
        FlashAnimation animation = Convert();

        Assert.Equal(4, animation.FrameCount);
        Assert.Equal(
            [("RRBR", 100), ("RRRR", 50), ("RR.G", 70), ("RGRR", 200), ("RRRR", 50)],
            ((int[])[2, 0, 3, 1, 0]).Select(frame => Show(animation, frame)));
        Assert.Throws<ArgumentOutOfRangeException>(() => animation.Frame = 4);
    }

    [Fact]
    public void OnABackgroundItIsOpaque()
    {
        FlashAnimation animation = Convert("--background", "0x001F");

        Assert.Equal(["RRRR", "RGRR", "RRBR", "RRBG"], Enumerable.Range(0, 4).Select(frame => Show(animation, frame).Row));
    }

    [Fact]
    public void AColorKeyFollowsTheFrames()
    {
        FlashAnimation animation = Convert("--background", "0x001F");
        animation.Image.ColorKey = Rgb565.Red;

        Assert.Equal(["....", ".G..", "..B.", "..BG"], Enumerable.Range(0, 4).Select(frame => Show(animation, frame).Row));
    }

    [Theory]
    [InlineData]
    [InlineData("--background", "0x001F")]
    public void AnImageBoxNoticesANewFrame(params string[] flags)
    {
        FlashAnimation animation = Convert(flags);
        Canvas canvas = new(4, 1);
        ImageBox box = new(new Backdrop(canvas, Rgb565.Black), 0, 0, 4, 1);
        box.Show(animation.Image);

        animation.Frame = 1;
        box.Show(animation.Image);

        Assert.Equal(Rgb565.Green, canvas.GetPixel(1, 0));
    }

    private static (string Row, int Delay) Show(FlashAnimation animation, int frame)
    {
        animation.Frame = frame;
        IEnumerable<char> letters = Workbench.Draw(animation.Image)
            .Select(color => color switch { Rgb565.Red => 'R', Rgb565.Green => 'G', Rgb565.Blue => 'B', null => '.', _ => '?' });
        return (string.Concat(letters), animation.Delay);
    }

    // Four pixels in a row. After the first frame each sets one, and is then undone, cleared, or left.
    private FlashAnimation Convert(params string[] flags)
    {
        byte[] gif =
        [
            .. "GIF89a"u8, 4, 0, 1, 0, 0x81, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0,
            .. Frame(disposal: 1, hundredths: 5, x: 0, [0, 0, 0, 0]),
            .. Frame(disposal: 3, hundredths: 20, x: 1, [1]),
            .. Frame(disposal: 2, hundredths: 0, x: 2, [2]),
            .. Frame(disposal: 1, hundredths: 7, x: 3, [1]),
            0x3B,
        ];
        byte[] file = _bench.Convert("image", _bench.Folder.Write("a.gif", gif), [.. flags, "--in-flash"]);
        Assert.DoesNotContain("first frame", _bench.Report);
        return FlashAnimation.FromReader(Stage.ReaderOf(file));

        // With 7 bits a colour, every code is a byte: 80h starts and 81h ends.
        static byte[] Frame(int disposal, byte hundredths, byte x, byte[] pixels) =>
        [
            0x21, 0xF9, 4, (byte)((disposal << 2) | 1), hundredths, 0, 3, 0,
            0x2C, x, 0, 0, 0, (byte)pixels.Length, 0, 1, 0, 0,
            7, (byte)(pixels.Length + 2), 0x80, .. pixels, 0x81, 0,
        ];
    }
}
