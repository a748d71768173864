using System.Text;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;

namespace NfDisplayDrivers.Runner;

/// <summary>Reads a program's files and remembers them, the missing ones too, so that a change can be noticed.</summary>
internal sealed class InputFiles
{
    private readonly Dictionary<string, (DateTime Written, long Length)> _seen = [];
    private readonly List<string> _warnings = [];

    static InputFiles() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>What had to be guessed about the files.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public IReadOnlyCollection<string> Paths => _seen.Keys;

    public bool HaveChanged => _seen.Any(file => StampOf(file.Key) != file.Value);

    /// <summary>A path as a message gives it: from the current folder, if it lies within that.</summary>
    public static string Shown(string path) =>
        Path.GetRelativePath(".", path) is var relative && relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;

    /// <summary>The full path that a project's file means. It was probably written on Windows, which ignores case.</summary>
    public static string Find(string path, string folder) => WithStoredCase(Path.GetFullPath(path.Replace('\\', '/'), folder));

    public byte[] Read(string path)
    {
        _seen[path] = StampOf(path);
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ProgramException(Shown(path), error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                _ => $"it cannot be read: {error.Message}",
            });
        }
    }

    /// <summary>Decodes a file by its byte-order mark, or else as its project says, or else as the compiler would.</summary>
    /// <param name="path">The file.</param>
    /// <param name="declared">The name or number of an encoding, if the project gives one.</param>
    public string ReadText(string path, string? declared = null)
    {
        byte[] bytes = Read(path);
        Encoding encoding = string.IsNullOrWhiteSpace(declared) ? Encoding.UTF8 : EncodingNamed(declared.Trim(), path);
        if (encoding is UTF8Encoding && bytes is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..]))
        {
            if (bytes is [> 0, 0, ..] or [0, > 0, ..])
            {
                throw new ProgramException(Shown(path), "this seems to be UTF-16 without a byte-order mark; save it as UTF-8");
            }

            if (FirstLineNotUtf8(bytes) is { } line)
            {
                encoding = Encoding.GetEncoding(1252);
                _warnings.Add($"{Shown(path)}:{line}: this is not UTF-8, so it is read as Windows-1252, and a PC set to another "
                    + "language would build other characters from it; save the file as UTF-8");
            }
        }

        return new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true).ReadToEnd();
    }

    public XElement ReadXml(string path)
    {
        byte[] bytes = Read(path);
        try
        {
            return XElement.Load(new MemoryStream(bytes), LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            string problem = FirstLineNotUtf8(bytes) == error.LineNumber && bytes is [_, not (0 or 0xFE or 0xFF), ..]
                ? "this is not UTF-8, and the file declares no other encoding that fits; save it as UTF-8"
                : $"this is not XML: {error.Message}";
            throw new ProgramException($"{Shown(path)}:{Math.Max(1, error.LineNumber)}", problem);
        }
    }

    private static int? FirstLineNotUtf8(byte[] bytes)
    {
        Utf8.ToUtf16(bytes, new char[bytes.Length], out int valid, out _, replaceInvalidSequences: false);
        return valid < bytes.Length ? bytes.AsSpan(0, valid).Count((byte)'\n') + 1 : null;
    }

    private static Encoding EncodingNamed(string name, string path)
    {
        try
        {
            return int.TryParse(name, out int number) ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ProgramException(Shown(path), $"the project gives it the encoding {name}, which is not known");
        }
    }

    private static string WithStoredCase(string path)
    {
        if (Path.Exists(path) || Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        (string folder, string name) = (WithStoredCase(parent), Path.GetFileName(path));
        string[] entries = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder, "*", new EnumerationOptions()) : [];
        return entries.Order(StringComparer.Ordinal)
            .FirstOrDefault(entry => Path.GetFileName(entry).Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? Path.Join(folder, name);
    }

    private static (DateTime, long) StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : default;
}
