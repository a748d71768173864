using System.CommandLine;

namespace NfDisplayDrivers.Tool;

/// <summary>The flags that describe a chip of the user's own, as a <see cref="DcsChip"/> does.</summary>
internal sealed class CustomChipOptions
{
    private const int UsualRatedHz = 40_000_000;

    private readonly WholeNumber<int> _ratedHz = new("--rated-hz")
    {
        Description = "Custom chip: its fastest clock.",
        HelpName = "HZ",
    };

    private readonly WholeNumber<int> _settle = new("--settle-ms")
    {
        Description = "Custom chip: its wait after a reset, sleep-in and sleep-out.",
        HelpName = "MS",
    };

    private readonly HexBytes _refused = new("--refused", "Custom chip: opcodes that must never be sent.");
    private readonly HexBytes _missing = new("--missing", "Custom chip: standard commands that it lacks; 00 if it has no NOP.");
    private readonly HexBytes _filler = new("--filler", "Custom chip without a NOP: a command that changes nothing.");

    private readonly Option<bool> _wholeWindow = new("--whole-window")
    {
        Description = "Custom chip: a window's columns and rows go together.",
    };

    private readonly Option<bool> _needsRgb666 = new("--needs-rgb666")
    {
        Description = "Custom chip: it takes only 18-bit pixels.",
    };

    public Option[] Flags => [_ratedHz, _settle, _refused, _missing, _filler, _wholeWindow, _needsRgb666];

    public DcsChip Read(ParseResult parsed, int ramWidth, int ramHeight)
    {
        byte[] missing = _missing.Read(parsed) ?? [];
        DcsChip chip = new("custom chip", ramWidth, ramHeight, parsed.GetValue(_ratedHz) ?? UsualRatedHz)
        {
            RefusedOpcodes = _refused.Read(parsed),
            MissingOpcodes = [.. missing.Where(opcode => opcode != 0)],
            HasNop = !missing.Contains((byte)0),
            NeedsWholeWindow = parsed.GetValue(_wholeWindow),
            NeedsRgb666 = parsed.GetValue(_needsRgb666),
            FillerOpcode = (_filler.Read(parsed) ?? [0]) is [byte one]
                ? one
                : throw new BadInputException("--filler takes one byte"),
        };
        chip.SettleMilliseconds = parsed.GetValue(_settle) ?? chip.SettleMilliseconds;
        return chip;
    }
}
