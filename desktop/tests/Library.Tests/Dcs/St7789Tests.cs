using Setting = Library.Tests.Setting<NfDisplayDrivers.St7789>;

namespace Library.Tests;

public class St7789Tests
{
    // The defaults of section 9.2.26.
    private static readonly byte[] Gamma = Convert.FromHexString("702C2E1510094833530B19182025");
    private static readonly byte[] Levels = [.. Enumerable.Range(0, 64).Select(i => (byte)(4 * i))];

    private static readonly Setting[] Settings =
    [
        new(d => d.SetFrameRate(DcsDisplayMode.Normal, 39), "C6=1F"),
        new(d => d.SetFrameRate(DcsDisplayMode.Normal, 75), "C6=09"),
        new(d => d.SetColumnInversion(DcsDisplayMode.Normal, true), "C6=E9"),
        new(d => d.SetFrameRate(DcsDisplayMode.Idle, 40), "B3=101E0F"),
        new(d => d.SetColumnInversion(DcsDisplayMode.Partial, true), "B3=101EEF"),
        new(d => d.SetFrameRateDivider(4), "B3=121EEF"),
        new(d => d.SetPorches(DcsDisplayMode.Normal, 127, 1), "B2=017F003333"),
        new(d => d.SetPorches(DcsDisplayMode.Partial, 4, 60), "B2=017F0133F1"),
        new(d => d.SetPartialScan(1), "B5=00"),
        new(d => d.SetPartialScan(7, atLevelZero: true), "B5=93"),
        new(d => d.SetGateTiming(13900, 2000), "B8=2A2B2275"),
        new(d => d.SetGateTiming(300, 6000), "B8=2A2B007F"),
        new(d => d.SetEqualizeTimes(400, 12400, 0), "E9=011F00"),
        new(d => d.StartTearingSignalAt(300), "44=012C"),
        new(d => d.SetSupplyVoltages(6600, -5000, 2400), "D0=A472"),
        new(d => d.SetSourceVoltages(5500, -25), "C2=01FF C3=27 C4=1F"),
        new(d => d.SetGateVoltages(14060, -8230), "B7=52"),
        new(d => d.SetVcom(725), "BB=19"),
        new(d => d.SetVcomOffset(775), "C5=3F"),
        new(d => d.SetBoosterClocks(6, 3), "E8=B1"),
        new(d => d.SetPowerSaving(true, false, true), "BC=ED BD=FE"),
        new(d => d.SetGammaTables(Gamma, new byte[14]), $"E0={Convert.ToHexString(Gamma)} E1={new string('0', 28)}"),
        new(d => d.StopDigitalGamma(), "BA=00"),
        new(d => d.StartDigitalGamma(new byte[64], Levels), $"BA=04 E2={new string('0', 128)} E3={Convert.ToHexString(Levels)}"),
        new(d => d.SetBrightness(200, fade: true), "51=C8 53=2C"),
        new(d => d.SetColorEnhancement(2), "55=90"),
        new(d => d.SetAdaptiveBrightness(St7789.AdaptiveBrightness.StillPicture, 40), "55=92 5E=28"),
        new(d => d.SetColorEnhancement(0), "55=02"),
        new(d => d.SetColorEnhancement(3), "55=B2"),
        new(d => d.SetBacklightOutput(310), "CC=07 C7=00"),
        new(d => d.SetBacklightOutput(158_700, St7789.BacklightOutputOptions.EnableActiveLow), "CC=10 C7=08"),
    ];

