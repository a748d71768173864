using System.Device.Gpio;
using System.Device.Spi;
using Models.Tests;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

/// <summary>A board with a recording chip on it. D/C floats high until a test opens it, so bytes arrive as data.</summary>
internal sealed class Rig
{
    public const int ChipSelect = 5;
    public const int DataCommand = 16;
    public const int Reset = 17;
    public const int Signal = 4;

    private readonly int _bus;

    public Rig(BoardKind kind, ReplyPath replies = ReplyPath.None)
    {
        _bus = kind == BoardKind.Esp32 ? 1 : 5;
        Board = new Board(kind);
        Chip = new RecordingChip(Board.Clock);
        Gpio = new GpioController();
        Board.Attach(Chip, new ChipWires(_bus, ChipSelect, DataCommand, Reset, Signal, replies));
    }

    public Board Board { get; }

    public RecordingChip Chip { get; }

    public GpioController Gpio { get; }

    public int ClockHz => Board.Bus(_bus).ClockHz;

    public static Rig Of(string kind, ReplyPath replies = ReplyPath.None) =>
        new(new[] { BoardKind.Esp32, BoardKind.Stm32F4, BoardKind.Stm32F7 }.Single(each => each.Name == kind), replies);

    public SpiConnectionSettings Settings(int chipSelect = ChipSelect, int hz = 10_000_000) =>
        new(_bus, chipSelect) { ClockFrequency = hz };

    /// <summary>Opens a device and forgets the dummy transfer.</summary>
    public SpiDevice Open(int chipSelect = ChipSelect, int hz = 10_000_000, SpiBusConfiguration duplex = default)
    {
        SpiConnectionSettings settings = Settings(chipSelect, hz);
        settings.Configuration = duplex;
        SpiDevice device = new(settings);
        Chip.Take();
        Board.ResetCounters();
        return device;
    }
}
