using Rig = Library.Tests.ChipRig<NfDisplayDrivers.Pt6891, NfDisplayDrivers.Models.Pt6891Model>;

namespace Library.Tests;

public class Pt6891SettingTests
{
    private const int SupplyPin = 22;

    private static readonly Dictionary<string, (Action<Pt6891> Change, Func<Rig, bool> Holds)> Settings = new()
    {
        ["brightness"] = (d => d.SetBrightness(1, 2, 127), r => r.Register(0xB8) == "01027F"),
        ["gamma"] = (
            d => d.SetGammaTables(Ramp(10), Ramp(20), Ramp(30)),
            r => r.Model.Gamma(0x2A).Concat(r.Model.Gamma(0x28)).Concat(r.Model.Gamma(0x29))
                .SequenceEqual([.. Ramp(10), .. Ramp(20), .. Ramp(30)])),
        ["line time"] = (d => d.SetLineTime(576, 8), r => (r.Model.LineClocks, r.Model.ClockDivider) == (576, 8)),
        ["blanking"] = (d => d.SetBlanking(16, 28), r => r.Register(0xE5) == "E4"),
        ["pre-charge"] = (d => d.SetPrecharge(12, 100), r => r.Register(0xC8) + r.Register(0xD0) == "0302"),
        ["overlap"] = (d => d.SetRowOverlap(true, 8), r => r.Model.IsSelected(0xB1) && r.Register(0xE3) == "02"),
        ["regulator"] = (d => d.SetPowerCircuits(74, true), r => r.Register(0xB5) == "C1"),
        ["VHC pin"] = (d => d.SetPowerCircuits(0, false), r => r.Register(0xB5) == "00"),
        ["oscillator trim"] = (d => d.SetOscillatorTrim(3), r => r.Register(0x4C) == "03"),
        ["current trim"] = (d => d.SetCurrentTrim(15), r => r.Register(0xBE) == "0F"),
        ["wiring"] = (d => d.SetGlassWiring(true, true), r => r.Model.IsSelected(0xBD) && r.Register(0xB4) == "01"),
        ["compensation"] = (d => d.SetCrosstalkCompensation(true, false, true, true), r => r.Register(0xB6) == "0D"),
        ["crosstalk table"] = (
            d => d.SetCrosstalkTable([1, 2, 3, 128], [1, 2, 3, 4, 15], 9),
            r => r.Register(0xBA) + r.Register(0xB9) + r.Register(0xBB) == "01020380" + "21430F" + "09"),
        ["line dimming"] = (
            d => d.SetLineDimming([1, 2, .. new byte[93], 7]), r => r.Model.Register(0xB7) is [0x21, 0, .., 0x70]),
        ["dummy scan"] = (d => d.IsDummyScanOn = true, r => r.Model.IsSelected(0xE7) && r.Display.IsDummyScanOn),
        ["black lines"] = (d => d.SkipsBlackLines = true, r => r.Model.IsSelected(0xCD) && r.Display.SkipsBlackLines),
        ["frame pulse"] = (d => d.IsFramePulseOn = true, r => r.Model.IsSelected(0x43)),
        ["all lit"] = (d => d.Output = Pt6891.OutputMode.AllLit, r => r.Simulation.Look().GetRgb565(0, 0) == Rgb565.White),
        ["dark"] = (d => d.Output = Pt6891.OutputMode.Dark, r => r.Model.IsSelected(0x59)),
        ["panning"] = (d => d.PanTo(5, -1), r => r.Register(0xE1) + r.Register(0xE2) == "1F05"),
        ["effect"] = (
            d => d.StartBlinking(256, 2, 9),
            r => r.Model.Effect == Pt6891Effect.Blink && r.Register(0x73) + r.Register(0x74) == "FF0209"),
    };

