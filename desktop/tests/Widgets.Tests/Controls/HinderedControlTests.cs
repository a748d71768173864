using NfDisplayDrivers.Models;
using NfDisplayDrivers.Simulator;

namespace Widgets.Tests;

/// <summary>Controls on a display that sleeps, fails or has been drawn on.</summary>
public class HinderedControlTests
{
    private readonly Simulation _simulation = new(Panels.St7735R_Black_128x160());
    private readonly Display _display;
    private readonly ControlPage _page;

    public HinderedControlTests() => _page = new(_display = _simulation.Open());

    [Fact]
    public void AButtonCanPutTheDisplayToSleep()
    {
        _page.Button.Clicked = _display.Sleep;

        _page.Stroke((10, 10));
        _page.Stroke((5, 40));
        _page.Stroke((20, 125));
        _display.Wake();
        _page.Input.Touch(false, 0, 0);

        Assert.Equal(["toggle True", "line 1"], _page.Log);
        AssertIsShown();
    }

    [Theory]
    [InlineData(5, 40, false, "toggle True")]
    [InlineData(20, 125, false, "line 1")]
    [InlineData(10, 83, true, "slider 55")]
    public void AHandlerHearsOfAChangeThatCouldNotBeSent(int x, int y, bool drags, string heard)
    {
        _page.Input.Touch(true, x, y);
        _simulation.Board.Faults.FailTransfer(1);

        Assert.Throws<InjectedFaultException>(() => _page.Input.Touch(drags, 99, y));
        _page.Input.Touch(false, 0, 0);

        Assert.Equal([heard], _page.Log);
        AssertIsShown();
    }

    [Fact]
    public void WhatIsSetOnAControlThatWasPaintedOverShows()
    {
        (int Y, Action Set)[] changes =
        [
            (10, () => _page.Button.Text = "Go"), (10, () => _page.Button.Color = 0x1234),
            (40, () => _page.Toggle.IsOn = true), (80, () => _page.Slider.Value = 30),
        ];
        foreach ((int y, Action set) in changes)
        {
            _display.DrawPixel(10, y, Rgb565.Red);
            set();
            _page.Input.Touch(false, 0, 0);
            AssertIsShown();
        }
    }

    private void AssertIsShown()
    {
        Picture glass = _simulation.Look();
        int[] shown = [.. Enumerable.Range(0, glass.Width * glass.Height).Select(i => (int)glass.GetRgb565(i % 128, i / 128))];
        Pixels.AssertSame(Pixels.Of(_page.DrawPlainly()), shown, ControlPage.Width);
    }
}
