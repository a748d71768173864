using System.Globalization;

namespace NfDisplayDrivers.Tool;

/// <summary>Tells a font's format by its content, and opens it with the right reader.</summary>
internal static class FontFile
{
    public const long MostBytes = 64 * InputFile.Megabyte;

    private const int MostListedFaces = 40;

    public static bool IsOne(byte[] file) =>
        Sfnt.IsOne(file) || PcfReader.IsOne(file) || BdfReader.IsOne(file) || GfxReader.IsOne(file);

    /// <summary>One font, or several as one.</summary>
    public static IFontSource Open(string[] paths, FontOptions options)
    {
        if (paths is [string only])
        {
            return Open(only, options);
        }

        FontOptions shared = options with { AreShared = true };
        List<(string Path, IFontSource Font)> files = [];
        try
        {
            Array.ForEach(paths, path => files.Add((path, Open(path, shared))));
            return shared.Given.FirstOrDefault(flag => !shared.Used.Contains(flag)) is { } unused
                ? throw new BadInputException($"none of these fonts offers a choice of {unused}, so leave it out")
                : new MergedFont([.. files], options.Bits);
        }
        catch (BadInputException)
        {
            files.ForEach(file => file.Font.Dispose());
            throw;
        }
    }

    public static IFontSource Open(string path, FontOptions options) =>
        Open(path, Compressed.ReadAllBytes(path, MostBytes), options);

    public static IFontSource Open(string path, byte[] file, FontOptions options)
    {
        List<string> notes = [];
        if (Sfnt.IsOne(file))
        {
            Sfnt[] faces = Sfnt.ReadAll(path, file);
            Sfnt face = faces[ChooseFace(path, [.. faces.Select(NameTable.Name)], options, notes)];
            options.Used.Add("--size");
            return new OutlineFont(path, face, options, notes);
        }

        BitmapFont[] fonts = PcfReader.IsOne(file) ? [PcfReader.Read(path, file)]
            : BdfReader.IsOne(file) ? [BdfReader.Read(path, file)]
            : GfxReader.IsOne(file) ? GfxReader.ReadAll(path, file)
            : throw OtherFormats.NotAFont(path, file);
        BitmapFont font = fonts[ChooseFace(path, [.. fonts.Select(font => font.Name)], options, notes)];
        font.Notes.AddRange(notes);
        bool suitsFlags = options is { Size: null, Weight: null, Axes: [] } && (options.Bits ?? font.Bits) == font.Bits;
        return suitsFlags || options.AreShared
            ? font
            : throw new BadInputException(
                path,
                $"this {font.Bits}-bit bitmap font has one size and weight; leave out --size, --bits, --weight and --axis");
    }

    private static int ChooseFace(string path, string[] names, FontOptions options, List<string> notes)
    {
        string list = string.Join(", ", names.Take(MostListedFaces).Select((name, i) => $"{i} {BadInputException.Quote(name)}"))
            + (names.Length > MostListedFaces ? $" and {names.Length - MostListedFaces} more" : "");
        if (options.Face is not { } face || (options.AreShared && names is [_]))
        {
            notes.AddRange(names is [_] ? [] : [$"the first of the file's fonts was taken; --face chooses from {list}"]);
            return 0;
        }

        options.Used.Add("--face");
        int index = int.TryParse(face, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : Array.FindIndex(names, name => Plain(name) == Plain(face) || Plain(name) + "REGULAR" == Plain(face));
        return index >= 0 && index < names.Length
            ? index
            : throw new BadInputException(path, $"there is no --face {BadInputException.Quote(face)}; the file has {list}");

        static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
    }
}
