using System.Text.RegularExpressions;
using Mono.Cecil;
using Xunit;

namespace Device.Tests;

[Collection(nameof(InstalledSources))]
public class SourcePackageTests(InstalledSources package)
{
    private const string WithWidgets = "<NfDisplayDriversWidgets>true</NfDisplayDriversWidgets>";

    private static readonly string[] Chips =
        [.. Directory.GetDirectories(Repository.PathOf("nf-display-drivers/Chips")).Select(Path.GetFileName)];

    public static TheoryData<string> EachChip => [.. Chips];

    [Fact]
    public void TheReadmesExampleCompilesWithTheWholeLibrary()
    {
        string example = Regex.Match(package.Readme, "```csharp(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        ModuleDefinition module = package.Compile("Whole", InstalledSources.Program, example);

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
    [InlineData("Boards", 100_160)]
    [InlineData("Boards;Text;Extras", 74_560)]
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

    [Fact]
    public void AProgramThatDoesNotNameTheWidgetsMayUseTheirNames() => package.Compile("OwnPolygon", InstalledSources.Program, """
        // Not using NfDisplayDrivers.Widgets;
        using NfDisplayDrivers;
        using Shapes;
        class Program { static void Main() => Polygon.Draw(Rgb565.Red); }
        namespace Shapes { class Polygon { public static void Draw(ushort color) { } } }
        namespace NfDisplayDrivers.Touch { class Xpt2046 { } }
        """);

    [Fact]
    public void AProgramGetsTheWidgetsByAskingForThem() => Assert.NotNull(package.Compile(
        "AskedFor", InstalledSources.Program + WithWidgets, "System.Console.WriteLine(typeof(NfDisplayDrivers.Polygon).Name);")
        .GetType("NfDisplayDrivers.Polygon"));

    [Fact]
    public void EveryNamespaceOfTheWidgetsBringsThem()
    {
        string targets = File.ReadAllText(Repository.PathOf("nuget/Sources/nf-display-drivers.Sources.targets"));
        string pattern = Regex.Match(targets, "<_NfDisplayWidgetsName>(.*)</").Groups[1].Value;

        Assert.All(
            DeviceAssemblies.Read(DeviceAssemblies.Widgets).Types.Where(type => type.IsPublic).Select(type => type.Namespace),
            space => Assert.Equal(space != "NfDisplayDrivers", Regex.IsMatch($"using System;\r\nusing {space};", pattern)));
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
}
