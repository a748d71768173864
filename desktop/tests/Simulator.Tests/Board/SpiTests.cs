using System.Device.Gpio;
using System.Device.Spi;
using Models.Tests;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

public class SpiTests
{
    [Theory]
    [InlineData("ESP32", "00 00 00 00 |")]
    [InlineData("STM32F429", "00 00 FF FF |")]
    public void OpeningClocksOutFourBytes(string kind, string received)
    {
        Rig rig = Rig.Of(kind);
        using SpiDevice spi = SpiDevice.Create(rig.Settings());
        Assert.Equal(received, rig.Chip.Take());
    }

    [Theory]
    [InlineData("ESP32", DataFlow.MsbFirst, "34 12 | 01 | 03 |")]
    [InlineData("STM32F429", DataFlow.MsbFirst, "12 34 | 01 | 03 |")]
    [InlineData("ESP32", DataFlow.LsbFirst, "2C 48 | 80 | C0 |")]
    [InlineData("STM32F429", DataFlow.LsbFirst, "2C 48 | 01 | 03 |")]
    public void WordAndBitOrderDependOnTheFirmware(string kind, DataFlow flow, string received)
    {
        Rig rig = Rig.Of(kind);
        rig.Board.KeepsStaleLengths = false;
        SpiConnectionSettings settings = rig.Settings();
        settings.DataFlow = flow;
        using SpiDevice spi = new(settings);
        rig.Chip.Take();
        spi.Write(new ushort[] { 0x1234 });
        spi.WriteByte(1);
        spi.Write(new SpanByte([1, 2, 3, 4]).Slice(1).Slice(1, 1));
        Assert.Equal(received, rig.Chip.Take());
    }

    [Theory]
    [InlineData("ESP32", 15_000_000, 16_000_000)]
    [InlineData("ESP32", 13_333_333, 13_333_333)]
    [InlineData("ESP32", 60_000_000, 40_000_000)]
    [InlineData("ESP32", 62_500_000, 80_000_000)]
    [InlineData("ESP32", 500_000, 500_000)]
    [InlineData("STM32F429", 40_000_000, 21_000_000)]
    [InlineData("STM32F429", 100_000, 42_000_000)]
    [InlineData("STM32F769", 15_000_000, 13_500_000)]
    public void TheDividerDecidesTheClock(string kind, int asked, int produced)
    {
        Rig rig = Rig.Of(kind);
        rig.Open(hz: asked);
        Assert.Equal(produced, rig.ClockHz);
    }

    [Theory]
    [InlineData("ESP32", 40_000_000)]
    [InlineData("STM32F429", 5_250_000)]
    public void OnlyOnEsp32DoesTheFirstDeviceSetTheClockForAll(string kind, int produced)
    {
        Rig rig = Rig.Of(kind);
        SpiDevice card = rig.Open(chipSelect: 15, hz: 40_000_000);
        SpiDevice display = rig.Open();
        card.WriteByte(1);
        Assert.Equal("", rig.Chip.Take());
        card.Dispose();
        display.WriteByte(1);
        Assert.Equal(produced, rig.ClockHz);
    }

    [Theory]
    [InlineData("ESP32", true)]
    [InlineData("STM32F429", true)]
    [InlineData("STM32F429", false)]
    public void AnEmptySpanOverScratchMemoryMakesAnExactWriteEverywhere(string kind, bool stale)
    {
        Rig rig = Rig.Of(kind);
        rig.Board.KeepsStaleLengths = stale;
        SpiDevice spi = rig.Open();
        spi.TransferFullDuplex(new byte[] { 1, 2 }, new SpanByte(new byte[4], 0, 0));
        spi.WriteByte(3);
        Assert.Equal("01 02 | 03 |", rig.Chip.Take());
    }

    [Theory]
    [InlineData("ESP32", ReplyPath.None, "FFFF")]
    [InlineData("ESP32", ReplyPath.SeparateOutput, "FF2D")]
    [InlineData("STM32F769", ReplyPath.SharedDataLine, "042D")]
    internal void RepliesFollowTheWiring(string kind, ReplyPath path, string expected)
    {
        Rig rig = Rig.Of(kind, path);
        SpiDevice spi = rig.Open();
        rig.Gpio.OpenPin(Rig.DataCommand, PinMode.Output);
        byte[] reply = new byte[2];
        spi.TransferFullDuplex(new byte[] { RecordingChip.ReadCommand, 0 }, reply);
        Assert.Equal(expected, Convert.ToHexString(reply));
    }

    [Fact]
    public void ChipSelectAsAGpioHoldsFromCommandToReply()
    {
        Rig rig = new(BoardKind.Esp32, ReplyPath.SeparateOutput);
        SpiDevice spi = rig.Open(chipSelect: -1);
        rig.Gpio.OpenPin(Rig.DataCommand, PinMode.Output);
        rig.Gpio.OpenPin(Rig.ChipSelect, PinMode.Output);
        spi.WriteByte(RecordingChip.ReadCommand);
        Assert.Equal(0x2D, spi.ReadByte());
    }

    [Theory]
    [InlineData("ESP32", 3)]
    [InlineData("STM32F429", 5)]
    public void OpeningRefusesWhatTheFirmwareRefuses(string kind, int mostDevices)
    {
        Rig rig = Rig.Of(kind);
        rig.Open(chipSelect: -1);
        rig.Gpio.OpenPin(Rig.ChipSelect);
        Assert.Throws<SpiDeviceAlreadyInUseException>(() => rig.Open(chipSelect: -1));
        Assert.Throws<SpiDeviceAlreadyInUseException>(() => rig.Open(chipSelect: 2, duplex: SpiBusConfiguration.Simplex));
        Assert.Throws<Exception>(() => rig.Open());
        Assert.Throws<ArgumentException>(() => rig.Open(chipSelect: -2));
        Assert.Throws<ArgumentException>(() => new SpiDevice(new SpiConnectionSettings(3)));
        for (int i = 1; i < mostDevices; i++)
        {
            rig.Open(chipSelect: 11 + i);
        }

        Assert.Throws<IndexOutOfRangeException>(() => rig.Open(chipSelect: 2));
    }

    [Fact]
    public void WhatWouldCorruptARealBoardIsAFirmwareFault()
    {
        SpiDevice spi = new Rig(BoardKind.Esp32).Open();
        Assert.Throws<FirmwareFaultException>(() => spi.Write(new SpanByte(new byte[40_000], 32_768, 1)));
        Assert.Throws<FirmwareFaultException>(() => spi.TransferFullDuplex(new ushort[8], []));
        spi.Dispose();
        Assert.Throws<FirmwareFaultException>(() => spi.WriteByte(0));
    }
}
