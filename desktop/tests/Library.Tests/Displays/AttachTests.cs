namespace Library.Tests;

/// <summary>Taking over a panel after the board's deep sleep.</summary>
public class AttachTests
{
    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void APanelKeepsItsPictureWhetherItWasAsleepOrRunning(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset), platform, threeWire);
        Display display = simulation.Open();
        Canvas expected = Glasses.Drawn(display.Width, display.Height, canvas => canvas.Clear(0x001F));
        display.Clear(0x001F);
        var traffic = new Traffic(simulation);
        int x = 0;
        foreach ((bool sleeps, bool mayBeAsleep) in new[] { (true, true), (false, true), (false, false) })
        {
            if (sleeps)
            {
                display.Sleep();
            }

            long pixels = simulation.Model.PixelsWritten;
            simulation.Reboot();
            display = simulation.Attach(mayBeAsleep);

            Assert.Equal(pixels, simulation.Model.PixelsWritten);
            simulation.AssertShows(expected);
            Assert.True(simulation.IsBacklightLit);
            display.FillRectangle(x += 5, 3, 4, 4, Rgb565.Yellow);
            expected.FillRectangle(x, 3, 4, 4, Rgb565.Yellow);
        }

        simulation.AssertShows(expected);
        Assert.DoesNotContain(traffic.Events, e => e.Kind == SerialEventKind.ResetReleased);
        display.Restart();
        Assert.Contains(traffic.Events, e => e.Kind == SerialEventKind.ResetReleased);
        simulation.AssertShows(display.Width, display.Height, (_, _) => Rgb565.Black);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void TheLastProgramsRotationDepthAndInversionGiveWayToThePanels(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display before = simulation.Open();
        (before.Rotation, before.ColorDepth, before.IsInverted) = (Rotation.Degrees90, ColorDepth.Rgb666, true);
        before.IsOn = false;
        simulation.Reboot();

        using Display display = simulation.Attach();
        Glasses.DrawProbe(display);

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
    }

    [Theory]
    [InlineData("st7789-135x240")]
    [InlineData("gc9102-128x160")]
    [InlineData("ssd1783-132x160")]
    public void TheLastProgramsScrollingEnds(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display before = simulation.Open();
        Glasses.DrawProbe(before);
        Assert.True(before.TryStartBandScroll(0, before.Height, 4));
        before.ScrollBandTo(8);
        simulation.Reboot();

        using Display display = simulation.Attach();

        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
    }

    [Theory]
    [InlineData(Platform.Esp32, false)]
    [InlineData(Platform.Esp32, true)]
    [InlineData(Platform.Stm32, true)]
    public void TheBacklightLightsOnceAndOnlyOnThePicture(Platform platform, bool activeLow)
    {
        Wiring wiring = Simulation.DefaultWiring(platform);
        wiring.BacklightActiveLow = activeLow;
        var simulation = new Simulation(Panels.St7735R_Ips_80x160(), wiring);
        List<bool> showsPicture = [];
        simulation.Board.Pins.Changed += (pin, _) =>
        {
            if (pin == wiring.Backlight && simulation.IsBacklightLit)
            {
                showsPicture.Add(simulation.Model.WhyDark() == null);
            }
        };
        simulation.Open().Sleep();
        simulation.Reboot();

        using Display display = simulation.Attach();

        Assert.Equal([true, true], showsPicture);
    }

    [Theory]
    [InlineData(true, 125, 145)]
    [InlineData(false, 0, 1)]
    public void AttachingWaitsOnlyToWakeTheChip(bool mayBeAsleep, int leastMilliseconds, int mostMilliseconds)
    {
        Simulation simulation = Glasses.Wire(Panels.St7789_135x240());
        simulation.Open();
        simulation.Reboot();
        simulation.Board.SleepsShort = false;
        TimeSpan start = simulation.Board.Clock.Now;

        using Display display = simulation.Attach(mayBeAsleep);

        Assert.InRange((simulation.Board.Clock.Now - start).TotalMilliseconds, leastMilliseconds, mostMilliseconds);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnOledGetsItsPanelSupplyBack(bool sleeps)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        (wiring.PanelSupply, wiring.Signal) = (2, 34);
        var simulation = new Simulation(Panels.Pt6891_95x28(), wiring);
        Display before = simulation.Open();
        before.Clear(Rgb565.Red);
        if (sleeps)
        {
            before.Sleep();
        }

        simulation.Reboot();
        Assert.NotNull(simulation.WhyDark());
        using Display display = simulation.Attach(sleeps);

        simulation.AssertShows(95, 28, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void AFailedAttachHoldsNothingAndLeavesThePicture()
    {
        Simulation simulation = Glasses.Wire(Panels.St7735R_Ips_80x160());
        simulation.Open().Clear(Rgb565.Red);
        Faults faults = simulation.Board.Faults;
        foreach (Action<int> arm in new Action<int>[] { n => faults.FailTransfer(n), faults.FailGpioCall })
        {
            for (int n = 1; !faults.IsPending; n++)
            {
                simulation.Reboot();
                arm(n);
                Exception error = Record.Exception(() => simulation.Attach());
                Assert.Equal(faults.IsPending, error == null);
                Assert.Equal(faults.IsPending, simulation.Board.Pins.Held.Count > 0);
            }

            faults.Clear();
        }

        simulation.Look().AssertEquals(80, 160, (_, _) => Rgb565.Red);
    }

    [Fact]
    public void WhatCannotHaveKeptItsPictureIsRefused()
    {
        Panel panel = Panels.St7789_135x240();
        Panel mono = Presets.Find("pt6891-mono-128x96");
        mono.ColorDepth = ColorDepth.Monochrome;
        var simulation = new Simulation(panel);
        simulation.Board.Called += call => Assert.Fail($"{call} was called.");

        Refusals.Check<ArgumentException>("CS pin", () => Display.Attach(panel, new Wiring(1, 16)));
        Refusals.Check<ArgumentException>("1 bit", () => Display.Attach(mono, simulation.Wiring));
        simulation.Wiring.PowerSwitch = _ => Assert.Fail("The switch was called.");
        Refusals.Check<ArgumentException>("KeepsPowerInSleep", () => simulation.Attach());
    }
}
