using System.Xml.Linq;
using Xunit;

namespace Device.Tests;

/// <summary>Only the official toolchain makes a .pe, so these pack placeholders, laid out as its output is.</summary>
public sealed class BinaryPackageTests : IDisposable
{
    private static readonly string[] Assemblies = [DeviceAssemblies.Library];
    private static readonly string[] Extensions = [".dll", ".pdbx", ".pe", ".xml"];

    private readonly PackingFolder _folder = new();
    private readonly string[] _built;

    public BinaryPackageTests() => _built =
    [
        .. from name in Assemblies
           from extension in Extensions
           let project = Path.GetDirectoryName(NanoProject.Of(name).File)
           select _folder.Write($"{project}/bin/Release/{name}{extension}", "placeholder"),
    ];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void LibHoldsTheAssembly()
    {
        Pack().MustSucceed();
        string package = _folder.Unpack("nf-display-drivers");

        Assert.Equal(
            _built.Select(Path.GetFileName).Order(),
            Directory.GetFileSystemEntries(Path.Join(package, "lib")).Select(Path.GetFileName).Order());
        Assert.True(File.Exists(Path.Join(package, "README.md")));
    }

    [Fact]
    public void AMissingPeStopsThePacking()
    {
        File.Delete(_built.Single(file => file.EndsWith(".pe", StringComparison.Ordinal)));

        Dotnet result = Pack();

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("nf-display-drivers.pe is missing. Build nf-display-drivers.sln", result.Output);
        Assert.Empty(Directory.GetFiles(_folder.Root, "*.nupkg"));
    }

    [Theory]
    [InlineData("nuget/Binary/nf-display-drivers.nuspec")]
    [InlineData("nuget/Sources/nf-display-drivers.Sources.nuspec")]
    public void TheDependenciesAreTheLibrarys(string nuspec) => Assert.Equal(
        NanoProject.Of(DeviceAssemblies.Library).Packages,
        XDocument.Load(Repository.PathOf(nuspec)).Descendants().Where(element => element.Name.LocalName == "dependency")
            .Select(dependency => ((string)dependency.Attribute("id"), (string)dependency.Attribute("version"))));

    private Dotnet Pack() => _folder.Pack("nuget/Binary", "-p:LibraryRoot=" + Path.Join(_folder.Root, "nf-display-drivers"));
}
