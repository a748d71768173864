namespace NfDisplayDrivers.Runner;

/// <summary>
/// The modules on the board. Each is wired up when the program first opens it, as its panel and wiring describe.
/// </summary>
internal sealed class Screens(Board board)
{
    private const int Gap = 8;
    private const int GapColor = 0x303030;

    private readonly List<Screen> _all = [];

    public IReadOnlyList<Screen> All => _all;

    /// <summary>The pin that lights the first display, for a program that drives it without telling the library.</summary>
    public int? BacklightPin { get; set; }

    public bool TracksRepaints { get; set; }

    public MissingCharacters MissingCharacters { get; } = new();

    /// <summary>Null for a panel or wiring that the library is about to refuse.</summary>
    public Screen? Connect(object? boardPanel, object? boardWiring)
    {
        if (boardPanel is null || boardWiring is null)
        {
            return null;
        }

        Wiring wiring = Twin.Of<Wiring>(boardWiring);
        Screen? screen = _all.Find(other => Simulation.SocketOf(other.Wiring) == Simulation.SocketOf(wiring));
        try
        {
            if (screen is null)
            {
                wiring.Validate();
                screen = new Screen(Twin.Of<Panel>(boardPanel), wiring, board, TracksRepaints);
                screen.DimmerPin = _all.Count == 0 ? BacklightPin : null;
                _all.Add(screen);
            }
        }
        catch (ArgumentException)
        {
            return null;
        }

        screen.BoardWiring = boardWiring;
        return screen;
    }

    public Screen? Showing(object display) => _all.Find(screen => screen.BoardDisplay == display);

    /// <summary>Calls a switch of the user's, and has it act on the modules whose wiring names it.</summary>
    public void Switch(Delegate handler, bool on)
    {
        int? dimmer = null;
        void NotePin(int pin) => dimmer = pin;
        board.Pins.DutyChanged += NotePin;
        try
        {
            handler.GetType().GetMethod("Invoke")!.CreateDelegate<Action<bool>>(handler)(on);
        }
        finally
        {
            board.Pins.DutyChanged -= NotePin;
        }

        _all.ForEach(screen => screen.Switch(handler, on, dimmer));
    }

    public void EndFrame() => _all.ForEach(screen => screen.Repaints?.EndFrame());

    /// <summary>All displays side by side; null if there is none.</summary>
    public Picture? Look()
    {
        Picture[] parts = [.. _all.Select(InBezel)];
        if (parts.Length < 2)
        {
            return parts.FirstOrDefault();
        }

        Picture whole = new(parts.Sum(part => part.Width + Gap) - Gap, parts.Max(part => part.Height));
        int left = 0;
        foreach (Picture part in parts)
        {
            int top = (whole.Height - part.Height) / 2;
            for (int y = 0; y < whole.Height; y++)
            {
                for (int x = 0; x < part.Width + Gap && left + x < whole.Width; x++)
                {
                    whole[left + x, y] = x < part.Width && y >= top && y < top + part.Height ? part[x, y - top] : GapColor;
                }
            }

            left += part.Width + Gap;
        }

        return whole;
    }

    private static Picture InBezel(Screen screen)
    {
        Picture picture = screen.Look();
        foreach ((int x, int y) in screen.HiddenPixels)
        {
            picture[x, y] = GapColor;
        }

        return picture;
    }
}
