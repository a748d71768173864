using NfDisplayDrivers.Models;
using static Models.Tests.Dcs.Host;

namespace Models.Tests.Dcs;

public class RuleTests
{
    [Theory]
    // Waits.
    [InlineData(St7735, "reset, 119ms, 29", "9.17", "needs 120 ms")]
    [InlineData(St7735, "10, 120ms, reset, 4ms, 29", "9.17", "needs 5 ms")]
    [InlineData(St7789, "10, 120ms, reset, 119ms, 11", "7.4.5", "needs 120 ms")]
    [InlineData(Gc9102, "reset, 119ms, 11", "9.17", "needs 120 ms")]
    [InlineData(St7735, "01, 119ms, 29", "10.1.2", "needs 120 ms")]
    [InlineData(St7735, "10, 119ms, 28", "10.1.10", "needs 120 ms")]
    [InlineData(St7735, "10, 120ms, 11, 119ms, 29", "10.1.11", "needs 120 ms")]
    [InlineData(St7789, "01, 4ms, 29", "9.1.2", "needs 5 ms")]
    [InlineData(St7789, "01, 119ms, 11", "9.1.2", "needs 120 ms")]
    [InlineData(St7789, "10, 120ms, 11, 119ms, 10", "9.1.12", "needs 120 ms")]
    [InlineData(St7789, "10, 120ms, 11, 119ms, 01", "9.1.2", "after SLPOUT")]
    [InlineData(St7789, "10, 00", "9.1.11", "NOP")]
    [InlineData(Gc9102, "10, 119ms, 11", "6.2.11", "needs 120 ms")]
    [InlineData(Gc9102, "01, 01", "6.2.2", "needs 5 ms")]
    [InlineData(Gc9102, "10, 10", "6.2.11", "needs 5 ms")]
    [InlineData(Gc9102, "10, 120ms, 11, 11", "6.2.12", "needs 5 ms")]
    // Opcodes and parameter counts.
    [InlineData(St7735, "33 0000 00A2 0000", "10.1", "33h is not a command")]
    [InlineData(St7735, "3C", "10.1", "3Ch is not a command")]
    [InlineData(St7789, "2D 0102", "9.1", "2Dh is not a command")]
    [InlineData(Gc9102, "FE, EF, E0 01", "6.1", "E0h is not a command")]
    [InlineData(St7735, "DF 5A690201", "10.2.16", "NVM")]
    [InlineData(St7789, "FE", "9.2.37", "NVM")]
    [InlineData(St7789, "C8 08", "9.2.20", "testing")]
    [InlineData(St7789, "36 08 08 08", "9.1.28", "takes 1")]
    [InlineData(St7735, "29 00", "10.1.18", "takes 0")]
    [InlineData(St7789, "reset, 120ms, + 12", "9.1", "no command")]
    // Windows and pixels.
    [InlineData(St7789, "2A 0000 00F0", "9.1.20", "last address, 239")]
    [InlineData(St7735, "36 20, 2B 0000 0084", "10.1.20", "last address, 131")]
    [InlineData(Gc9102, "2A 0005 0004", "6.2.20", "backwards")]
    [InlineData(St7789, "36 20, 2C", "9.1.21", "last address, 239")]
    [InlineData(St7789, "2A 0000 0000, 2B 0000 0000, 2C 1111 1111 1111", "8.12", "more pixels")]
    [InlineData(St7789, "3A 53, 2A 0000 0000, 2B 0000 0000, 2C 123456", "8.12", "more pixels")]
    [InlineData(St7789, "3C 1234", "9.1.33", "no RAMWR")]
    [InlineData(St7789, "3E", "9.1.34", "no RAMRD")]
    [InlineData(St7735, "3A 03, 2C 123456", "9.18", "colour table")]
    [InlineData(St7735, "2E", "10.1.23", "18 bits")]
    // Values.
    [InlineData(St7735, "3A 07", "10.1.30", "no pixel format")]
    [InlineData(Gc9102, "26 03", "6.2.17", "curves")]
    [InlineData(St7789, "35 02", "9.1.27", "modes")]
    [InlineData(St7735, "30 0000 00A2", "10.1.24", "last row is 161")]
    [InlineData(St7789, "33 0000 00F0 0000", "9.1.25", "320 rows")]
    [InlineData(St7789, "33 0010 0130 0000, 37 000F", "9.1.29", "outside the scroll area")]
    [InlineData(St7789, "37 0140", "9.1.29", "outside the scroll area")]
    [InlineData(Gc9102, "12, 37 0001", "6.2.29", "partial mode")]
    [InlineData(St7735, "B3 012C2D 01002D", "10.2.3", "porch")]
    [InlineData(St7735, "C0 E20284", "10.2.5", "AVDD")]
    [InlineData(St7735, "C1 C7", "10.2.6", "VGHBT")]
    [InlineData(St7735, "C2 0E00", "10.2.7", "amplifier")]
    [InlineData(St7735, "C7 11", "10.2.11", "D9h")]
    [InlineData(St7735, "D9 40, D1 11", "10.2.12", "D9h")]
    [InlineData(St7789, "44 0158", "9.1.35", "never reaches")]
    [InlineData(St7789, "55 A0", "9.1.41", "level 2")]
    [InlineData(St7789, "B0 11F0", "9.2.1", "RGB")]
    [InlineData(St7789, "B2 0C0C003033", "9.2.3", "porch")]
    [InlineData(St7789, "BB 40", "9.2.9", "only bits 3Fh")]
    [InlineData(St7789, "C3 28", "9.2.15", "reserved")]
    [InlineData(St7789, "C6 2F", "9.2.18", "inversions")]
    [InlineData(St7789, "D0 A4E1", "9.2.23", "AVDD")]
    [InlineData(St7789, "DF 5A690301", "9.2.25", "5A6902")]
    [InlineData(St7789, "E7 10", "9.2.31", "one data lane")]
    [InlineData(Gc9102, "FE, EF, A4 2A", "6.4.4", "VRH")]
    // The GC9102's lock.
    [InlineData(Gc9102, "A4 10", "6.4.4", "locked")]
    [InlineData(Gc9102, "FE, 29, EF", "6.4.2", "straight after")]
    [InlineData(Gc9102, "FE, EF, 01, 120ms, FC 01", "6.4.19", "locked")]
    [InlineData(Gc9102, "E7 9488", "use it", "locked")]
    // GalaxyCore's chips.
    [InlineData(Gc9102, "2A 0000 0001, 2C", "use it", "CASET without RASET")]
    [InlineData(Gc9107, "2A 0000 0001, 2B 0000 0001, 2C, 2B 0000 0000, 2C", "use it", "RASET without CASET")]
    [InlineData(Gc9A01, "2A 0000 0001, 2C", "use it", "misplaces")]
    [InlineData(Gc9A01, "00, 120ms, 29", "6.1", "malfunction")]
    [InlineData(Gc9107, "00, 29", "6.1", "00h is not a command")]
    [InlineData(Gc9A01, "0A", "6.1", "0Ah is not a command")]
    [InlineData(Gc9A01, "2E", "6.1", "2Eh is not a command")]
    [InlineData(Gc9107, "2E", "6.1", "2Eh is not a command")]
    [InlineData(Gc9A01, "C3 13", "6.4.4", "locked")]
    [InlineData(Gc9A01, "FE, EF, reset, 120ms, 84 40", "use it", "locked")]
    [InlineData(Gc9A01, "33 0010 00F0", "6.2.15", "240 rows")]
    [InlineData(Gc9107, "FE, EF, B2 2E, E8 24", "6.3.10", "bit 0 of B2h")]
    [InlineData(Gc9107, "3A 03", "6.2.28", "no pixel format")]
    // The ILI9341, ILI9342C, ST7796S and ST7735S.
    [InlineData(Ili9341, "D0 A4A1", "8.3.20", "NVM")]
    [InlineData(Ili9341, "D1 55AA66", "8.3.21", "NVM")]
    [InlineData(Ili9341, "3A 53", "8.2.33", "no pixel format")]
    [InlineData(Ili9341, "F6 010006", "8.3.28", "RGB")]
    [InlineData(Ili9341, "B1 000F", "8.3.2", "16 clocks")]
    [InlineData(Ili9342, "C0 1212", "use it", "locked")]
    [InlineData(Ili9342, "C8 FF9341, C1 03", "use it", "locked")]
    [InlineData(Ili9342, "D0 0000", "use it", "NVM")]
    [InlineData(Ili9342, "2B 0000 013F", "8.2.21", "last address, 239")]
    [InlineData(St7796, "F0 C3, C5 18", "9.3.23", "locked")]
    [InlineData(St7796, "F0 C3, F0 96, F0 3C, F0 69, C5 18", "9.3.23", "locked")]
    [InlineData(St7796, "D1 55AA55", "9.3.15", "NVM")]
    [InlineData(St7796, "3A 53", "9.2.32", "no pixel format")]
    [InlineData(St7735S, "C0 A20244", "10.2.5", "booster")]
    [InlineData(St7735S, "33 0000 00A0 0000", "10.1.26", "162 rows")]
    public void BadTrafficBreaksOneRule(string chip, string traffic, string section, string words)
    {
        Finding finding = Assert.Single(Started(chip).Send(traffic).Verdict());

        Assert.EndsWith($" {section}", finding.Source);
        Assert.Contains(words, finding.Message);
    }

