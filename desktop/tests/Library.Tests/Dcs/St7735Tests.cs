using Setting = Library.Tests.Setting<NfDisplayDrivers.St7735R>;

namespace Library.Tests;

public class St7735Tests
{
    private static readonly byte[] Ramp = [.. Enumerable.Range(48, 16).Select(i => (byte)i)];

    private static readonly Setting[] Settings =
    [
        new(d => d.SetFrameRate(DcsDisplayMode.Normal, 60), "B1=082C2D"),
        new(d => d.SetPorches(DcsDisplayMode.Idle, 1, 63), "B2=01013F"),
        new(d => d.SetPorches(DcsDisplayMode.Partial, 5, 6), "B3=010506010506"),
        new(d => d.SetColumnInversion(DcsDisplayMode.Normal, false), "B4=03"),
        new(d => d.SetColumnInversion(DcsDisplayMode.Partial, false), "B4=02"),
        new(d => d.SetAmplifierCurrents(DcsDisplayMode.Normal, 5, 3), "C2=1D00"),
        new(d => d.SetBoosterClockCode(DcsDisplayMode.Idle, 0x1E4), "C3=4AE4"),
        new(d => d.SetAmplifierCurrents(DcsDisplayMode.Partial, 1, 1), "C4=89EE"),
        new(d => d.SetVcom(-2000), "C5=3F"),
        new(d => d.SetVcom(-1230), "C5=20"),
        new(d => d.SetVcomOffset(400), "D9=40 C7=00"),
        new(d => d.SetVcomOffset(-25), "C7=11"),
        new(d => d.SetGammaCurve(3), "26=04"),
        new(d => d.SetGammaTables(Ramp, new byte[16]), $"E0={Convert.ToHexString(Ramp)} E1={new string('0', 32)}"),
    ];

    private static readonly Setting[] VoltagesOfTheR =
    [
        new(d => d.SetGateVoltages(15000, -12500), "C1=C9"),
        new(d => d.SetSourceVoltages(3150, -4650), "C0=BF0184"),
        new(d => d.SetSupplyVoltage(4600, St7735R.BoosterFactor.Thrice), "C0=3F0144"),
        new(d => d.SetGateVoltages(11400, -13000), "C1=4C"),
    ];

    // The same codes make 500 mV less VGH (ST7735S 10.2.6).
    private static readonly Setting[] VoltagesOfTheS =
    [
        new(d => d.SetGateVoltages(14500, -12500), "C1=C9"),
        new(d => d.SetSupplyVoltage(5100, St7735R.BoosterFactor.Twice), "C0=C20204"),
        new(d => d.SetSupplyVoltage(4600), "C0=220284"),
        new(d => d.SetGateVoltages(10900, -13000), "C1=4C"),
    ];

    [Fact]
    public void AnSt7735SHasItsOwnGateVoltagesAndNoTripler()
    {
        var rig = new DcsRig(new Panel(Chip.St7735S, 128, 160));
        Setting.AssertEachIsRefused(
            rig, d => d.SetSupplyVoltage(4600, St7735R.BoosterFactor.Thrice), d => d.SetGateVoltages(15000, -10000));
        Setting.AssertEachHolds(rig, VoltagesOfTheS);
        Assert.Empty(rig.Model.Cautions);
    }

