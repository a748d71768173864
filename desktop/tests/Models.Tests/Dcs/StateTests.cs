using NfDisplayDrivers.Models;
using static Models.Tests.Dcs.Host;

namespace Models.Tests.Dcs;

public class StateTests
{
    [Theory]
    [InlineData(St7735, 33 + 18, 0xDC, "10.1.33")]
    [InlineData(St7735S, 36 + 19, 0xFC, "10.2.19")]
    [InlineData(St7789, 48 + 37, 0xDC, "9.1.48")]
    [InlineData(Gc9102, 35 + 2 + 19 + 8, 0xDC, "6.2.35")]
    [InlineData(Ili9341, 48 + 28 + 8 + 1, 0xF7, "8.4.8")]
    [InlineData(Gc9A01, 30 + 5 + 14 + 34, 0xF3, "6.4.13")]
    [InlineData(Gc9107, 34 + 14 + 13, 0xDC, "6.2.34")]
    [InlineData(St7796, 49 + 24, 0xDC, "9.2.49")]
    public void TheCommandListIsAsLongAsTheDatasheets(string chip, int count, byte opcode, string section)
    {
        Assert.Equal(count, Powered(chip).Commands.Count);
        Assert.Equal(section, Powered(chip).Commands[opcode].Section);
    }

    [Theory]
    [InlineData("01", "60", "55", "000000A1")]
    [InlineData("reset", "00", "66", "00000083")]
    public void OnlyAResetPulseRestoresTheFormats(string reset, string madctl, string colmod, string columns)
    {
        DcsModel chip = Started(St7735).Send($"36 60, 2A 0001 0002, C5 0E, 21, 39, 12, 35 01, {reset}");

        Assert.Equal([madctl, colmod, columns, "04"], [chip.Hex(0x36), chip.Hex(0x3A), chip.Hex(0x2A), chip.Hex(0xC5)]);
        Assert.True(chip.IsAsleep);
        Assert.DoesNotContain(true, new[] { chip.IsDisplayOn, chip.IsInverted, chip.IsIdle, chip.IsPartial, chip.IsTearingOn });
    }

    [Fact]
    public void AListCutShortKeepsItsOtherParameters() => Assert.Equal("000500EF", Started(St7789).Send("2A 0005, 00").Hex(0x2A));

    [Theory]
    [InlineData(false, "10")]
    [InlineData(true, "16")]
    public void TheGc9102KeepsItsVendorSettingsOnWakingUnlessReadTheOtherWay(bool reloads, string after)
    {
        DcsModel chip = Started(Gc9102).Send("FE, EF, A4 10, 36 C8, 10, 120ms");
        Assert.Equal("10", chip.Hex(0xA4));

        ((Gc9102Model)chip).ReloadsDefaultsOnWaking = reloads;
        chip.Send("11");

        Assert.Equal([after, "C8"], [chip.Hex(0xA4), chip.Hex(0x36)]);
        Assert.True(((Gc9102Model)chip).IsUnlocked);
    }

    [Fact]
    public void ALockedRegisterKeepsItsValue() => Assert.Equal("16", Started(Gc9102).Send("A4 10").Hex(0xA4));

    [Theory]
    [InlineData("51 80", 0)]
    [InlineData("51 80, 53 24", 128)]
    public void BrightnessNeedsItsControlBits(string traffic, int level) =>
        Assert.Equal(level, ((St7789Model)Started(St7789).Send(traffic)).Brightness);

    [Theory]
    [InlineData(St7735, "13", 80.0)]
    [InlineData(St7735, "B2 0F3F3F, 39", 41.9)]
    [InlineData(St7735, "B3 012C2D 000101, 12", 128.0)]
    [InlineData(St7789, "13", 59.3)]
    [InlineData(St7789, "C6 1F", 39.0)]
    [InlineData(St7789, "B2 7F7F003333", 35.6)]
    [InlineData(St7789, "B3 001F1F, 39", 59.3)]
    [InlineData(St7789, "B3 111F0F, 39", 19.5)]
    [InlineData(St7789, "B2 0C0C0133FF, 12", 46.4)]
    [InlineData(Ili9341, "13", 70.3)]
    [InlineData(Ili9341, "B1 0110", 59.3)]
    [InlineData(St7796, "13", 60.1)]
    [InlineData(Gc9102, "13", 64.5)]
    [InlineData(Gc9102, "FE, EF, A3 108102", 101.0)]
    public void TheFrameRateFollowsTheRegistersOfTheMode(string chip, string traffic, double hz) =>
        Assert.Equal(hz, Started(chip).Send(traffic).FrameRateHz, 0.06);

    [Theory]
    [InlineData(St7735, "35 00", 80, 4.5)]
    [InlineData(St7789, "35 00", 59, 1.2)]
    [InlineData(St7789, "C6 1F, 35 00", 39, 1.8)]
    [InlineData(Gc9102, "35 00", 64, 1.4)]
    public void TearingPulsesOnceAFrame(string chip, string traffic, int pulses, double milliseconds)
    {
        (int edges, double highMilliseconds) = WatchForASecond(Started(chip).Send(traffic));

        Assert.InRange(edges, pulses, pulses + 1);
        Assert.Equal(milliseconds, highMilliseconds / edges, 0.1);
    }

