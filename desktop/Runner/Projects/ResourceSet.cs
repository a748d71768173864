using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace NfDisplayDrivers.Runner;

/// <summary>The strings and byte arrays of one .resx file.</summary>
/// <param name="Assembly">The assembly that holds them.</param>
/// <param name="Name">The file's name, which ends the name that its generated class asks for.</param>
/// <param name="Values">Each resource, by the name of its member in the generated enums.</param>
internal sealed partial record ResourceSet(string Assembly, string Name, IReadOnlyDictionary<string, object> Values)
{
    /// <summary>The whole name that a build gives it; null if that is not known.</summary>
    public string? BuiltName { get; init; }

    public static ResourceSet Read(string assembly, string path, InputFiles files)
    {
        Dictionary<string, object> values = [];
        foreach (XElement data in files.ReadXml(path).Elements("data"))
        {
            string name = data.Attribute("name")?.Value ?? "";
            values[string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? c : '_'))] = ValueOf(data, path, files)
                ?? throw new ProgramException(
                    $"{InputFiles.Shown(path)}:{((IXmlLineInfo)data).LineNumber}",
                    $"the resource {name} is neither text nor bytes, and only those are modelled");
        }

        return new ResourceSet(assembly, Path.GetFileNameWithoutExtension(path), values);
    }

    private static object? ValueOf(XElement data, string path, InputFiles files)
    {
        static bool Names(string type, string wanted) => type.Split(',')[0].Trim() == wanted;

        string type = data.Attribute("type")?.Value ?? "System.String";
        string value = data.Element("value")?.Value ?? "";
        if (Names(type, "System.Resources.ResXFileRef") && FileReference().Match(value) is { Success: true, Groups: var parts })
        {
            string file = InputFiles.Find(parts["file"].Value, Path.GetDirectoryName(path)!);
            return Names(parts["type"].Value, "System.Byte[]") ? files.Read(file)
                : Names(parts["type"].Value, "System.String") ? files.ReadText(file, parts["encoding"].Value)
                : null;
        }

        return Names(type, "System.String") ? value
            : Names(type, "System.Byte[]") && System.Buffers.Text.Base64.IsValid(value) ? Convert.FromBase64String(value)
            : null;
    }

    // A name that holds a semicolon is in quotes.
    [GeneratedRegex("""^\s*("(?<file>[^"]+)"|(?<file>[^;]+?))\s*;(?<type>[^;]+)(;(?<encoding>[^;]*))?""")]
    private static partial Regex FileReference();
}
