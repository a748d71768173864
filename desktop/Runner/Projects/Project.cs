namespace NfDisplayDrivers.Runner;

/// <summary>What goes into one assembly of a program. All paths are full ones.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Origin">The file to name in a message about the whole assembly.</param>
/// <param name="Sources">The C# files.</param>
internal sealed record Project(string Name, string Origin, IReadOnlyList<string> Sources)
{
    public IReadOnlyList<Project> References { get; init; } = [];

    /// <summary>The assemblies that it takes from packages.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];

    /// <summary>The projects of this library that it references in a checkout. The tool has their assemblies built.</summary>
    public IReadOnlyList<string> LibraryProjects { get; init; } = [];

    /// <summary>The assemblies of this library that it compiles from the source package.</summary>
    public IReadOnlyList<string> CompiledLibraries { get; init; } = [];

    /// <summary>Where its references expect the packages, as it is written there.</summary>
    public string PackagesFolder { get; init; } = "packages";

    /// <summary>The encoding that it gives for its sources, if any.</summary>
    public string? CodePage { get; init; }

    /// <summary>The assemblies that a real build would compile it against.</summary>
    public IEnumerable<string> Visible => Packages.Concat(References.Select(reference => reference.Name))
        .Concat(LibraryProjects.Select(Path.GetFileNameWithoutExtension))
        .Concat(References.Append(this).SelectMany(project => project.CompiledLibraries)).OfType<string>();

    /// <summary>The .resx files, each with the name that a board knows it by, if that is certain.</summary>
    public IReadOnlyList<(string Path, string? BuiltName)> ResourceFiles { get; init; } = [];

    public IReadOnlyList<string> Symbols { get; init; } = [];

    public string Language { get; init; } = "";

    public bool IsProjectFile => Is(Origin, ".nfproj");

    /// <summary>This project, after all that it refers to.</summary>
    public IEnumerable<Project> InBuildOrder =>
        References.SelectMany(reference => reference.InBuildOrder).Append(this).DistinctBy(project => project.Origin);

    /// <summary>Takes an .nfproj, a folder that holds one, or C# files.</summary>
    public static Project From(IReadOnlyList<string> paths, InputFiles files)
    {
        if (paths.Count == 0 || paths.Any(string.IsNullOrWhiteSpace))
        {
            throw new ProgramException(["Name an .nfproj, its folder, or .cs files."]);
        }

        string[] full = [.. paths.Select(Path.GetFullPath).Select(FileIfFolder).Distinct()];
        if (full is [string only] && Is(only, ".nfproj"))
        {
            return ProjectFile.Read(only, files, []);
        }

        return Array.Find(full, path => !Is(path, ".cs")) is { } other
            ? throw new ProgramException(
                InputFiles.Shown(other),
                Path.Exists(other) || Is(other, ".nfproj")
                    ? "a program is one .nfproj, or else .cs files alone"
                    : "there is no such file or folder")
            : new Project("Program", full[0], full);
    }

    /// <summary>The C# files in and below an .nfproj's folder that no project lists, by their paths from that folder.</summary>
    public IEnumerable<string> UnlistedSources()
    {
        string folder = Path.GetDirectoryName(Origin)!;
        EnumerationOptions nearby = new() { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        return !IsProjectFile ? [] : Directory.EnumerateFiles(folder, "*.cs", nearby)
            .Except(InBuildOrder.SelectMany(project => project.Sources))
            .Select(path => Path.GetRelativePath(folder, path).Replace('/', '\\'))
            .Where(path => path.Split('\\')[0] is not ("bin" or "obj" or "packages")).Order(StringComparer.Ordinal);
    }

    /// <summary>The .nfproj that a folder stands for. Any other path stays as it is.</summary>
    public static string FileIfFolder(string path) => !Directory.Exists(path) ? path
        : Directory.GetFiles(path, "*.nfproj") is [string project] ? project
        : throw new ProgramException(InputFiles.Shown(path), "the folder does not hold exactly one .nfproj; name the files");

    private static bool Is(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
