using System.Xml.Linq;
using Xunit;

namespace Device.Tests;

/// <summary>Only the official toolchain makes a .pe, so these pack placeholders, laid out as its output is.</summary>
public sealed class BinaryPackageTests : IDisposable
{
    private static readonly string[] Extensions = [".dll", ".pdbx", ".pe", ".xml"];

    private readonly PackingFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // VS Code does not look into a package: it references lib\<package id>.dll.
    [Theory]
    [InlineData("nuget/Binary", DeviceAssemblies.Library)]
    [InlineData("nuget/Widgets", DeviceAssemblies.Widgets)]
    public void LibHoldsTheAssemblyUnderThePackagesName(string project, string id)
    {
        WritePlaceholders(id);

        Pack(project).MustSucceed();

        string package = _folder.Unpack(id);
        Assert.Equal(
            Extensions.Select(extension => id + extension),
            Directory.GetFileSystemEntries(Path.Join(package, "lib")).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Contains("nanoFramework 1.x", File.ReadAllText(Path.Join(package, "README.md")));
    }

    [Fact]
    public void AMissingPeStopsThePacking()
    {
        File.Delete(WritePlaceholders(DeviceAssemblies.Library).Single(file => Path.GetExtension(file) == ".pe"));

        Dotnet result = Pack("nuget/Binary");

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("nf-display-drivers.pe is missing. Build nf-display-drivers.sln", result.Output);
        Assert.Empty(Directory.GetFiles(_folder.Root, "*.nupkg"));
    }

    [Theory]
    [InlineData("nuget/Binary/nf-display-drivers.nuspec")]
    [InlineData("nuget/Sources/nf-display-drivers.Sources.nuspec")]
    public void TheDependenciesAreTheLibrarysAndStopShortOfNanoFramework2(string nuspec) =>
        Assert.Equal(RangesOf(DeviceAssemblies.Library), DependenciesOf(nuspec));

    [Fact]
    public void TheWidgetsNeedTheLibraryAtExactlyTheirVersion() => Assert.Equal(
        [.. RangesOf(DeviceAssemblies.Widgets), $"{DeviceAssemblies.Library} [$version$]"],
        DependenciesOf("nuget/Widgets/nf-display-drivers.Widgets.nuspec"));

    [Fact]
    public void TheReadmeListsTheDependenciesThatVsCodeDoesNotAdd() => Assert.All(
        NanoProject.Of(DeviceAssemblies.Library).Packages.Where(package => package.Id != "nanoFramework.CoreLibrary"),
        package => Assert.Contains($"`{package.Id}` {package.Version}", File.ReadAllText(Repository.PathOf("nuget/README.md"))));

    private static IEnumerable<string> RangesOf(string assembly) =>
        NanoProject.Of(assembly).Packages.Select(package => $"{package.Id} [{package.Version},1.999]");

    private static IEnumerable<string> DependenciesOf(string nuspec) =>
        XDocument.Load(Repository.PathOf(nuspec)).Descendants().Where(element => element.Name.LocalName == "dependency")
            .Select(dependency => $"{dependency.Attribute("id").Value} {dependency.Attribute("version").Value}");

    private string[] WritePlaceholders(string assembly)
    {
        string project = Path.GetDirectoryName(NanoProject.Of(assembly).File);
        return [.. Extensions.Select(extension => _folder.Write($"{project}/bin/Release/{assembly}{extension}", "placeholder"))];
    }

    private Dotnet Pack(string project) => _folder.Pack(project, "-p:Checkout=" + _folder.Root);
}
