using System.Text.RegularExpressions;
using Mono.Cecil;
using Xunit;

namespace Device.Tests;

/// <summary>Builds projects outside the checkout that import the package as NuGet's install makes them.</summary>
public class SourcePackageTests(SourcePackageTests.Installed package) : IClassFixture<SourcePackageTests.Installed>
{
    private static readonly string[] Chips =
        [.. Directory.GetDirectories(Repository.PathOf("nf-display-drivers/Chips")).Select(Path.GetFileName)];

    public static TheoryData<string> EachChip => [.. Chips];

    [Fact]
    public void TheReadmesExampleCompilesWithTheWholeLibrary()
    {
        string readme = File.ReadAllText(Path.Join(package.Folder, "README.md"));
        string example = Regex.Match(readme, "```csharp(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        package.Build("Whole", "<OutputType>Exe</OutputType>", example).MustSucceed();

        ModuleDefinition module = package.Read("Whole");
        Assert.Equal(PublicApi.Of(DeviceAssemblies.Read(DeviceAssemblies.Library).Types), PublicApi.Of(module.Types));
        Assert.Empty(BoardRules.Check(module));
    }

    [Theory]
    [MemberData(nameof(EachChip))]
    public void TextAndEveryOtherChipCanBeLeftOut(string kept)
    {
        string name = "Only" + kept;
        package.Build(name, LeaveOut(string.Join("; ", Chips.Except([kept])) + ";text")).MustSucceed();

        string[] types = [.. package.Read(name).Types.Where(type => type.IsPublic).Select(type => type.Name)];
        Assert.Equal([kept], Chips.Where(chip => types.Any(type => type.StartsWith(chip, StringComparison.Ordinal))));
        Assert.Contains("Canvas", types);
        Assert.DoesNotContain("Font", types);
    }

    [Fact]
    public void AMisspeltPartIsRefused()
    {
        Dotnet result = package.Build("Misspelt", LeaveOut("Text;St7798"));

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("NfDisplayDriversLeaveOut names ST7798.", result.Output);
    }

    private static string LeaveOut(string parts) => $"<NfDisplayDriversLeaveOut>{parts}</NfDisplayDriversLeaveOut>";

    public sealed class Installed : PackingFolder
    {
        private static readonly string[] References = ["mscorlib", "System.Device.Gpio", "System.Device.Spi"];

        public Installed()
        {
            Pack("nuget/Sources").MustSucceed();
            Folder = Unpack("nf-display-drivers.Sources");
            foreach (string name in References)
            {
                File.Copy(DeviceAssemblies.PathOf(name), Path.Join(Root, name + ".dll"));
            }
        }

        internal string Folder { get; }

        internal ModuleDefinition Read(string name) => DeviceAssemblies.ReadFile(Path.Join(Root, name + ".dll"));

        internal Dotnet Build(string name, string properties, string program = "")
        {
            Write($"{name}/Program.cs", program);
            string project = Write($"{name}/{name}.nfproj", $"""
                <Project DefaultTargets="Build">
                  <PropertyGroup>
                    <AssemblyName>{name}</AssemblyName>
                    <OutputType>Library</OutputType>
                    {properties}
                  </PropertyGroup>
                  <ItemGroup>
                    <Compile Include="Program.cs" />
                    <Reference Include="{string.Join(';', References)}" />
                  </ItemGroup>
                  <Import Project="{Repository.PathOf("desktop/Device/ProjectSystem/NFProjectSystem.CSharp.targets")}" />
                  <Import Project="{Folder}/build/nf-display-drivers.Sources.targets" />
                </Project>
                """);
            return Dotnet.Run("msbuild", project, $"-p:DeviceOutput={Root}/");
        }
    }
}
