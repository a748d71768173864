using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>One of a display's wires, and the names that people give its channel.</summary>
internal sealed partial class Wire(Pins pin, string name, string flag, string aliases)
{
    public static IReadOnlyList<Wire> All { get; } =
    [
        new(Pins.Clock, "clock", "--clock", "clk sck sclk scl clock spiclk"),
        new(Pins.Data, "data", "--data", "mosi sda sdi din sdin si copi data"),
        new(Pins.DataCommand, "D/C", "--dc", "dc dcx cd rs a0 datacommand"),
        new(Pins.ChipSelect, "CS", "--cs", "cs csx csn csb ncs ss nss ce enable chipselect"),
        new(Pins.Reset, "reset", "--reset", "rst res reset resx rstn rstb nrst nreset"),
    ];

    public Pins Pin => pin;

    public string Name => name;

    public string Flag => flag;

    /// <summary>Whether the column's name, or a word of it as in "TFT_CS", is one of this wire's.</summary>
    public bool IsMeantBy(string column)
    {
        string[] words = Separator().Split(column.ToLowerInvariant().Replace("/", ""));
        string whole = string.Concat(words);
        return All.Any(wire => wire.HasAlias(whole)) ? HasAlias(whole) : words.Any(HasAlias);
    }

    /// <summary>The levels with this wire's changed. Where the analyser has no level, the wire stays as it was.</summary>
    public Pins Set(Pins levels, bool? high) => high switch { true => levels | pin, false => levels & ~pin, null => levels };

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex Separator();

    private bool HasAlias(string word) => aliases.Split(' ').Contains(word);
}

[Flags]
internal enum Pins
{
    None = 0,
    Clock = 1,
    Data = 2,
    DataCommand = 4,
    ChipSelect = 8,
    Reset = 16,
}

/// <summary>The pins that are high from a time on, which is counted from the capture's start.</summary>
internal readonly record struct Sample(long Nanoseconds, Pins High)
{
    public bool IsHigh(Pins pin) => (High & pin) != 0;
}
