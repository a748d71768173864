using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A virtual board with a module wired to it. The real driver runs on it unchanged, waits take no time, and a strict model of
/// the chip shows what the glass would show. The newest simulation of a test or thread is the one that displays open on.
/// </summary>
public sealed class Simulation
{
    private readonly Panel _panel;
    private readonly AttachedChip _chip;
    private Display? _display;
    private bool _isBacklightSwitchOn;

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
    /// <param name="wiring">
    /// A wiring by pin numbers. The board is an ESP32, or an ESP32-S3 or C6 if only that has the pins. For
    /// <see cref="Platform.Stm32"/> it is an STM32F769 on bus 2 or if only that has the pins, and otherwise an STM32F429.
    /// The simulation adds itself to the switches that the wiring has, so that they act on the module too.
    /// </param>
    public Simulation(Panel panel, Wiring wiring)
        : this(panel, wiring, ReplyPath.None)
    {
    }

    internal Simulation(Panel panel, Wiring? wiring, ReplyPath replies)
        : this(panel, wiring, new Board(BoardSetup.KindFor(wiring)), replies)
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
        (int bus, int chipSelect) = SocketOf(wiring);
        _chip = board.Attach(
            Model,
            new ChipWires(bus, chipSelect, wiring.DataCommand, wiring.Reset, wiring.Signal, replies)
            {
                Clock = wiring.Clock,
                Mosi = wiring.Mosi,
            });
        _chip.SwitchPower(wiring.PowerSwitch is null);
        TouchGlass.Of(board).AddModule(this);
        FollowSwitches();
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

    /// <summary>Whether the backlight's pin or switch has it lit; true if the wiring has neither.</summary>
    public bool IsBacklightLit => Wiring.BacklightSwitch is not null
        ? _isBacklightSwitchOn
        : Wiring.Backlight == Wiring.NoPin || Board.Pins.LevelOf(Wiring.Backlight) == !Wiring.BacklightActiveLow;

    /// <summary>A finger on the board's first display. Boards that have an XPT2046 have it here too, on the same pins.</summary>
    public VirtualFinger Finger => TouchGlass.Of(Board).Finger;

    /// <summary>The rotation in which the picture is upright.</summary>
    internal Rotation Rotation => RotationOfProgram?.Invoke() ?? _display?.Rotation ?? _panel.Rotation;

    /// <summary>Gives the rotation of a display that a whole program has opened.</summary>
    internal Func<Rotation>? RotationOfProgram { get; set; }

    internal Wiring Wiring { get; }

    internal Board Board { get; }

    internal ChipModel Model { get; }

    internal SerialPort Port => _chip.Port;

    /// <summary>Opens the display, as <see cref="Display.Open(Panel, NfDisplayDrivers.Wiring)"/> does on a board.</summary>
    public Display Open()
    {
        PrepareBoard();
        return _display = Display.Open(_panel, Wiring);
    }

    /// <summary>Attaches to the display after a <see cref="Reboot"/>, as <see cref="Display.Attach"/> does on a board.</summary>
    public Display Attach(bool mayBeAsleep = true)
    {
        PrepareBoard();
        return _display = Display.Attach(_panel, Wiring, mayBeAsleep);
    }

    /// <summary>
    /// Restarts the board as deep sleep does. Every pin floats and is free again, and what the program had open is gone.
    /// The modules keep their power, and have pull-up resistors on CS and reset.
    /// </summary>
    public void Reboot() => Board.HostReboot();

    /// <summary>Wires another module to the same board, and returns the simulation through which to open and see it.</summary>
    /// <param name="panel">The module.</param>
    /// <param name="wiring">Its wiring, with its own CS pin. D/C and reset may be those of another module.</param>
    public Simulation AddModule(Panel panel, Wiring wiring) => new(panel, wiring, Board);

    /// <summary>Wires an XPT2046 to pins of your own, for <see cref="Finger"/>. It hears any bus while it is selected.</summary>
    /// <param name="chipSelect">Its CS pin.</param>
    /// <param name="interrupt">The pin of its PENIRQ, if that is wired.</param>
    public void AddTouchChip(int chipSelect, int interrupt = Wiring.NoPin) => TouchGlass.Of(Board).AddChip(chipSelect, interrupt);

    /// <summary>Runs code that never returns, such as a board's main loop, for a span of virtual time.</summary>
    /// <param name="program">
    /// It has a thread of its own, which never wakes from its first sleep past that time. So no catch or finally block runs,
    /// and a lock that it holds in that sleep stays held. What it throws before then is thrown here.
    /// </param>
    /// <param name="duration">How long it runs, unless it returns or sleeps for ever before that.</param>
    /// <exception cref="NotSupportedException">The code makes a timer, which would not fire in virtual time.</exception>
    public void Run(Action program, TimeSpan duration)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        if (RealTimers.MakerReachedFrom(program.Method) is { } maker)
        {
            throw new NotSupportedException(
                $"{maker.DeclaringType?.Name}.{maker.Name} makes a Timer, which would not fire here. Run the whole program "
                + "with Simulation.Load, from the package nf-display-drivers.Runner.");
        }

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
    public Picture Look() => Look(Rotation);

    /// <summary>The glass, turned so that a picture drawn in the given rotation is upright.</summary>
    public Picture Look(Rotation rotation) => Model.Render().Upright((int)rotation);

    /// <summary>Why the glass shows no picture, in words for people; null if it shows one.</summary>
    public string? WhyDark() => _chip.IsPowered ? WhyDark(Model) : "its power is switched off";

    internal static string? WhyDark(ChipModel model) =>
        model.WhyDark() ?? (IsBlack(model.Render()) ? "every pixel in view is black" : null);

    /// <summary>The bus and the CS pin, which tell one module from another.</summary>
    internal static (int Bus, int ChipSelect) SocketOf(Wiring wiring) =>
        wiring.Device?.ConnectionSettings is { } own ? (own.BusId, own.ChipSelectLine) : (wiring.SpiBus, wiring.ChipSelect);

    internal static Wiring DefaultWiring(Platform platform, bool threeWire = false) =>
        new(platform, platform == Platform.Stm32 ? 5 : 1, threeWire ? Wiring.NoPin : 16)
        {
            ChipSelect = 5,
            Reset = 17,
            Backlight = 4,
        };

    private static SwitchHandler? Joined(SwitchHandler? users, SwitchHandler modules) =>
        users is null ? null : users - modules + modules;

    private void FollowSwitches()
    {
        Wiring.PowerSwitch = Joined(Wiring.PowerSwitch, _chip.SwitchPower);
        Wiring.ResetSwitch = Joined(Wiring.ResetSwitch, _chip.HoldInReset);
        Wiring.BacklightSwitch = Joined(Wiring.BacklightSwitch, SwitchBacklight);
    }

    private void SwitchBacklight(bool on) => _isBacklightSwitchOn = on;

    // What a program does before it opens a display.
    private void PrepareBoard()
    {
        Board.MakeCurrent();
        FollowSwitches();
        BoardSetup.AssignBusPins(Board, Wiring);
    }

    private static bool IsBlack(Picture glass) =>
        Enumerable.Range(0, glass.Height).All(y => Enumerable.Range(0, glass.Width).All(x => glass[x, y] == 0));
}
