using NfDisplayDrivers.Models;

namespace Models.Tests;

public class SerialPortTests
{
    private readonly RecordingChip _chip = new(new VirtualClock(), new SerialLimits(15_000_000, 6_000_000, false, "8.4"));

    [Fact]
    public void DataCommandCountsAtTheEighthBit()
    {
        SerialPort port = Selected();
        Send(port, "0010101");
        port.DataCommandPin = true;
        Send(port, "0 1");
        port.DataCommandPin = false;
        Send(port, "0000001");
        Assert.Equal("2A C81", _chip.Take());
    }

    [Fact]
    public void ThreeWireWordsCrossBytesAndARisingChipSelectDropsTheRest()
    {
        SerialPort port = Selected(threeWire: true);
        Array.ForEach<byte>([0b0_0010101, 0b0_1_111100, 0b01_111111], value => port.Exchange(value));
        port.SetChipSelectPin(true);
        port.SetChipSelectPin(false);
        Send(port, "0 00101100");
        Assert.Equal("C2A F1 | C2C", _chip.Take());
    }

    [Fact]
    public void WithChipSelectTiedLowOnlyAResetRealigns()
    {
        SerialPort port = new(_chip, chipSelectTiedLow: true);
        Send(port, "1");
        port.SetChipSelectPin(true);
        port.Exchange(0x02);
        port.SetResetPin(false);
        port.Exchange(0x33);
        port.SetResetPin(true);
        port.Exchange(0x02);
        Assert.Equal("C81 R0 R1 C02", _chip.Take());
        Assert.Contains("tied low", Assert.Single(_chip.Violations).Message);
    }

    [Fact]
    public void ADeselectedChipHearsAndReportsNothing()
    {
        SerialPort port = new(_chip) { ClockHz = 80_000_000 };
        Assert.Equal(0xFF, port.Exchange(0x2A));
        Assert.Null(port.ExchangeBit(true));
        Assert.Equal("", _chip.Take());
        Assert.Empty(_chip.Violations);
    }

    [Theory]
    [InlineData(false, new byte[] { 0x04, 0x2A, 0x2A }, new byte[] { 0xFF, 0x2D, 0x00 })]
    [InlineData(true, new byte[] { 0x02, 0x00, 0x2A }, new byte[] { 0xFF, 0x96, 0x80 })]
    public void AReplyStartsAtTheClockAfterItsCommand(bool threeWire, byte[] sent, byte[] reply)
    {
        SerialPort port = Selected(threeWire);
        Assert.Equal(reply, sent.Select(value => port.Exchange(value)).ToArray());
        Assert.Equal("C04", _chip.Take());
    }

    [Theory]
    [InlineData(6_000_000, 0)]
    [InlineData(6_000_000, 3)]
    [InlineData(6_000_000, 1, "mode 1")]
    [InlineData(6_000_000, 2, "mode 2")]
    [InlineData(15_000_000, 0, "read clock")]
    [InlineData(15_000_001, 0, "write clock is 15,000,001 Hz", "read clock")]
    public void EachCauseIsReportedOnce(int clockHz, int mode, params string[] causes)
    {
        SerialPort port = Selected();
        (port.ClockHz, port.Mode) = (clockHz, mode);
        Array.ForEach<byte>([0x00, RecordingChip.ReadCommand, 0x00, 0x00], value => port.Exchange(value));
        Assert.Equal(causes.Length, _chip.ViolationCount);
        Assert.All(causes.Zip(_chip.Violations), pair => Assert.Contains(pair.First, pair.Second.Message));
    }

    [Fact]
    public void AnObserverSeesEachEventWithItsTime()
    {
        SerialPort port = Selected();
        List<SerialEvent> events = [];
        port.Received += events.Add;
        port.SetResetPin(false);
        port.SetResetPin(true);
        TimeSpan later = TimeSpan.FromMilliseconds(5);
        _chip.Clock.Advance(later);
        port.Exchange(0x3A);
        port.DataCommandPin = true;
        port.Exchange(0x55);
        Assert.Equal(
            [
                new(TimeSpan.Zero, SerialEventKind.ResetReleased),
                new(later, SerialEventKind.Command, 0x3A),
                new(later, SerialEventKind.Data, 0x55),
            ],
            events);
    }

    private static void Send(SerialPort port, string bits)
    {
        foreach (char bit in bits.Replace(" ", ""))
        {
            port.ExchangeBit(bit == '1');
        }
    }

    private SerialPort Selected(bool threeWire = false)
    {
        SerialPort port = new(_chip, threeWire);
        port.SetChipSelectPin(false);
        return port;
    }
}
