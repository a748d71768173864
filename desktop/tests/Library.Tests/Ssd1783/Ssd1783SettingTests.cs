using Rig = Library.Tests.ChipRig<NfDisplayDrivers.Ssd1783, NfDisplayDrivers.Models.Ssd1783Model>;

namespace Library.Tests;

public class Ssd1783SettingTests
{
    private static readonly byte[] Falling = [.. Enumerable.Range(0, 32).Select(i => (byte)(63 - (2 * i)))];

    private static readonly Dictionary<string, (Action<Ssd1783> Change, Func<Rig, bool> Holds)> Settings = new()
    {
        ["contrast"] = (d => d.SetContrast(12_000), r => r.Model.Volts is > 11.9 and <= 12),
        ["boost"] = (d => d.SetPowerCircuits(5), r => r.Model.BoostFactor == 5 && r.Model.IsPowerOn),
        ["external supply"] = (d => d.SetPowerCircuits(7, regulator: false), r => r.Register(0x20) == "0D"),
        ["bias"] = (d => d.SetBias(13), r => r.Model.BiasDivisor == 13),
        ["slope"] = (d => d.SetTemperatureSlope(Ssd1783.TemperatureSlope.Moderate), r => r.Model.TemperatureSlope == -0.15),
        ["flat slope"] = (d => d.SetTemperatureSlope(Ssd1783.TemperatureSlope.Flat), r => r.Model.TemperatureSlope == -0.03),
        ["frame rate"] = (d => d.SetFrameRate(60, 7), r => (r.Model.FrameRateHz, r.Model.InversionLines) == (59, 7)),
        ["frame inversion"] = (d => d.SetFrameRate(103, 0, countsAcrossFrames: true), r => r.Register(0xF2) == "0F40"),
        ["4-bit modulation"] = (d => d.SetGrayModulation(4), r => r.Register(0xF7) == "288E05"),
        ["no modulation"] = (d => d.SetGrayModulation(0), r => r.Register(0xF7) == "280F05"),
        ["grey table"] = (
            d => d.SetGrayTable(Falling), r => r.Model.UsesLookUpTable && r.Model.Register(0xCE).SequenceEqual(Falling)),
        ["row wiring"] = (
            d => d.SetRowWiring(Ssd1783.ComSequence.OddFirst, true, false),
            r => r.Register(0xF1) + r.Register(0xBB) == "E0000002"),
        ["alternation"] = (d => d.SetColorAlternation(false, true), r => r.Model.Register(0xBC)[1] == 4),
        ["partial"] = (d => d.StartPartialMode(10, 19), r => r.Model.IsPartial && r.Register(0xA8) == "0A13"),
        ["scrolling"] = (Scroll, r => r.Model.ScrollStartRow == 20),
    };

