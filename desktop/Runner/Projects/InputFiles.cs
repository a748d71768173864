using System.Xml;
using System.Xml.Linq;

namespace NfDisplayDrivers.Runner;

/// <summary>Reads a program's files and remembers them, the missing ones too, so that a change can be noticed.</summary>
internal sealed class InputFiles
{
    private readonly Dictionary<string, (DateTime Written, long Length)> _seen = [];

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

    public XElement ReadXml(string path)
    {
        try
        {
            return XElement.Load(new MemoryStream(Read(path)), LoadOptions.SetLineInfo | LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new ProgramException($"{Shown(path)}:{Math.Max(1, error.LineNumber)}", $"this is not XML: {error.Message}");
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
