namespace Library.Tests;

public class LifecycleTests
{
    public enum Interruption
    {
        Awake,
        Asleep,
        MidWrite,
    }

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void AHostRebootStartsCleanlyFromAnyStateWithOrWithoutAResetPin(string preset, Platform platform, bool threeWire)
    {
        (Interruption, int, bool)[] reboots =
        [
            .. Enum.GetValues<Interruption>().SelectMany(s => new[] { (s, 17, false), (s, Wiring.NoPin, false) }),
            (Interruption.MidWrite, 17, true),
            (Interruption.MidWrite, Wiring.NoPin, true),
        ];
        foreach ((Interruption state, int resetPin, bool soft) in reboots)
        {
            Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
            wiring.Reset = resetPin;
            var simulation = new Simulation(Presets.Find(preset), wiring);
            if (simulation.Model is Ssd1783Model && threeWire && resetPin == Wiring.NoPin)
            {
                Refusals.Check<ArgumentException>("reset pin", () => simulation.Open());
                continue;
            }

            List<TimeSpan> openings = [];
            simulation.Board.Called += call => openings.AddRange(call == ApiCall.SpiOpen ? [simulation.Board.Clock.Now] : []);
            Display before = simulation.Open();
            (before.Rotation, before.IsInverted, before.ColorDepth) = (Rotation.Degrees90, true, ColorDepth.Rgb666);
            before.Clear(Rgb565.Red);
            if (state == Interruption.Asleep)
            {
                before.Sleep();
            }
            else if (state == Interruption.MidWrite)
            {
                simulation.Board.Faults.FailTransfer(threeWire ? 2 : 8, afterBytes: 3);
                Assert.Throws<InjectedFaultException>(() => before.FillRectangle(1, 1, 25, 27, Rgb565.Red));
            }

            simulation.Board.HostReboot(soft);
            using Display display = simulation.Open();
            TimeSpan started = simulation.Board.Clock.Now;

            simulation.Look().AssertEquals(display.Width, display.Height, (_, _) => Rgb565.Black);
            Glasses.DrawProbe(display);
            simulation.Look().AssertEquals(
                display.Width, display.Height, Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe).GetPixel);

            // Without a reset pin, a 4-wire chip hears the four bytes that the firmware sends on opening a device, and may take
            // them for pixels. Nor can anything complete the pixel that was cut off, on a chip that is not reset at once.
            bool leavesHalfAPixel = state == Interruption.MidWrite
                && (simulation.Model is Ssd1783Model || (simulation.Model is Pt6891Model && threeWire));
            bool IsUnavoidable(Finding finding) =>
                openings.Exists(opening => (finding.Time - opening).TotalMicroseconds is >= 0 and < 10)
                || (leavesHalfAPixel && finding.Message.EndsWith("middle of a pixel", StringComparison.Ordinal))
                || (platform == Platform.Stm32 && finding.Message.Contains("surplus pixels") && finding.Time < started);
            Assert.DoesNotContain(simulation.Violations, finding => resetPin != Wiring.NoPin || !IsUnavoidable(finding));
        }
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void RestartRestoresAPanelThatLostPowerWithItsSettings(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();
        (display.Rotation, display.IsMirrored, display.IsInverted, display.ColorDepth) =
            (Rotation.Degrees270, true, true, ColorDepth.Rgb666);
        display.Sleep();
        simulation.Model.PowerCycle();

        display.Restart();

        simulation.AssertShows(display.Width, display.Height, (_, _) => Rgb565.White);
        Glasses.DrawProbe(display);
        Canvas plain = Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe);
        simulation.AssertShows(plain.Width, plain.Height, (x, y) => (ushort)~plain.GetPixel(plain.Width - 1 - x, y));
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void TheGlassNeverShowsWhatTheRamHeldAtPowerOn(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        int looks = 0;
        simulation.Board.Pins.Changed += (pin, _) =>
        {
            // At each edge of D/C and of the backlight: one colour all over, be it the dark glass or the cleared RAM.
            if (pin is 16 or 4 && looks++ > 3)
            {
                Picture glass = simulation.Look();
                Assert.Single(PlainShapes.Box(0, 0, glass.Width, glass.Height).Select(p => glass[p.X, p.Y]).Distinct());
            }
        };

        using Display display = simulation.Open();

        Assert.InRange(looks, 10, 1000);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void SleepAndSwitchingOffHideThePictureAndKeepIt(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();
        Canvas probe = Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe);

        display.IsOn = false;
        Glasses.DrawProbe(display);
        display.Sleep();
        display.Wake();
        simulation.AssertShows(display.Width, display.Height, (_, _) => Rgb565.Black);
        display.IsOn = true;
        simulation.AssertShows(probe);

        display.Sleep();
        display.Sleep();
        Assert.True(display.IsAsleep);
        Assert.NotNull(simulation.Model.WhyDark());
        display.Wake();
        display.Wake();
        simulation.AssertShows(probe);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void AsleepOrDisposedEveryCallThrowsBeforeAnyTraffic(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        Display display = simulation.Open();
        var field = new TextField(display, 0, 0, 9, new TextStyle(new TestFont(1, 5, 4, true, 1).Open()));
        List<Action> calls =
        [
            () => display.Clear(),
            () => field.Show(1),
            () => new BandRenderer(display, 1).Draw(_ => { }),
            () => display.Rotation = Rotation.Degrees90,
            () => display.IsInverted = true,
            () => display.IsOn = false,
            () => display.IsBacklightOn = false,
            () => display.ColorDepth = ColorDepth.Rgb666,
            () => display.SendCommand(0x20, 0),
        ];
        DrawCall.Any(DrawCall.AnyNumber).Holds(call => calls.Add(() => call.Draw(display)), 200);

        display.Sleep();
        simulation.Board.ResetCounters();
        calls.ForEach(call => Refusals.Check<InvalidOperationException>("asleep", call));
        display.Dispose();
        display.Dispose();
        calls.AddRange([display.Sleep, display.Wake, display.Restart]);
        calls.ForEach(call => Refusals.Check<ObjectDisposedException>("disposed", call));

        Assert.Equal(0, simulation.Board.Counters.Transfers);
        Assert.Empty(simulation.Board.Pins.Held);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheBacklightComesOnLastAndFollowsSleep(bool activeLow)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.BacklightActiveLow = activeLow;
        var simulation = new Simulation(Panels.St7789_135x240(), wiring);
        bool IsLit() => simulation.Board.Pins.LevelOf(wiring.Backlight) == !activeLow;
        bool litDuringTraffic = false;
        simulation.Port.Received += _ => litDuringTraffic |= IsLit();

        using Display display = simulation.Open();
        Assert.True(IsLit());
        display.Sleep();
        Assert.False(IsLit());
        display.Wake();
        Assert.True(IsLit());
        display.IsBacklightOn = false;
        display.Restart();

        Assert.False(IsLit());
        Assert.False(litDuringTraffic);
    }
}