    [Theory]
    [InlineData(St7735, "2C 1234", "colour table")]
    [InlineData(St7735, "12, 39", "partial mode")]
    [InlineData(St7735, "C0 C20284", "VGH is 15.3 V")]
    [InlineData(St7735, "C1 CD", "VGL is -13 V")]
    [InlineData(St7789, "C6 0F", "EXTC")]
    [InlineData(St7789, "2A 0000, 29", "2 of its 4")]
    [InlineData(St7789, "35, 29", "0 of its 1")]
    [InlineData(St7789, "2C 123456, 00", "pixel short")]
    [InlineData(St7789, "36 60, 37 0001", "MV")]
    [InlineData(St7789, "DF 5A690201, B0 00F8", "low byte first")]
    [InlineData(St7789, "DF 5A690201, B1 400214", "no meaning")]
    [InlineData(St7789, "DF 5A690201, E4 1D0010", "320 gates")]
    [InlineData(St7789, "DF 5A690201, C3 27, C4 21", "5.525 V")]
    [InlineData(Gc9102, "3A 03", "12-bit")]
    [InlineData(Gc9102, "FE, EF, A4 20", "VREG1OUT is 5.01 V")]
    [InlineData(Gc9102, "FE, EF, FF 1F", "swings 5.59 V")]
    [InlineData(Gc9102, "E1 07", "B4h")]
    [InlineData(Gc9102, "35 00, 35 01", "no effect")]
    [InlineData(Gc9A01, "01", "SWRESET")]
    [InlineData(Gc9107, "01", "SWRESET")]
    [InlineData(Ili9341, "B6 08821D", "fewer")]
    [InlineData(St7735S, "C0 E20284, C1 06", "VGH is 17.2 V")]
    public void DoubtfulTrafficEarnsOnlyACaution(string chip, string traffic, string words)
    {
        DcsModel model = Started(chip).Send(traffic);

        Assert.Empty(model.Verdict());
        Assert.Contains(words, Assert.Single(model.Cautions).Message);
    }

