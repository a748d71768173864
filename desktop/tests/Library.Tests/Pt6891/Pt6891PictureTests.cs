using Rig = Library.Tests.ChipRig<NfDisplayDrivers.Pt6891, NfDisplayDrivers.Models.Pt6891Model>;

namespace Library.Tests;

public class Pt6891PictureTests
{
    public static TheoryData<Rotation> Rotations => [.. Glasses.Rotations];

    public static TheoryData<ColorDepth, Platform, bool> DepthsAndWirings => [..
        from depth in new[] { ColorDepth.Rgb565, ColorDepth.Rgb666, ColorDepth.Gray64, ColorDepth.Monochrome }
        from platform in Glasses.Platforms
        from threeWire in new[] { false, true }
        select (depth, platform, threeWire)];

    [Theory]
    [MemberData(nameof(DepthsAndWirings))]
    public void AnyAreaIsExactHoweverItIsSplitAndTheScratchBufferSurvives(ColorDepth depth, Platform platform, bool threeWire)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        wiring.BufferBytes = 1024;
        var rig = new Rig(SplitGlass(depth), wiring);
        var random = new Random(6891);
        foreach (Rotation rotation in Glasses.Rotations)
        {
            rig.Display.Rotation = rotation;
            Canvas expected = rig.DrawPattern();
            for (int i = 0; i < 12; i++)
            {
                (int x, int y) = (random.Next(expected.Width), random.Next(expected.Height));
                (int width, int height) = (random.Next(expected.Width - x) + 1, random.Next(expected.Height - y) + 1);
                ushort[] pixels = [.. Enumerable.Range(0, width * height).Select(_ => (ushort)random.Next())];
                rig.Display.OpenArea(x, y, width, height);
                WriteInRandomRuns(rig.Display, pixels, random);
                expected.DrawPixels(x, y, width, height, pixels);
                rig.Display.FillRectangle(y, x, height, width, pixels[0]);
                expected.FillRectangle(y, x, height, width, pixels[0]);
                rig.AssertShows(expected.GetPixel);
            }
        }

