using NfDisplayDrivers.Simulator;

namespace Widgets.Tests;

/// <summary>A simulated display or a canvas, and what can befall it.</summary>
internal sealed class Stage
{
    public static readonly string[] Kinds = ["ESP32", "STM32", "9 bits", "canvas"];

    private readonly Simulation _simulation;

    public Stage(string kind, bool hasColorKey)
    {
        Wiring wiring = Simulation.DefaultWiring(kind == "STM32" ? Platform.Stm32 : Platform.Esp32, kind == "9 bits");
        _simulation = kind == "canvas" ? null : new Simulation(Panels.St7735R_Mini_80x160(), wiring);
        Surface = (Surface)_simulation?.Open() ?? new Canvas(80, 90);

        // Such a canvas wants to hear of every call, as a display that has to recover does.
        if (Surface is Canvas canvas && hasColorKey)
        {
            canvas.Image.ColorKey = Rgb565.Black;
        }
    }

    public Surface Surface { get; }

    /// <summary>Whether some pixels may have been sent with four bits a channel.</summary>
    public bool IsCoarse { get; private set; }

    public int[] Look()
    {
        if (Surface is Canvas canvas)
        {
            return Pixels.Of(canvas);
        }

        var picture = _simulation.Look();
        int width = picture.Width;
        return [.. Enumerable.Range(0, width * picture.Height).Select(i => (int)picture.GetRgb565(i % width, i / width))];
    }

    /// <summary>Changes the order of the bytes, and sometimes the depth with it.</summary>
    public void ChangeOrder(Random random)
    {
        if (Surface is Display display)
        {
            ColorDepth[] depths = [ColorDepth.Rgb565, ColorDepth.Rgb565, ColorDepth.Rgb666, ColorDepth.Rgb444];
            display.ColorDepth = depths[random.Next(depths.Length)];
            IsCoarse |= display.ColorDepth == ColorDepth.Rgb444;
        }
        else
        {
            int other = Surface.PixelOrder == ByteOrder.Plain ? ByteOrder.Swapped : ByteOrder.Plain;
            new StrictSurface(1, 1, order: other).DrawCanvas(0, 0, (Canvas)Surface);
        }
    }

    /// <summary>Tells whether some work was cut short, by a transfer that failed or by a display that was asleep.</summary>
    public bool Hinders(Action work, Random random)
    {
        if (Surface is not Display display)
        {
            work();
            return false;
        }

        Exception error;
        if (random.Next(4) == 0)
        {
            display.Sleep();
            error = Record.Exception(work);
            display.Wake();
            Assert.True(error is null or InvalidOperationException, error?.ToString());
        }
        else
        {
            _simulation.Board.Faults.FailTransfer(1 + random.Next(1 << random.Next(8)), 2 * random.Next(8));
            error = Record.Exception(work);
            _simulation.Board.Faults.Clear();
            Assert.True(error is null or InjectedFaultException, error?.ToString());
        }

        return error != null;
    }

    /// <summary>Paints over some or all of the picture, in one of the ways that parts notice.</summary>
    public void Spoil(Random random)
    {
        (int x, int y, int width, int height) = (random.Next(60), random.Next(60), random.Next(1, 40), random.Next(1, 40));
        ushort color = PartModel.AnyColor(random);
        Action[] ways =
        [
            () => Surface.Clear(color),
            () => Surface.FillRectangle(x, y, width, height, color),
            () => Surface.DrawCanvas(x, y, new Canvas(width, height)),
            () => Surface.DrawText(x, y, "Hello", new TextStyle(Fonts.Fixed8x16(), color) { Transparent = width > 20 }),
            () => new BandRenderer(Surface, 3).Draw(_ => { }, color),
            () => new Backdrop(Surface, color).Draw(x, y, width, height),
            () => new TextField(Surface, x, y, width, new TextStyle(Fonts.Fixed8x16(), color, color)).Show(1),
            .. Surface is Display display
                ? new Action[]
                {
                    display.Restart,
                    () => display.Rotation = (Rotation)(((int)display.Rotation + (90 * random.Next(1, 4))) % 360),
                    () => display.DrawLine(x, y, width, height, color),
                }
                : [() => ((Canvas)Surface).Scroll(3, 2, color)],
        ];
        ways[random.Next(ways.Length)]();
    }
}
