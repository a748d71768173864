using NfDisplayDrivers.Models;

namespace Models.Tests;

public class Xpt2046Tests
{
    private const byte X = 0xD0, Y = 0x90, Z1 = 0xB0, Z2 = 0xC0, StayOn = 1, EightBits = 8;

    private readonly VirtualClock _clock = new();
    private readonly Xpt2046Model _chip;
    private Contact? _contact = new(0.25, 0.75);

    public Xpt2046Tests() =>
        _chip = new(new TouchConverter(new TouchPlates(400, 3600, 200, 3800), () => _contact), _clock) { ClockHz = 2_000_000 };

    [Fact]
    public void AResultFollowsTheBusyClockAndEndsInZeros()
    {
        // 1200 is 0100 1011 0000.
        Assert.Equal([0, 0b0_0100101, 0b10000_000], Transfer(X, 0, 0));
        Assert.Equal([0, 0b0_0100101, 0b1_0000000], Transfer(X | EightBits, 0, 0));
        Assert.Equal(2900, Read(Y));
        Assert.Equal(0xFF, _chip.Exchange(X));
        Assert.Empty(_chip.Violations.Concat(_chip.Cautions));
    }

    [Fact]
    public void AControlByteStartsAtTheFirstHighBit() => Assert.Equal([0, 0, 0x04, 0xB0], Transfer(0, X >> 3, 0, 0));

    [Theory]
    [InlineData(16, 12)]
    [InlineData(15, 12)]
    [InlineData(11, 8)]
    public void ConversionsOverlap(int period, int bits)
    {
        string Control(int value) => Convert.ToString(value | (bits == 8 ? EightBits : 0), 2).PadRight(period, '0');
        _chip.SetChipSelectPin(false);
        string heard = string.Concat((Control(X) + Control(Y) + new string('0', 8)).Select(bit =>
        {
            char level = _chip.DataOut == true ? '1' : '0';
            _chip.RaiseClock(bit == '1');
            _chip.LowerClock();
            return level;
        }));

        Assert.Equal(1200 >> (12 - bits), Convert.ToInt32(heard.Substring(9, bits), 2));
        Assert.Equal(2900 >> (12 - bits), Convert.ToInt32(heard.Substring(9 + period, bits), 2));
        Assert.Empty(_chip.Cautions);
    }

    [Fact]
    public void AControlByteThatComesTooSoonIsNoted()
    {
        Transfer(X, Y, 0, 0);
        Assert.Contains("too early", Assert.Single(_chip.Cautions).Message);
    }

    [Theory]
    [InlineData(0.5, 0.5, 1, 400)]
    [InlineData(0.5, 0.5, 0.25, 1600)]
    [InlineData(1, 0, 1, 640)]
    public void BothOfTheDataSheetsEquationsGiveTheTouchResistance(double across, double down, double pressure, double ohms)
    {
        _contact = new Contact(across, down, pressure);
        (double x, double y, double z1, double z2) = (Read(X), Read(Y), Read(Z1), Read(Z2));

        Assert.Equal(ohms, 300 * x / 4096 * ((z2 / z1) - 1), ohms / 100);
        Assert.Equal(ohms, (300 * x / 4096 * ((4096 / z1) - 1)) - (550 * (1 - (y / 4096))), ohms / 100);
    }

    [Fact]
    public void TheUsualMeasureOfPressureIsWeakInOneCornerAndZeroUntouched()
    {
        int PressureAt(Contact? contact)
        {
            _contact = contact;
            return 4095 + Read(Z1) - Read(Z2);
        }

        Assert.InRange(PressureAt(new Contact(0, 1)), 300, PressureAt(new Contact(0.5, 0.5)) / 4);
        Assert.Equal(0, PressureAt(null));
    }

    [Fact]
    public void TheInterruptFollowsTheTouchOnlyWhilePoweredDown()
    {
        Assert.False(_chip.InterruptLevel);
        _contact = new Contact(0.5, 0.5, 0.01);
        Assert.True(_chip.InterruptLevel);

        _contact = null;
        _chip.SetChipSelectPin(false);
        _chip.Exchange(X);
        Assert.False(_chip.InterruptLevel);
        _chip.Exchange(0);
        _chip.Exchange(0);
        Assert.True(_chip.InterruptLevel);

        Read(X | StayOn);
        Assert.False(_chip.InterruptLevel);
        _contact = new Contact(0.5, 0.5);
        Read(0xA7);
        Assert.True(_chip.InterruptLevel);
        Transfer(0x80);
        Assert.False(_chip.InterruptLevel);
    }

    [Theory]
    [InlineData(2_500_000, 0, null)]
    [InlineData(2_600_000, 0, "the limit is 2,500,000 Hz")]
    [InlineData(1_000_000, 3, null)]
    [InlineData(1_000_000, 1, "SPI mode 1")]
    public void AWrongClockBreaksARuleAndSpoilsTheReading(int hz, int mode, string? problem)
    {
        (_chip.ClockHz, _chip.Mode) = (hz, mode);

        Assert.Equal(problem is null, Read(X) == 1200);
        Assert.Equal(problem is null ? 0 : 1, _chip.Violations.Count);
        Assert.All(_chip.Violations, violation => Assert.Contains(problem, violation.Message));
    }

    [Fact]
    public void RaisingChipSelectLosesTheConversion()
    {
        Transfer(X);
        Assert.Empty(_chip.Violations);

        Assert.Equal([0, 0], Transfer(0, 0));
        Assert.Contains("single transfer", Assert.Single(_chip.Violations).Message);
    }

    [Fact]
    public void AReadingSettlesOnlyWhileTheDriversStayOn()
    {
        _chip.Converter.Settling = TimeSpan.FromMicroseconds(3);
        byte[] kept = Transfer(X | StayOn, 0, X | StayOn, 0, X | StayOn, 0, X, 0, 0);
        byte[] dropped = Transfer(X, 0, X, 0, X, 0, X, 0, 0);

        Assert.InRange(ResultAt(kept, 1), 300, 600);
        Assert.InRange(ResultAt(kept, 7), 1198, 1200);
        Assert.Equal(ResultAt(kept, 1), ResultAt(dropped, 7));
    }

    [Fact]
    public void NoiseIsMostlySmallAndTheSameEachTime()
    {
        static int[] Errors(Xpt2046Tests test)
        {
            test._chip.Converter.Noise = 10;
            return [.. Enumerable.Range(0, 1000).Select(_ => Math.Abs(test.Read(X) - 1200))];
        }

        int[] errors = Errors(this);

        Assert.InRange(errors.Count(error => error > 10), 5, 40);
        Assert.InRange(errors.Max(), 50, 100);
        Assert.Equal(errors, Errors(new Xpt2046Tests()));
    }

    private static int ResultAt(byte[] reply, int index) => ((reply[index] << 8) | reply[index + 1]) >> 3;

    private int Read(byte control) => ResultAt(Transfer(control, 0, 0), 1);

    private byte[] Transfer(params byte[] sent)
    {
        _chip.SetChipSelectPin(false);
        byte[] reply = [.. sent.Select(value =>
        {
            _clock.AdvanceNanoseconds(8_000_000_000 / _chip.ClockHz);
            return _chip.Exchange(value);
        })];
        _chip.SetChipSelectPin(true);
        return reply;
    }
}
