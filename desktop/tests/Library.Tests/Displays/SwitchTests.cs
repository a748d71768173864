namespace Library.Tests;

/// <summary>Power, reset and backlight as the user's own code.</summary>
public class SwitchTests
{
    private const string StartUp = "light- power+ reset+ reset- traffic light+";

    private readonly List<string> _log = [];

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void StartUpSleepAndWakeSequenceThem(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Wire(preset, platform, threeWire);

        using Display display = simulation.Open();
        Assert.Equal(StartUp, Take());
        display.Rotation = Rotation.Degrees90;
        display.Sleep();
        Assert.Equal("traffic light- traffic reset+ power-", Take());
        Assert.Equal("its power is switched off", simulation.WhyDark());
        display.Wake();
        Assert.Equal(StartUp, Take());

        Glasses.DrawProbe(display);
        simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe));
        Assert.True(simulation.IsBacklightLit);
    }

    [Fact]
    public void PowerThatIsKeptKeepsThePictureThroughSleepAndAReboot()
    {
        Simulation simulation = Wire("st7789-135x240");
        simulation.Wiring.KeepsPowerInSleep = true;
        Display display = simulation.Open();
        display.Clear(Rgb565.Blue);
        Take();

        display.Sleep();
        display.Wake();
        display.IsBacklightOn = false;
        Assert.Equal("light- traffic light+ light-", Take());
        display.Sleep();
        simulation.Reboot();
        Take();
        simulation.Attach().Dispose();

        Assert.EndsWith("power+ traffic light+", Take(), StringComparison.Ordinal);
        simulation.AssertShows(135, 240, (_, _) => Rgb565.Blue);
    }

    [Fact]
    public void WhatASwitchThrowsReachesTheCallerAndTheNextCallStartsAfresh()
    {
        Simulation simulation = Wire("st7789-135x240");
        bool fails = true;
        simulation.Wiring.PowerSwitch = _ => Assert.False(fails, "no answer from the power chip");

        Assert.Contains("power chip", Assert.ThrowsAny<Exception>(simulation.Open).Message);
        Assert.Empty(simulation.Board.Pins.Held);
        fails = false;
        using Display display = simulation.Open();
        display.Sleep();
        fails = true;
        Assert.ThrowsAny<Exception>(display.Wake);
        fails = false;
        display.Clear(Rgb565.Red);

        simulation.AssertShows(135, 240, (_, _) => Rgb565.Red);
    }

    private Simulation Wire(string preset, Platform platform = Platform.Esp32, bool threeWire = false)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        wiring.Reset = wiring.Backlight = Wiring.NoPin;
        (wiring.PowerSwitch, wiring.ResetSwitch, wiring.BacklightSwitch) = (Noting("power"), Noting("reset"), Noting("light"));
        var simulation = new Simulation(Presets.Find(preset), wiring);
        simulation.Port.Received += e =>
            _log.AddRange(e.Kind == SerialEventKind.ResetReleased || _log is [.., "traffic"] ? [] : ["traffic"]);
        return simulation;
    }

    private SwitchHandler Noting(string name) => on => _log.Add(name + (on ? '+' : '-'));

    private string Take()
    {
        string log = string.Join(' ', _log);
        _log.Clear();
        return log;
    }
}