    [Theory]
    [InlineData(St7789, "01, 5ms, 3A 55, 115ms, 11, 5ms, 29, 115ms, 10, 5ms, 28")]
    [InlineData(St7735, "10, 120ms, reset, 5ms, 36 00, 115ms, 11")]
    [InlineData(St7735, "D9 40, C7 11")]
    [InlineData(St7789, "36 60, 33 0000 0140 0000, 37 0000")]
    [InlineData(St7789, "00, 2A 0000 0001, 00, 2B 0000 0000, 00, 2C 1234 5678, 00, 10")]
    [InlineData(Gc9102, "2A, 2A 0000 0001, 2B, 2B 0000 0001, 2C, 2C 1234 5678, 35, 35 01, 29, 29, FE, FE, EF, EF, A4, A4 10")]
    [InlineData(St7789, "3A 53, 2A 0000 0002, 2B 0000 0000, 2C 123456 789123")]
    [InlineData(St7789, "3A 53, 2A 0000 0002, 2B 0000 0000, 2C 123456 7890, 00")]
    [InlineData(Gc9102, "FE, EF, A8 020000, A7 02, EA 3A, E7 9488, E4 C5, E2 80, A3 090909, E3 07, E5 10")]
    [InlineData(Gc9A01, "EF, EB 14, FE, EF, EB 14, 84 40, B6 0020, E8 34, 33 0000 00F0 0000, 33 0010 00D0, 37 0010, 3A 03")]
    [InlineData(Gc9107, "FE, 5ms, EF, B2 2F, B6 19, AC CB, A8 19, E8 24, 3A 01, 2C, 2C")]
    [InlineData(Ili9341, "EF 038002, B6 088227, B6 0A822700, 2A 0000 0001, 2C 1234, 00")]
    [InlineData(Ili9342, "C8 FF9342, C0 1212, C5 F2, B6 08821D04, 2A 0000 013F")]
    [InlineData(St7796, "F0 C3, F0 96, B6 80223B, F0 3C, F0 69, 3A 77")]
    [InlineData(St7735, "C0 A20244")]
    [InlineData(St7735S, "C0 C20284")]
    public void GoodTrafficRaisesNothing(string chip, string traffic)
    {
        DcsModel model = Started(chip).Send(traffic);

        Assert.Empty(model.Verdict());
        Assert.Empty(model.Cautions);
    }

