namespace NfDisplayDrivers.Tool;

/// <summary>The flags that choose among what a font file offers. Each is null or empty unless it was given.</summary>
internal sealed record FontOptions(int? Size = null, int? Bits = null, string? Face = null, string? Weight = null)
{
    public IReadOnlyList<string> Axes { get; init; } = [];
}
