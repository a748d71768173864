using System.Text.RegularExpressions;

namespace Runner.Tests;

/// <summary>A project that runs has to be one that builds for a board, and starts there.</summary>
public class ReferenceTests : ProgramTest
{
    private const string Usual = "mscorlib nf-display-drivers System.Device.Gpio System.Device.Spi nanoFramework.Runtime.Events";
    private const string UsesDisplay = "NfDisplayDrivers.Display.Open(NfDisplayDrivers.Panels.St7789_135x240(), new(1, 21));";
    private const string Import = """</ItemGroup><Import Project="build\nf-display-drivers.Sources.targets" /><ItemGroup>""";

    [Theory]
    [InlineData("System.Math.Sqrt(4.0);", "System.Math", "nanoFramework.System.Math")]
    [InlineData("new NfDisplayDrivers.Widgets.SmoothBrush(1, 2);", "nf-display-drivers.Widgets", "nf-display-drivers.Widgets")]
    [InlineData(
        "_ = (int)nanoFramework.Hardware.Esp32.DeviceFunction.PWM1;", "nanoFramework.Hardware.Esp32", "Hardware.Esp32.1.6.40")]
    public void AMissingReferenceIsRefusedWithTheLineThatMendsIt(string use, string assembly, string package)
    {
        Folder.Write("Program.cs", $"{UsesDisplay}\n{use}");

        string refusal = Assert.Single(Refusal(References(Usual)));

        Assert.Contains($"Program.cs:2: this needs {assembly}, which App.nfproj does not reference", refusal);
        Assert.Contains(package, refusal);
        Own(Simulation.Load(Project(References(Usual) + Regex.Match(refusal, "<Reference.*</Reference>"))));
    }

    [Theory]
    [InlineData("nanoFramework.Runtime.Events", "without nanoFramework.Runtime.Events, which ")]
    [InlineData("System.Device.Spi", "System.Device.Spi")]
    [InlineData("mscorlib", "nanoFramework.CoreLibrary.1.17.11")]
    public void SoIsOneThatOnlyAnotherAssemblyNeeds(string left, string words)
    {
        Folder.Write("Program.cs", UsesDisplay);

        Assert.Contains(words, Assert.Single(Refusal(References(Usual.Replace(left, "")))));
    }

    [Fact]
    public void WithACheckoutTheLineNamesItsProject()
    {
        Folder.Write("Program.cs", "new NfDisplayDrivers.Widgets.SmoothBrush(1, 2);");

        Assert.Contains(
            """add <ProjectReference Include="nf\nf-display-drivers.Widgets\nf-display-drivers.Widgets.nfproj" />""",
            Assert.Single(Refusal(
                References("mscorlib") + """<ProjectReference Include="nf\nf-display-drivers\nf-display-drivers.nfproj" />""")));
    }

    [Fact]
    public void AClassLibraryDoesNotPassOnItsOwnReferences()
    {
        Folder.Write("Program.cs", "new Inner();");
        Folder.Write("Inner.cs", "public class Inner { }");
        Folder.Write("Outer.cs", "public class Outer { }");
        Project(References("mscorlib"), "Inner", "Inner.cs");
        Project(References("mscorlib") + """<ProjectReference Include="Inner.nfproj" />""", "Outer", "Outer.cs");

        Assert.Contains(
            """add <ProjectReference Include="Inner.nfproj" />""",
            Assert.Single(Refusal(References("mscorlib") + """<ProjectReference Include="Outer.nfproj" />""")));
    }

