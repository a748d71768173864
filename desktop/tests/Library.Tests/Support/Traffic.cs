namespace Library.Tests;

/// <summary>Records what a simulation's chip receives.</summary>
internal sealed class Traffic
{
    private readonly Simulation _simulation;

    public Traffic(Simulation simulation)
    {
        _simulation = simulation;
        simulation.Port.Received += Events.Add;
    }

    public List<SerialEvent> Events { get; } = [];

    /// <summary>Padding included.</summary>
    public IEnumerable<byte> Opcodes => Events.Where(e => e.Kind == SerialEventKind.Command).Select(e => e.Value);

    /// <summary>The data that followed the last time an opcode was sent, as hex.</summary>
    public string DataAfter(byte opcode) => Convert.ToHexString([.. Events
        .Skip(Events.FindLastIndex(e => e.Kind == SerialEventKind.Command && e.Value == opcode) + 1)
        .TakeWhile(e => e.Kind == SerialEventKind.Data)
        .Select(e => e.Value)]);

    /// <summary>
    /// After every member of a driver has been used: each opcode of the datasheet was sent, or is refused,
    /// or does not apply to SPI, and no opcode is two of those.
    /// </summary>
    public void AssertEveryOpcodeIsAccountedFor(Display display, params byte[] refusedThoughHarmless)
    {
        HashSet<byte> sent = [.. Opcodes];
        Assert.All(_simulation.Model.Commands.Values, command =>
        {
            bool refused = command.Kind == CommandKind.Dangerous || refusedThoughHarmless.Contains(command.Opcode);
            Assert.Equal(!refused && command.Kind == CommandKind.Ordinary, sent.Contains(command.Opcode));
            if (refused)
            {
                Assert.Contains("refused", Assert.Throws<ArgumentException>(() => display.SendCommand(command.Opcode)).Message);
            }
        });
    }
}
