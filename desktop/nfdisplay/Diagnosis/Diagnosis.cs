using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// The verdict on anyone's traffic. Only what would spoil the picture or harm the chip is a broken rule; what departs from
/// the datasheet but is known to work is a note.
/// </summary>
internal sealed class Diagnosis(Panel panel, Replay replay, DrawingSurvey drawing)
{
    // Working tables hold a few opcodes that their own chip's datasheet lacks.
    private const int MostForeignOpcodes = 3;

    private readonly ChipModel _chip = replay.Model;

    /// <summary>Returns the exit status.</summary>
    public int Print(TextWriter output)
    {
        if (replay.Doubt is not null)
        {
            output.WriteLine("This recording allows no verdict on the chip, and its picture means nothing.");
            output.WriteLine($"Likeliest cause: {replay.Doubt}.");
            return ExitStatus.Fine;
        }

        // A model holds back what a reset would excuse, until someone looks at the glass.
        _ = _chip.Render();
        drawing.EndWrite();
        PictureFaults picture = new(panel, _chip, drawing);
        Finding[] harmful = [.. _chip.Violations.Where(finding => finding.Excuse is null)];
        Finding[] excused = [.. _chip.Violations.Except(harmful).Select(WithExcuse)];
        string? otherChip = OtherChip();
        string? noTable = NoTable();

        // The settings of a chip that shows nothing yet say nothing about the glass that they are meant for.
        bool isLit = _chip.WhyOff() is null;
        string?[] layout = isLit ? [picture.Depth, picture.Shear, picture.Offset] : [];
        string?[] looks =
            isLit ? [NoScrolling(), picture.Inversion, picture.Order, picture.Mirroring, picture.Idle, picture.Unwritten] : [];

        Verdict.PrintNotes(output, [replay.Start.Note, replay.WiringFault]);
        Verdict.PrintFindings(output, "note", _chip.Cautions.Concat(excused).OrderBy(one => one.Time), replay.DescribeTime);
        Verdict.PrintNotes(output, [otherChip, noTable, .. layout, .. looks, isLit ? picture.OtherGlass : null]);
        int status = Verdict.PrintBrokenRules(output, harmful, _chip.HarmfulCount, replay.DescribeTime);
        string? dark = Simulation.WhyDark(_chip);
        Verdict.PrintDarkness(output, IsDarkOnAGuess ? null : dark);

        string? firstRule = harmful is [Finding first, ..] ? $"{first.Message} ({first.Source})" : null;
        string?[] causes =
        [
            replay.WiringFault,
            firstRule is null && isLit && noTable is null ? Blame(otherChip, [.. layout, .. looks]) : otherChip,
            harmful.Any(finding => finding.Message == DcsModel.DataAsCommands) ? DcsModel.DataAsCommands : null,
            IsDarkOnAGuess ? firstRule : null,
            WhyOff(),
            firstRule is null ? noTable : null,
            .. IsStartUpMissing ? [firstRule, DoubtAbout([.. layout, .. looks])] : layout,
            firstRule,
            .. looks,
            dark,
            "none in this traffic; if the screen is wrong all the same, "
                + (otherChip is null ? "check its supply, backlight and wires" : $"suspect the chip: {otherChip}"),
        ];
        output.WriteLine($"Likeliest cause: {causes.OfType<string>().First()}.");
        return status;
    }

    private bool HasReset => drawing.HasResetPulse || drawing.Opcodes.Any(opcode => ChipStart.IsReset(_chip, opcode));

    private bool IsStartUpMissing => replay.Start.IsRunning && !HasReset;

    /// <summary>The chip shows nothing, but a command from before the recording would change that.</summary>
    private bool IsDarkOnAGuess =>
        replay.Start is { IsGuess: true, IsRunning: false } && !HasReset && IsNotStarted;

    /// <summary>The chip shows nothing, and neither a command nor the reset pin has made it so.</summary>
    private bool IsNotStarted =>
        _chip.WhyOff() is not null && _chip is not DcsModel { IsInReset: true }
        && !(_chip is DcsModel && drawing.Opcodes.Overlaps([Op.SleepIn, Op.DisplayOff]));

    private static Finding WithExcuse(Finding finding) =>
        new(finding.Time, finding.Source, $"{finding.Message}; {finding.Excuse}");

    // Another driver's start-up may have set the rotation, the depth or a register of the maker's that mirrors or exchanges.
    private static string? DoubtAbout(string?[] faults) => faults.OfType<string>().FirstOrDefault() is string fault
        ? "not certain without the start-up, so try another --rotation or --depth, or record from before the board starts; "
            + $"as the chip is taken to be set up, {fault}"
        : null;

    // Many chips run on their defaults under another's table, so that alone is no fault.
    private static string? Blame(string? otherChip, string?[] faults) =>
        otherChip is not null && faults.OfType<string>().FirstOrDefault() is string fault ? $"{otherChip}; and {fault}" : null;

    private string? NoTable() =>
        _chip is Gc9A01Model { IsUnlocked: false, IsAsleep: false }
        && (HasReset || !(replay.Start.IsRunning || replay.Start.IsGuess))
            ? "the start-up seems to be another chip's, such as an ST7789's: it lacks FEh, EFh and the maker's table, "
                + "which every working GC9A01 driver sends"
            : null;

    private string? WhyOff() => IsDarkOnAGuess
        ? "either the recording starts late, so record from before the board starts or use --start running; "
            + $"or, if the guess of power-on is right, {_chip.WhyOff()}"
        : IsNotStarted && _chip.PixelsWritten == 0 && drawing.Opcodes.Count > 0
            ? $"{_chip.WhyOff()}; no pixel was sent either, so the recording may end too soon"
        : _chip.WhyOff();

    private string? NoScrolling() =>
        _chip is St7735Model { IsSt7735S: false } && drawing.Opcodes.Contains(Op.ScrollStart)
            ? "the traffic scrolls, which an ST7735R cannot; if the module has an ST7735S, use --chip st7735s"
            : null;

    private int CountForeign(ChipModel model) => drawing.Opcodes.Count(opcode =>
        opcode is not (Op.Nop or Op.SoftwareReset)
        && (model.Commands.GetValueOrDefault(opcode)?.Kind is null or CommandKind.Dangerous || HasOtherLength(model, opcode)));

    // Makers use the same opcodes for registers of different lengths.
    private bool HasOtherLength(ChipModel model, byte opcode) =>
        model is DcsModel dcs && drawing.Lengths.TryGetValue(opcode, out long length) && !dcs.CanTake(opcode, length);

    private string? OtherChip()
    {
        int foreign = CountForeign(_chip);
        string[] presets = foreign <= MostForeignOpcodes ? [] :
        [
            .. Presets.Names.DistinctBy(name => Presets.Find(name)!.Chip)
                .Where(name => CountForeign(Modules.ModelOf(Presets.Find(name)!, new VirtualClock())) <= foreign / 4),
        ];
        return presets is [] ? null
            : $"{foreign} commands are not meant for the {_chip.Name}; they fit the chip of {string.Join(" or ", presets)}";
    }
}
