namespace NfDisplayDrivers.Tool;

/// <summary>The flags that choose among what a font file offers. Each is null or empty unless it was given.</summary>
internal sealed record FontOptions(int? Size = null, int? Bits = null, string? Face = null, string? Weight = null)
{
    public IReadOnlyList<string> Axes { get; init; } = [];

    /// <summary>The flags are for several files, so each passes over those that do not suit it.</summary>
    public bool AreShared { get; init; }

    /// <summary>The flags that have suited a file so far, as <see cref="Given"/> spells them.</summary>
    public HashSet<string> Used { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>All but --bits, which suits any file among several.</summary>
    public IEnumerable<string> Given =>
    [
        .. Size is null ? [] : new[] { "--size" },
        .. Face is null ? [] : new[] { "--face" },
        .. Variations.ReadSettings(this).Select(setting => Variations.FlagFor(setting.Tag)),
    ];
}
