namespace NfDisplayDrivers.Models;

/// <summary>
/// The command decoder of the two chips outside MIPI DCS, the SSD1783 and the PT6891. A command acts, and its
/// parameters are stored, only once the last of them has arrived and all are legal.
/// </summary>
internal abstract partial class RegisterChipModel : ChipModel
{
    private const int MostParameters = 64;

    private readonly Dictionary<byte, RegisterInfo> _table;
    private readonly byte[][] _registers = new byte[256][];
    private readonly byte[] _parameters = new byte[MostParameters];
    private RegisterInfo? _command;
    private int _expected;
    private int _received;
    private int _surplus;
    private bool _takingPixels;

    protected RegisterChipModel(Glass glass, VirtualClock clock, RegisterInfo[] table)
        : base(glass, clock)
    {
        _table = table.ToDictionary(row => row.Opcode);
        Commands = table.ToDictionary(row => row.Opcode, row => new CommandInfo(row.Opcode, row.Name, row.Section, row.Kind));
    }

    public sealed override IReadOnlyDictionary<byte, CommandInfo> Commands { get; }

    /// <summary>Where the datasheet lists the commands.</summary>
    protected abstract string CommandListSection { get; }

    /// <summary>Some but not all of a pixel's bytes have arrived.</summary>
    protected abstract bool IsInsidePixel { get; }

    /// <summary>The parameters that the command last accepted, or its defaults.</summary>
    public byte[] Register(byte opcode) =>
        _table.ContainsKey(opcode)
            ? [.. _registers[opcode]]
            : throw new ArgumentOutOfRangeException(nameof(opcode), $"The {Name} has no command {opcode:X2}h.");

    public sealed override void ReceiveCommand(byte opcode)
    {
        if (opcode == 0 && !_hostHasStarted)
        {
            return;
        }

        EndCommand(opcode);
        if (!_table.TryGetValue(opcode, out RegisterInfo? command))
        {
            Fault(CommandListSection, $"{opcode:X2}h is not a command");
        }
        else if (IsOutOfReset(command) && Accepts(command) && IsForSerialHosts(command))
        {
            Begin(command);
        }
    }

    public sealed override void ReceiveData(byte value)
    {
        if ((_takingPixels && TakePixelByte(value)) || !_hostHasStarted)
        {
            return;
        }

        if (_received < _expected)
        {
            TakeParameter(value);
        }
        else if (_command is null || !ToleratesSurplus(_command, _parameters.AsSpan(0, _expected), value))
        {
            TakeSurplus(value);
        }
    }

    /// <summary>Whether the chip, as it is now, takes the command. Reports the reason if not.</summary>
    protected abstract bool Accepts(RegisterInfo command);

    /// <summary>Carries out a complete command. Returns the rule that its parameters break, or null.</summary>
    protected abstract string? Execute(RegisterInfo command, ReadOnlySpan<byte> parameters);

    /// <summary>Follows a command that was carried out, with its parameters stored.</summary>
    protected abstract void CheckSettings(byte opcode);

    /// <summary>Takes a byte of pixel data; false if there is no room left for it.</summary>
    protected abstract bool TakePixelByte(byte value);

    protected virtual int ParameterCount(RegisterInfo command) => command.Defaults?.Length ?? 0;

    /// <summary>Whether a command that got one parameter too few is carried out all the same.</summary>
    protected virtual bool ToleratesOneShort(RegisterInfo command) => false;

    /// <summary>Whether an opcode may be sent again in place of its first parameter.</summary>
    protected virtual bool ToleratesRepeatedOpcode => false;

    protected virtual bool ToleratesSurplus(RegisterInfo command, ReadOnlySpan<byte> parameters, byte value) => false;

    /// <summary>The register itself, for decoding and for side effects.</summary>
    protected byte[] Stored(byte opcode) => _registers[opcode];

    protected void RestoreDefault(byte opcode) => _registers[opcode] = [.. _table[opcode].Defaults ?? []];

