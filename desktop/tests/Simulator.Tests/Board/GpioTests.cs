using System.Device.Gpio;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

public class GpioTests
{
    [Fact]
    public void AnOutputStartsLowAndFloatsOnceDisposed()
    {
        Rig rig = new(BoardKind.Esp32);
        List<bool?> levels = [];
        rig.Board.Pins.Changed += (_, level) => levels.Add(level);
        GpioPin pin = rig.Gpio.OpenPin(Rig.Reset, PinMode.Output);
        pin.Toggle();
        pin.Write(PinValue.High);
        pin.SetPinMode(PinMode.Output);
        pin.Dispose();
        Assert.Equal([false, true, false, null], levels);
        Assert.Equal("R0 R1 R0 R1", rig.Chip.Take());
        Assert.Throws<ObjectDisposedException>(pin.Toggle);
    }

    [Fact]
    public void AnInputIgnoresToggleAndRefusesWrite()
    {
        Rig rig = new(BoardKind.Esp32);
        GpioPin pin = rig.Gpio.OpenPin(2, PinMode.InputPullUp);
        pin.Toggle();
        Assert.Throws<ArgumentException>(() => pin.Write(PinValue.Low));
        Assert.Equal(PinValue.High, pin.Read());
    }

    [Theory]
    [InlineData("ESP32", false)]
    [InlineData("STM32F429", true)]
    public void OnlyStm32ReadsAnOutputBack(string kind, bool level)
    {
        GpioController gpio = Rig.Of(kind).Gpio;
        gpio.OpenPin(2, PinMode.Output);
        gpio.Write(2, PinValue.High);
        Assert.Equal(level, (bool)gpio.Read(2));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(24)]
    [InlineData(23)]
    [InlineData(Rig.ChipSelect)]
    public void AMissingOrReservedPinDoesNotOpen(int pin)
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Open();
        Assert.True(rig.Gpio.IsPinOpen(pin));
        Assert.Throws<InvalidOperationException>(() => rig.Gpio.OpenPin(pin));
    }

    [Fact]
    public void APinThatDidNotOpenIsTakenFromItsOwnerByTheNextCollection()
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Gpio.OpenPin(2, PinMode.Output);
        Assert.Throws<InvalidOperationException>(() => rig.Gpio.OpenPin(2));
        Assert.False(rig.Board.Pins.LevelOf(2));
        rig.Board.Pins.CollectGarbage();
        Assert.Null(rig.Board.Pins.LevelOf(2));
        Assert.False(rig.Gpio.IsPinOpen(2));
    }

    [Fact]
    public void ARefusedModeLeaksThePin()
    {
        GpioController gpio = new Rig(BoardKind.Esp32).Gpio;
        Assert.Throws<ArgumentException>(() => gpio.OpenPin(34, PinMode.Output));
        Assert.Throws<InvalidOperationException>(() => gpio.ClosePin(34));
        Assert.True(gpio.IsPinOpen(34));
    }

    [Fact]
    public void DisposingAControllerDisposesEveryonesPins()
    {
        Rig rig = new(BoardKind.Esp32);
        GpioPin pin = rig.Gpio.OpenPin(2, PinMode.Output);
        new GpioController().Dispose();
        Assert.Throws<ObjectDisposedException>(pin.Toggle);
        Assert.Empty(rig.Board.Pins.Held);
    }

    [Fact]
    public void ClosePinFindsADisposedPinBeforeItsSuccessor()
    {
        GpioController gpio = new Rig(BoardKind.Esp32).Gpio;
        gpio.OpenPin(2).Dispose();
        gpio.OpenPin(2);
        gpio.ClosePin(2);
        Assert.True(gpio.IsPinOpen(2));
        gpio.ClosePin(2);
        Assert.False(gpio.IsPinOpen(2));
    }

    [Fact]
    public void PollingAChipsSignalLetsTimePass()
    {
        GpioPin signal = new Rig(BoardKind.Esp32).Gpio.OpenPin(Rig.Signal, PinMode.Input);
        Assert.Equal(100, Enumerable.Range(1, 1000).First(_ => signal.Read() == PinValue.High));
    }
}