        rig.AssertClean();
    }

    [Theory]
    [InlineData(ColorDepth.Rgb565, Platform.Esp32, false)]
    [InlineData(ColorDepth.Rgb565, Platform.Stm32, false)]
    [InlineData(ColorDepth.Monochrome, Platform.Esp32, false)]
    [InlineData(ColorDepth.Gray64, Platform.Esp32, true)]
    public void DrawingAndPanningMakeNoCallThatAllocates(ColorDepth depth, Platform platform, bool threeWire)
    {
        var rig = new Rig(SplitGlass(depth), Simulation.DefaultWiring(platform, threeWire));
        foreach (Rotation rotation in Glasses.Rotations)
        {
            rig.Display.Rotation = rotation;
            Assert.Empty(rig.AllocatingCallsOf(Glasses.DrawProbe));
            Assert.Empty(rig.AllocatingCallsOf(display => display.PanTo(0, 0)));
        }

        Assert.NotEmpty(rig.AllocatingCallsOf(display => display.IsBacklightOn = false));
    }

    [Fact]
    public void AQuarterTurnCostsSixTransfersARowAndNoneAPixel()
    {
        var rig = new Rig(Panels.Pt6891_128x32());
        rig.Display.Rotation = Rotation.Degrees90;
        rig.Simulation.Board.ResetCounters();
        rig.DrawPattern();
        Assert.Equal((128 * 6) + 2, rig.Simulation.Board.Counters.Transfers);
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void AMarqueeAndPanningMoveThePictureInScreenDirections(Rotation rotation)
    {
        var rig = new Rig(Panels.Pt6891_128x32());
        rig.Display.Rotation = rotation;
        Canvas pattern = rig.DrawPattern();
        void AssertMoved(int right, int down) => rig.AssertShows((x, y) =>
            pattern.GetPixel((x - right + pattern.Width) % pattern.Width, (y - down + pattern.Height) % pattern.Height));

        foreach ((int stepX, int stepY) in new[] { (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1) })
        {
            rig.Display.StartMarquee(stepX, stepY, 2);
            int steps = RunEffect(rig, 7);
            Assert.Equal(3, steps);
            AssertMoved(stepX * steps, stepY * steps);
        }

        rig.Display.StopEffect();
        rig.Display.PanTo(5, -3);
        AssertMoved(-5, 3);
        Assert.False(rig.Display.TryStartBandScroll(8, pattern.Height - 8, 8));
        Assert.True(rig.Display.TryStartBandScroll(0, pattern.Height, 8));
        rig.Display.ScrollBandTo(8);
        AssertMoved(0, -8);

        rig.Display.Sleep();
        rig.Display.StopBandScroll();
        rig.Display.Wake();
        AssertMoved(0, 0);
        rig.AssertClean();
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void EffectsTakeScreenLinesOnSplitGlassAndEndWithARotation(Rotation rotation)
    {
        var rig = new Rig(Panels.Pt6891_95x28());
        rig.Display.Rotation = rotation;
        Canvas pattern = rig.DrawPattern();
        void AssertLines(Func<int, int?> drawnLine) => rig.AssertShows((x, y) => drawnLine(rig.IsTurned ? x : y) is not int line
            ? Rgb565.Black
            : pattern.GetPixel(rig.IsTurned ? line : x, rig.IsTurned ? y : line));

        rig.Display.StartMarquee(rig.IsTurned ? -1 : 0, rig.IsTurned ? 0 : -1, 1);
        int steps = RunEffect(rig, 6);
        AssertLines(line => (line + steps) % 28);
        rig.Display.StartZoom(6, 15);
        AssertLines(line => line is >= 6 and <= 15 ? 6 + ((line - 6) / 2) : line);
        rig.Display.StartFadeOut(1, 25);
        RunEffect(rig, 100);
        AssertLines(line => line < 25 ? line : null);

        rig.Display.Rotation = rotation;
        AssertLines(line => line);
        rig.AssertClean();
    }

    [Theory]
    [MemberData(nameof(DepthsAndWirings))]
    public void ReadsReturnThePixelsOnTheGlassAndTheRegisters(ColorDepth depth, Platform platform, bool threeWire)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        wiring.RepliesOnMiso = true;
        var rig = new Rig(SplitGlass(depth), wiring);
        foreach (Rotation rotation in Glasses.Rotations)
        {
            rig.Display.Rotation = rotation;
            rig.DrawPattern();
            (int width, int height) = (rig.Display.Width - 2, rig.Display.Height - 1);
            var pixels = new ushort[width * height];
            rig.Display.ReadPixels(2, 1, width, height, pixels);
            Picture glass = rig.Simulation.Look();
            Assert.Equal(pixels.Select((_, i) => glass.GetRgb565(2 + (i % width), 1 + (i / width))), pixels);
        }

        rig.Display.SetBrightness(1, 2, 3);
        byte[] registers = rig.Display.ReadRegisters();
        Assert.Equal([1, 2, 3, 250], [.. registers[19..22], registers[284]]);
        int line = rig.Display.ReadScanline();
        rig.Model.Clock.Advance(TimeSpan.FromMicroseconds(600));
        Assert.NotEqual(line, rig.Display.ReadScanline());
        rig.AssertClean();
    }

    [Fact]
    public void AReadThatCannotWorkIsRefused()
    {
        var rig = new Rig(Panels.Pt6891_95x28());
        rig.AssertRefused("width", display => display.ReadPixels(90, 0, 6, 1, new ushort[6]));
        rig.AssertRefused("pixels", display => display.ReadPixels(0, 0, 6, 1, new ushort[5]));
        Refusals.Check<InvalidOperationException>("RepliesOnMiso", () => rig.Display.ReadScanline());
    }

    /// <summary>Glass that starts inside a byte and ends at the RAM's last row.</summary>
    private static Panel SplitGlass(ColorDepth depth)
    {
        int ramHeight = depth is ColorDepth.Gray64 or ColorDepth.Monochrome ? 96 : 32;
        return new(Chip.Pt6891, 45, 27)
        {
            RamHeight = ramHeight,
            OffsetX = 11,
            OffsetY = ramHeight - 27,
            WrappedRows = 5,
            ColorDepth = depth,
        };
    }

    private static void WriteInRandomRuns(Display display, ushort[] pixels, Random random)
    {
        ushort[] scratch = display.BorrowScratch();
        for (int done = 0; done < pixels.Length;)
        {
            int count = Math.Min(pixels.Length - done, random.Next(scratch.Length) + 1);
            int offset = random.Next(scratch.Length - count + 1);
            for (int i = 0; i < count; i++)
            {
                scratch[offset + i] = (ushort)((pixels[done++] * display.PixelOrder) >> 8);
            }

            ushort[] before = [.. scratch];
            display.WritePixels(scratch, offset, count);
            Assert.Equal(before, scratch);
        }
    }

    private static int RunEffect(Rig rig, int frames)
    {
        rig.Model.Clock.Advance(TimeSpan.FromSeconds(frames / rig.Model.FrameRateHz));
        return (int)rig.Model.EffectSteps;
    }
}
