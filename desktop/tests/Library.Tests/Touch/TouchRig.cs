using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers.Touch;

namespace Library.Tests;

/// <summary>A simulated display with a model of the XPT2046 behind its glass, both opened.</summary>
internal sealed record TouchRig(Simulation Simulation, Display Display, Xpt2046 Touch)
{
    public const int ChipSelect = 33;
    public const int Interrupt = 36;

    public VirtualFinger Finger => Simulation.Finger;

    public static void Assign(int pin, int use) => Configuration.SetPinFunction(pin, (DeviceFunction)use);

    public static TouchRig Of(Esp32Board board)
    {
        Simulation simulation = new(board.Panel, board.Wiring);
        board.Prepare(Assign);
        Display display = simulation.Open();
        return new(simulation, display, board.OpenTouch(display, Assign));
    }

    /// <summary>A chip on the bus of a small display, which has offsets.</summary>
    public static TouchRig Sharing(Wiring wiring, int interrupt = Interrupt, Panel panel = null)
    {
        Simulation simulation = new(panel ?? Panels.St7789_135x240(), wiring);
        simulation.AddTouchChip(ChipSelect, interrupt);
        Display display = simulation.Open();
        return new(simulation, display, Xpt2046.Open(display, wiring.SpiBus, ChipSelect, interrupt));
    }

    public void AssertFinds(int x, int y, int tolerance)
    {
        Finger.Press(x, y);
        Assert.True(Touch.Read(), $"Nothing was felt at {x},{y}.");
        Assert.InRange(Touch.X, x - tolerance, x + tolerance);
        Assert.InRange(Touch.Y, y - tolerance, y + tolerance);
        Finger.Lift();
        Assert.False(Touch.Read());
    }

    public void AssertFindsEverywhere(int tolerance)
    {
        foreach (int x in (int[])[0, Display.Width / 3, Display.Width - 1])
        {
            foreach (int y in (int[])[0, Display.Height / 4, Display.Height - 1])
            {
                AssertFinds(x, y, tolerance);
            }
        }
    }

    /// <summary>Someone who taps whatever white mark the glass shows, with an error for each tap in turn.</summary>
    public static void TapTheMarks(Simulation simulation, Func<Rotation> rotation, Func<int, int> error)
    {
        int sleeps = 0, taps = 0;
        simulation.Board.Slept += () =>
        {
            if (++sleeps % 8 == 6)
            {
                simulation.Finger.Lift();
            }
            else if (sleeps % 8 == 3)
            {
                Picture glass = simulation.Look(rotation());
                (int X, int Y)[] mark =
                [
                    .. from y in Enumerable.Range(0, glass.Height)
                       from x in Enumerable.Range(0, glass.Width)
                       where glass.GetRgb565(x, y) == Rgb565.White
                       select (x, y),
                ];
                if (mark.Length > 0)
                {
                    simulation.Finger.Rotation = rotation();
                    simulation.Finger.Press((int)mark.Average(at => at.X) + error(taps++), (int)mark.Average(at => at.Y));
                }
            }
        };
    }
}