    // As TFT_eSPI and LovyanGFX do.
    [Theory]
    [InlineData(Chip.St7735R)]
    [InlineData(Chip.St7735S)]
    public void ReadsPixelsAfterNineClocks(Chip chip)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(chip));
        ushort[] pixel = new ushort[1];
        rig.Display.DrawPixel(1, 2, 0x9C35);
        rig.Display.ReadPixels(1, 2, 1, 1, pixel);
        Assert.Equal((9, 0x9C35), (rig.Display.PixelReadDummyClocks, pixel[0]));
    }

    [Fact]
    public void EachSettingReachesItsRegistersAndStaysThere()
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            Setting.AssertEachHolds(new DcsRig(Panels.St7735R_Black_128x160(), wiring), [.. Settings, .. VoltagesOfTheR]);
        }
    }

    [Fact]
    public void RefusesWhatTheChipDoesNotHave() => Setting.AssertEachIsRefused(
        new DcsRig(Panels.St7735R_Black_128x160()),
        d => d.SetFrameRate(DcsDisplayMode.Normal, 86),
        d => d.SetFrameRate(DcsDisplayMode.Normal, 47),
        d => d.SetFrameRate((DcsDisplayMode)3, 60),
        d => d.SetPorches(DcsDisplayMode.Normal, 0, 1),
        d => d.SetPorches(DcsDisplayMode.Normal, 1, 64),
        d => d.SetPorches((DcsDisplayMode)(-1), 1, 1),
        d => d.SetColumnInversion((DcsDisplayMode)3, true),
        d => d.SetSupplyVoltage(5200),
        d => d.SetSupplyVoltage(5000, (St7735R.BoosterFactor)3),
        d => d.SetSourceVoltages(4750, -4600),
        d => d.SetSourceVoltages(4600, 4600),
        d => d.SetGateVoltages(17400, -10000),
        d => d.SetGateVoltages(15000, -13000),
        d => d.SetAmplifierCurrents(DcsDisplayMode.Idle, 6, 1),
        d => d.SetAmplifierCurrents((DcsDisplayMode)3, 1, 1),
        d => d.SetBoosterClockCode(DcsDisplayMode.Idle, 0x400),
        d => d.SetVcom(-400),
        d => d.SetVcomOffset(int.MinValue),
        d => d.SetGammaCurve(0),
        d => d.SetGammaTables(Ramp, null),
        d => d.SetGammaTables(new byte[15], Ramp),
        d => d.SetGammaTables(Ramp, [.. Ramp[..15], 64]));

    [Fact]
    public void TheSupplyAndTheGatesStayWithinTheRatingsInEitherOrder()
    {
        var rig = new DcsRig(Panels.St7735R_Black_128x160());
        var display = (St7735R)rig.Display;
        Setting.AssertEachIsRefused(rig, d => d.SetSupplyVoltage(5100));
        display.SetSupplyVoltage(4500);
        display.SetGateVoltages(13500, -13000);
        Setting.AssertEachIsRefused(rig, d => d.SetSupplyVoltage(4900));
        display.SetGateVoltages(11400, -10000);
        display.SetSupplyVoltage(5100);
        Setting.AssertEachIsRefused(rig, d => d.SetGateVoltages(15300, -7500));
        Assert.Empty(rig.Model.Cautions);
    }

    // Not every chip that is sold under this name is known to have the datasheet's values after reset.
    [Fact]
    public void StartUpWritesEveryPanelRegisterAsAdafruitsDriverDoes()
    {
        var rig = new DcsRig(Panels.St7735R_Black_128x160());
        Assert.All(
            "B1=012C2D B2=012C2D B3=012C2D012C2D B4=07 C0=A20284 C1=C5 C2=0A00 C3=8A2A C4=8AEE C5=0E".Split(' '),
            register => Assert.Equal(register[3..], rig.Traffic.DataAfter(Convert.ToByte(register[..2], 16))));
    }

    [Theory]
    [InlineData("st7735r-black-128x160")]
    [InlineData("st7735r-green-128x160")]
    [InlineData("st7735r-green-128x128")]
    public void ScansAtTheFrameRateItReturnsOnEachRamSize(string preset)
    {
        var rig = new DcsRig(Presets.Find(preset));
        var display = (St7735R)rig.Display;
        display.SetPorches(DcsDisplayMode.Idle, 63, 63);
        rig.AssertFrameRates(display.SetFrameRate, 70, 50, 60);
    }

    [Fact]
    public void LeavesPartialModeForTheCommandsThatAreBarredInIt()
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(Chip.St7735R));
        rig.Display.StartPartialMode(3, 9);
        rig.Display.IsIdle = true;
        rig.Display.ColorDepth = ColorDepth.Rgb666;
        rig.Display.ReadRegister(DcsRegister.Id1);
        rig.Display.ReadPixels(0, 0, 1, 1, new ushort[1]);
        Assert.True(rig.Model.IsPartial);
        rig.LosePowerAndRestart();
        Assert.True(rig.Model is { IsPartial: true, IsIdle: true, BitsPerPixel: 18 });
        Assert.Empty(rig.Model.Cautions);
    }

    [Fact]
    public void OnlyAnSt7735SOpensAsOne()
    {
        var simulation = new Simulation(DcsRig.OffsetGlass(Chip.St7735S));
        Assert.Throws<ArgumentException>(() => St7735S.Open(Panels.St7735R_Black_128x160(), simulation.Wiring));
        Assert.IsType<St7735S>(St7735R.Open(DcsRig.OffsetGlass(Chip.St7735S), simulation.Wiring));
    }

    [Theory]
    [InlineData(Chip.St7735R)]
    [InlineData(Chip.St7735S)]
    public void EveryOpcodeIsUsedOrRefused(Chip chip)
    {
        var rig = DcsRig.Readable(new Panel(chip, 128, 160));
        Setting.AssertEachHolds(rig, Settings);
        if (rig.Display is St7735S display)
        {
            // The gate pump's clock has no member of its own.
            display.SendCommand(0xFC, 0x80);
            Assert.Equal(0xF0, display.ReadSelfTest());
        }

        rig.UseEverySharedMember();
        rig.Traffic.AssertEveryOpcodeIsAccountedFor(rig.Display, 0xD1, 0xD2, 0xDE);
    }
}
