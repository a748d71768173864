namespace Tool.Tests;

/// <summary>Faults whose symptom, such as a chip that stays asleep, would pass for their cause.</summary>
public class FalseCauseTests : ReplayTest
{
    private const string StartUp = "R, 120ms, 11, 120ms, 3A 55, 21, 29";
    private const string Drawing = $"{StartUp}, 2A 00000003, 2B 00000003, 2C F81F *16";
    private const string Panel = "--panel st7789-135x240";

    [Theory]
    [InlineData(1, "00", "data never changes")]
    [InlineData(1, "11", "data never changes")]
    [InlineData(2, "10", "check the D/C pin")]
    public void AFaultyWireIsNamed(int channel, string lowAndHigh, string cause)
    {
        Analyzer wires = new(TraceOf(Drawing));
        string Spoil(string levels) =>
            string.Join(',', levels.Split(',').Select((level, i) => i == channel ? lowAndHigh[level[0] - '0'] : level[0]));
        (long, string)[] rows = [.. wires.Rows.Select(row => (row.Microseconds, Spoil(row.Levels)))];
        wires.Rows.Clear();
        wires.Rows.AddRange(rows);

        Assert.Contains(cause, CauseIn(Replay("a.csv", wires.Saleae(), Panel.Split(' '))));
    }

    [Fact]
    public void ExchangedClockAndDataAreSuspected()
    {
        string csv = new Analyzer(TraceOf(Drawing)).Saleae("MOSI,CLK,DC,CS,RST");

        Assert.Contains("may be exchanged", CauseIn(Replay("a.csv", csv, Panel.Split(' ')).AssertFine()));
    }

    [Theory]
    [InlineData("R, 120ms, 11, 120ms, 3A 55", true)]
    [InlineData("R, 120ms, 11, 120ms, 3A 55, 2C F800", false)]
    [InlineData($"{StartUp}, 28", false)]
    public void AStartUpThatStopsMayBeARecordingThatEnds(string steps, bool mayEndTooSoon)
    {
        string cause = CauseIn(Play(steps, Panel).AssertFine());

        Assert.Contains("display off", cause);
        Assert.Equal(mayEndTooSoon, cause.Contains("end too soon"));
    }

    // This library clears the whole RAM first, which is not the same RAM on every module.
    [Theory]
    [InlineData("st7735r-green-128x160", "st7735r-black-128x160")]
    [InlineData("st7735r-ips-80x160", "st7735r-mini-80x160")]
    [InlineData("st7789-135x240", "st7789-240x320")]
    [InlineData("st7796-320x480", "ili9341-240x320")]
    public void TrafficForAnotherPresetNamesIt(string meant, string given)
    {
        string trace = Folder["a.trace"];
        Draw("clear 001f", "--panel", meant, "--rotation", "90", "--trace", trace).AssertFine();

        Assert.Matches($"fits the preset .*{meant}", Run("replay", trace, "--panel", given).Output);
        Assert.DoesNotContain("fits the preset", Run("replay", trace, "--panel", meant).AssertFine().Output);
    }

    [Fact]
    public void AddressesOfOneByteAreNamed() =>
        Assert.Contains("fewer than its four", CauseIn(Play($"{StartUp}, 2A 0007, 2B 0007, 2C F800 *64", Panel)));

    [Fact]
    public void AWindowFromBeforeTheRecordingIsNotBlamed() =>
        Assert.Contains("none in this traffic", CauseIn(Play("2A 00340037, 2C F800 *1100", Panel).AssertFine()));

    [Theory]
    [InlineData("0100010F", 0)]
    [InlineData("0200020F", 1)]
    public void ALateStartExcusesOnlyAWindowThatFitsWhenTurned(string columns, int status) =>
        Assert.Equal(status, Play($"2A {columns}, 2B 00000000, 2C F800 *16", Panel).Status);
}
