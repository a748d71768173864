using System.CommandLine;
using System.Device.Spi;

namespace NfDisplayDrivers.Tool;

/// <summary>The flags that describe a module: a preset, and one flag for each property of <see cref="Panel"/>.</summary>
internal sealed class PanelOptions
{
    private const int MostSuggested = 3;

    // The library's messages name its properties.
    private static readonly (string Property, string Flag)[] FlagNames =
    [
        (nameof(Panel.AllowOverclock), "--overclock"),
        (nameof(Panel.OffsetX), "the x of --offset"),
        (nameof(Panel.OffsetY), "the y of --offset"),
        (nameof(Panel.RamWidth), "the width of --ram"),
        (nameof(Panel.RamHeight), "the height of --ram"),
        (nameof(Panel.WrappedRows), "--wrapped-rows"),
        (nameof(Panel.InitTable), "--init-table"),
        (nameof(Panel.ColorDepth), "--depth"),
    ];

    private readonly Option<string> _preset = new("--panel") { Description = "A preset; see 'panels'.", HelpName = "NAME" };
    private readonly Choice<Chip> _chip = ChoiceOf<Chip>("--chip", "The controller, in place of the preset's.");
    private readonly NumberPair _size = new("--size", "WxH", "The glass's pixels across and down.");
    private readonly NumberPair _ram = new("--ram", "WxH", "The RAM that the chip is strapped for.");
    private readonly NumberPair _offset = new("--offset", "X,Y", "The RAM column and row at which the glass starts.");
    private readonly Choice<SubpixelOrder> _order = ChoiceOf<SubpixelOrder>("--order", "The glass's colour order.");
    private readonly Choice<bool> _inverted = YesOrNo("--inverted", "Whether the glass needs the chip's inversion on.");
    private readonly Choice<bool> _mirrored = YesOrNo("--mirrored", "Whether the glass is wired right to left.");
    private readonly WholeNumber<int> _wrappedRows = new("--wrapped-rows") { Description = "For split glass.", HelpName = "N" };
    private readonly Choice<ColorDepth> _depth = ChoiceOf<ColorDepth>("--depth", "The depth that the driver starts in.");
    private readonly WholeNumber<int> _clockHz = new("--clock-hz") { Description = "The SPI clock.", HelpName = "HZ" };
    private readonly Option<bool> _overclock = new("--overclock") { Description = "Allow a clock above the chip's rating." };
    private readonly WholeNumber<int> _spiMode = new("--spi-mode", 0, 3) { Description = "The driver's SPI mode." };
    private readonly HexBytes _initTable = new("--init-table", "The driver's table, in the format of Panel.InitTable.");
    private readonly CustomChipOptions _custom = new();

    public PanelOptions(Command command)
    {
        Option[] flags =
        [
            _preset, _chip, _size, _ram, _offset, _order, _inverted, _mirrored, _wrappedRows,
            _depth, _clockHz, _overclock, _spiMode, _initTable, .. _custom.Flags,
        ];
        Array.ForEach(flags, command.Add);
    }

