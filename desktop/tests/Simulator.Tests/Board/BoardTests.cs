using System.Device.Gpio;
using System.Device.Spi;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

public class BoardTests
{
    [Theory]
    [InlineData("ESP32", 5, 0)]
    [InlineData("ESP32", 120, 110)]
    [InlineData("ESP32", 125, 120)]
    [InlineData("STM32F429", 5, 4)]
    public void ASleepLosesUpToATick(string kind, int asked, int slept)
    {
        Board board = Rig.Of(kind).Board;
        BoardThread.Sleep(asked);
        Assert.Equal(slept, board.Clock.Now.TotalMilliseconds, tolerance: 0.01);
    }

    [Fact]
    public void ALoopOfShortSleepsTakesWholeTicksAndEndsAtTheLimit()
    {
        Board board = new(BoardKind.Esp32) { TimeLimit = TimeSpan.FromMilliseconds(30) };
        BoardThread.Sleep(1);
        BoardThread.Sleep(1);
        BoardThread.Sleep(1);
        Assert.Throws<TimeLimitException>(() => BoardThread.Sleep(1));
        Assert.Equal(30, board.Clock.Now.TotalMilliseconds, tolerance: 0.01);
    }

    [Fact]
    public void SleepingForEverEndsTheProgram()
    {
        _ = new Board(BoardKind.Esp32);
        Assert.Throws<TimeLimitException>(() => BoardThread.Sleep(Timeout.Infinite));
    }

    [Fact]
    public void CallsAreNamedCountedAndTimed()
    {
        Rig rig = new(BoardKind.Esp32);
        SpiDevice spi = rig.Open(hz: 10_000_000);
        GpioPin pin = rig.Gpio.OpenPin(2, PinMode.Output);
        List<ApiCall> calls = [];
        rig.Board.Called += calls.Add;
        long start = rig.Board.Clock.Nanoseconds;
        pin.Toggle();
        spi.Write(new ushort[2]);
        pin.Write(PinValue.Low);
        spi.Write(new byte[1]);
        Assert.Equal([ApiCall.PinToggle, ApiCall.SpiWriteWords, ApiCall.PinWrite, ApiCall.SpiWriteSpan], calls);
        Counters expected = new()
        {
            Transfers = 2,
            DisplayTransfers = 2,
            WireBytes = 5,
            WireNanoseconds = 4000,
            Toggles = 1,
            GpioWrites = 1,
        };
        Assert.Equal(expected, rig.Board.Counters);
        Assert.Equal(4000, rig.Board.Clock.Nanoseconds - start);
    }

    [Theory]
    [InlineData(0, "01 | 04 |")]
    [InlineData(1, "01 | 02 04 |")]
    [InlineData(9, "01 | 02 03 04 |")]
    public void AChosenTransferFailsOnce(int afterBytes, string received)
    {
        Rig rig = new(BoardKind.Esp32);
        SpiDevice spi = rig.Open();
        rig.Board.Faults.FailTransfer(2, afterBytes);
        spi.WriteByte(1);
        Assert.Throws<InjectedFaultException>(() => spi.Write(new byte[] { 2, 3 }));
        spi.WriteByte(4);
        Assert.Equal(received, rig.Chip.Take());
    }

    [Fact]
    public void AChosenGpioCallFailsWithoutEffect()
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Board.Faults.FailGpioCall(2);
        GpioPin pin = rig.Gpio.OpenPin(2, PinMode.Output);
        Assert.True(rig.Board.Faults.IsPending);
        Assert.Throws<InjectedFaultException>(pin.Toggle);
        Assert.False(rig.Board.Pins.LevelOf(2));
        Assert.False(rig.Board.Faults.IsPending);
    }

    [Fact]
    public void ARebootFreesEverythingAndDoesNotResetTheChip()
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Gpio.OpenPin(Rig.Reset, PinMode.Output).Toggle();
        rig.Open();
        rig.Board.HostReboot();
        Assert.Empty(rig.Board.Pins.Held);
        Assert.Empty(rig.Board.OpenDevices);
        Assert.Equal("", rig.Chip.Take());
        rig.Open().WriteByte(1);
        Assert.Equal("01 |", rig.Chip.Take());
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, true)]
    public void OnlyASoftRebootLeavesOutputsDriven(bool soft, bool? level)
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Gpio.OpenPin(2, PinMode.Output).Toggle();
        rig.Board.HostReboot(soft);
        Assert.Empty(rig.Board.Pins.Held);
        Assert.Equal(level, rig.Board.Pins.LevelOf(2));
    }

    [Fact]
    public async Task EachFlowOfExecutionHasItsOwnBoard()
    {
        Board mine = new(BoardKind.Esp32);
        await Task.Run(() => new Board(BoardKind.Stm32F4), TestContext.Current.CancellationToken);
        Assert.Same(mine, Board.Current);
    }

    [Theory]
    [InlineData("ESP32")]
    [InlineData("STM32F429")]
    public void WordsAndTogglesAllocateNothingHereEither(string kind)
    {
        Rig rig = Rig.Of(kind);
        SpiDevice spi = rig.Open(chipSelect: 15);
        GpioPin pin = rig.Gpio.OpenPin(2, PinMode.Output);
        ushort[] words = new ushort[4];

        Assert.Equal(0, Models.Tests.Allocations.BytesOf(() =>
        {
            spi.Write(words);
            pin.Toggle();
        }));
    }
}
