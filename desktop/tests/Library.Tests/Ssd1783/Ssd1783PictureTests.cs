using Rig = Library.Tests.ChipRig<NfDisplayDrivers.Ssd1783, NfDisplayDrivers.Models.Ssd1783Model>;

namespace Library.Tests;

public class Ssd1783PictureTests
{
    private const ushort Teal = 0x2597;

    public static TheoryData<Rotation, bool> Orientations =>
        [.. from rotation in Glasses.Rotations from mirrored in new[] { false, true } select (rotation, mirrored)];

    [Theory]
    [MemberData(nameof(Orientations))]
    public void EngineRectanglesLandOnTheirScreenCoordinates(Rotation rotation, bool mirrored)
    {
        Rig rig = OffsetGlass(rotation, mirrored);
        Canvas expected = rig.DrawPattern();

        rig.Display.EngineFillRectangle(1, 2, 9, 5, Rgb565.Red, Teal);
        rig.Display.EngineDrawRectangle(12, 1, 4, 7, Rgb565.Blue);
        rig.Display.EngineCopy(1, 2, 9, 5, 14, 20);
        rig.Display.EngineClear(3, 12, 2, 6);
        rig.Display.FillRectangle(20, 10, 3, 2, Rgb565.Yellow);

        foreach ((int x, int y) in new[] { (1, 2), (14, 20) })
        {
            expected.FillRectangle(x, y, 9, 5, Teal);
            expected.DrawRectangle(x, y, 9, 5, Rgb565.Red);
        }

        expected.DrawRectangle(12, 1, 4, 7, Rgb565.Blue);
        expected.FillRectangle(3, 12, 2, 6, Rgb565.Black);
        expected.FillRectangle(20, 10, 3, 2, Rgb565.Yellow);
        rig.AssertShows((x, y) => expected.GetPixel(mirrored ? expected.Width - 1 - x : x, y));
        rig.AssertClean();
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void EngineLinesCirclesGradientsAndDimmingFollowTheScreen(Rotation rotation, bool mirrored)
    {
        Rig rig = OffsetGlass(rotation, mirrored);
        Ssd1783 display = rig.Display;

        // Whichever way the glass is turned, exactly one of the two diagonals runs down and to the right on it.
        display.EngineDrawLine(6, 6, 0, 0, Rgb565.Red);
        display.EngineDrawLine(8, 6, 14, 0, Rgb565.Red);
        Assert.Equal(1, rig.Model.EngineCommands);
        display.EngineFillCircle(22, 6, 4, Rgb565.Blue, Teal);
        display.EngineDrawCircle(22, 17, 4, Rgb565.Green);
        display.EngineFillGradient(0, 10, 16, 8, Rgb565.Red, Rgb565.White, 1, 11, alongX: true, alongY: false, pixelsPerLevel: 2);
        display.FillRectangle(0, 20, 4, 4, Rgb565.White);
        display.EngineDim(0, 20, 4, 4, toBlack: true);
        display.EngineDim(6, 20, 4, 4, toBlack: false);

        Picture glass = rig.Simulation.Look();
        ushort At(int x, int y) => glass.GetRgb565(mirrored ? glass.Width - 1 - x : x, y);
        Assert.All(Enumerable.Range(0, 7), i => Assert.Equal((Rgb565.Red, Rgb565.Red), (At(i, i), At(8 + i, 6 - i))));
        Assert.Equal([Teal, Rgb565.Blue, Rgb565.Blue, Rgb565.Black], [At(22, 6), At(26, 6), At(22, 2), At(27, 6)]);
        Assert.Equal([Rgb565.Black, Rgb565.Green], [At(22, 17), At(18, 17)]);
        Assert.Equal([Rgb565.Red, Rgb565.White, Rgb565.White], [At(0, 10), At(1, 11), At(1, 16)]);
        Assert.Equal(63 - 6, (At(13, 11) >> 5) & 63);
        Assert.Equal([0x39E7, 0xC618], [At(3, 23), At(6, 20)]);
        rig.AssertClean("11.1, 11.2");
    }

    [Theory]
    [InlineData(ColorDepth.Rgb666)]
    [InlineData(ColorDepth.Rgb444)]
    [InlineData(ColorDepth.Rgb332)]
    public void EngineColoursAreRightAtEveryDepth(ColorDepth depth)
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        rig.Display.ColorDepth = depth;
        rig.Display.EngineFillRectangle(0, 0, 132, 160, Teal, Teal);
        rig.AssertShows((_, _) => Teal);
    }

