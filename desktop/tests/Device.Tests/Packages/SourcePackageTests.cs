using System.Text.RegularExpressions;
using Mono.Cecil;
using Xunit;

namespace Device.Tests;

/// <summary>Builds projects outside the checkout, with the reference that VS Code adds and the readme's import.</summary>
public class SourcePackageTests(SourcePackageTests.Installed package) : IClassFixture<SourcePackageTests.Installed>
{
    private const string WithWidgets = "<NfDisplayDriversWidgets>true</NfDisplayDriversWidgets>";

    private static readonly string[] Chips =
        [.. Directory.GetDirectories(Repository.PathOf("nf-display-drivers/Chips")).Select(Path.GetFileName)];

    public static TheoryData<string> EachChip => [.. Chips];

    [Fact]
    public void TheReadmesExampleCompilesWithTheWholeLibrary()
    {
        string example = Regex.Match(package.Readme, "```csharp(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        ModuleDefinition module = package.Compile("Whole", "<OutputType>Exe</OutputType>", example);

        Assert.Equal(PublicApi.Of(DeviceAssemblies.Read(DeviceAssemblies.Library).Types), PublicApi.Of(module.Types));
        Assert.Empty(BoardRules.Check(module));
    }

    [Theory]
    [MemberData(nameof(EachChip))]
    public void AChipNeedsNoOtherChipAndNoText(string kept)
    {
        ModuleDefinition module = package.Compile("Only" + kept, Keep(kept) + LeaveOut("text"));

        Assert.Equal([kept], ChipsIn(module));
        Assert.NotNull(module.GetType("NfDisplayDrivers.Canvas"));
        Assert.Null(module.GetType("NfDisplayDrivers.Font"));
    }

    [Fact]
    public void TheNamesOfTheFirstReleaseLeaveOutTheirChips()
    {
        ModuleDefinition module = package.Compile("Released", LeaveOut("St7735; ST7789;Gc9102,ssd1783;Pt6891;Text"));

        Assert.Equal(Chips.Except(["St7735", "St7789", "Gc9102", "Ssd1783", "Pt6891"]), ChipsIn(module));
    }

    [Theory]
    [InlineData("Extras", "Trig")]
    [InlineData("Boards", "Esp32Board")]
    public void APartCanBeLeftOutAlone(string part, string type)
    {
        ModuleDefinition module = package.Compile("No" + part, LeaveOut(part));

        Assert.NotNull(DeviceAssemblies.Read(DeviceAssemblies.Library).GetType("NfDisplayDrivers", type));
        Assert.Null(module.GetType("NfDisplayDrivers", type));
        Assert.Equal(Chips, ChipsIn(module));
    }

    [Theory]
    [InlineData("St7789", false)]
    [InlineData("St7789;Custom", true)]
    public void TheDescriptionOfAChipComesOnlyWhenItIsNeeded(string kept, bool expected) => Assert.Equal(
        expected, package.Compile($"Described{expected}", Keep(kept)).GetType("NfDisplayDrivers.DcsChip") is not null);

    [Theory]
    [InlineData("Boards", 90 * 1024)]
    [InlineData("Boards;Text;Extras", 65 * 1024)]
    public void TheSt7789AloneKeepsToItsSize(string leftOut, int limit)
    {
        ModuleDefinition module = package.Compile($"Under{limit}", Keep("St7789") + LeaveOut(leftOut));

        Assert.InRange(SizeTests.EstimateOf(module).Total, 1, limit);
    }

    [Fact]
    public void TheWidgetsCompileInASecondClassLibrary()
    {
        package.Compile("First", Keep("St7789"));

        ModuleDefinition module = package.Compile(DeviceAssemblies.Widgets, WithWidgets + "<Needs>First</Needs>");

        Assert.Equal(PublicApi.Of(DeviceAssemblies.Read(DeviceAssemblies.Widgets).Types), PublicApi.Of(module.Types));
    }

    [Theory]
    [InlineData("", "Text;St7798", "NfDisplayDriversLeaveOut names ST7798.")]
    [InlineData("St7789;Text", "", "NfDisplayDriversChips names TEXT.")]
    [InlineData("", "", "NfDisplayDriversWidgets needs a class library of its own")]
    public void AChoiceThatCannotWorkIsRefused(string kept, string leftOut, string message)
    {
        Dotnet result = package.Build("Refused", Keep(kept) + LeaveOut(leftOut) + WithWidgets);

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains(message, result.Output);
    }

    private static string Keep(string chips) => $"<NfDisplayDriversChips>{chips}</NfDisplayDriversChips>";

    private static string LeaveOut(string parts) => $"<NfDisplayDriversLeaveOut>{parts}</NfDisplayDriversLeaveOut>";

    // A chip's folder holds a type or a preset whose name starts with the folder's.
    private static IEnumerable<string> ChipsIn(ModuleDefinition module) => Chips.Where(chip =>
        module.Types.Concat<IMemberDefinition>(module.GetType("NfDisplayDrivers.Panels")?.Methods ?? [])
            .Any(member => member.Name.StartsWith(chip, StringComparison.Ordinal)));

    public sealed class Installed : PackingFolder
    {
        private static readonly string[] References = ["mscorlib", "System.Device.Gpio", "System.Device.Spi"];

        public Installed()
        {
            Pack("nuget/Sources").MustSucceed();
            Readme = File.ReadAllText(Path.Join(Unpack("nf-display-drivers.Sources"), "README.md"));
            foreach (string name in References)
            {
                File.Copy(DeviceAssemblies.PathOf(name), Path.Join(Root, name + ".dll"));
            }
        }

        internal string Readme { get; }

        internal ModuleDefinition Compile(string name, string properties, string program = "")
        {
            Build(name, properties, program).MustSucceed();
            return DeviceAssemblies.ReadFile(Path.Join(Root, name + ".dll"));
        }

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
                    <Reference Include="{string.Join(';', References)};nf-display-drivers.Sources;$(Needs)" />
                  </ItemGroup>
                  <Import Project="{Repository.PathOf("desktop/Device/ProjectSystem/NFProjectSystem.CSharp.targets")}" />
                  {Regex.Match(Readme, "<Import [^>]*>")}
                </Project>
                """);
            return Dotnet.Run("msbuild", project, $"-p:DeviceOutput={Root}/");
        }
    }
}
