namespace Library.Tests;

/// <summary>A chip of the user's own, on the generic model.</summary>
public class DcsChipTests
{
    [Fact]
    public void DrawsTurnsScrollsSleepsAndRecoversOnEveryBus()
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            var rig = new DcsRig(GlassOn(Plain()), wiring);
            foreach (Rotation rotation in Glasses.Rotations)
            {
                rig.Display.Rotation = rotation;
                rig.Scroller.Start();
                rig.Scroller.ScrollTo(4);
                rig.LosePowerAndRestart();
                rig.DrawPattern();
                rig.SleepAndWake();
                rig.AssertLines(line => (line + 4) % 30);
            }
        }
    }

    [Fact]
    public void DrawsWithTheSameCallsAsAChipWithItsOwnClass()
    {
        static List<ApiCall> CallsOn(Panel panel)
        {
            var rig = new DcsRig(panel);
            List<ApiCall> calls = [];
            rig.Simulation.Board.Called += calls.Add;
            Glasses.DrawProbe(rig.Display);
            return calls;
        }

        List<ApiCall> calls = CallsOn(GlassOn(Plain()));

        Assert.Equal(CallsOn(DcsRig.OffsetGlass(Chip.St7789)), calls);
        Assert.Equal([ApiCall.PinToggle, ApiCall.SpiWriteWords], calls.Distinct());
    }

    [Theory]
    [InlineData(6_000_000, 6_000_000)]
    [InlineData(100_000_000, 40_000_000)]
    public void APanelStartsWithinTheRating(int ratedHz, int clockHz)
    {
        var panel = new Panel(new DcsChip("Mine", 40, 50, ratedHz), 40, 50);
        Assert.Equal((Chip.Custom, clockHz, 40, 50), (panel.Chip, panel.ClockHz, panel.RamWidth, panel.RamHeight));
    }

    [Fact]
    public void KeepsItsOwnWaits()
    {
        DcsChip chip = Plain();
        chip.SettleMilliseconds = 700;
        var rig = new DcsRig(GlassOn(chip));
        TimeSpan before = rig.Model.Clock.Now;

        rig.SleepAndWake();

        Assert.InRange((rig.Model.Clock.Now - before).TotalMilliseconds, 1400, 1450);
        Assert.Empty(rig.Simulation.Violations);
    }

    [Fact]
    public void DoesWithoutEveryOptionalCommand()
    {
        DcsChip chip = Plain();
        chip.MissingOpcodes = [0x00, 0x01, 0x04, 0x12, 0x26, 0x2E, 0x30, 0x33, 0x34, 0x35, 0x37, 0x38, 0x39];
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.Reset = Wiring.NoPin;
        var rig = new DcsRig(GlassOn(chip), wiring);
        DcsDisplay display = rig.Display;
        Action[] lacking =
        [
            () => _ = rig.Scroller, () => display.IsIdle = true, () => display.StartPartialMode(0, 1), () => display.ReadId(),
            () => display.StartTearingSignal(), display.StopTearingSignal, () => display.SetGammaCurve(1),
        ];

        Assert.All(lacking, call => Assert.Contains("Mine has no", rig.AssertRefused<NotSupportedException>(call).Message));
        rig.AssertRefused<ArgumentException>(() => display.SendCommand(0x33));
        Assert.False(display.TryStartBandScroll(0, 8, 1));
        rig.DrawPattern();
        rig.SleepAndWake();
        rig.AssertLines(line => line);
        Assert.Empty(rig.Traffic.Opcodes.Intersect(chip.MissingOpcodes));
    }

    [Fact]
    public void APanelKeepsACopyOfTheDescription()
    {
        DcsChip chip = Plain();
        Panel panel = GlassOn(chip);
        (chip.InitTable[0], chip.RefusedOpcodes[0], chip.RamSizes[0], chip.HasNop) = (0xD0, 0, 1, false);

        var rig = new DcsRig(panel);

        Assert.Equal("C512", rig.Commands()[0]);
        rig.AssertRefused<ArgumentException>(() => rig.Display.SendCommand(0xD0));
    }

    [Fact]
    public void AWrongDescriptionIsRefusedWithItsCause()
    {
        (string Cause, Action<DcsChip> Spoil)[] wrongs =
        [
            ("RamSizes", chip => chip.RamSizes = null),
            ("pairs", chip => chip.RamSizes = []),
            ("pairs", chip => chip.RamSizes = [40, 50, 60]),
            ("side of the RAM", chip => chip.RamSizes = [40, 0]),
            ("side of the RAM", chip => chip.RamSizes = [1025, 50]),
            ("SettleMilliseconds", chip => chip.SettleMilliseconds = -1),
            ("ends inside", chip => chip.InitTable = [0xC5, 2, 0]),
            ("D0h is refused", chip => chip.InitTable = [0xD0, 0, 0]),
            ("01h is refused", chip => chip.InitTable = [0x01, 0, 150]),
            ("without command 2Ch", chip => chip.RefusedOpcodes = [0x2C]),
            ("without command 36h", chip => chip.MissingOpcodes = [0x36]),
            ("D0h is refused", chip => chip.FillerOpcode = 0xD0),
        ];
        Assert.All(wrongs, wrong =>
        {
            DcsChip chip = Plain();
            wrong.Spoil(chip);
            Assert.Contains(wrong.Cause, Assert.ThrowsAny<ArgumentException>(() => GlassOn(chip)).Message);
        });
        Refusals.Check<ArgumentNullException>("chip", () => GlassOn(null));
        Refusals.Check<ArgumentNullException>("Name", () => GlassOn(new DcsChip(null, 40, 50, 10_000_000)));
        Refusals.Check<ArgumentOutOfRangeException>("RatedClockHz", () => GlassOn(new DcsChip("Mine", 40, 50, 10)));
        Refusals.Check<ArgumentException>("DcsChip", () => GlassOn(Plain()).WithChip(Chip.Custom));
        Refusals.Check<ArgumentException>("Mine's RAM is 40x50", new Panel(Plain(), 9, 9) { RamWidth = 41 }.Validate);
    }

    [Theory]
    [InlineData(true, CommandFraming.Padded, false)]
    [InlineData(false, CommandFraming.Default, true)]
    public void WithoutANopAWiringThatNeedsFillingNeedsAFiller(bool threeWire, CommandFraming framing, bool reads)
    {
        DcsChip chip = Plain();
        chip.HasNop = false;
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32, threeWire);
        (wiring.CommandFraming, wiring.RepliesOnMiso) = (framing, reads);

        Refusals.Check<ArgumentException>("FillerOpcode", () => new Simulation(GlassOn(chip), wiring).Open());
    }

    [Fact]
    public void AChipThatNeedsRgb666StartsInItAndRefusesRgb565()
    {
        DcsChip chip = Plain();
        chip.NeedsRgb666 = true;
        var rig = new DcsRig(GlassOn(chip));
        rig.DrawPattern();

        rig.AssertLines(line => line);
        Assert.Equal("66", rig.Traffic.DataAfter(0x3A));
        rig.AssertRefused<ArgumentException>(() => rig.Display.ColorDepth = ColorDepth.Rgb565);
        Refusals.Check<ArgumentException>("Rgb565", new Panel(chip, 9, 9) { ColorDepth = ColorDepth.Rgb565 }.Validate);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EntriesForTheNopLengthenAWait(bool hasNop)
    {
        TimeSpan StartUpWith(byte[] table)
        {
            DcsChip chip = Plain();
            (chip.HasNop, chip.InitTable) = (hasNop, table);
            var rig = new DcsRig(GlassOn(chip));
            Assert.Empty(rig.Simulation.Violations);
            return rig.Model.Clock.Now;
        }

        TimeSpan added = StartUpWith([0xC5, 0, 255, 0x00, 0, 245, 0x00, 0, 100]) - StartUpWith([0xC5, 0, 255]);

        // The table is sent twice.
        Assert.InRange(added.TotalMilliseconds, 2 * 345, 2 * 385);
    }

    [Fact]
    public void APagedRegisterWithTheNumberOfASleepCommandIsSent()
    {
        DcsChip chip = Plain();
        chip.InitTable = [0xF0, 1, 0x01, 0, 0x11, 2, 0x03, 0x04, 0, 0x10, 1, 0x05, 0, 0x01, 1, 0x06, 0, 0xF0, 1, 0x00, 0];
        var rig = new DcsRig(GlassOn(chip));
        rig.DrawPattern();

        Assert.Equal(["F001", "110304", "1005", "0106", "F000", "11"], rig.Commands()[..6]);
        rig.AssertLines(line => line);
        rig.AssertRefused<ArgumentException>(() => rig.Display.SendCommand(0x10, 0));
    }

    private static DcsChip Plain() => new("Mine", 40, 50, 20_000_000) { InitTable = [0xC5, 1, 0x12, 0], RefusedOpcodes = [0xD0] };

    private static Panel GlassOn(DcsChip chip) => new(chip, 12, 30) { OffsetX = 3, OffsetY = 7 };
}