    [Theory]
    [InlineData(false, Wiring.NoPin, 7.1, 7.7)]
    [InlineData(false, 21, 7.1, 7.3)]
    [InlineData(true, 21, 7.1, 7.4)]
    [InlineData(true, Wiring.NoPin, 7.1, 21)]
    public void TheEngineIsWaitedFor(bool threeWire, int busyPin, double leastMilliseconds, double mostMilliseconds)
    {
        // An ESP32 runs at 13.3 MHz. Time that is passed on the wire is scaled to 15 MHz, its worst case.
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32, threeWire);
        wiring.Signal = busyPin;
        var rig = new Rig(Panels.Ssd1783_132x160(), wiring);
        double scale = threeWire || busyPin != Wiring.NoPin ? 1 : rig.Simulation.Port.ClockHz / 15e6;

        double taken = MillisecondsOf(rig, () => rig.Display.EngineClear(0, 0, 132, 160));
        rig.Display.EngineCopy(0, 0, 132, 80, 0, 80);
        rig.Display.FillRectangle(0, 0, 2, 2, Teal);

        Assert.InRange(taken * scale, leastMilliseconds, mostMilliseconds);
        rig.AssertClean();
    }

    [Fact]
    public void EngineShapesThatItCannotDrawInsideTheClipAreRefused()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        rig.Display.SetClip(10, 10, 50, 50);
        rig.AssertRefused("2x2", d => d.EngineClear(10, 10, 1, 9));
        rig.AssertRefused("clip", d => d.EngineDrawRectangle(9, 10, 5, 5, 1));
        rig.AssertRefused("clip", d => d.EngineFillRectangle(20, 20, int.MaxValue, 5, 1, 1));
        rig.AssertRefused("clip", d => d.EngineDim(int.MaxValue, 20, 5, 5, true));
        rig.AssertRefused("clip", d => d.EngineDrawCircle(55, 30, 5, 1));
        rig.AssertRefused("clip", d => d.EngineDrawCircle(int.MinValue, 30, 5, 1));
        rig.AssertRefused("radius", d => d.EngineFillCircle(30, 30, 0, 1, 1));
        rig.AssertRefused("clip", d => d.EngineCopy(10, 10, 5, 5, 56, 10));
        rig.AssertRefused("overlaps", d => d.EngineCopy(10, 10, 5, 5, 14, 14));
        rig.AssertRefused("fromY", d => d.EngineFillGradient(10, 10, 5, 5, 1, 1, 10, 15, true, true, 1));
        rig.AssertRefused("pixelsPerLevel", d => d.EngineFillGradient(10, 10, 5, 5, 1, 1, 10, 10, true, true, 9));

        rig.Display.EngineDrawLine(0, 0, 100, 100, Teal);
        rig.AssertShows((x, y) => x == y && x is >= 10 and < 60 ? Teal : Rgb565.Black);
    }

    [Theory]
    [InlineData(Platform.Esp32)]
    [InlineData(Platform.Stm32)]
    public void ALargeFillUsesTheEngineInAThirdOfTheTimeWithoutAllocating(Platform platform)
    {
        Wiring wiring = Simulation.DefaultWiring(platform);
        wiring.BufferBytes = 1024;
        var rig = new Rig(Panels.Ssd1783_132x160(), wiring);
        rig.Display.Rotation = Rotation.Degrees180;
        double byRam = MillisecondsOf(rig, () => rig.Display.Clear(Rgb565.Red));
        rig.Display.Rotation = Rotation.Degrees0;
        Assert.Equal(0, rig.Model.EngineCommands);

        double byEngine = MillisecondsOf(rig, () => Assert.Empty(rig.AllocatingCallsOf(d => d.Clear(Teal))));
        rig.Display.FillRectangle(3, 5, 70, 40, Rgb565.Red);
        rig.Display.FillRectangle(3, 5, 2, 2, Teal);

        Assert.Equal(2, rig.Model.EngineCommands);
        Assert.InRange(byEngine / byRam, 0.33, 0.34);
        rig.AssertShows((x, y) => x is >= 3 and < 73 && y is >= 5 and < 45 && (x > 4 || y > 6) ? Rgb565.Red : Teal);
        rig.AssertClean();
    }

    [Fact]
    public void AfterAFailureAroundTheEngineTheNextCallDrawsCorrectly()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        int transfer = 1;
        for (; ; transfer++)
        {
            rig.Simulation.Board.Faults.FailTransfer(transfer);
            if (Record.Exception(() =>
                {
                    rig.Display.Clear(Rgb565.Red);
                    rig.Display.EngineDrawRectangle(0, 0, 90, 90, Rgb565.Red);
                }) == null)
            {
                break;
            }

            ushort color = (ushort)transfer;
            rig.Display.Clear(color);
            rig.Simulation.Look().AssertEquals(132, 160, (_, _) => color);
        }

        Assert.InRange(transfer, 20, 100);
        Assert.All(rig.Model.Violations, finding => Assert.Contains("parameters but", finding.Message));
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void ScrollingAndPartialModeWorkInScreenLines(Rotation rotation, bool mirrored)
    {
        Rig rig = OffsetGlass(rotation, mirrored);
        Canvas pattern = rig.DrawPattern();
        void AssertLines(Func<int, int?> drawnLine) => rig.AssertShows((x, y) =>
        {
            x = mirrored ? pattern.Width - 1 - x : x;
            return drawnLine(rig.IsTurned ? x : y) is not int line
                ? Rgb565.Black
                : pattern.GetPixel(rig.IsTurned ? line : x, rig.IsTurned ? y : line);
        });

        rig.Display.Scroller.Start(4, 8);
        foreach (int offset in new[] { 0, 4, 24, -8, 64 })
        {
            rig.Display.Scroller.ScrollTo(offset);
            AssertLines(line => line is >= 4 and < 32 ? 4 + ((line - 4 + offset + 28) % 28) : line);
        }

        rig.Display.Scroller.Stop();
        rig.Display.StartPartialMode(3, 17);
        AssertLines(line => line is >= 3 and <= 17 ? line : null);
        rig.Display.StopPartialMode();
        AssertLines(line => line);
        rig.AssertClean("11.7", "11.8");
    }

    [Fact]
    public void ABandScrollsOnlyInWholeBlocksAndMayBeStoppedInSleep()
    {
        Rig rig = OffsetGlass(Rotation.Degrees180, false);
        Canvas pattern = rig.DrawPattern();
        Assert.False(rig.Display.TryStartBandScroll(0, 36, 6));
        Assert.False(rig.Display.TryStartBandScroll(2, 32, 8));
        Assert.True(rig.Display.TryStartBandScroll(0, 40, 8));
        rig.Display.ScrollBandTo(8);
        rig.AssertShows((x, y) => pattern.GetPixel(x, (y + 8) % 40));

        rig.Display.Sleep();
        rig.Display.StopBandScroll();
        rig.Display.Wake();
        rig.AssertShows(pattern.GetPixel);
    }

    private static Rig OffsetGlass(Rotation rotation, bool mirrored)
    {
        var rig = new Rig(
            new Panel(Chip.Ssd1783, 30, 40) { OffsetX = 3, OffsetY = 8, NeedsInversion = true, Rotation = rotation });
        rig.Display.IsMirrored = mirrored;
        return rig;
    }

    private static double MillisecondsOf(Rig rig, Action work)
    {
        TimeSpan start = rig.Model.Clock.Now;
        work();
        return (rig.Model.Clock.Now - start).TotalMilliseconds;
    }
}