    [Theory]
    [InlineData(St7735, "29, + 000000, reset")]
    [InlineData(St7789, "3A, + 000000, 120ms, 00, 01")]
    [InlineData(St7789, "2A 0010, + 0000, reset")]
    [InlineData(St7789, "10, 00, 00, reset")]
    [InlineData(Gc9102, "2A 0000 0000, 2B 0000 0000, 2C 1234, + 000000, 01")]
    [InlineData(St7789, "2A 0000 0003, 2B 0000 0000, 2C 1111 1111 1111 1111, + 00000000, 01")]
    [InlineData(St7789, "2A 0000 0003, 2B 0000 0000, 2C 1111 1111 1111 1111, + 00000000, 00, 01")]
    [InlineData(Gc9A01, "00, reset")]
    [InlineData(Gc9A01, "29, + 000000, 120ms, FE")]
    public void AResetExcusesTheZerosOfARebootingHost(string chip, string traffic) =>
        Assert.Empty(Started(chip).Send(traffic).Verdict());

    [Theory]
    [InlineData("29 00, 28, reset")]
    [InlineData("29 0001, reset")]
    [InlineData("29 0000000000000000 0000000000000000 00, reset")]
    public void AResetExcusesNothingElse(string traffic) => Assert.Single(Started(St7789).Send(traffic).Violations);

    [Theory]
    [InlineData(St7789, "29 0000FFFF", true)]
    [InlineData(St7789, "03", true)]
    [InlineData(Gc9102, "03", false)]
    [InlineData(St7789, "2A 0000 0000, 2B 0000 0000, 2C 1111 FFFF", false)]
    public void WhatTheChipIgnoresOfTheFirmwaresOpeningBytesIsOnlyACaution(string chip, string traffic, bool isIgnored)
    {
        DcsModel model = Started(chip);
        model.IsHostOpeningPort = true;

        Assert.Equal(isIgnored, model.Send(traffic).Verdict().Count == 0);
    }

    [Theory]
    [InlineData("00 0000", 0)]
    [InlineData("29 0000", 1)]
    public void OpeningBytesThatFollowANopNeedNoCaution(string traffic, int cautions)
    {
        DcsModel model = Started(St7789);
        model.IsHostOpeningPort = true;

        Assert.Empty(model.Send(traffic).Verdict());
        Assert.Equal(cautions, model.Cautions.Count);
    }

    [Fact]
    public void StrayDataBeforeTheFirstResetIsIgnored() =>
        Assert.Empty(Powered(St7735).Send("+ 00FF, 00, + 00, 36 00").Verdict());

    [Theory]
    [InlineData(4, false)]
    [InlineData(9, true)]
    public void AShortResetPulseIsReportedAndASpikeIsIgnored(int microseconds, bool resets)
    {
        DcsModel chip = Started(St7789);

        chip.PulseReset(microseconds);

        Assert.Contains("RESX was low", Assert.Single(chip.Violations).Message);
        Assert.Equal(resets, chip.IsAsleep);
    }

    [Fact]
    public void TrafficDuringResetIsLost()
    {
        DcsModel chip = Started(St7789);
        chip.SetResetPin(false);

        Assert.False(chip.Send("21").IsInverted);
        Assert.Contains("RESX was low", Assert.Single(chip.Violations).Message);
    }

    [Fact]
    public void TheGc9102NeedsItsScrollAreaSetOnASmallerRam()
    {
        DcsModel chip = Started(Gc9102, _ => new(128, 160, 128, 160));

        Assert.Contains("160 rows", Assert.Single(chip.Send("37 0001").Verdict()).Message);
    }

    [Fact]
    public void AModuleThatCannotExistIsRefused()
    {
        Assert.Throws<ArgumentException>(() => Powered(St7789, _ => new(240, 240, 240, 240)));
        Assert.Throws<ArgumentException>(() => Powered(St7735, glass => glass with { X = 1 }));
    }
}
