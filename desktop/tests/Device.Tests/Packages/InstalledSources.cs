using System.Text.RegularExpressions;
using Mono.Cecil;
using Xunit;

namespace Device.Tests;

/// <summary>Builds projects outside the checkout, with the reference that VS Code adds and the readme's import.</summary>
[CollectionDefinition(nameof(InstalledSources))]
public sealed class InstalledSources : PackingFolder, ICollectionFixture<InstalledSources>
{
    internal const string Program = "<OutputType>Exe</OutputType>";

    private static readonly string[] References =
    [
        "mscorlib", "System.Device.Gpio", "System.Device.Spi", "System.Device.Pwm", "nanoFramework.Hardware.Esp32",
        "nanoFramework.TestFramework",
    ];

    public InstalledSources()
    {
        Pack("nuget/Sources", "-p:RunAnalyzers=false").MustSucceed();
        Readme = File.ReadAllText(Path.Join(Unpack("nf-display-drivers.Sources"), "README.md"));
        foreach (string name in References)
        {
            File.Copy(DeviceAssemblies.PathOf(name), PathOf(name));
        }
    }

    internal string Readme { get; }

    internal string PathOf(string name) => Path.Join(Root, name + ".dll");

    internal ModuleDefinition Compile(string name, string properties, string program = "")
    {
        Build(name, properties, program).MustSucceed();
        return DeviceAssemblies.ReadFile(PathOf(name));
    }

    internal Dotnet Build(string name, string properties, string program = "") =>
        Build(WriteProject(name, properties, [Write($"{name}/Mine, and yours/Program.cs", program)]), []);

    internal Dotnet BuildAgain(string name, params string[] options) => Build(Path.Join(Root, ProjectOf(name)), options);

    internal Dotnet Build(string project, string[] options) =>
        Dotnet.Run(["msbuild", project, $"-p:DeviceOutput={Root}/", .. options]);

    internal string WriteProject(string name, string properties, IEnumerable<string> sources) => Write(ProjectOf(name), $"""
        <Project DefaultTargets="Build">
          <PropertyGroup>
            <AssemblyName>{name}</AssemblyName>
            <OutputType>Library</OutputType>
            {properties}
          </PropertyGroup>
          <ItemGroup>
            <Compile Include="{string.Join(';', sources)}" />
            <Reference Include="{string.Join(';', References)};nf-display-drivers.Sources;$(Needs)" />
          </ItemGroup>
          <Import Project="{Repository.PathOf("desktop/Device/ProjectSystem/NFProjectSystem.CSharp.targets")}" />
          {Regex.Match(Readme, "<Import [^>]*>")}
        </Project>
        """);

    private static string ProjectOf(string name) => $"{name}/{name}.nfproj";
}
