namespace NfDisplayDrivers.Models;

/// <summary>
/// What the MIPI DCS chips share. This part sorts bytes into commands and parameters. Settings act at once,
/// although a real chip may wait for the next frame.
/// </summary>
internal abstract partial class DcsModel : ChipModel
{
    public const string DataAsCommands = "unknown commands follow each other with no data; check the D/C pin";

    // No register takes more, so a longer run of data that the chip drops was meant to be pixels.
    private const int MostParameters = 128;

    // Another chip's table has parameters between its opcodes. A longer run without any is data sent as commands.
    private const int MostUnlistedInARow = 3;

    private readonly DcsRules _rules;
    private readonly Random _noise = new(1);
    private Expecting _expecting;
    private DcsCommand? _command;
    private int _parameterCount;
    private byte _opcode;
    private int _unlistedInARow;

    protected DcsModel(Glass glass, VirtualClock clock, DcsRules rules, CommandTable table)
        : base(glass, clock)
    {
        if (!rules.RamSizes.Contains((glass.RamWidth, glass.RamHeight)))
        {
            throw new ArgumentException($"The chip has no {glass.RamWidth}x{glass.RamHeight} RAM.", nameof(glass));
        }

        if (glass.X < 0 || glass.Y < 0 || glass.X + glass.Width > glass.RamWidth || glass.Y + glass.Height > glass.RamHeight)
        {
            throw new ArgumentException("The glass reaches beyond the RAM.", nameof(glass));
        }

        _rules = rules;
        Table = table;
        RamReadDummyClocks = rules.RamReadDummyClocks;
        _memory = new FrameMemory(glass.RamWidth, glass.RamHeight);
        _memory.FillWithNoise(_noise);
    }

    private enum Expecting
    {
        Command,
        Parameters,
        Pixels,

        /// <summary>The chip has no use for data now. A little does no harm, but a lot means that pixels are lost.</summary>
        Surplus,

        /// <summary>The command was refused or already faulted, so its data is dropped without more complaints.</summary>
        Anything,
    }

    public override IReadOnlyDictionary<byte, CommandInfo> Commands => Table.Infos;

    public bool IsAsleep { get; private set; } = true;

    public bool IsDisplayOn { get; private set; }

    /// <summary>INVON is in force, whatever that does on this glass.</summary>
    public bool IsInverted { get; private set; }

    public bool IsIdle { get; private set; }

    public bool IsPartial { get; private set; }

    public bool IsScrolling { get; private set; }

    public bool IsTearingOn { get; protected set; }

    protected CommandTable Table { get; init; }

    /// <summary>The command byte before the one being handled, with no data between them.</summary>
    protected byte? AdjacentOpcode { get; private set; }

    /// <summary>A copy of the parameters that a command holds now: the last ones written, or its defaults.</summary>
    public byte[] Register(byte opcode) => [.. Table[opcode]];

    /// <summary>Whether the chip has the command, and it belongs to MIPI DCS and not to the maker's own set.</summary>
    public bool IsStandard(byte opcode) => Table.Find(opcode) is { IsVendor: false };

    /// <summary>False if the command sets a register that has another number of parameters.</summary>
    public bool CanTake(byte opcode, long parameters) => Table.Find(opcode) is not { Defaults.Length: > 0 and var most } command
        || (parameters <= most && parameters >= most - command.Optional);

    public override void ReceiveCommand(byte opcode)
    {
        TrackZeros(opcode, isCommand: true);
        if (RefuseDuringReset())
        {
            return;
        }

        NoteIfCutShort(opcode);
        EndWrite();
        PrepareToTakeBack(opcode);
        _reply = null;
        _command = Table.Find(opcode);
        (_opcode, _parameterCount) = (opcode, 0);
        _expecting = Expecting.Anything;
        _isUntouched &= opcode == Op.Nop;
        if (_command is null && IsHostOpeningPort && Commands.GetValueOrDefault(Op.Nop)?.Name == "NOP")
        {
            Caution(_rules.CommandListSection, $"{opcode:X2}h is not a command of this chip");
        }
        else if (_command is null)
        {
            _expecting = Expecting.Surplus;
            RefuseUnlisted(opcode);
            if (opcode != Op.Nop && ++_unlistedInARow == MostUnlistedInARow + 1)
            {
                Report(_rules.CommandListSection, DataAsCommands);
            }
        }
        else
        {
            CheckWaits(_command);
            Begin(_command);
        }

        AdjacentOpcode = opcode;
        _sentSinceAssumed?.Add(opcode);
    }

    public override void ReceiveData(byte value)
    {
        TakeBackIfParameter(value);
        TrackZeros(value, isCommand: false);
        (AdjacentOpcode, _unlistedInARow) = (null, 0);
        if (RefuseDuringReset())
        {
            return;
        }

        switch (_expecting)
        {
            case Expecting.Pixels:
                TakePixelByte(value);
                break;
            case Expecting.Parameters:
                TakeParameter(_command!, value);
                break;
            case Expecting.Command when !_isUntouched && !IsReplying:
                RefuseStrayData();
                break;
            case Expecting.Surplus when ++_parameterCount > MostParameters:
                _expecting = Expecting.Anything;
                Fault(
                    _rules.CommandListSection,
                    $"over {MostParameters} bytes after {_opcode:X2}h are lost; pixels need RAMWR (2Ch)");
                break;
        }
    }

