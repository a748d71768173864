namespace NfDisplayDrivers.Tool;

/// <summary>A converted font or image, ready to be written.</summary>
/// <param name="Type">The library's type that opens it: Font or Image.</param>
/// <param name="Data">The bytes, in a format of docs/formats.md.</param>
/// <param name="Summary">Its size and form, in words of the tool's own.</param>
/// <param name="Remedy">The options that would make it smaller.</param>
/// <param name="Preview">Draws it with the library.</param>
internal sealed record Asset(string Type, byte[] Data, string Summary, string Remedy, Func<Canvas> Preview)
{
    /// <summary>What the source file says of its copyright and licence.</summary>
    public IReadOnlyList<string> Credit { get; init; } = [];

    /// <summary>What the user should know about the result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The bytes of the copy that opening makes in place of <see cref="Data"/>, if it makes one.</summary>
    public int UnpackedLength { get; init; }

    /// <summary>The bytes of the palette and its tables, which opening adds.</summary>
    public int TableLength { get; init; }
}
