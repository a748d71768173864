using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A virtual board with a module wired to it. The real driver runs on it unchanged, waits take no time, and a strict model of
/// the chip shows what the glass would show. The newest simulation of a test or thread is the one that displays open on.
/// </summary>
public sealed class Simulation
{
    private readonly Panel _panel;
    private Display? _display;

    /// <summary>Powers an ESP32 with the module on pins of the simulation's choosing.</summary>
    public Simulation(Panel panel)
        : this(panel, Platform.Esp32)
    {
    }

    /// <summary>Powers a board with the module on pins of the simulation's choosing.</summary>
    public Simulation(Panel panel, Platform platform)
        : this(panel, DefaultWiring(platform))
    {
    }

    /// <summary>Powers a board with the module on your pins, for code that opens the display itself.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="wiring">A wiring by pin numbers: an ESP32's, or for <see cref="Platform.Stm32"/> an STM32F429's.</param>
    public Simulation(Panel panel, Wiring wiring)
        : this(panel, wiring, ReplyPath.None)
    {
    }

    internal Simulation(Panel panel, Wiring? wiring, ReplyPath replies)
        : this(panel, wiring, new Board(wiring?.Platform == Platform.Stm32 ? BoardKind.Stm32F4 : BoardKind.Esp32), replies)
    {
    }

    internal Simulation(Panel panel, Wiring? wiring, Board board, ReplyPath replies = ReplyPath.None)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(wiring);
        panel.Validate();
        _panel = panel;
        Wiring = wiring;
        Board = board;
        Model = Modules.ModelOf(panel, board.Clock);
        Port = board.Attach(
            Model, new ChipWires(wiring.SpiBus, wiring.ChipSelect, wiring.DataCommand, wiring.Reset, wiring.Signal, replies));
        if (Model is Pt6891Model oled && wiring.PanelSupply != Wiring.NoPin)
        {
            // The supply's enable input has a pull-down, so a floating pin is off.
            oled.SetPanelSupply(false);
            board.Pins.Changed += (_, _) => oled.SetPanelSupply(board.Pins.LevelOf(wiring.PanelSupply) ?? false);
        }
    }

    /// <summary>The datasheet rules that have been broken so far.</summary>
    public IReadOnlyList<Finding> Violations
    {
        get
        {
            // A model holds back what a reset would excuse, until someone looks at the glass.
            _ = Model.Render();
            return Model.Violations;
        }
    }

    internal Wiring Wiring { get; }

    internal Board Board { get; }

    internal ChipModel Model { get; }

    internal SerialPort Port { get; }

    /// <summary>Opens the display, as <see cref="Display.Open(Panel, NfDisplayDrivers.Wiring)"/> does on a board.</summary>
    public Display Open()
    {
        Board.MakeCurrent();
        return _display = Display.Open(_panel, Wiring);
    }

    /// <summary>Runs code that never returns, such as a board's main loop, for a span of virtual time.</summary>
    /// <param name="program">
    /// It has a thread of its own, which never wakes from its first sleep past that time. So no catch or finally block runs,
    /// and a lock that it holds in that sleep stays held. What it throws before then is thrown here.
    /// </param>
    /// <param name="duration">How long it runs, unless it returns or sleeps for ever before that.</param>
    public void Run(Action program, TimeSpan duration)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        Board.MakeCurrent();
        Board.TimeLimit = duration < TimeSpan.MaxValue - Board.Clock.Now ? Board.Clock.Now + duration : TimeSpan.MaxValue;

        // An exception could not end the program: a board's main loop usually catches them all.
        TaskCompletionSource timeIsUp = new();
        Board.OnTimeLimit = () =>
        {
            timeIsUp.TrySetResult();
            Thread.Sleep(Timeout.Infinite);
        };
        try
        {
            Task running = Task.Factory.StartNew(program, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            if (Task.WaitAny(running, timeIsUp.Task) == 0)
            {
                running.GetAwaiter().GetResult();
            }
        }
        finally
        {
            Board.TimeLimit = TimeSpan.MaxValue;
            Board.OnTimeLimit = null;
        }
    }

    /// <summary>The glass, upright for the rotation of the display from <see cref="Open"/>, or else for the panel's.</summary>
    public Picture Look() => Look(_display?.Rotation ?? _panel.Rotation);

    /// <summary>The glass, turned so that a picture drawn in the given rotation is upright.</summary>
    public Picture Look(Rotation rotation) => Model.Render().Upright((int)rotation);

    /// <summary>Why the glass shows no picture, in words for people; null if it shows one.</summary>
    public string? WhyDark() => WhyDark(Model);

    internal static string? WhyDark(ChipModel model) =>
        model.WhyDark() ?? (IsBlack(model.Render()) ? "every pixel in view is black" : null);

    internal static Wiring DefaultWiring(Platform platform, bool threeWire = false) =>
        new(platform, platform == Platform.Stm32 ? 5 : 1, threeWire ? Wiring.NoPin : 16)
        {
            ChipSelect = 5,
            Reset = 17,
            Backlight = 4,
        };

    private static bool IsBlack(Picture glass) =>
        Enumerable.Range(0, glass.Height).All(y => Enumerable.Range(0, glass.Width).All(x => glass[x, y] == 0));
}
