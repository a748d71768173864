using System.Device.Spi;
using NfDisplayDrivers.Simulator;

namespace Simulator.Tests;

public class Stm32Tests
{
    [Fact]
    public void AfterOpeningEachWriteIsFollowedByTwoStrayFrames()
    {
        Rig rig = new(BoardKind.Stm32F4);
        SpiDevice spi = rig.Open();
        spi.WriteByte(1);
        spi.Write(new ushort[] { 0x0203 });
        spi.TransferFullDuplex(new byte[] { 4 }, SpanByte.Empty);
        Assert.Equal("01 FF FF | 02 03 FF FF FF FF | 04 A5 |", rig.Chip.Take());
        Assert.Equal(6, rig.Board.Counters.StrayBytes);
    }

    [Fact]
    public void AnEmptyReadArrayClearsTheLengthUntilAnyDeviceOpensOrReads()
    {
        Rig rig = new(BoardKind.Stm32F4);
        SpiDevice spi = rig.Open();
        spi.TransferFullDuplex(new ushort[] { 0x0102 }, []);
        spi.WriteByte(3);
        using SpiDevice card = new(rig.Settings(chipSelect: 15));
        spi.WriteByte(4);
        card.Read(new byte[3]);
        spi.WriteByte(5);
        Assert.Equal("01 02 | 03 | 04 FF FF | 05 FF FF FF |", rig.Chip.Take());
    }

    [Fact]
    public void AReadFirstRepeatsTheLastWrite()
    {
        Rig rig = new(BoardKind.Stm32F4);
        SpiDevice spi = rig.Open();
        spi.Read(Array.Empty<byte>());
        spi.WriteByte(7);
        spi.Read(new byte[1]);
        Assert.Equal("A5 A5 | 07 | 07 FF |", rig.Chip.Take());
    }

    [Fact]
    public void ATransferOfNothingHangs()
    {
        Rig rig = new(BoardKind.Stm32F4);
        rig.Board.KeepsStaleLengths = false;
        SpiDevice spi = rig.Open();
        Assert.Throws<FirmwareFaultException>(() => spi.Read(Array.Empty<byte>()));
    }

    [Theory]
    [InlineData("STM32F429", "FF |")]
    [InlineData("STM32F769", "07 |")]
    public void HalfDuplexSendsOnlyOnF7(string kind, string received)
    {
        Rig rig = Rig.Of(kind);
        rig.Board.KeepsStaleLengths = false;
        rig.Open(duplex: SpiBusConfiguration.HalfDuplex).WriteByte(7);
        Assert.Equal(received, rig.Chip.Take());
    }

    [Fact]
    public void ALengthWrapsAtSixteenBits()
    {
        Rig rig = new(BoardKind.Stm32F4);
        rig.Open().TransferFullDuplex(new ushort[65_537], []);
        Assert.Equal("00 00 |", rig.Chip.Take());
    }
}
