namespace Tool.Tests;

/// <summary>Runs each program in examples/ from its Main, on a virtual board.</summary>
public class ExampleScreenTests : ToolTest
{
    [Theory]
    [InlineData("Thermostat", 3)]
    [InlineData("Clock", 6)]
    [InlineData("Settings", 11.9)]
    public void AnExampleBreaksNoRuleAndShowsItsPicture(string name, double seconds)
    {
        (Panel panel, Action main) = name switch
        {
            "Thermostat" => (Panels.St7789_240x240(), Thermostat.Program.Main),
            "Clock" => (Panels.St7789_240x240(), Clock.Program.Main),
            _ => (Panels.St7789_240x320(), (Action)Settings.Program.Main),
        };
        Simulation simulation = new(panel, DemoEsp32.Program.CreateWiring(Platform.Esp32));
        simulation.Run(main, TimeSpan.FromSeconds(seconds));
        simulation.Look().SavePng(Png);

        Assert.Empty(simulation.Violations);
        Pictures.AssertSame(Stored.Picture($"examples/{name}/picture.png", Png), Png);
    }

    [Theory]
    [InlineData(240)]
    [InlineData(128)]
    public void OnASquareScreenTheDemoStaysInsideTheCircleThatARoundOneShows(int side)
    {
        Canvas canvas = new(side, side);
        new Demo.Dashboard(canvas).Update();
        double middle = (side - 1) / 2.0;

        Assert.Single(
            Enumerable.Range(0, side * side)
                .Where(i => double.Hypot((i % side) - middle, (i / side) - middle) > side / 2.0)
                .Select(i => canvas.GetPixel(i % side, i / side))
                .Distinct());
    }
}
