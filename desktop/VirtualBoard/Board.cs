using System.Collections;
using System.Device.Spi;
using System.Runtime.InteropServices;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>A microcontroller, its firmware and the chips wired to it: what lies behind the framework's API.</summary>
internal sealed class Board
{
    private static readonly AsyncLocal<Board?> Ambient = new();

    private readonly List<AttachedChip> _chips = [];
    private SpiBus[] _buses;
    private bool _idleSinceSleep;

    /// <summary>Powers a board and makes it <see cref="Current"/>.</summary>
    public Board(BoardKind kind, VirtualClock? clock = null)
    {
        Kind = kind;
        Clock = clock ?? new VirtualClock();
        Pins = new PinBank(this);
        Dma = new DmaStreams(Stm32Image.Of(kind));
        _buses = kind.CreateBuses(this);
        MakeCurrent();
    }

    /// <summary>Raised at the start of each call to the framework.</summary>
    public event Action<ApiCall>? Called;

    /// <summary>Raised when <see cref="Sleep"/> has let its time pass.</summary>
    public event Action? Slept;

    /// <summary>Raised before a transfer that reads, with CS active, if no display hears it.</summary>
    public event Action<SpiConnectionSettings, Transfer>? OtherDeviceAsked;

    /// <summary>The board of this flow of execution; each test has its own.</summary>
    public static Board Current =>
        Ambient.Value ?? throw new InvalidOperationException("There is no virtual board: start a simulation first.");

    public BoardKind Kind { get; }

    public VirtualClock Clock { get; }

    public PinBank Pins { get; }

    public DmaStreams Dma { get; }

    public Faults Faults { get; } = new();

    public int Boots { get; private set; } = 1;

    /// <summary>Stands in for the library's one static field, which each board has its own of, and a reboot empties.</summary>
    public ArrayList OpenControlPins { get; private set; } = [];

    public Counters Counters { get; private set; } = new();

    /// <summary>Whether STM32 firmware keeps a missing buffer's length from an earlier transfer, as the stock one does.</summary>
    public bool KeepsStaleLengths { get; set; } = true;

    /// <summary>Whether words go out in the other byte order than the firmware's source says, as a real board's might.</summary>
    public bool ExchangesWordBytes { get; set; }

    /// <summary>Whether a sleep is as short as the firmware's tick can make it; otherwise it is exact.</summary>
    public bool SleepsShort { get; set; } = true;

    /// <summary>A sleep that ends at or after this time throws <see cref="TimeLimitException"/>.</summary>
    public TimeSpan TimeLimit { get; set; } = TimeSpan.MaxValue;

    /// <summary>Called before that exception is thrown, to stop a program that might catch it.</summary>
    public Action? OnTimeLimit { get; set; }

    public IEnumerable<SpiConnectionSettings> OpenDevices => _buses.SelectMany(bus => bus.Devices);

    public ReadOnlySpan<AttachedChip> Chips => CollectionsMarshal.AsSpan(_chips);

    public List<AttachedTouchChip> TouchChips { get; } = [];

    public void MakeCurrent() => Ambient.Value = this;

    public void ResetCounters() => Counters = new Counters();

    /// <summary>Wires a chip to the board. The port of what is returned tells what the chip receives.</summary>
    public AttachedChip Attach(ChipModel chip, ChipWires wiring)
    {
        if (chip.Clock != Clock)
        {
            throw new ArgumentException("The chip must run on the board's clock.", nameof(chip));
        }

        _ = Bus(wiring.Bus);
        AttachedChip attached = new(chip, wiring);
        attached.Follow(Pins);
        _chips.Add(attached);
        return attached;
    }

    /// <summary>Tells a display's traffic from that of the bus's other devices. CS is active.</summary>
    public void SortTransfer(SpiBus bus, SpiConnectionSettings device, in Transfer transfer)
    {
        foreach (AttachedChip chip in Chips)
        {
            if (chip.Hears(bus) && chip.Port.IsListening)
            {
                Counters.DisplayTransfers++;
                return;
            }
        }

        if (transfer.Read.Length > 0)
        {
            OtherDeviceAsked?.Invoke(device, transfer);
        }
    }

    public SpiBus Bus(int id) => Array.Find(_buses, bus => bus.Id == id) ?? throw new ArgumentException(
        $"{Kind} has no SPI bus {id}; it has {string.Join(" and ", _buses.Select(bus => bus.Id))}.");

    /// <summary>
    /// Restarts the microcontroller alone, as deep sleep does: every pin floats and is free, and the chips keep their state.
    /// </summary>
    /// <param name="soft">A debugger's reboot, which restarts only nanoCLR: outputs keep their levels.</param>
    public void HostReboot(bool soft = false)
    {
        Array.ForEach(_buses, bus => bus.CloseAll());
        _buses = Kind.CreateBuses(this);
        Dma.ReleaseAll();
        Boots++;
        OpenControlPins = [];
        Pins.ReleaseAll(keepLevels: soft);
    }

    public void Sleep(int milliseconds)
    {
        Enter(ApiCall.Sleep);
        ArgumentOutOfRangeException.ThrowIfLessThan(milliseconds, Timeout.Infinite);
        if (milliseconds > 0)
        {
            TimeSpan asked = TimeSpan.FromMilliseconds(milliseconds);
            Clock.Advance(SleepsShort ? ShortestSleep(asked) : asked);
            _idleSinceSleep = true;
            Slept?.Invoke();
        }

        if (milliseconds == Timeout.Infinite || Clock.Now >= TimeLimit)
        {
            OnTimeLimit?.Invoke();
            throw new TimeLimitException();
        }
    }

    public void Enter(ApiCall call)
    {
        _idleSinceSleep &= call is ApiCall.Sleep or ApiCall.PinRead or ApiCall.ControllerRead;
        Called?.Invoke(call);
    }

    public void EnterGpio(ApiCall call)
    {
        Enter(call);
        Faults.CountGpioCall();
    }

    // nanoCLR counts whole ticks from the last one, so a sleep that starts just before a tick loses nearly all of it.
    // A program that has only polled since it last woke is still at the start of a tick, and loses nothing.
    private TimeSpan ShortestSleep(TimeSpan asked)
    {
        TimeSpan whole = Kind.Tick * Math.Ceiling(asked / Kind.Tick);
        return _idleSinceSleep ? whole : whole - Kind.Tick + TimeSpan.FromMicroseconds(1);
    }
}