    [Fact]
    public void EachSettingReachesItsRegistersAndStaysThere()
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            var rig = new DcsRig(Panels.St7789_135x240(), wiring);
            Setting.AssertEachHolds(rig, Settings);
            Assert.Equal(200, ((St7789Model)rig.Model).Brightness);
            Assert.Empty(rig.Model.Cautions);
        }
    }

    [Fact]
    public void RefusesWhatTheChipDoesNotHave() => Setting.AssertEachIsRefused(
        DcsRig.Readable(Panels.St7789_135x240()),
        d => d.SetFrameRate(DcsDisplayMode.Normal, 117),
        d => d.SetFrameRate(DcsDisplayMode.Idle, 38),
        d => d.SetFrameRate((DcsDisplayMode)3, 60),
        d => d.SetFrameRateDivider(16),
        d => d.SetPorches(DcsDisplayMode.Normal, 128, 1),
        d => d.SetPorches(DcsDisplayMode.Idle, 4, 3),
        d => d.SetColumnInversion((DcsDisplayMode)(-1), true),
        d => d.SetPartialScan(33),
        d => d.SetGateTiming(0, 0),
        d => d.SetEqualizeTimes(400, 0, 0),
        d => d.StartTearingSignalAt(344),
        d => d.SetSupplyVoltages(7000, -4800, 2300),
        d => d.SetSourceVoltages(5550),
        d => d.SetSourceVoltages(4100, 800),
        d => d.SetSourceVoltages(5500, 25),
        d => d.SetSourceVoltages(5475, 25),
        d => d.SetGateVoltages(13260, -13000),
        d => d.SetVcom(75),
        d => d.SetVcomOffset(-825),
        d => d.SetBoosterClocks(1, 2),
        d => d.SetGammaTables(Gamma, [.. Gamma[..7], 0x08, .. Gamma[8..]]),
        d => d.StartDigitalGamma(Levels, new byte[65]),
        d => d.SetBrightness(256),
        d => d.SetAdaptiveBrightness((St7789.AdaptiveBrightness)4),
        d => d.SetAdaptiveBrightness(St7789.AdaptiveBrightness.Off, -1),
        d => d.SetColorEnhancement(4),
        d => d.SetBacklightOutput(100),
        d => d.SetBacklightOutput(9804, (St7789.BacklightOutputOptions)16),
        d => d.ReadRegister((St7789.BrightnessRegister)0x53),
        d => d.ReadRegister((DcsRegister)0xFE));

    [Fact]
    public void ScansAtTheFrameRateItReturnsWithTheTablesPorches()
    {
        Panel panel = Panels.St7789_135x240();
        panel.InitTable = [0xB2, 5, 0x50, 0x50, 0x01, 0x11, 0xFF, 0];
        var rig = new DcsRig(panel);
        var display = (St7789)rig.Display;
        display.SetFrameRateDivider(2);
        rig.AssertFrameRates(display.SetFrameRate, 50, 25, 30);
    }

    [Fact]
    public void TheTearingSignalRisesAtTheChosenScanline()
    {
        Panel panel = Panels.St7789_135x240();
        panel.ClockHz = 6_000_000;
        var rig = DcsRig.Readable(panel, Platform.Stm32);
        var display = (St7789)rig.Display;
        display.StartTearingSignalAt(260);
        Assert.True(display.WaitForTearingSignal(50));
        Assert.InRange(display.ReadScanline(), 260, 262);
        display.StopTearingSignal();
        rig.LosePowerAndRestart();
        Assert.False(rig.Model.IsTearingOn);
    }

    [Fact]
    public void EveryOpcodeIsUsedOrRefused()
    {
        var rig = DcsRig.Readable(Panels.St7789_135x240());
        var display = (St7789)rig.Display;
        Setting.AssertEachHolds(rig, Settings);
        Assert.Equal(
            [200, 0x2C, 0xB2, 40, 0], Enum.GetValues<St7789.BrightnessRegister>().Select(r => (int)display.ReadRegister(r)));
        Assert.Equal(0, display.ReadSelfTest());
        display.ReadScanline();
        rig.UseEverySharedMember();
        rig.Traffic.AssertEveryOpcodeIsAccountedFor(display, 0x3C, 0x3E, 0xC1, 0xD2);
    }
}