    [Theory]
    [InlineData("""<ItemGroup><PackageReference Include="NF-Display-Drivers" /></ItemGroup>""")]
    [InlineData("""<ItemGroup><Reference Include="x"><HintPath>lib\nf-display-drivers.dll</HintPath></Reference></ItemGroup>""")]
    [InlineData("""<ItemGroup Condition="1 And 1"><Reference Include="nf-display-drivers, Version=1.1.0.0" /></ItemGroup>""")]
    [InlineData("""<Import Project="packages\nf-display-drivers.Sources.1.1.0\build\nf-display-drivers.Sources.targets" />""")]
    [InlineData("""<Import Project="Common.props" />""")]
    [InlineData("""<ImportGroup><Import Project="build\nf-display-drivers.Sources.targets" /></ImportGroup>""")]
    [InlineData("""<Import Project="Outer.targets" />""")]
    public void EveryWayOfReferringToTheLibraryCounts(string way)
    {
        Folder.Write("Program.cs", UsesDisplay);
        Folder.Write("Common.props", $"<Project><ItemGroup>{References("nf-display-drivers")}</ItemGroup></Project>");
        Folder.Write("Outer.targets", """<Project><Import Project="$(MSBuildThisFileDirectory)Inner.targets" /></Project>""");
        Folder.Write("Inner.targets", """<Project><Import Project="build\nf-display-drivers.Sources.targets" /></Project>""");
        string project = Project($"{References(Usual.Replace("nf-display-drivers", ""))}</ItemGroup>{way}<ItemGroup>");

        Assert.Empty(ToolRun.Of("run", project, "--seconds", "1").AssertFine().Error);
    }

    [Fact]
    public void TheSourcePackageGivesAProgramTheWidgetsToo()
    {
        const string Off = "<PropertyGroup><NfDisplayDriversWidgets>false</NfDisplayDriversWidgets></PropertyGroup>";
        Folder.Write("Program.cs", $"{UsesDisplay}\nnew NfDisplayDrivers.Widgets.SmoothBrush(1, 2);");
        string packages = References(Usual.Replace("nf-display-drivers", ""));

        Own(Simulation.Load(Project(packages + Import)));
        Assert.Contains(
            "needs nf-display-drivers.Widgets", Assert.Single(Refusal($"{packages}</ItemGroup>{Off}<ItemGroup>{Import}")));
    }

    [Fact]
    public void TheSourcePackageLeavesOutWidgetsThatNoFileNames()
    {
        const string ThickLine = "using NfDisplayDrivers; new Canvas(9, 9).DrawThickLine(0, 0, 8, 8, 3, 1);";
        string items = References(Usual.Replace("nf-display-drivers", "")) + Import;

        Folder.Write("Program.cs", ThickLine);
        Assert.Contains("has \"using NfDisplayDrivers.Widgets;\"", Assert.Single(Refusal(items)));

        Folder.Write("Program.cs", "using NfDisplayDrivers.Widgets; " + ThickLine);
        Own(Simulation.Load(Project(items)));

        Folder.Write("Program.cs", UsesDisplay);
        Assert.Equal(Own(Simulation.Load(Project(References(Usual)))).PeakHeap, Own(Simulation.Load(Project(items))).PeakHeap);
    }

    [Fact]
    public void TheHeapReportSaysWhenABuildMayTrim()
    {
        Folder.Write("Program.cs", UsesDisplay);

        Assert.Contains("trimmed, it needs less", Report(References(Usual.Replace("nf-display-drivers", "")) + Import));
        Assert.DoesNotContain("trimmed", Report(References(Usual)));

        string Report(string items) => ToolRun.Of("run", Project(items), "--seconds", "1").AssertFine().Output;
    }

    [Fact]
    public void AProjectWithNoReferencesAtAllRunsWithAWarning()
    {
        Folder.Write("Program.cs", UsesDisplay);

        Assert.Contains("would not build for a board", ToolRun.Of("run", Project(""), "--seconds", "1").AssertFine().Error);
    }

    private static string References(string names) => string.Concat(
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"<Reference Include=\"{name}\" />"));

    private string[] Refusal(string items) => Assert.Throws<ProgramException>(() => Simulation.Load(Project(items))).Lines;

    private string Project(string items, string name = "App", string source = "Program.cs") =>
        Folder.Write($"{name}.nfproj", $"""<Project><ItemGroup><Compile Include="{source}" />{items}</ItemGroup></Project>""");
}