    /// <summary>Data bytes are pixels from here to the next command.</summary>
    protected void ExpectPixels() => _takingPixels = true;

    /// <summary>Widens a channel to eight bits by repeating its bits, so that full scale stays full scale.</summary>
    protected static int Widen(int value, int bits)
    {
        int wide = value << (8 - bits);
        wide |= wide >> bits;
        return wide | (wide >> (2 * bits));
    }

    private bool IsForSerialHosts(RegisterInfo command)
    {
        if (command.Kind != CommandKind.Ordinary)
        {
            Fault(command.Section, command.Kind == CommandKind.Dangerous
                ? $"{command} must never be sent in normal use"
                : $"{command} does not work on the serial port");
        }

        return command.Kind == CommandKind.Ordinary;
    }

    private void Begin(RegisterInfo command)
    {
        _command = command;
        _expected = ParameterCount(command);
        _surplus = 0;
        if (_expected == 0)
        {
            Complete(command);
        }
    }

    private void TakeParameter(byte value)
    {
        _parameters[_received++] = value;
        if (_received == _expected)
        {
            _mayBeRestart = !_parameters.AsSpan(0, _received).ContainsAnyExcept((byte)0);
            Complete(_command!);
        }
    }

    private void Complete(RegisterInfo command)
    {
        ReadOnlySpan<byte> parameters = _parameters.AsSpan(0, _expected);
        if (Execute(command, parameters) is string rule)
        {
            Fault(command.Section, $"{command} with {BitConverter.ToString(_parameters, 0, _expected)}: {rule}");
            return;
        }

        if (_registers[command.Opcode].Length != parameters.Length)
        {
            _registers[command.Opcode] = new byte[parameters.Length];
        }

        parameters.CopyTo(_registers[command.Opcode]);
        CheckSettings(command.Opcode);
    }

    private void TakeSurplus(byte value)
    {
        if (IsHostOpeningPort && !_takingPixels)
        {
            Caution(_command?.Section ?? CommandListSection, "stray data arrived as the host opened its port");
            return;
        }

        _mayBeRestart = value == 0 && _surplus < MostStrayBytes;
        if (_surplus++ == 0)
        {
            Fault(_command?.Section ?? CommandListSection, _command switch
            {
                null => "data arrived with no command before it",
                _ when _takingPixels => $"{_command} ran past the last pixel of its window",
                _ => $"{_command} takes {_expected} parameters but got more",
            });
        }

        if (!_mayBeRestart)
        {
            ReportHeldFaults();
        }
    }

    private void EndCommand(byte next)
    {
        bool restarts = BeginsStartUp(next);
        _hostHasStarted = true;
        _mayBeRestart = restarts || (next == 0 && _heldFaults.Count < MostStrayBytes);
        if (!(ToleratesRepeatedOpcode && _received == 0 && !_takingPixels && next == _command?.Opcode))
        {
            CheckCommandIsComplete();
        }

        if (restarts || Clock.Nanoseconds - _heldAt >= StartUpPauseNs)
        {
            ForgiveHeldFaults();
        }
        else if (!_mayBeRestart)
        {
            ReportHeldFaults();
        }

        _mayBeRestart &= !restarts;
        ForgetCommand();

        // If this opcode is refused, that one finding covers its data too.
        _surplus = 1;
    }

    private void CheckCommandIsComplete()
    {
        if (_received == _expected - 1 && ToleratesOneShort(_command!))
        {
            _expected = _received;
            Complete(_command!);
        }
        else if (_received < _expected)
        {
            Fault(_command!.Section, $"{_command} takes {_expected} parameters but got {_received}");
        }
        else if (_takingPixels && IsInsidePixel)
        {
            Fault(_command!.Section, $"{_command} stopped in the middle of a pixel");
        }
    }

    private void ForgetCommand()
    {
        _command = null;
        _expected = _received = _surplus = 0;
        _takingPixels = false;
    }
}
