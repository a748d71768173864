namespace Library.Tests;

public class ScrollerTests
{
    public static TheoryData<Chip> Chips =>
        [Chip.St7735S, Chip.St7789, Chip.Gc9102, Chip.Ili9341, Chip.Ili9342C, Chip.Gc9A01, Chip.Gc9107, Chip.St7796];

    [Theory]
    [MemberData(nameof(Chips))]
    public void ScrollsInScreenCoordinatesInEveryOrientationOnEveryBus(Chip chip)
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring);
            foreach ((Rotation rotation, bool mirrored) in Glasses.Rotations.SelectMany(r => new[] { (r, false), (r, true) }))
            {
                rig.Display.Rotation = rotation;
                rig.Display.IsMirrored = mirrored;
                Assert.False(rig.Model.IsScrolling);
                rig.Scroller.Start(2, 5);
                rig.DrawPattern();
                foreach (int offset in new[] { 0, 1, 22, 23, -1, -47, int.MaxValue, int.MinValue })
                {
                    rig.Scroller.ScrollTo(offset);
                    rig.Simulation.AssertShows(rig.Display.Width, rig.Display.Height, (x, y) =>
                    {
                        x = mirrored ? rig.Display.Width - 1 - x : x;
                        return rig.IsTurned ? DcsRig.ColorAt(Scrolled(x, offset), y) : DcsRig.ColorAt(x, Scrolled(y, offset));
                    });
                }
            }
        }
    }

    [Theory]
    [InlineData(Chip.St7735S, 128, 160)]
    [InlineData(Chip.St7735S, 132, 162)]
    [InlineData(Chip.St7735S, 132, 132)]
    [InlineData(Chip.Gc9102, 128, 160)]
    [InlineData(Chip.Gc9102, 132, 162)]
    [InlineData(Chip.Gc9102, 132, 132)]
    [InlineData(Chip.St7789, 240, 320)]
    public void KeepsItsPlaceThroughSleepAndRestartOnEveryRamSize(Chip chip, int ramWidth, int ramHeight)
    {
        Panel panel = DcsRig.OffsetGlass(chip);
        (panel.RamWidth, panel.RamHeight, panel.Rotation) = (ramWidth, ramHeight, Rotation.Degrees180);
        var rig = new DcsRig(panel);
        rig.DrawPattern();
        rig.Scroller.Start(2, 5);
        rig.Scroller.ScrollTo(9);
        rig.SleepAndWake();
        rig.AssertLines(line => Scrolled(line, 9));
        rig.LosePowerAndRestart();
        rig.DrawPattern();
        rig.AssertLines(line => Scrolled(line, 9));
        rig.Scroller.Stop();
        Assert.False(rig.Model.IsScrolling);
        rig.AssertLines(line => line);
    }

    // TFT_eSPI issue 493, and TinyGo drivers issues 573 and 581.
    [Theory]
    [InlineData("st7789-135x240", "002800F00028", "0029")]
    [InlineData("st7789-240x240", "000000F00050", "0001")]
    public void TheAreasAddUpToTheRamAndThePictureMovesUpEitherWayRound(string preset, string areas, string start)
    {
        var rig = new DcsRig(Presets.Find(preset));
        foreach (Rotation rotation in new[] { Rotation.Degrees180, Rotation.Degrees0 })
        {
            rig.Display.Rotation = rotation;
            rig.DrawPattern();
            rig.Scroller.Start(0, 0);
            rig.Scroller.ScrollTo(1);
            rig.AssertLines(line => (line + 1) % 240);
        }

        Assert.Equal(("00", areas, start), (rig.Register(0x36), rig.Register(0x33), rig.Register(0x37)));
    }

    [Fact]
    public void RefusesMisuseBeforeAnyTraffic()
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(Chip.St7789));
        rig.AssertRefused<InvalidOperationException>(() => rig.Scroller.ScrollTo(1));
        foreach ((int before, int after) in new[] { (-1, 0), (0, -1), (30, 0), (15, 15), (1, int.MaxValue) })
        {
            rig.AssertRefused<ArgumentOutOfRangeException>(() => rig.Scroller.Start(before, after));
        }

        rig.Scroller.Start(15, 14);
        rig.AssertRefused<InvalidOperationException>(() => rig.Display.StartPartialMode(0, 5));
        rig.Scroller.Stop();
        rig.Display.StartPartialMode(0, 5);
        rig.AssertRefused<InvalidOperationException>(() => rig.Scroller.Start());
    }

    [Fact]
    public void LendsABandOnlyWhenItScrollsUpwardsAndIsFree()
    {
        Assert.False(new DcsRig(DcsRig.OffsetGlass(Chip.St7735R)).Display.TryStartBandScroll(2, 23, 1));
        var rig = new DcsRig(DcsRig.OffsetGlass(Chip.Gc9102));
        DcsDisplay display = rig.Display;
        display.Rotation = Rotation.Degrees90;
        Assert.False(display.TryStartBandScroll(0, 8, 1));
        display.Rotation = Rotation.Degrees0;
        display.StartPartialMode(0, 9);
        Assert.False(display.TryStartBandScroll(2, 23, 1));
        display.StopPartialMode();

        Assert.True(display.TryStartBandScroll(2, 23, 1));
        Assert.False(display.TryStartBandScroll(2, 23, 1));
        rig.AssertRefused<InvalidOperationException>(() => rig.Scroller.Start());
        rig.DrawPattern();
        display.ScrollBandTo(4);
        rig.AssertLines(line => Scrolled(line, 4));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void ABandThatIsStoppedDuringSleepIsStillOnWaking(Chip chip)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        rig.DrawPattern();
        Assert.True(rig.Display.TryStartBandScroll(2, 23, 1));
        rig.Display.ScrollBandTo(4);
        rig.Display.Sleep();
        rig.Display.StopBandScroll();
        rig.Display.Wake();
        rig.AssertLines(line => line);

        Assert.True(rig.Display.TryStartBandScroll(2, 23, 1));
        rig.Display.Dispose();
        rig.Display.StopBandScroll();
    }

    private static int Scrolled(int line, long offset) =>
        line is < 2 or >= 25 ? line : 2 + (int)((((line - 2 + offset) % 23) + 23) % 23);
}
