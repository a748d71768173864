using System.Reflection;

namespace NfDisplayDrivers.Runner;

/// <summary>The NuGet packages behind the board's assemblies, and how a project refers to one.</summary>
internal static class PackageLines
{
    private const string Prefix = "nanoFramework.";

    // One set that is known to work together.
    private static readonly Dictionary<string, string> Versions = new()
    {
        [BoardAssemblies.CoreLibrary] = "1.17.11",
        [BoardAssemblies.Events] = "1.11.37",
        ["nanoFramework.Hardware.Esp32"] = "1.6.40",
        ["System.Device.Gpio"] = "1.1.62",
        ["System.Device.I2c"] = "1.1.29",
        ["System.Device.Pwm"] = "1.1.23",
        ["System.Device.Spi"] = "1.3.89",
    };

    /// <summary>The board's assembly that a package or a reference stands for; any other name stays as it is.</summary>
    public static string AssemblyOf(string name) => BoardAssemblies.Images.Keys.Append(BoardAssemblies.Events)
        .FirstOrDefault(assembly => Is(assembly, name) || Is(PackageOf(assembly), name)) ?? name;

    /// <summary>What to add to a project so that it has the assembly.</summary>
    public static string HowToAdd(string assembly, Project project)
    {
        string folder = Path.GetDirectoryName(project.Origin)!;
        if (BoardAssemblies.IsLibrary(assembly) && project.LibraryProjects is [string sibling, ..])
        {
            return HowToAddProject(Path.Join(sibling, "..", "..", assembly, $"{assembly}.nfproj"), folder);
        }

        // The ready-made widgets work only with the ready-made library.
        if (assembly == BoardAssemblies.Widgets && project.InBuildOrder.Any(other => other.CompiledLibraries is not []))
        {
            return "the source package adds them to a program that imports it and has \"using NfDisplayDrivers.Widgets;\", "
                + "unless NfDisplayDriversWidgets is false";
        }

        if (project.InBuildOrder.FirstOrDefault(other => other.Name == assembly) is { } own)
        {
            return HowToAddProject(own.Origin, folder);
        }

        string package = PackageOf(assembly);
        string version = BoardAssemblies.IsLibrary(assembly)
            ? Assembly.GetExecutingAssembly().GetName().Version!.ToString(3)
            : Versions.GetValueOrDefault(assembly, "VERSION");
        return $"install the NuGet package {package}, or add <Reference Include=\"{assembly}\"><HintPath>"
            + $@"{project.PackagesFolder}\{package}.{version}\lib\{assembly}.dll</HintPath></Reference> to an ItemGroup and "
            + $"<package id=\"{package}\" version=\"{version}\" targetFramework=\"netnano1.0\" /> to packages.config";
    }

    private static string HowToAddProject(string path, string folder) =>
        $"add <ProjectReference Include=\"{Path.GetRelativePath(folder, path).Replace('/', '\\')}\" /> to an ItemGroup";

    private static bool Is(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string PackageOf(string assembly) => assembly == BoardAssemblies.CoreLibrary ? $"{Prefix}CoreLibrary"
        : BoardAssemblies.IsLibrary(assembly) || assembly.StartsWith(Prefix, StringComparison.Ordinal) ? assembly
        : Prefix + assembly;
}