    public static string NameOf<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>Runs library code, and turns its refusal of what the flags describe into the tool's.</summary>
    public static T Refusing<T>(Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            string message = error.Message.Split(" (Parameter")[0].TrimEnd('.');
            throw new BadInputException(FlagNames.Aggregate(message, (text, name) => text.Replace(name.Property, name.Flag)));
        }
    }

    public static void Refusing(Action code) => Refusing(() =>
    {
        code();
        return true;
    });

    /// <summary>The preset that was asked for, or else <paramref name="fallback"/>, as the other flags change it.</summary>
    public Panel Read(ParseResult parsed, Panel? fallback) => Refusing(() =>
    {
        string? name = parsed.GetValue(_preset);
        bool isWhole = parsed.Has(_chip) && parsed.Has(_size);
        Panel panel = Build(parsed, name is not null ? Presets.Find(name) ?? throw NoSuchPanel(name) : isWhole ? null : fallback);
        (panel.RamWidth, panel.RamHeight) = _ram.Read(parsed) ?? (panel.RamWidth, panel.RamHeight);
        (panel.OffsetX, panel.OffsetY) = _offset.Read(parsed) ?? (panel.OffsetX, panel.OffsetY);
        panel.SubpixelOrder = _order.ReadOr(parsed, panel.SubpixelOrder);
        panel.NeedsInversion = _inverted.ReadOr(parsed, panel.NeedsInversion);
        panel.NeedsMirroring = _mirrored.ReadOr(parsed, panel.NeedsMirroring);
        panel.WrappedRows = parsed.GetValue(_wrappedRows) ?? panel.WrappedRows;
        panel.ColorDepth = _depth.ReadOr(parsed, panel.ColorDepth);
        panel.ClockHz = parsed.GetValue(_clockHz) ?? panel.ClockHz;
        panel.AllowOverclock |= parsed.GetValue(_overclock);
        panel.SpiMode = (SpiMode?)parsed.GetValue(_spiMode) ?? panel.SpiMode;
        panel.InitTable = _initTable.Read(parsed) ?? panel.InitTable;

        // A simulation checks its panel as the library does.
        _ = new Simulation(panel);
        return panel;
    });

    /// <summary>Says which of the given flags are the driver's business, and so mean nothing for a recording.</summary>
    public IEnumerable<string> NotesForReplay(ParseResult parsed, ChipStart start, bool isTrace) =>
    [
        .. parsed.NoEffect("modes 0 and 3 are read alike", _spiMode),
        .. isTrace ? [] : parsed.NoEffect("the capture shows its own clock", _clockHz, _overclock),
        .. start.IsRunning ? [] : parsed.NoEffect("the recording holds the start-up", _depth, _initTable),
    ];

    private static Choice<T> ChoiceOf<T>(string name, string description)
        where T : struct, Enum =>
        new Choice<T>(name, description, [.. Enum.GetValues<T>().Select(value => (NameOf(value), value))]).WithoutDefault();

    private static Choice<bool> YesOrNo(string name, string description) =>
        new Choice<bool>(name, description, ("yes", true), ("no", false)).WithoutDefault();

    private static BadInputException NoSuchPanel(string name)
    {
        string[] alike = [.. Presets.Names.Where(preset => preset.Contains(name, StringComparison.OrdinalIgnoreCase))];
        string hint = alike is [] ? "" : $"try {string.Join(" or ", alike.Take(MostSuggested))}; ";
        return new($"there is no panel {BadInputException.Quote(name)}; {hint}'nfdisplay panels' lists them");
    }

    /// <summary>A panel's chip and size are fixed when it is made, so a change of either takes a new one.</summary>
    private Panel Build(ParseResult parsed, Panel? preset)
    {
        if (preset is null && !(parsed.Has(_chip) && parsed.Has(_size)))
        {
            throw new BadInputException("--panel is required, or else --chip and --size; 'nfdisplay panels' lists the presets");
        }

        Chip chip = _chip.ReadOr(parsed, preset?.Chip ?? default);
        if (chip != Chip.Custom && Array.Find(_custom.Flags, parsed.Has) is { } stray)
        {
            throw new BadInputException($"{stray.Name} describes a chip of your own, and needs --chip custom");
        }

        (int width, int height) = _size.Read(parsed) ?? (preset!.Width, preset.Height);
        if (preset is not null && (chip, width, height) == (preset.Chip, preset.Width, preset.Height))
        {
            return preset;
        }

        Panel? moved = chip == Chip.Custom ? preset : preset?.WithChip(chip);
        (int ramWidth, int ramHeight) = _ram.Read(parsed) ?? (moved?.RamWidth ?? width, moved?.RamHeight ?? height);
        Panel panel = chip == Chip.Custom
            ? new(_custom.Read(parsed, ramWidth, ramHeight), width, height)
            : new(chip, width, height);
        if (preset is not null)
        {
            (panel.RamWidth, panel.RamHeight) = (ramWidth, ramHeight);
            (panel.OffsetX, panel.OffsetY, panel.WrappedRows) = (preset.OffsetX, preset.OffsetY, preset.WrappedRows);
            panel.SubpixelOrder = preset.SubpixelOrder;
            (panel.NeedsInversion, panel.NeedsMirroring) = (preset.NeedsInversion, preset.NeedsMirroring);
            panel.ColorDepth = chip == preset.Chip ? preset.ColorDepth : panel.ColorDepth;
        }

        return panel;
    }
}
