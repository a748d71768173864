namespace Library.Tests;

/// <summary>What the GC9102, GC9A01 and GC9107 share: no NOP, and windows that go whole.</summary>
public class GalaxyCoreTests
{
    public static TheoryData<Chip, CommandFraming> EachChipAndFraming => [..
        from chip in new[] { Chip.Gc9102, Chip.Gc9A01, Chip.Gc9107 }
        from framing in Enum.GetValues<CommandFraming>()
        select (chip, framing)];

    [Theory]
    [MemberData(nameof(EachChipAndFraming))]
    public void NeverHearsCommandZero(Chip chip, CommandFraming framing)
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            (wiring.CommandFraming, wiring.Reset, wiring.RepliesOnMiso) = (framing, Wiring.NoPin, true);
            Panel panel = DcsRig.OffsetGlass(chip);
            panel.InitTable = [0x00, 0, 0, 0xFE, 0, 0, 0xEF, 0, 0];
            var rig = new DcsRig(panel, wiring, ReplyPath.SharedDataLine);
            rig.DrawPattern();
            rig.Scroller.Start();
            rig.Scroller.ScrollTo(30);
            rig.Display.SendCommand(0x00);
            rig.Display.ReadId();
            rig.Display.ReadStatus();
            rig.Display.ReadRegister(DcsRegister.Id1);
            rig.SleepAndWake();

            rig.AssertLines(line => line);
            Assert.DoesNotContain((byte)0, rig.Traffic.Opcodes);
        }
    }

    [Theory]
    [MemberData(nameof(EachChipAndFraming))]
    public void GetsBothHalvesOfAWindowThatDiffersInOne(Chip chip, CommandFraming framing)
    {
        foreach (Wiring wiring in DcsRig.AllWirings())
        {
            wiring.CommandFraming = framing;
            var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring);
            rig.Display.DrawPixel(1, 1, Rgb565.Red);
            rig.Traffic.Events.Clear();
            rig.Display.DrawPixel(2, 1, Rgb565.Red);
            rig.Display.DrawPixel(2, 2, Rgb565.Red);

            Assert.Equal(
                ["2A00050005", "2B00080008", "2CF800", "2A00050005", "2B00090009", "2CF800"],
                rig.Commands().Where(command => command.Length > 2));
        }
    }

    [Theory]
    [InlineData(Chip.Gc9A01, CommandFraming.Default, "2A 2B 2C")]
    [InlineData(Chip.Gc9107, CommandFraming.Default, "2A 2B 2C")]
    [InlineData(Chip.Gc9A01, CommandFraming.Padded, "2A 2A 2B 2B 2C 2C")]
    [InlineData(Chip.Gc9102, CommandFraming.Default, "2A 2A 2B 2B 2C 2C")]
    public void TheNewerTwoArePaddedOnlyOnRequest(Chip chip, CommandFraming framing, string opcodes)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.CommandFraming = framing;
        var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring);
        rig.Traffic.Events.Clear();

        rig.Display.DrawPixel(1, 1, Rgb565.Red);

        Assert.Equal(opcodes, string.Join(' ', rig.Commands().Select(command => command[..2])));
    }

    [Theory]
    [InlineData(Chip.Gc9A01)]
    [InlineData(Chip.Gc9107)]
    public void WithNeitherKindOfResetAnEarlierProgramsModesAreEnded(Chip chip)
    {
        Wiring wiring = Simulation.DefaultWiring(Platform.Esp32);
        wiring.Reset = Wiring.NoPin;
        var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring);
        rig.Scroller.Start(2, 3);
        rig.Scroller.ScrollTo(7);
        rig.Display.StartTearingSignal();
        rig.Display.IsIdle = true;
        rig.Simulation.Board.HostReboot();
        rig.Traffic.Events.Clear();

        using Display display = rig.Simulation.Open();
        Glasses.DrawProbe(display);

        rig.Simulation.AssertShows(Glasses.Drawn(12, 30, Glasses.DrawProbe));
        Assert.Equal(["28", "34"], rig.Commands()[..2]);
        Assert.DoesNotContain((byte)0x01, rig.Traffic.Opcodes);
    }
}
