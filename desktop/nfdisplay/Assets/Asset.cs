using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>A converted font or image, ready to be written.</summary>
/// <param name="Type">The library's type that opens it: Font or Image.</param>
/// <param name="Data">The bytes, in a format of docs/formats.md.</param>
/// <param name="Open">The library's method that opens the bytes.</param>
/// <param name="Summary">Its size and form, in words of the tool's own.</param>
/// <param name="Remedy">The options that would make it smaller.</param>
/// <param name="Preview">Draws it with the library.</param>
internal sealed record Asset(
    string Type, byte[] Data, Func<byte[], object> Open, string Summary, string Remedy, Func<Canvas> Preview)
{
    /// <summary>What the source file says of its copyright and licence.</summary>
    public IReadOnlyList<string> Credit { get; init; } = [];

    /// <summary>What generated C# says that it was made from, if not the first file.</summary>
    public string? Origin { get; init; }

    /// <summary>The names of a font's icons, and the characters that draw them.</summary>
    public IReadOnlyDictionary<string, char> Constants { get; init; } = new Dictionary<string, char>();

    /// <summary>What generated C# holds in place of <see cref="Data"/>, if anything and if it fits.</summary>
    public IPreparedForm? Prepared
    {
        get;
        init => field = value?.Arrays.Sum(Buffer.ByteLength) <= AssetOutput.MostBytesInCSharp ? value : null;
    }

    /// <summary>The pieces of an asset that stays in flash, of which <see cref="Data"/> is the file.</summary>
    public IReadOnlyList<Array>? Pieces { get; init; }

    public bool IsAnimation { get; init; }

    /// <summary>How much of an assembly's room for arrays the generated C# takes.</summary>
    public int ArrayBytes =>
        Pieces?.Sum(piece => 2 + Buffer.ByteLength(piece)) ?? Prepared?.Arrays.Sum(Buffer.ByteLength) ?? Data.Length;

    /// <summary>Whether Image.FromReader can draw it without loading it.</summary>
    public bool CanStream { get; init; } = Type == nameof(Image);

    /// <summary>What the user should know about the result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static Asset InFlash(
        IReadOnlyList<Array> pieces, Func<PieceSource, object> open, string summary, string remedy, Func<Canvas> preview)
    {
        bool isImage = pieces[0] is ushort[];
        byte[] file = PieceFileWriter.Write(pieces, isImage);
        return new(isImage ? nameof(Image) : nameof(Font), file, _ => open(number => pieces[number]), summary, remedy, preview)
        {
            Pieces = pieces,
            CanStream = true,
        };
    }
}
