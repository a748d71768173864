using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.CSharp;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// Reads an .nfproj as a Debug build would. MSBuild itself would need the nanoFramework extension and the restored packages,
/// so this knows the part of it that such projects use: properties, plain conditions, wildcards and shared projects.
/// </summary>
internal sealed partial class ProjectFile
{
    private const string SourcePackage = $"{BoardAssemblies.Drivers}.Sources";
    private const string WidgetsProperty = "NfDisplayDriversWidgets";

    private readonly InputFiles _files;
    private readonly string _folder;
    private readonly List<(string Kind, string Include)> _items = [];
    private readonly HashSet<string> _imported = [];
    private readonly List<string> _packages = [];
    private readonly Dictionary<string, XElement> _resourceItems = [];
    private string? _packagesFolder;

    private readonly Dictionary<string, string> _properties = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Configuration"] = "Debug",
        ["Platform"] = "AnyCPU",
    };

    private ProjectFile(string path, InputFiles files)
    {
        _files = files;
        _properties["MSBuildProjectDirectory"] = _folder = Path.GetDirectoryName(path)!;
        _properties["AssemblyName"] = _properties["MSBuildProjectName"] = Path.GetFileNameWithoutExtension(path);
        Import(path);
        foreach (string shared in (string[])["Directory.Build.props", "Directory.Build.targets"])
        {
            NoteReferencesIn(Nearest(shared, _folder));
        }
    }

    /// <param name="path">The full path.</param>
    /// <param name="files">Reads it.</param>
    /// <param name="referrers">The projects that led here.</param>
    public static Project Read(string path, InputFiles files, string[] referrers)
    {
        if (referrers.Contains(path))
        {
            throw new ProgramException(InputFiles.Shown(path), "the project references itself, directly or through another");
        }

        ProjectFile file = new(path, files);
        ILookup<bool, string> byIsLibrary = file.Paths("ProjectReference")
            .ToLookup(reference => BoardAssemblies.IsLibrary(Path.GetFileNameWithoutExtension(reference)));
        return new Project(file._properties["AssemblyName"], path, file.Paths("Compile"))
        {
            References = [.. byIsLibrary[false].Select(reference => Read(reference, files, [.. referrers, path]))],
            LibraryProjects = [.. byIsLibrary[true]],
            Packages = [.. file._packages.Where(package => package != SourcePackage).Distinct()],
            CompiledLibraries = file._packages.Contains(SourcePackage) ? file.CompiledLibraries() : [],
            PackagesFolder = file._packagesFolder ?? "packages",
            CodePage = file._properties.GetValueOrDefault("CodePage"),
            ResourceFiles = [.. file.Paths("EmbeddedResource").Select(resx => (resx, file.ResourceName(resx)))],
            Symbols = Split(file.Expand("$(DefineConstants)")),
            Language = file.Expand("$(LangVersion)"),
        };
    }

    // A program can hold the library and the widgets. A class library holds one of the two.
    private string[] CompiledLibraries() =>
        (Expand("$(OutputType)").ToUpperInvariant(), Expand($"$({WidgetsProperty})").ToUpperInvariant()) switch
        {
            ("LIBRARY", "TRUE") => [BoardAssemblies.Widgets],
            ("LIBRARY", _) or (_, "FALSE") => [BoardAssemblies.Drivers],
            (_, "") when !Paths("Compile").Any(NamesWidgets) => [BoardAssemblies.Drivers],
            _ => [BoardAssemblies.Drivers, BoardAssemblies.Widgets],
        };

    private bool NamesWidgets(string source) =>
        WidgetsNamespace().IsMatch(new StreamReader(new MemoryStream(_files.Read(source))).ReadToEnd());

    private static string? Nearest(string name, string? folder) => folder is null ? null
        : File.Exists(Path.Join(folder, name)) ? Path.Join(folder, name)
        : Nearest(name, Path.GetDirectoryName(folder));

    private static string Excluded(string kind) => $"not {kind}";

    private static string[] Split(string list) =>
        list.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static IEnumerable<string> Matches(string path)
    {
        if (!path.Contains('*'))
        {
            return [path];
        }

        string folder = Path.GetDirectoryName(path[..(path.IndexOf('*') + 1)])!;
        SearchOption depth = path.Contains("**") ? SearchOption.AllDirectories : SearchOption.TopDirectoryOnly;
        return Directory.Exists(folder)
            ? Directory.GetFiles(folder, Path.GetFileName(path), depth).Order(StringComparer.Ordinal)
            : [];
    }

    [GeneratedRegex(@"\$\((\w+)\)")]
    private static partial Regex Property();

    [GeneratedRegex(@"^\s*(?:'(?<left>[^']*)'\s*(?<not>!)?=+\s*'(?<right>[^']*)'|(?<not>!)?Exists\('(?<path>[^']*)'\))\s*$")]
    private static partial Regex Condition();

    // As in the source package's targets.
    [GeneratedRegex(@"(?m)^(?!\s*(namespace|//)).*\bNfDisplayDrivers\.(Widgets|Touch|Controls)\b")]
    private static partial Regex WidgetsNamespace();

    private string Expand(string text) =>
        Property().Replace(text, property => _properties.GetValueOrDefault(property.Groups[1].Value, ""));

    private string FullPath(string path) => InputFiles.Find(Uri.UnescapeDataString(path), _folder);

    private IEnumerable<string> Includes(string kind) => _items.Where(item => item.Kind == kind).Select(item => item.Include);

    private string[] Paths(string kind) =>
    [
        .. Includes(kind).Select(FullPath).SelectMany(Matches)
            .Except(Includes(Excluded(kind)).Select(FullPath).SelectMany(Matches)),
    ];

    private void Import(string path)
    {
        if (!_imported.Add(path))
        {
            return;
        }

        XElement root = _files.ReadXml(path);
        foreach (XElement element in root.Elements())
        {
            _properties["MSBuildThisFileDirectory"] = Path.GetDirectoryName(path) + "/";
            switch (element.Name.LocalName)
            {
                case "PropertyGroup":
                    // The toolchain's own properties have conditions of every kind, and do not matter here.
                    foreach (XElement property in element.Elements().Where(each => Holds(element) == true && Holds(each) == true))
                    {
                        _properties[property.Name.LocalName] = Expand(property.Value.Trim());
                    }

                    break;
                case "ItemGroup":
                    element.Elements().ToList().ForEach(item => AddItem(item, path));
                    break;
                case "Import" when Attribute(element, "Project") is var shared
                    && shared.EndsWith(".projitems", StringComparison.OrdinalIgnoreCase) && Holds(element) != false:
                    Import(FullPath(shared));
                    break;
            }
        }

        NoteReferences(root, path);
    }

    private void NoteReferencesIn(string? path)
    {
        if (File.Exists(path) && _imported.Add(path))
        {
            NoteReferences(_files.ReadXml(path), path);
        }
    }

    // One whose condition is not understood counts, so that a project that builds is not refused.
    private void NoteReferences(XElement root, string path)
    {
        string folder = Path.GetDirectoryName(path)!;
        foreach (XElement element in root.Descendants())
        {
            _properties["MSBuildThisFileDirectory"] = folder + "/";
            switch (element.Name.LocalName)
            {
                // Its condition asks whether the packages have been restored, which a build would do first.
                case "Import" when Attribute(element, "Project").Contains(SourcePackage, StringComparison.OrdinalIgnoreCase):
                    _packages.Add(SourcePackage);
                    break;
                case "Import" when Attribute(element, "Project") is [_, ..] other && MayHold(element):
                    NoteReferencesIn(InputFiles.Find(Uri.UnescapeDataString(other), folder));
                    break;
                case "Reference" or "PackageReference" when MayHold(element):
                    NoteReference(element);
                    break;
                case WidgetsProperty when MayHold(element):
                    _properties.TryAdd(WidgetsProperty, Expand(element.Value.Trim()));
                    break;
            }
        }

        bool MayHold(XElement element) => element.AncestorsAndSelf().All(level => Holds(level) != false);
    }

    private void NoteReference(XElement item)
    {
        string[] names = [.. Split(Attribute(item, "Include")).Select(name => name.Split(',')[0].Trim())];
        string[] hint = Metadata(item, "HintPath").Split('\\', '/');
        string hinted = Path.GetFileNameWithoutExtension(hint[^1]);
        _packages.AddRange((BoardAssemblies.Images.ContainsKey(hinted) ? [hinted] : names).Select(PackageLines.AssemblyOf));
        _packagesFolder ??= hint is [_, .., _, "lib", _] ? string.Join('\\', hint[..^3]) : null;
    }

    private void AddItem(XElement item, string path)
    {
        string kind = item.Name.LocalName;
        bool? holds = Holds(item.Parent!) & Holds(item);
        if (holds is null && kind is "Compile" or "ProjectReference" or "EmbeddedResource")
        {
            throw new ProgramException(
                $"{InputFiles.Shown(path)}:{((IXmlLineInfo)item).LineNumber}",
                "of conditions, only a single ==, != or Exists is understood");
        }

        if (holds == true)
        {
            _items.AddRange(Split(Attribute(item, "Include")).Select(include => (kind, include)));
            string[] leftOut = [.. Split(Attribute(item, "Exclude")), .. Split(Attribute(item, "Remove"))];
            _items.AddRange(leftOut.Select(exclude => (Excluded(kind), exclude)));
            if (kind == "EmbeddedResource" && Split(Attribute(item, "Include")) is [string file])
            {
                _resourceItems[FullPath(file)] = item;
            }
        }
    }

    /// <summary>The name under which a build stores a .resx file; null if that takes more of MSBuild's rules.</summary>
    private string? ResourceName(string path)
    {
        if (!_resourceItems.TryGetValue(path, out XElement? item))
        {
            return null;
        }

        string[] parts = [.. Expand("$(RootNamespace)").Split('.'), .. Path.GetRelativePath(_folder, path).Split('/', '\\')];
        parts[^1] = Path.GetFileNameWithoutExtension(path);
        return Metadata(item, "ManifestResourceName") is [_, ..] given ? given
            : Metadata(item, "Link") + Metadata(item, "DependentUpon") == "" && parts.All(SyntaxFacts.IsValidIdentifier)
                ? string.Join('.', parts)
            : null;
    }

    private string Metadata(XElement item, string name) =>
        item.Element(item.Name.Namespace + name) is { } element ? Expand(element.Value.Trim()) : Attribute(item, name);

    private string Attribute(XElement element, string name) => Expand(element.Attribute(name)?.Value ?? "");

    /// <summary>Null if the element's condition is not understood.</summary>
    private bool? Holds(XElement element)
    {
        string condition = Attribute(element, "Condition");
        if (Condition().Match(condition) is not { Success: true, Groups: var parts })
        {
            return condition.Length == 0 ? true : null;
        }

        return parts["not"].Success != (parts["path"].Success
            ? Path.Exists(FullPath(parts["path"].Value))
            : parts["left"].Value.Equals(parts["right"].Value, StringComparison.OrdinalIgnoreCase));
    }
}
