using NfDisplayDrivers;
using NfDisplayDrivers.Simulator;

namespace MyApp.Tests;

public class ChargingScreenTests
{
    [Fact]
    public void TheBarIsHalfFullAfterFiveSeconds()
    {
        var simulation = new Simulation(Panels.St7789_135x240());
        using Display display = simulation.Open();

        simulation.Run(() => ChargingScreen.Run(display), TimeSpan.FromSeconds(5.5));

        var glass = simulation.Look();
        glass.SavePng("charging.png");
        Assert.Equal(Rgb565.Green, glass.GetRgb565(61, 20));
        Assert.Equal(Rgb565.Black, glass.GetRgb565(62, 20));
        Assert.Empty(simulation.Violations);
    }
}