    protected virtual void RefuseUnlisted(byte opcode) =>
        Fault(_rules.CommandListSection, $"{opcode:X2}h is not a command of this chip", "the chip ignores it");

    /// <summary>Whether the chip obeys a command in its present state. An override reports why not.</summary>
    protected virtual bool Admit(DcsCommand command) => true;

    /// <summary>Acts on a command whose parameters, if it has any, are all stored.</summary>
    protected virtual void Execute(DcsCommand command)
    {
        switch (command.Opcode)
        {
            case Op.SoftwareReset:
                ResetBySoftware(command);
                break;
            case Op.SleepIn or Op.SleepOut:
                ChangeSleep(command);
                break;
            case Op.PartialOn or Op.NormalOn:
                (IsPartial, IsScrolling) = (command.Opcode == Op.PartialOn, false);
                break;
            case Op.InversionOff or Op.InversionOn:
                IsInverted = command.Opcode == Op.InversionOn;
                break;
            case Op.DisplayOff or Op.DisplayOn:
                IsDisplayOn = command.Opcode == Op.DisplayOn;
                break;
            case Op.IdleOff or Op.IdleOn:
                IsIdle = command.Opcode == Op.IdleOn;
                break;
            case Op.TearingOff or Op.TearingOn:
                IsTearingOn = command.Opcode == Op.TearingOn;
                break;
            case Op.Columns or Op.Rows:
                CheckRange(command.Opcode, command);
                _halvesSent |= command.Opcode == Op.Columns ? WindowHalves.Columns : WindowHalves.Rows;
                break;
            case Op.PixelFormat when BitsPerPixel == 0:
                Fault(command.Section, $"{command} with {Table[Op.PixelFormat][0]:X2}h names no pixel format");
                break;
            case Op.WriteRam or Op.ContinueWrite:
                StartWrite(command);
                break;
            case Op.ScrollArea:
                CheckScrollArea(command, "that does no harm until the picture is scrolled");
                break;
            case Op.ScrollStart:
                StartScrolling(command);
                break;
        }
    }

    private void Begin(DcsCommand command)
    {
        if (command.Kind == CommandKind.Dangerous)
        {
            Fault(command.Section, $"{command} programs the chip's NVM or is reserved for testing");
            return;
        }

        if (command.Kind == CommandKind.NotForSpi)
        {
            Caution(command.Section, $"{command} has no meaning on the serial interface");
        }

        if (!Admit(command))
        {
            return;
        }

        _reply = ReplyTo(command)?.GetEnumerator();
        _expecting = _reply is null && command.Defaults.Length > 0 ? Expecting.Parameters : Expecting.Command;
        if (_reply is null && command.Defaults.Length == 0)
        {
            Execute(command);
        }
    }

    private void TakeParameter(DcsCommand command, byte value)
    {
        byte[] parameters = Table[command.Opcode];
        parameters[_parameterCount++] = value;
        _expecting = _parameterCount < parameters.Length ? Expecting.Parameters : Expecting.Command;
        if (_parameterCount != parameters.Length - command.Optional)
        {
            return;
        }

        if (command.Check?.Invoke(parameters) is { } problem)
        {
            Fault(command.Section, $"{command} with {Convert.ToHexString(parameters)}h: {problem}");
        }
        else if ((parameters[0] & ~command.UsedBits) != 0)
        {
            string message = $"{command} with {parameters[0]:X2}h: only bits {command.UsedBits:X2}h may be set";
            Fault(command.Section, message, "the others have no function");
        }

        Execute(command);
    }

    private void RefuseStrayData()
    {
        _expecting = _command is null ? Expecting.Anything : Expecting.Surplus;
        if (_command is null)
        {
            FaultUnlessOpening(_rules.CommandListSection, "data arrived with no command before it");
        }
        else if (!IsHostOpeningPort || _command.Opcode != Op.Nop) // A NOP is how a driver makes the opening bytes harmless.
        {
            FaultUnlessOpening(
                _command.Section,
                $"too many parameters: {_command} takes {_command.Defaults.Length}",
                "the chip ignores the rest");
        }
    }

    // The break rules allow this, so it is only a caution. A command that is simply sent twice loses nothing.
    private void NoteIfCutShort(byte nextOpcode)
    {
        if (_expecting == Expecting.Parameters && AdjacentOpcode != nextOpcode
            && _parameterCount < _command!.Defaults.Length - _command.Optional)
        {
            Caution(_rules.BreakSection, $"{_command} got {_parameterCount} of its {_command.Defaults.Length} parameters");
        }
        else if (_expecting == Expecting.Pixels && _unpacker.PendingBits >= 8)
        {
            Caution(_rules.BreakSection, "a command cut a pixel short, and the pixel was dropped");
        }
    }
}
