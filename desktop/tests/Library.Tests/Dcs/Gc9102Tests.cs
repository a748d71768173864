using Setting = Library.Tests.Setting<NfDisplayDrivers.Gc9102>;

namespace Library.Tests;

public class Gc9102Tests
{
    private static readonly Setting[] Settings =
    [
        new(d => d.SetFrameRateCode(9), "A3=090909"),
        new(d => d.SetFrameInversion(DcsDisplayMode.Idle, true), "B4=02"),
        new(d => d.SetSourceVoltage(4958), "A4=1F"),
        new(d => d.SetSourceVoltage(4357, fromVdd: true), "A4=96"),
        new(d => d.SetVcomRatios(685, 1000), "FD=00 FF=0F"),
        new(d => d.SetVcomRatios(1000, 1020), "FD=3F FF=14"),
        new(d => d.SetVcomRatios(845, 1240), "FD=20 FF=1F"),
        new(d => d.SetBoosterClocks(2, 12, 60), "ED=900D"),
        new(
            d => d.SetGammaTables([1, 2, 3, 4, 5, 6], [0x10, 0x20, 0x30, 0x40, 0x0F, 0x1F]),
            "F0=01 F1=02 F2=03 F3=04 F4=05 F5=06 F7=10 F8=20 F9=30 FA=40 FB=0F FC=1F"),
    ];

    [Fact]
    public void EachSettingReachesItsRegistersAndStaysThere()
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            var rig = new DcsRig(Panels.Gc9102_128x160(), wiring);
            ((Gc9102Model)rig.Model).ReloadsDefaultsOnWaking = true;
            Setting.AssertEachHolds(rig, Settings);
            Assert.DoesNotContain((byte)0, rig.Traffic.Opcodes);
        }
    }

    [Fact]
    public void RefusesWhatTheChipDoesNotHave() => Setting.AssertEachIsRefused(
        new DcsRig(Panels.Gc9102_128x160()),
        d => d.SetFrameRateCode(128),
        d => d.SetFrameInversion((DcsDisplayMode)3, true),
        d => d.SetSourceVoltage(5008),
        d => d.SetSourceVoltage(3256),
        d => d.SetVcomRatios(680, 1000),
        d => d.SetVcomRatios(800, 1260),
        d => d.SetBoosterClocks(2, 2, 61),
        d => d.SetGammaTables(new byte[6], [0, 0, 0, 0, 0x10, 0]));

    [Fact]
    public void VcomSwingsNoMoreThanItsRatingInEitherOrder()
    {
        var rig = new DcsRig(Panels.Gc9102_128x160());
        var display = (Gc9102)rig.Display;
        display.SetVcomRatios(845, 1240);
        Setting.AssertEachIsRefused(rig, d => d.SetSourceVoltage(4457));
        display.SetSourceVoltage(4407, fromVdd: true);
        display.SetVcomRatios(845, 1100);
        display.SetSourceVoltage(4958);
        Setting.AssertEachIsRefused(rig, d => d.SetVcomRatios(845, 1120));
        Assert.Empty(rig.Model.Cautions);
    }

    [Fact]
    public void NeedsAChipSelectPin()
    {
        var simulation = new Simulation(Panels.Gc9102_128x160(), new Wiring(Platform.Esp32, 1, 16));
        Assert.Contains("CS", Assert.Throws<ArgumentException>(simulation.Open).Message);
    }

    [Fact]
    public void KeepsATableThatEndsInSleepOutAsVendorsWriteThem()
    {
        Panel panel = Panels.Gc9102_128x160();
        panel.InitTable = [0xFE, 0, 0, 0xEF, 0, 0, 0x36, 1, 0xC0, 0, 0xFD, 1, 0x2A, 0, 0x11, 0, 150, 0x29, 0, 0];
        var rig = new DcsRig(panel);
        Assert.Equal("2A", rig.Register(0xFD));
        rig.Display.IsOn = false;
        rig.SleepAndWake();
        rig.Display.SendCommand(0x11);
        Assert.Equal(("2A", "08", false), (rig.Register(0xFD), rig.Register(0x36), rig.Model.IsDisplayOn));
        Assert.Empty(rig.Simulation.Violations);
    }

    // A module sold as a red-tab ST7735R: mirrored, and losing data above 8 MHz (Arduino forum, topic 658725).
    [Fact]
    public void StartsSlowlyAndKeepsItsMirrorInEveryRotation()
    {
        Panel panel = Panels.Gc9102_128x160();
        panel.NeedsMirroring = true;
        var rig = new DcsRig(panel);
        Assert.Equal(8_000_000, rig.Simulation.Port.ClockHz);
        foreach (Rotation rotation in Glasses.Rotations)
        {
            rig.Display.Rotation = rotation;
            rig.DrawPattern();
            rig.AssertLines(line => line);
        }
    }

    // Adafruit_GC9102_kbv writes these before sleep-out, which the datasheet says puts the factory's values back.
    [Fact]
    public void GetsTheWorkingDriversRegistersOnBothSidesOfSleepOut()
    {
        var rig = new DcsRig(Panels.Gc9102_128x160());
        string[] registers = "B400 A8020000 A702 EA3A FF13 FD10 A409 E79488 ED11 E4C5 E280 A309 E307 E510 F003 FC00".Split(' ');
        string[] commands = rig.Commands();
        int sleepOut = Array.IndexOf(commands, "11");
        foreach (string[] side in new[] { commands[..sleepOut], commands[(sleepOut + 1)..] })
        {
            Assert.Equal(["FE", "EF"], side[..2]);
            Assert.All(registers, register => Assert.Contains(side, sent => sent.StartsWith(register, StringComparison.Ordinal)));
        }
    }

    [Fact]
    public void EveryOpcodeIsUsedOrRefused()
    {
        var rig = DcsRig.Readable(Panels.Gc9102_128x160());
        var display = (Gc9102)rig.Display;
        Setting.AssertEachHolds(rig, Settings);
        Assert.Equal((0x9102, 0xF0), (display.ReadChipId(), display.ReadSelfTest()));
        rig.UseEverySharedMember();
        rig.Traffic.AssertEveryOpcodeIsAccountedFor(display, 0xE1);
    }
}