    [Theory]
    [InlineData("13")]
    [InlineData("35 00, 34")]
    [InlineData("35 00, 10")]
    public void TearingStaysLowWhenOffOrAsleep(string traffic) =>
        Assert.Equal((0, 0), WatchForASecond(Started(St7789).Send(traffic)));

    [Fact]
    public void TearingMode2AlsoPulsesEachLine() =>
        Assert.InRange(WatchForASecond(Started(St7789).Send("35 01")).Edges, 59 * 319, 60 * 321);

    [Fact]
    public void TheTearingPulseStartsAtTheChosenLine()
    {
        DcsModel chip = Started(St7789).Send("35 00, 44 00C8");

        for (int step = 0; step < 2000 && !chip.SignalLevel; step++)
        {
            chip.Clock.AdvanceNanoseconds(10_000);
        }

        Assert.Equal("00C8", chip.Read("45", 1, 2));
    }

    [Theory]
    [InlineData(St7789, "13", "04", 1, "858552")]
    [InlineData(St7789, "C1 010203", "DB", 0, "02")]
    [InlineData(Gc9102, "13", "04", 1, "7C89F0")]
    [InlineData(Gc9102, "13", "00", 1, "009102")]
    [InlineData(Gc9102, "13", "0F", 0, "F0")]
    [InlineData(St7735, "D2 42", "DC", 0, "42")]
    [InlineData(St7735, "reset, 120ms", "09", 1, "00610000")]
    [InlineData(St7735, "36 C8, 21, 39, 26 04, 35 01", "09", 1, "E45B26A0")]
    [InlineData(St7735, "reset, 120ms", "0A", 0, "08")]
    [InlineData(Gc9102, "13", "0A", 0, "9C")]
    [InlineData(Gc9102, "39, 12", "0A", 0, "F4")]
    [InlineData(St7735, "36 68", "0B", 0, "68")]
    [InlineData(St7735, "13", "0C", 0, "05")]
    [InlineData(St7789, "13", "0C", 0, "55")]
    [InlineData(St7789, "37 0001, 21, 26 08", "0D", 0, "A3")]
    [InlineData(St7789, "35 01", "0E", 0, "C0")]
    [InlineData(St7789, "51 7B", "52", 0, "7B")]
    [InlineData(St7789, "E7 01", "B2", 1, "0C0C003333")]
    [InlineData(St7789, "2C F800 07E1, 3A 66", "2E", 8, "FC000000FC08")]
    [InlineData(St7735, "2C F800 07E1, 3A 66", "2E", 9, "FC000000FC08")]
    [InlineData(Ili9341, "2C F800 07E1", "2E", 8, "FC000000FC08")]
    [InlineData(St7796, "2C F800 07E1", "2E", 8, "F80007E1")]
    [InlineData(St7796, "2C F800 07E1, 3A 66", "2E", 8, "FC000000FC08")]
    [InlineData(St7735S, "29", "0F", 0, "F0")]
    [InlineData(St7735S, "10, 120ms, 11, 120ms", "0F", 0, "00")]
    [InlineData(Ili9341, "29", "D3", 1, "009341")]
    [InlineData(Gc9A01, "29", "04", 1, "009A01")]
    [InlineData(Gc9A01, "29", "09", 1, "80530400")]
    [InlineData(Gc9107, "29", "0A", 0, "9C")]
    [InlineData(Gc9102, "2A 0003 0003, 2B 0000 0001, 2C F800 001F", "2E", 8, "FC00000000FC")]
    public void ReadsAnswerAfterTheirDummyClocks(string chip, string traffic, string command, int dummyClocks, string reply)
    {
        DcsModel model = Started(chip).Send(traffic);

        Assert.Equal(reply, model.Read(command, dummyClocks, reply.Length / 2));
        Assert.Empty(model.Verdict());
    }

    [Fact]
    public void ARamReadHasItsOwnDummyClocksAndCanBeContinued()
    {
        DcsModel chip = new St7789Model(new(240, 320, 240, 320), new()) { RamReadDummyClocks = 9 }.Send("2C 102030 405060");

        Assert.Equal(["102030", "405060"], [chip.Read("2E", 9, 3), chip.Read("3E", 9, 3)]);
    }

    private static (int Edges, double HighMilliseconds) WatchForASecond(DcsModel chip)
    {
        (int edges, int highSamples, bool last) = (0, 0, chip.SignalLevel);
        for (int sample = 0; sample < 100_000; sample++)
        {
            chip.Clock.AdvanceNanoseconds(10_000);
            bool level = chip.SignalLevel;
            edges += level && !last ? 1 : 0;
            highSamples += level ? 1 : 0;
            last = level;
        }

        return (edges, highSamples / 100.0);
    }
}
