using Mono.Cecil;
using Xunit;

namespace Device.Tests;

public class ProjectTests
{
    public static TheoryData<string> Projects => [.. NanoProject.All.Select(project => project.AssemblyName)];

    [Fact]
    public void EverySourceFileIsInAProject()
    {
        string[] unlisted = [.. NanoProject.Folders.SelectMany(folder => Repository.Files(folder, "*.cs"))
            .Select(Repository.Relative)
            .Where(file => !file.Contains("/Art/", StringComparison.Ordinal)) // Only the PC runs an example's art.
            .Except(NanoProject.All.SelectMany(project => project.Sources))];

        Assert.True(unlisted.Length == 0, "Add to the Compile list of an .nfproj: " + string.Join(", ", unlisted));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void TheSolutionBuildsTheProject(string name)
    {
        NanoProject project = NanoProject.Of(name);
        string solution = File.ReadAllText(Repository.PathOf("nf-display-drivers.sln"));
        string guid = $"{{{project.ProjectGuid.ToUpperInvariant()}}}";

        Assert.Contains($"\"{project.File.Replace('/', '\\')}\", \"{guid}\"", solution);
        Assert.Contains($"{guid}.Release|Any CPU.Build.0", solution);
    }

    // The device build goes by a reference's name, so only this notices a wrong path.
    [Theory]
    [MemberData(nameof(Projects))]
    public void ReferencesPointIntoTheRestoredPackages(string name)
    {
        NanoProject project = NanoProject.Of(name);

        Assert.Equal(
            project.Packages.Select(package => $"packages/{package.Id}.{package.Version}/lib"),
            project.HintPaths.Select(path => path[..path.LastIndexOf('/')]).Distinct());
    }

    [Fact]
    public void EachPackageIsUsedAtOneVersion()
    {
        var packages = NanoProject.All.SelectMany(project => project.Packages).Distinct().ToList();
        string compiledAgainst = DeviceAssemblies.Read("mscorlib").Assembly.Name.Version.ToString(3);

        Assert.Distinct(packages.Select(package => package.Id));
        Assert.Contains(("nanoFramework.CoreLibrary", compiledAgainst), packages);
    }

    [Theory]
    [InlineData(DeviceAssemblies.Library)]
    [InlineData(DeviceAssemblies.Widgets)]
    public void TheLibraryHasThePackagesVersion(string name) =>
        Assert.Equal(Repository.Version, DeviceAssemblies.Read(name).Assembly.Name.Version.ToString(3));

    // The desktop's build is the one whose API is recorded.
    [Theory]
    [InlineData(DeviceAssemblies.Library, "NfDisplayDrivers")]
    [InlineData(DeviceAssemblies.Widgets, "NfDisplayDrivers.Widgets")]
    public void ABoardGetsTheApiOfTheDesktop(string name, string desktopName)
    {
        ModuleDefinition desktop = DeviceAssemblies.ReadFile(Path.Join(AppContext.BaseDirectory, desktopName + ".dll"));

        Assert.Equal(PublicApi.Of(desktop.Types), PublicApi.Of(DeviceAssemblies.Read(name).Types));
    }

    // Many firmware images lack nanoFramework.Graphics, and a program that needs a missing native assembly does not start.
    // Runtime.Events comes with Gpio.
    [Theory]
    [InlineData(
        DeviceAssemblies.Library,
        "System.Device.Gpio System.Device.Spi mscorlib",
        "System.Device.Gpio System.Device.Spi mscorlib nanoFramework.Runtime.Events")]
    [InlineData(
        DeviceAssemblies.Widgets,
        "System.Device.Gpio System.Device.Spi mscorlib nf-display-drivers",
        "System.Device.Gpio System.Device.Spi mscorlib nanoFramework.Runtime.Events")]
    public void TheLibraryNeedsNothingOfTheFirmwareButSpiAndGpio(string name, string referenced, string deployed)
    {
        static string Sorted(IEnumerable<string> names) => string.Join(' ', names.Order(StringComparer.Ordinal));
        ModuleDefinition module = DeviceAssemblies.Read(name);

        Assert.Equal(referenced, Sorted(module.AssemblyReferences.Select(reference => reference.Name)));
        Assert.Equal(deployed, Sorted(NanoProject.Of(name).HintPaths.Select(Path.GetFileNameWithoutExtension)));
        Assert.DoesNotContain(module.Methods(), method => method.IsInternalCall);
    }
}
