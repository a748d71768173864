using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

public class Esp32Tests
{
    [Theory]
    [InlineData(0)]
    [InlineData(16_385)]
    [InlineData(40_000)]
    public void ABadLengthIsRefusedWithChipSelectLeftLow(int length)
    {
        Rig rig = new(BoardKind.Esp32);
        SpiDevice spi = rig.Open();
        spi.Write(new ushort[8192]);
        Assert.Throws<ArgumentException>(() => spi.Write(new byte[length]));
        Assert.Equal(16_384, rig.Board.Counters.WireBytes);
        Assert.False(rig.Board.Pins.LevelOf(Rig.ChipSelect));
    }

    [Theory]
    [InlineData(SpiBusConfiguration.FullDuplex)]
    [InlineData(SpiBusConfiguration.HalfDuplex)]
    public void ABusNeedsAllThreePinsAndHoldsThemWhileOpen(SpiBusConfiguration duplex)
    {
        Board board = new(BoardKind.Esp32);
        SpiConnectionSettings settings = new(2, 15) { Configuration = duplex };
        Assert.Throws<ArgumentException>(() => Configuration.SetPinFunction(34, DeviceFunction.SPI2_MOSI));
        Configuration.SetPinFunction(13, DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(14, DeviceFunction.SPI2_CLOCK);
        Assert.Throws<ArgumentException>(() => new SpiDevice(settings));
        Configuration.SetPinFunction(34, DeviceFunction.SPI2_MISO);
        using (new SpiDevice(settings))
        {
            Assert.Equal([13, 14, 15, 34], board.Pins.Held.ToArray());
        }

        Assert.Empty(board.Pins.Held);
        Assert.Empty(board.OpenDevices);
    }

    [Fact]
    public void BusOneHasDefaultPins()
    {
        Rig rig = new(BoardKind.Esp32);
        rig.Gpio.OpenPin(25);
        Assert.Equal(25, Configuration.GetFunctionPin(DeviceFunction.SPI1_MISO));
        Assert.Throws<ArgumentException>(() => rig.Open());
    }

    [Fact]
    public void HalfDuplexWritesButCannotRead()
    {
        Rig rig = new(BoardKind.Esp32);
        SpiDevice spi = rig.Open(duplex: SpiBusConfiguration.HalfDuplex);
        spi.WriteByte(7);
        Assert.Equal("07 |", rig.Chip.Take());
        Assert.Throws<ArgumentException>(() => spi.ReadByte());
        Assert.Throws<InvalidOperationException>(() => spi.TransferFullDuplex(new byte[1], new byte[1]));
    }
}
