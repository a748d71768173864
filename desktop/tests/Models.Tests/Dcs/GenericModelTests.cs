using NfDisplayDrivers.Models;

namespace Models.Tests.Dcs;

public class GenericModelTests
{
    private static readonly DcsFacts Plain = new("Mine", 20_000_000);

    private static readonly DcsFacts Fussy = Plain with
    {
        HasNop = false,
        MissingOpcodes = [0x01, 0x33, 0x37],
        NeedsWholeWindow = true,
        RefusedOpcodes = [0xD0],
        ResetMilliseconds = 150,
        SleepMilliseconds = 20,
    };

    [Theory]
    [InlineData("00, 29", "00h is not a command")]
    [InlineData("01", "01h is not a command")]
    [InlineData("37 0001", "37h is not a command")]
    [InlineData("2A 0000 0001, 2C", "half a window")]
    [InlineData("D0 01", "NVM")]
    [InlineData("reset, 149ms, 29", "needs 150 ms")]
    [InlineData("10, 19ms, 28", "needs 20 ms")]
    public void OnlyAChipThatIsSoDescribedRefuses(string traffic, string words)
    {
        Assert.Empty(Started(Plain).Send(traffic).Verdict());
        Assert.Contains(words, Assert.Single(Started(Fussy).Send(traffic).Verdict()).Message);
    }

    [Fact]
    public void AnyTableIsTakenAndPixelsShow()
    {
        DcsModel chip = Started(Fussy).Send("FE, E0 0102030405, 52 01, 2A 0000 0001, 2B 0000 0000, 2C F800 001F");

        Assert.Equal([0xFF0000, 0x0000FF], chip.TopRow(2));
        Assert.Empty(chip.Verdict());
    }

    [Theory]
    [InlineData("10 F3, 11 0A, 28 01", null)]
    [InlineData("01 0C, 3A 55", null)]
    [InlineData("10 00, 120ms", "asleep")]
    public void ACommandWithAParameterIsARegisterOfAnotherPageUnlessThatIsPadding(string traffic, string? dark)
    {
        DcsModel chip = Started(Plain).Send("2C F800").Send(traffic);

        Assert.Equal(dark, chip.WhyOff()?.Split(':')[0]);
        Assert.Equal(dark is null, chip.Verdict().Count == 0);
    }

    [Theory]
    [InlineData("3A 55, 2C F800", 1)]
    [InlineData("3A 55, 3A 66, 2C FC0000", 0)]
    public void AChipMayTakeOnly18Bits(string traffic, int violations) =>
        Assert.Equal(violations, Started(Plain with { Has16BitPixels = false }).Send(traffic).Verdict().Count);

    [Theory]
    [InlineData(0, 1)]
    [InlineData(39_999_999, 1)]
    [InlineData(40_000_000, 0)]
    public void AClockAboveTheRatingCanBeAllowed(int allowedHz, int violations)
    {
        DcsModel chip = Started(Plain);
        chip.AllowedClockHz = allowedHz;

        new SerialPort(chip, chipSelectTiedLow: true) { ClockHz = 40_000_000 }.Exchange(0x29);

        Assert.Equal(violations, chip.Verdict().Count);
    }

    private static DcsModel Started(DcsFacts facts) =>
        new GenericDcsModel(new(100, 50, 100, 60), new VirtualClock(), facts).Send("reset, 150ms, 11, 120ms, 3A 55, 29");
}
