namespace NfDisplayDrivers.Models;

/// <summary>
/// A chip that is known only by its <see cref="DcsFacts"/>. It holds the standard commands to MIPI DCS, and takes any other
/// opcode that is not refused, with any parameters, to no effect.
/// </summary>
internal sealed class GenericDcsModel(Glass glass, VirtualClock clock, DcsFacts facts)
    : DcsModel(glass, clock, RulesOf(glass, facts), BuildTable(glass, facts))
{
    private const string Described = "as described";

    public override string Name => facts.Name;

    // Every datasheet that was read gives this read clock.
    public override SerialLimits Serial { get; } = new(facts.WriteHz, 6_666_666, AllowsChipSelectTiedLow: true, Described);

    protected override byte[] Id => [0x00, 0x00, 0x00];

    protected override bool ReadsNeed18Bits => false;

    protected override bool MayHavePages => true;

    protected override FrameTiming Timing => FrameTiming.Nominal(Glass.RamHeight);

    // The parameters of a command that is not admitted are dropped without complaint.
    protected override bool Admit(DcsCommand command) => !command.IsVendor;

    protected override void Execute(DcsCommand command)
    {
        if (command.Opcode is Op.WriteRam or Op.ContinueWrite && BitsPerPixel != 18 && !facts.Has16BitPixels)
        {
            Fault(Described, $"{command} with {BitsPerPixel}-bit pixels, but this chip takes only 18 bits on its serial port");
        }

        base.Execute(command);
    }

    protected override void RefuseUnlisted(byte opcode) => Fault(Described, $"{opcode:X2}h is not a command of this chip");

    protected override void UseHalfWindow(string message)
    {
        if (facts.NeedsWholeWindow)
        {
            Fault(Described, message);
        }
    }

    private static DcsRules RulesOf(Glass glass, DcsFacts facts) =>
        new(facts.SleepMilliseconds, Described, Described, Described, Described, [(glass.RamWidth, glass.RamHeight)])
        {
            ResetMilliseconds = facts.ResetMilliseconds,
            LongWaitMilliseconds = facts.LongWaitMilliseconds,
            RamReadDummyClocks = facts.RamReadDummyClocks,
        };

    private static CommandTable BuildTable(Glass glass, DcsFacts facts)
    {
        DcsCommand[] standard =
        [
            new(Op.Nop, "NOP"), new(Op.ContinueWrite, "WRMEMC"),
            .. CommandTable.Standard(glass), .. CommandTable.Scrolling(glass.RamHeight),
        ];
        var table = new CommandTable();
        foreach (byte opcode in Enumerable.Range(0, 256).Select(opcode => (byte)opcode).Where(opcode => Has(facts, opcode)))
        {
            DcsCommand command = Array.Find(standard, known => known.Opcode == opcode)
                ?? new(opcode, "register") { IsVendor = true };
            CommandKind kind = facts.RefusedOpcodes.Contains(opcode) ? CommandKind.Dangerous : CommandKind.Ordinary;
            table.Add(command with { Section = Described, Kind = kind });
        }

        return table;
    }

    private static bool Has(DcsFacts facts, byte opcode) =>
        !facts.MissingOpcodes.Contains(opcode) && (facts.HasNop || opcode != Op.Nop);
}
