namespace Tool.Tests;

public class SimulationTests
{
    private readonly Simulation _simulation = new(Panels.St7789_135x240());

    [Fact(Timeout = 60_000)]
    public Task ALoopThatCatchesEverythingStopsWithThePictureAtTheLimit() => Task.Run(
        () =>
        {
            using Display display = _simulation.Open();
            ushort frames = 0;
            Thread thread = null;
            void Loop()
            {
                thread = Thread.CurrentThread;
                while (true)
                {
                    try
                    {
                        display.DrawPixel(0, 0, ++frames);
                        BoardThread.Sleep(1000);
                    }
                    catch (Exception)
                    {
                        display.Clear(Rgb565.Red);
                    }
                }
            }

            foreach (int expected in (int[])[3, 6])
            {
                _simulation.Run(Loop, TimeSpan.FromSeconds(2.5));

                Assert.True(SpinWait.SpinUntil(() => thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin), 30_000));
                Assert.True(thread.IsBackground);
                Assert.Equal(expected, _simulation.Look().GetRgb565(0, 0));
                Assert.Equal(Rgb565.Black, _simulation.Look().GetRgb565(1, 0));
            }

            Assert.Empty(_simulation.Violations);
        },
        TestContext.Current.CancellationToken);

    [Fact]
    public void AProgramThatSleepsForEverKeepsItsDisplayOpen()
    {
        _simulation.Run(
            () =>
            {
                using Display display = _simulation.Open();
                display.Clear(Rgb565.Blue);
                BoardThread.Sleep(Timeout.Infinite);
                display.Clear(Rgb565.Red);
            },
            TimeSpan.MaxValue);

        Assert.Equal(Rgb565.Blue, _simulation.Look().GetRgb565(0, 0));
    }

    [Fact]
    public void WhatAProgramThrowsComesOutOfRun() =>
        Assert.Throws<FormatException>(() => _simulation.Run(() => throw new FormatException(), TimeSpan.FromSeconds(1)));

    [Fact]
    public void TheWrongPinsBreakNoRuleButTheDarkGlassIsExplained()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.ChipSelect = 15;
        using Display display = Display.Open(Panels.St7789_135x240(), wiring);
        display.Clear(Rgb565.Red);

        Assert.Empty(_simulation.Violations);
        Assert.StartsWith("asleep", _simulation.WhyDark());
    }

    [Fact]
    public void OnePixelIsAPicture()
    {
        using Display display = _simulation.Open();
        Assert.Equal("every pixel in view is black", _simulation.WhyDark());

        display.DrawPixel(134, 239, 1);
        Assert.Null(_simulation.WhyDark());
    }

    [Fact]
    public void AProgramThatRotatesItsOwnDisplayIsUprightForThatRotation()
    {
        using Display display = Display.Open(Panels.St7789_135x240(), _simulation.Wiring);
        display.Rotation = Rotation.Degrees90;
        display.DrawPixel(200, 3, Rgb565.Red);

        Assert.Equal(135, _simulation.Look().Width);
        Assert.Equal(Rgb565.Red, _simulation.Look(Rotation.Degrees90).GetRgb565(200, 3));
    }

    [Fact]
    public void AFindingCanOnlyBeRead()
    {
        Assert.Empty(typeof(Finding).GetConstructors());
        Assert.DoesNotContain(typeof(Finding).GetProperties(), property => property.CanWrite);
    }
}