    public static TheoryData<string> SettingNames => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(SettingNames))]
    public void ASettingReachesTheChipAndSurvivesSleepALossOfPowerAndAChangeOfDepth(string name)
    {
        foreach (bool threeWire in new[] { false, true })
        {
            var rig = new Rig(Panels.Pt6891_128x32(), Simulation.DefaultWiring(Platform.Esp32, threeWire));
            rig.AssertLasts(Settings[name].Change, Settings[name].Holds);
            rig.Display.ColorDepth = ColorDepth.Rgb666;
            Assert.True(Settings[name].Holds(rig));
            rig.AssertClean();
        }
    }

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    public void EveryGammaTableGoesOutAs64RisingBytesFromZero(int lengthInTable)
    {
        Panel panel = Presets.Find("pt6891-mono-128x96");
        panel.InitTable = [0x2A, (byte)lengthInTable, .. new byte[lengthInTable - 63], .. Ramp(5), 0, 0x2B, 0, 0];
        var rig = new ChipRig<Pt6891, Pt6891Model>(panel);
        Assert.Equal(Convert.ToHexString([0, .. Ramp(5)]), rig.Traffic.DataAfter(0x2A));

        rig.Display.SetGammaTables(Ramp(0), Ramp(9), Ramp(9));

        Assert.Equal(Convert.ToHexString([0, .. Ramp(1)]), rig.Traffic.DataAfter(0x2A));
        Assert.Equal(Convert.ToHexString([0, .. Ramp(9)]), rig.Traffic.DataAfter(0x28));
        Assert.Empty(rig.Simulation.Violations);
    }

    [Fact]
    public void BadArgumentsAreRefusedBeforeAnyTraffic()
    {
        var rig = new Rig(Panels.Pt6891_95x28());
        rig.AssertRefused("blue", d => d.SetBrightness(0, 0, 128));
        rig.AssertRefused("red does not rise", d => d.SetGammaTables(new byte[63], Ramp(1), Ramp(1)));
        rig.AssertRefused("green", d => d.SetGammaTables(Ramp(1), Ramp(1)[1..], Ramp(1)));
        rig.AssertRefused("blue", d => d.SetGammaTables(Ramp(1), Ramp(1), null));
        rig.AssertRefused("clocks", d => d.SetLineTime(64));
        rig.AssertRefused("divider", d => d.SetLineTime(300, 16));
        rig.AssertRefused("blankClocks", d => d.SetBlanking(12, 0));
        rig.AssertRefused("blackClocks", d => d.SetBlanking(16, 32));
        rig.AssertRefused("clocks", d => d.SetPrecharge(64, 25));
        rig.AssertRefused("currentPercent", d => d.SetPrecharge(4, 0));
        rig.AssertRefused("delayClocks", d => d.SetRowOverlap(false, 16));
        rig.AssertRefused("rowVoltagePercent", d => d.SetPowerCircuits(88, false));
        rig.AssertRefused("trim", d => d.SetOscillatorTrim(16));
        rig.AssertRefused("trim", d => d.SetCurrentTrim(-1));
        rig.AssertRefused("thresholds", d => d.SetCrosstalkTable([0, 1, 2, 3], new byte[5], 0));
        rig.AssertRefused("thresholds", d => d.SetCrosstalkTable([1, 2, 3, 129], new byte[5], 0));
        rig.AssertRefused("decreases", d => d.SetCrosstalkTable([1, 2, 3, 4], [0, 0, 0, 0, 16], 0));
        rig.AssertRefused("shortestPulse", d => d.SetCrosstalkTable([1, 2, 3, 4], new byte[5], 256));
        rig.AssertRefused("decreases", d => d.SetLineDimming([8, .. new byte[95]]));
        rig.AssertRefused("Output", d => d.Output = (Pt6891.OutputMode)3);
        rig.AssertRefused("both 0", d => d.StartMarquee(0, 0, 1));
        rig.AssertRefused("stepX", d => d.StartMarquee(2, 0, 1));
        rig.AssertRefused("framesPerStep", d => d.StartFadeOut(257));
        rig.AssertRefused("last", d => d.StartBlinking(1, 5, 28));
        rig.AssertRefused("seam", d => d.StartBlinking(1, 3, 4));
        rig.AssertRefused("seam", d => d.StartZoom());
        rig.AssertRefused("Split glass", d => d.PanTo(0, 1));
        rig.AssertRefused("ColorDepth", d => d.ColorDepth = ColorDepth.Gray64);
        Refusals.Check<ArgumentOutOfRangeException>("WrappedRows", new Panel(Chip.St7789, 9, 9) { WrappedRows = 1 }.Validate);
    }

    [Fact]
    public void TheSmallModuleStartsWithItsMakersValues()
    {
        var rig = new Rig(Panels.Pt6891_95x28());
        byte[] opcodes = [0xB5, 0xE0, 0x4C, 0xD8, 0xE5, 0xB4, 0xBE, 0xB8, 0xC8, 0xD0];
        Assert.Equal("87 1B 08 2501 0A 00 08 1C0912 0A 00", string.Join(' ', opcodes.Select(rig.Register)));
        Assert.True(rig.Model.IsSelected(0xB3));
        int[] levels = [1, 11, 20, 30, 40, 50, 63];
        Assert.All<byte>(
            [0x28, 0x29, 0x2A],
            table => Assert.Equal([1, 11, 32, 66, 111, 165, 250], levels.Select(l => (int)rig.Model.Gamma(table)[l - 1])));
        rig.AssertClean();
    }

    [Theory]
    [InlineData(false, 250)]
    [InlineData(true, 63)]
    public void OneBitModeIsAtFullBrightnessAndLeavesTheGreysAsTheyWere(bool tableWithoutGamma, int full)
    {
        Panel panel = Panels.Pt6891_Mono_128x96();
        panel.InitTable = tableWithoutGamma ? [0xD8, 2, 0xFF, 0, 0] : null;
        var rig = new Rig(panel);
        byte[] grays = rig.Model.Gamma(0x2A);

        rig.Display.ColorDepth = ColorDepth.Monochrome;
        Assert.Equal([(byte)(full - 1), (byte)full], rig.Model.Gamma(0x2A)[..2]);
        rig.Display.ColorDepth = ColorDepth.Gray64;

        Assert.Equal(grays, rig.Model.Gamma(0x2A));
        rig.AssertClean();
    }

    [Fact]
    public void OfTwoRedGammasInTheInitTableTheLastCounts()
    {
        Panel panel = Panels.Pt6891_Mono_128x96();
        panel.InitTable = [0x2A, 64, 0, .. Ramp(5), 0, 0x2A, 63, .. Ramp(9), 0, 0x2B, 0, 0];

        var rig = new ChipRig<Pt6891, Pt6891Model>(panel);
        rig.Display.ColorDepth = ColorDepth.Gray64;

        Assert.Equal(Ramp(9), rig.Model.Gamma(0x2A)[^63..]);
    }

    [Fact]
    public void ThePanelSupplyIsOnOnlyWhileTheChipIsReadyForIt()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        (wiring.PanelSupply, wiring.Reset) = (SupplyPin, Wiring.NoPin);
        var rig = new Rig(Panels.Pt6891_95x28(), wiring);
        List<bool> states = [rig.Model.IsPanelSupplyOn];
        foreach (Action step in new[] { rig.Display.Sleep, rig.Display.Wake, rig.Display.Restart, rig.Display.Dispose })
        {
            step();
            states.Add(rig.Model.IsPanelSupplyOn);
        }

        Assert.Equal([true, false, true, true, false], states);
        rig.AssertClean();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void StartUpWaitsOutAStandbyThatAnotherProgramHasJustAskedFor(bool threeWire)
    {
        var rig = new Rig(Panels.Pt6891_128x32(), Simulation.DefaultWiring(Platform.Esp32, threeWire));
        rig.Display.SetLineTime(576, 8);
        (rig.Display.IsDummyScanOn, rig.Display.IsFramePulseOn) = (true, true);
        rig.Model.ReceiveCommand(0x49);

        rig.Simulation.Board.HostReboot();
        using Display display = rig.Simulation.Open();

        Assert.Equal(1, rig.Model.ClockDivider);
        Glasses.DrawProbe(display);
        rig.Simulation.AssertShows(Glasses.Drawn(128, 32, Glasses.DrawProbe));
        rig.AssertClean("9.12");
    }

    [Fact]
    public void WaitForFrameReturnsAtTheFirstLineOrTimesOut()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32, threeWire: true);
        wiring.Signal = 21;
        var rig = new Rig(Panels.Pt6891_95x28(), wiring);
        rig.Display.DrawPixel(0, 0, Rgb565.Red);

        Assert.True(rig.Display.WaitForFrame(20));
        Assert.True(rig.Model.SignalLevel);
        rig.Display.IsFramePulseOn = false;
        Assert.False(rig.Display.WaitForFrame(20));
        Refusals.Check<InvalidOperationException>("Signal", () => new Rig(Panels.Pt6891_95x28()).Display.WaitForFrame(20));
    }

    [Fact]
    public void EveryOpcodeIsImplementedOrRefused()
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.RepliesOnMiso = true;
        var rig = new Rig(Panels.Pt6891_128x32(), wiring);
        Pt6891 display = rig.Display;
        Settings.Values.ToList().ForEach(setting => setting.Change(display));
        Array.ForEach(Glasses.Rotations, rotation => display.Rotation = rotation);
        Array.ForEach([1, 2, 4], divider => display.SetLineTime(400, divider));
        (display.IsInverted, display.IsDummyScanOn, display.SkipsBlackLines) = (true, false, false);
        display.ColorDepth = ColorDepth.Rgb666;
        display.SetRowOverlap(false);
        display.SetGlassWiring(false, false);
        display.ReadPixels(0, 0, 1, 1, new ushort[1]);
        display.ReadRegisters();
        display.ReadScanline();
        display.Sleep();
        display.Wake();

        // The rest belong to other glass.
        var mono = new Rig(new Panel(Chip.Pt6891, 128, 96) { SubpixelOrder = SubpixelOrder.Bgr });
        mono.Display.ColorDepth = ColorDepth.Monochrome;
        rig.Traffic.Events.AddRange(mono.Traffic.Events);
        rig.Traffic.AssertEveryOpcodeIsAccountedFor(display);
    }

    [Fact]
    public void AnEffectOutlastsAConsoleButNotARotation()
    {
        var rig = new Rig(Panels.Pt6891_128x32());
        var console = new TextConsole(rig.Display, new TextStyle(Fonts.Fixed6x8(), Rgb565.White, Rgb565.Black));
        console.Write("1\n2\n3\n4\n5");
        rig.Display.StartBlinking(1);
        console.Dispose();
        Assert.Equal(("00", 0x71), (rig.Register(0xE1), LastSwitch()));

        rig.Display.Rotation = Rotation.Degrees180;
        Assert.Equal(0x70, LastSwitch());
        rig.Display.Restart();
        Assert.Equal(0x70, LastSwitch());

        int LastSwitch() => rig.Traffic.Opcodes.Last(opcode => opcode is 0x70 or 0x71);
    }

    private static byte[] Ramp(int first) => [.. Enumerable.Range(first, 63).Select(level => (byte)level)];
}
