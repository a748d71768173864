namespace Library.Tests;

/// <summary>The chips that the library has only a <see cref="DcsChip"/> for.</summary>
public class DescribedChipTests
{
    public static TheoryData<Chip> Chips => [Chip.Ili9341, Chip.Ili9342C, Chip.Ili9342E, Chip.Gc9A01, Chip.Gc9107, Chip.St7796];

    // The unlock, where there is one, and a voltage that it guards.
    [Theory]
    [InlineData(Chip.Ili9341, "EF038002", "C53E28")]
    [InlineData(Chip.Ili9342C, "C8FF9342", "C5F2")]
    [InlineData(Chip.Ili9342E, "DD01", "C838")]
    [InlineData(Chip.Gc9A01, "FE EF", "C313")]
    [InlineData(Chip.Gc9107, "FE EF", "E824")]
    [InlineData(Chip.St7796, "F0C3 F096", "C518")]
    public void GetsItsTableBeforeTheFirstSleepOutAndAfterEach(Chip chip, string start, string voltage)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        rig.SleepAndWake();

        string[] parts = string.Join(' ', rig.Commands()).Split(" 11 ");
        Assert.Equal(3, parts.Length);
        Assert.All(parts, part => Assert.Matches($"^{start} .*\\b{voltage}\\b", part));
        Assert.Empty(rig.Simulation.Violations);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void APanelsTableReplacesTheChips(Chip chip)
    {
        Panel panel = DcsRig.OffsetGlass(chip);
        panel.InitTable = [0x35, 1, 0x00, 0, 0x11, 0, 120];
        var rig = new DcsRig(panel);

        Assert.Equal(["3500", "11", "3500", "3A55"], rig.Commands()[..4]);
    }

    [Theory]
    [InlineData(Chip.Ili9341)]
    [InlineData(Chip.Ili9342C)]
    [InlineData(Chip.St7796)]
    public void RefusesToProgramItsNvm(Chip chip)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        foreach (byte opcode in new byte[] { 0xD0, 0xD1 })
        {
            Assert.Contains("for good", rig.AssertRefused<ArgumentException>(() => rig.Display.SendCommand(opcode, 0)).Message);
            Refusals.Check<ArgumentException>("for good", new Panel(chip, 9, 9) { InitTable = [opcode, 1, 0, 0] }.Validate);
        }
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void RefusesAllThatItsModelCallsDangerous(Chip chip)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        Assert.Equal(
            rig.Model.Commands.Values.Where(command => command.Kind == CommandKind.Dangerous).Select(c => (int)c.Opcode).Order(),
            Enumerable.Range(0, 256).Where(rig.Display.Panel.Spec.IsDangerous));
    }

    // Whatever a member sends, the model has; whatever the chip lacks is refused before anything is sent.
    [Theory]
    [InlineData(Chip.Ili9341, "")]
    [InlineData(Chip.Ili9342C, "")]
    [InlineData(Chip.Ili9342E, "")]
    [InlineData(Chip.Gc9A01, "0A 0B 0C 0D 0E 26 2E")]
    [InlineData(Chip.Gc9107, "26 2E")]
    [InlineData(Chip.St7796, "26")]
    public void EachSharedMemberWorksOrSaysWhichCommandIsMissing(Chip chip, string missing)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(chip));
        DcsDisplay display = rig.Display;
        rig.DrawPattern();
        Action[] members =
        [
            () => display.ReadId(),
            () => Assert.NotEqual(0, display.ReadStatus()),
            () => Assert.True(display.ReadPowerMode().HasFlag(DcsPowerMode.Awake)),
            .. Enum.GetValues<DcsRegister>().Select(register => (Action)(() => display.ReadRegister(register))),
            () => display.StartTearingSignal(),
            () => Assert.True(display.WaitForTearingSignal(100)),
            () => display.SetGammaCurve(1),
            () =>
            {
                ushort[] pixels = new ushort[2];
                display.ReadPixels(3, 4, 2, 1, pixels);
                Assert.Equal([DcsRig.ColorAt(3, 4), DcsRig.ColorAt(4, 4)], pixels);
            },
        ];

        List<string> refused = [];
        foreach (Action member in members)
        {
            rig.Traffic.Events.Clear();
            if (Record.Exception(member) is Exception error)
            {
                refused.Add(Assert.IsType<NotSupportedException>(error).Message[^4..^2]);
                Assert.Empty(rig.Traffic.Events);
            }
        }

        Assert.Equal(missing, string.Join(' ', refused));
        rig.AssertLines(line => line);
    }

    [Fact]
    public void TheGenericClassOpensOnlyDescribedChips()
    {
        var simulation = new Simulation(DcsRig.OffsetGlass(Chip.Ili9341));
        Refusals.Check<ArgumentException>(
            "another chip", () => GenericDcsDisplay.Open(Panels.St7789_240x320(), simulation.Wiring));
        Refusals.Check<ArgumentException>("another chip", () => St7789.Open(Panels.Ili9341_240x320(), simulation.Wiring));
        Assert.NotNull(GenericDcsDisplay.Open(DcsRig.OffsetGlass(Chip.Ili9341), simulation.Wiring).Scroller);
    }
}
