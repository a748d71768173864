using System.Security.Cryptography;
using Apps.Clock;
using Apps.Settings;
using Apps.Thermostat;

namespace Bench.Tests;

/// <summary>Three programs written against release 1.0. The digests are of the pictures that it drew for them.</summary>
public class FirstScreenTests
{
    [Fact]
    public void TheyTakeFiveTwelfthsOfTheInstructionsThatTheyTookInTheFirstRelease()
    {
        double[] shares =
            [.. FirstScreenJobs.Rows.Select(row => row.Measure(Target.Main).InstructionsPerUnit / row.Budget.Value)];

        Assert.InRange(Math.Exp(shares.Average(Math.Log)), 0, 5.0 / 12);
    }

    [Fact]
    public void TheClockHasTheSamePixels() => Assert.Equal("5F62B5C5CFD14059", Digest(Panels.St7789_240x240(), display =>
    {
        ClockScreen clock = new(display);
        clock.DrawAll(365774);
        Enumerable.Range(365775, 20).ToList().ForEach(clock.MoveTo);
    }));

    [Fact]
    public void TheSettingsHaveTheSamePixels() => Assert.Equal("A5F9B664BC394810", Digest(Panels.St7789_240x320(), display =>
    {
        SettingsScreen settings = new(display);
        settings.DrawAll();
        settings.Select(6);
        settings.ShowProgress(40);
        Enumerable.Range(0, 60).ToList().ForEach(i => settings.AddSample(50 + (i * 37 % 23)));
    }));

    // The edges of its text now blend with the gradient, so the two texts are covered here. TypesettingTests checks such edges.
    [Fact]
    public void TheThermostatDiffersOnlyInItsText() => Assert.Equal("BAF825D1743C380C", Digest(Panels.St7789_240x240(), display =>
    {
        ThermostatScreen thermostat = new(display, smoothByHand: false);
        thermostat.DrawAll(210);
        thermostat.ShowDigits(211);
        display.FillRectangle(50, 92, 140, 54, Rgb565.Black);
        display.FillRectangle(58, 160, 124, 19, Rgb565.Black);
    }));

    private static string Digest(Panel panel, Action<Display> draw)
    {
        Simulation simulation = new(panel);
        using Display display = simulation.Open();
        draw(display);
        Picture glass = simulation.Look();
        IEnumerable<byte> bytes =
            from y in Enumerable.Range(0, glass.Height)
            from x in Enumerable.Range(0, glass.Width)
            from shift in new[] { 16, 8, 0 }
            select (byte)(glass[x, y] >> shift);
        return Convert.ToHexString(SHA256.HashData([.. bytes]))[..16];
    }
}