    public static TheoryData<string> SettingNames => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(SettingNames))]
    public void ASettingReachesTheChipAndSurvivesSleepAndALossOfPower(string name)
    {
        foreach (bool threeWire in new[] { false, true })
        {
            var rig = new Rig(Panels.Ssd1783_132x160(), Simulation.DefaultWiring(Platform.Esp32, threeWire));
            rig.AssertLasts(Settings[name].Change, Settings[name].Holds);
            rig.AssertClean(name == "scrolling" ? ["11.7"] : []);
        }
    }

    [Fact]
    public void WithoutAResetPinStartUpUndoesWhatAnEarlierProgramSet()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.Reset = Wiring.NoPin;
        Panel panel = Panels.Ssd1783_132x160();
        panel.InitTable = [0x20, 1, 0x0F, 0];
        var rig = new Rig(panel, wiring);
        byte[] registers = [0x20, 0x81, 0x82, 0x92, 0xAA, 0xAB, 0xBB, 0xBC, 0xCA, 0xF1, 0xF2, 0xF7, 0xFB];
        string[] fresh = [.. registers.Select(rig.Register)];
        Settings.Values.ToList().ForEach(setting => setting.Change(rig.Display));
        rig.Display.SendCommand(0xCA, 0, 9, 0);
        rig.Display.SendCommand(0x92, 0x4C);

        rig.Simulation.Board.HostReboot();
        using Display display = rig.Simulation.Open();

        Assert.Equal(fresh, registers.Select(rig.Register));
        Glasses.DrawProbe(display);
        rig.Simulation.AssertShows(Glasses.Drawn(132, 160, Glasses.DrawProbe));
    }

    [Fact]
    public void BadArgumentsAreRefusedBeforeAnyTraffic()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        rig.AssertRefused("millivolts", d => d.SetContrast(17_641));
        rig.AssertRefused("millivolts", d => d.SetContrast(8_359));
        rig.AssertRefused("boost", d => d.SetPowerCircuits(8));
        rig.AssertRefused("divisor", d => d.SetBias(6));
        rig.AssertRefused("slope", d => d.SetTemperatureSlope((Ssd1783.TemperatureSlope)5));
        rig.AssertRefused("hertz", d => d.SetFrameRate(104));
        rig.AssertRefused("160 rows", d => d.SetFrameRate(75, 16));
        rig.AssertRefused("160 rows", d => d.SetFrameRate(75, 1));
        rig.AssertRefused("inversionLines", d => d.SetFrameRate(75, 65));
        rig.AssertRefused("pulseWidthBits", d => d.SetGrayModulation(6));
        rig.AssertRefused("levels", d => d.SetGrayTable(new byte[31]));
        rig.AssertRefused("levels", d => d.SetGrayTable([.. Falling[1..], 64]));
        rig.AssertRefused("sequence", d => d.SetRowWiring((Ssd1783.ComSequence)4, false, false));
        rig.AssertRefused("last", d => d.StartPartialMode(5, 4));
        rig.AssertRefused("last", d => d.StartPartialMode(5, 160));
        rig.AssertRefused("blocks", d => d.Scroller.Start(2, 2));
        rig.AssertRefused("blocks", d => d.Scroller.Start(0, 156));
        rig.AssertRefused("reserved", d => d.SendCommand(0xF7, 0x28, 0x8F, 0x05));
        rig.AssertRefused("refused", d => d.SendCommand(0xCD));
        rig.Display.Scroller.Start();
        rig.AssertRefused("multiple of 4", d => d.Scroller.ScrollTo(6));
        Refusals.Check<ArgumentOutOfRangeException>("OffsetY + Height", new Panel(Chip.Ssd1783, 132, 161).Validate);
    }

    [Fact]
    public void NothingTakesTheContrastAbove18Volts()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        for (int millivolts = 17_640; millivolts >= 8_360; millivolts -= 20)
        {
            rig.Display.SetContrast(millivolts);
            Assert.InRange(rig.Model.Volts * 1000, millivolts - 90, millivolts + 1);
        }

        // The highest levels within 18 V and its tolerance, for gains 4 to 7.
        foreach ((byte level, byte gain) in new (byte, byte)[] { (60, 4), (44, 5), (31, 6), (19, 7) })
        {
            rig.Display.SendCommand(0x81, level, gain);
            rig.AssertRefused("18 V", d => d.SendCommand(0x81, (byte)(level + 1), gain));
        }

        rig.AssertRefused("18 V", d => d.SendCommand(0x81, 0xFF, 0xFF));
        rig.AssertRefused("18 V", d => d.SendCommand(0x81, 63));
        rig.AssertRefused("18 V", d => d.SendCommand(0xD6));
        rig.AssertClean();
        Refusals.Check<ArgumentException>("18 V", new Panel(Chip.Ssd1783, 9, 9) { InitTable = [0x81, 2, 63, 7, 0] }.Validate);
    }

    [Theory]
    [InlineData(20, 32)]
    [InlineData(67, 68)]
    [InlineData(136, 136)]
    public void TheDutyFollowsTheGlassAndNeverFixesThePolarity(int height, int rows)
    {
        var rig = new Rig(new Panel(Chip.Ssd1783, 98, height));
        Assert.Equal(rows, rig.Model.ScannedRows);
        rig.AssertClean();
    }

    [Fact]
    public void TheInversionSuitsTheDutyOfAnInitTable()
    {
        var rig = new Rig(new Panel(Chip.Ssd1783, 132, 132) { InitTable = [0xCA, 3, 0, 33, 0, 0, 0x20, 1, 0x0F, 0] });
        rig.AssertClean();
        rig.AssertRefused("136 rows", d => d.SetFrameRate(75, 8));
    }

    [Theory]
    [InlineData(ColorDepth.Rgb565)]
    [InlineData(ColorDepth.Rgb666)]
    [InlineData(ColorDepth.Rgb444)]
    [InlineData(ColorDepth.Rgb332)]
    public void TheGreyTableFollowsTheDepthUntilItIsRemoved(ColorDepth depth)
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        rig.Display.SetGrayTable(Falling);
        rig.Display.ColorDepth = depth;
        rig.Display.Clear(Rgb565.Red);
        rig.AssertShows((_, _) => Rgb565.Cyan);
        rig.Display.Clear(0x000A);
        Assert.InRange(rig.Simulation.Look().GetRgb565(0, 0) & 31, 20, 21);

        rig.Display.SetGrayTable(null);
        rig.Display.Clear(Rgb565.Red);
        rig.AssertShows((_, _) => Rgb565.Red);
        rig.AssertClean();
    }

    [Fact]
    public void SleepStopsThePowerCircuitsAndTheOscillator()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        rig.Display.Sleep();
        Assert.Equal((true, false, false), (rig.Model.IsAsleep, rig.Model.IsPowerOn, rig.Model.IsOscillatorOn));
    }

    [Fact]
    public void EveryOpcodeIsImplementedOrRefused()
    {
        var rig = new Rig(Panels.Ssd1783_132x160());
        Ssd1783 display = rig.Display;
        Settings.Values.ToList().ForEach(setting => setting.Change(display));
        display.EngineDrawLine(0, 0, 5, 5, 1);
        display.EngineDrawRectangle(0, 0, 5, 5, 1);
        display.EngineDrawCircle(9, 9, 5, 1);
        display.EngineCopy(0, 0, 5, 5, 9, 9);
        display.EngineDim(0, 0, 5, 5, true);
        display.EngineClear(0, 0, 5, 5);
        display.IsInverted = true;
        display.Sleep();
        display.Wake();

        rig.Traffic.AssertEveryOpcodeIsAccountedFor(display, 0xD6, 0xD7);
    }

    private static void Scroll(Ssd1783 display)
    {
        display.Scroller.Start(8, 4);
        display.Scroller.ScrollTo(12);
    }
}
