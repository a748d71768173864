using NfDisplayDrivers.Models;

namespace Models.Tests;

/// <summary>Notes what it receives. Command 04h makes it reply with one dummy bit and then 5Ah, until CS rises.</summary>
internal sealed class RecordingChip(VirtualClock clock, SerialLimits limits = null) : ChipModel(new Glass(1, 1, 1, 1), clock)
{
    public const byte ReadCommand = 0x04;

    private readonly List<string> _log = [];
    private int _replyBits = -1;

    public override string Name => "Recorder";

    public override IReadOnlyDictionary<byte, CommandInfo> Commands { get; } = new Dictionary<byte, CommandInfo>();

    public override SerialLimits Serial { get; } = limits ?? new SerialLimits(80_000_000, 80_000_000, true, "1");

    public override bool SignalLevel => Clock.Now >= TimeSpan.FromMilliseconds(1);

    public override bool IsReplying => _replyBits >= 0;

    /// <summary>Everything since the last call: "C2A" a command, "2A" data, "|" CS rising, "R0" and "R1" the reset pin.</summary>
    public string Take()
    {
        string log = string.Join(' ', _log);
        _log.Clear();
        return log;
    }

    public override void SetResetPin(bool high) => _log.Add(high ? "R1" : "R0");

    public override void ReceiveCommand(byte opcode)
    {
        _log.Add($"C{opcode:X2}");
        _replyBits = opcode == ReadCommand ? 0 : -1;
    }

    public override void ReceiveData(byte value) => _log.Add($"{value:X2}");

    public override void Deselect()
    {
        _log.Add("|");
        _replyBits = -1;
    }

    public override bool NextReplyBit() => ((0x5A << _replyBits++) & 0x100) != 0;

    public override void PowerCycle() => _log.Clear();

    public override Picture Render() => new(1, 1);

    public override string WhyOff() => null;

    public override IEnumerable<bool> WrittenInView() => [];
}
