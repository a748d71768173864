namespace NfDisplayDrivers.Runner;

/// <summary>One module that a program has opened, as somebody in front of it would see it.</summary>
internal sealed class Screen(Panel panel, Wiring wiring, Board board, bool tracksRepaints)
{
    // The picture's values are not proportional to light.
    private const double Gamma = 2.2;

    private (Fiber Fiber, long Rests)? _painter;

    public Simulation Simulation { get; } =
        new(panel, wiring, board, wiring.RepliesOnMiso ? ReplyPath.SharedDataLine : ReplyPath.None);

    public Wiring Wiring => wiring;

    /// <summary>The program's own <see cref="NfDisplayDrivers.Wiring"/>.</summary>
    public object? BoardWiring { get; set; }

    /// <summary>The program's own <see cref="Display"/>.</summary>
    public object? BoardDisplay
    {
        get;
        set
        {
            field = value;
            Simulation.RotationOfProgram = () => Twin.Of<Rotation>(Twin.Read<object>(value!, nameof(Display.Rotation)));
        }
    }

    /// <summary>The backlight's pin, if the program drives it itself.</summary>
    public int? DimmerPin { get; set; }

    public RepaintMap? Repaints { get; } = tracksRepaints ? new RepaintMap(panel) : null;

    /// <summary>Whether a thread has painted while another was in the middle of a frame. A lock makes that harmless.</summary>
    public bool HadPaintersAtOnce { get; private set; }

    public string Name => $"{Simulation.Model.Name} {panel.Width}x{panel.Height}";

    /// <summary>The GC9A01 is made for round glass, and hardly sold with any other.</summary>
    public bool IsRound => panel is { Chip: Chip.Gc9A01, Width: 240, Height: 240 };

    /// <summary>The pixels of the picture that have no glass over them.</summary>
    public IReadOnlyList<(int X, int Y)> HiddenPixels => field ??= !IsRound ? [] :
    [
        .. from y in Enumerable.Range(0, panel.Height)
           from x in Enumerable.Range(0, panel.Width)
           where double.Hypot((2 * x) + 1 - panel.Width, (2 * y) + 1 - panel.Height) > panel.Width + 1
           select (x, y),
    ];

    /// <summary>The backlight's share of its full light, from 0 to 1.</summary>
    public double Brightness
    {
        get
        {
            if (DimmerPin is not { } pin)
            {
                return Simulation.IsBacklightLit ? 1 : 0;
            }

            // A pin that floats leaves the backlight dark.
            double? high = board.Pins.Duties.TryGetValue(pin, out double duty) ? duty
                : board.Pins.LevelOf(pin) is { } level ? Convert.ToDouble(level)
                : null;
            return (wiring.BacklightActiveLow ? 1 - high : high) ?? 0;
        }
    }

    public void NotePainter(Fiber fiber)
    {
        HadPaintersAtOnce |= _painter is ({ HasEnded: false } other, long rests) && other != fiber && other.Rests == rests;
        _painter = (fiber, fiber.Rests);
    }

    public string? WhyDark() => Simulation.WhyDark() ?? (Brightness == 0 ? "the backlight is off" : null);

    /// <summary>Upright for the display's rotation, and dimmed with its backlight.</summary>
    public Picture Look()
    {
        Picture picture = Simulation.Look();
        int level = (int)Math.Round(256 * Math.Pow(Brightness, 1 / Gamma));
        for (int y = 0; y < picture.Height && level < 256; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                long color = picture[x, y];
                picture[x, y] = (int)(((color & 0xFF00FF) * level >> 8 & 0xFF00FF) | ((color & 0xFF00) * level >> 8 & 0xFF00));
            }
        }

        return picture;
    }

    /// <param name="handler">A switch of the user's that has just been called.</param>
    /// <param name="on">Its argument.</param>
    /// <param name="dimmer">The pin whose PWM it changed, if any.</param>
    public void Switch(Delegate handler, bool on, int? dimmer)
    {
        bool Is(string name) => handler.Equals(Twin.Read<object?>(BoardWiring!, name));

        if (Is(nameof(wiring.PowerSwitch)))
        {
            wiring.PowerSwitch?.Invoke(on);
        }

        if (Is(nameof(wiring.ResetSwitch)))
        {
            wiring.ResetSwitch?.Invoke(on);
        }

        if (Is(nameof(wiring.BacklightSwitch)))
        {
            wiring.BacklightSwitch?.Invoke(on);
            DimmerPin ??= dimmer;
        }
    }
}
