using Mono.Cecil;
using Mono.Cecil.Cil;
using Xunit;

namespace Device.Tests;

[Collection(nameof(InstalledSources))]
public class TrimmingTests(InstalledSources package)
{
    private const string Asked = "<NfDisplayDriversTrim>true</NfDisplayDriversTrim>";
    private const string TrimmedProgram = InstalledSources.Program + Asked;

    // Written on the API of 1.0. It names its chip by value, so every chip stays.
    private const string FirstReleaseProgram = """
        using NfDisplayDrivers;
        class Program
        {
            static void Main()
            {
                var wiring = new Wiring(Platform.Esp32, spiBus: 1, dataCommand: 16) { ChipSelect = 5, Reset = 17 };
                Display display = Display.Open(new Panel(Chip.St7789, 240, 320), wiring);
                var style = new TextStyle(Fonts.Fixed8x16());
                display.FillCircle(120, 160, 50, Rgb565.Orange);
                display.DrawLine(0, 0, 100, 50, Rgb565.White);
                display.DrawText(0, 0, "Hello", style);
                new TextField(display, 0, 20, 100, style).Show(21);
                new TextConsole(display, style).WriteLine("Ready");
            }
        }
        """;

    // 15 KB of code: each statement takes 12 bytes.
    private static readonly string OwnCode = "class Own { static int _sum; " + string.Concat(Enumerable.Range(0, 64).Select(
        method => $"static void Step{method}() {{ {string.Concat(Enumerable.Repeat("_sum += 100000;", 20))} }}")) + "}";

    [Fact]
    public void AProgramOfTheFirstReleaseFitsWithNoSetting()
    {
        ModuleDefinition trimmed = package.Compile("Large", InstalledSources.Program, FirstReleaseProgram + OwnCode);

        Assert.Empty(BoardRules.Check(trimmed));
        Assert.Empty(TrimmingFaults.Of(trimmed));
        Assert.Equal(64, trimmed.GetType("Own").Methods.Count(method => method.IsStatic));

        // The same files with trimming off, which has to bring back what was removed.
        package.BuildAgain("Large", "-p:NfDisplayDriversTrim=false").MustSucceed();
        Assert.True(new PeEstimate(DeviceAssemblies.ReadFile(package.PathOf("Large"))).ByteCode > PeEstimate.TableLimit);
    }

    [Fact]
    public void EveryProgramOfTheProjectKeepsAllThatItNeeds()
    {
        NanoProject[] programs =
            [.. NanoProject.All.Where(project => DeviceAssemblies.Read(project.AssemblyName).EntryPoint != null)];
        IEnumerable<string> projects = programs.Select(program => package.WriteProject(
            program.AssemblyName, TrimmedProgram + "<Nullable>enable</Nullable>", program.Sources.Select(Repository.PathOf)));
        string all = $"""<Project><Target Name="Build"><MSBuild Projects="{string.Join(';', projects)}" /></Target></Project>""";

        package.Build(package.Write("all.proj", all), []).MustSucceed();

        Assert.All(programs.Select(program => program.AssemblyName), name =>
        {
            ModuleDefinition trimmed = DeviceAssemblies.ReadFile(package.PathOf(name));
            Assert.Empty(TrimmingFaults.Of(trimmed));
            Assert.Empty(TrimmingFaults.MembersOf(DeviceAssemblies.Read(name)).Except(TrimmingFaults.MembersOf(trimmed)));
            Assert.Empty(new PeEstimate(trimmed).Excesses());
        });
        Assert.InRange(SizeTests.EstimateOf(DeviceAssemblies.ReadFile(package.PathOf("Hello"))).Total, 1, 60_000);
    }

    // Together the device tests reach more than one assembly can hold.
    [Fact]
    public void ATestProjectIsTrimmedLikeAProgram()
    {
        string[] files = ["Expect.cs", "RecordingLink.cs", "St7789Tests.cs"];
        string project = package.WriteProject(
            "NFUnitTest",
            Asked + "<IsTestProject>true</IsTestProject>",
            files.Select(file => Repository.PathOf("nf-display-drivers.Tests/" + file)));

        package.Build(project, []).MustSucceed();

        ModuleDefinition trimmed = DeviceAssemblies.ReadFile(package.PathOf("NFUnitTest"));
        Assert.Empty(TrimmingFaults.Of(trimmed));
        Assert.Null(trimmed.GetType("NfDisplayDrivers.TextConsole"));
        Assert.Equal(
            DeviceAssemblies.Read("NFUnitTest").GetType("NFUnitTest.St7789Tests").Methods.Count,
            trimmed.GetType("NFUnitTest.St7789Tests").Methods.Count);
    }

    [Fact]
    public void APresetOrABoardKeepsOnlyItsOwnChip()
    {
        ModuleDefinition library = DeviceAssemblies.Read(DeviceAssemblies.Library);
        IEnumerable<string> calls = library.Methods()
            .Where(method => method is { IsPublic: true, IsStatic: true, HasParameters: false })
            .Where(method => method.DeclaringType.Name is "Panels" or "Esp32Board")
            .Select(method => $"{method.DeclaringType.FullName}.{method.Name}();");

        ModuleDefinition all = package.Compile("AllPresets", TrimmedProgram, string.Concat(calls));
        ModuleDefinition one = package.Compile("OnePreset", TrimmedProgram, """
            using NfDisplayDrivers;
            Display.Open(Panels.Gc9102_128x160(), new Wiring(spiBus: 1, dataCommand: 16));
            """);

        Assert.Contains(library.Methods(), method => method.Name == "SpecOf");
        Assert.DoesNotContain(all.Methods(), method => method.Name == "SpecOf");
        Assert.Equal(
            ["Gc9102"],
            one.Types.Where(type => !type.IsAbstract && type.BaseTypes().Any(parent => parent.Name == "Display"))
                .Select(type => type.Name));
    }

    [Theory]
    [InlineData("portable")]
    [InlineData("embedded")]
    public void TheUsersCodeStaysWithItsLineNumbers(string symbols)
    {
        string name = "Symbols" + symbols;
        ModuleDefinition module = package.Compile(name, TrimmedProgram + $"<DebugType>{symbols}</DebugType>", """
            using static NfDisplayDrivers.Trig;
            class Program
            {
                static void Main()
                {
                    const NfDisplayDrivers.TextAlignment Alignment = NfDisplayDrivers.TextAlignment.Center;
                    System.Console.WriteLine(((int)Alignment).ToString());
                }
            }
            namespace NfDisplayDrivers
            {
                class Uncalled { public int Unread = 1; void Never() => Fonts.Fixed8x16(); }
                partial class Panels { public static Panel Mine() => St7789_135x240(); }
            }
            """);

        Assert.Contains(module.GetType("NfDisplayDrivers.Uncalled").Methods, method => method.Name == "Never");
        Assert.Equal(
            ["Mine", "St7789_135x240"],
            module.GetType("NfDisplayDrivers.Panels").Methods.Where(each => each.IsPublic).Select(each => each.Name).Order());
        using var debugged = ModuleDefinition.ReadModule(package.PathOf(name), new ReaderParameters { ReadSymbols = true });
        Assert.Equal([7, 8], debugged.EntryPoint.DebugInformation.SequencePoints.Select(point => point.StartLine));
        SequencePoint preset =
            debugged.Methods().Single(method => method.Name == "St7789_135x240").DebugInformation.SequencePoints[0];
        Assert.Contains("135, 240", File.ReadAllLines(preset.Document.Url)[preset.StartLine - 1]);
    }

    [Fact]
    public void APropertyStaysOnlyIfTheUserNamesIt()
    {
        TypeDefinition panel = package.Compile("Properties", TrimmedProgram, """
            using NfDisplayDrivers;
            Panel panel = Panels.St7789_135x240();
            panel.OffsetY = 1;
            Display.Open(panel, new Wiring(spiBus: 1, dataCommand: 16));
            """).GetType("NfDisplayDrivers.Panel");

        Assert.NotNull(panel.Properties.Single(property => property.Name == "OffsetY").SetMethod);
        Assert.DoesNotContain(panel.Properties, property => property.Name == "OffsetX");
    }

    [Fact]
    public void TypesThatReflectionMayReadStayWhole()
    {
        ModuleDefinition module = package.Compile(
            "Reflecting",
            TrimmedProgram + "<NfDisplayDriversKeep>Rgb565; NfDisplayDrivers.Canvas</NfDisplayDriversKeep>",
            "System.Console.WriteLine(typeof(NfDisplayDrivers.Wiring).Name);");

        Assert.Null(module.GetType("NfDisplayDrivers.TextConsole"));
        Assert.All(["NfDisplayDrivers.Rgb565", "NfDisplayDrivers.Canvas", "NfDisplayDrivers.Wiring"], type => Assert.Equal(
            DeviceAssemblies.Read(DeviceAssemblies.Library).GetType(type).Methods.Count, module.GetType(type).Methods.Count));
    }

    [Fact]
    public void ASecondBuildDoesNoWork()
    {
        Dotnet first = package.Build("Twice", TrimmedProgram, FirstReleaseProgram);
        DateTime written = File.GetLastWriteTimeUtc(package.PathOf("Twice"));

        Dotnet second = package.BuildAgain("Twice");

        second.MustSucceed();
        Assert.Contains("trimmed Twice.dll", first.Output);
        Assert.DoesNotContain("trimmed Twice.dll", second.Output);
        Assert.Equal(written, File.GetLastWriteTimeUtc(package.PathOf("Twice")));
    }

    [Fact]
    public void AClassLibraryKeepsItsSurfaceAndIsToldWhatToDoAboutAnOverflow()
    {
        Dotnet result = package.Build("Full", Asked, OwnCode);

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("Import the source package in the program instead", result.Output);
        Assert.Equal(
            PublicApi.Of(DeviceAssemblies.Read(DeviceAssemblies.Library).Types),
            PublicApi.Of(DeviceAssemblies.ReadFile(package.PathOf("Full")).Types));
    }

    [Fact]
    public void AFailureStopsEveryBuildAndLeavesTheAssemblyWhole()
    {
        Dotnet first = package.Build(
            "Failing", TrimmedProgram + "<NfDisplayDriversKeep>Pannel</NfDisplayDriversKeep>", FirstReleaseProgram);
        Dotnet second = package.BuildAgain("Failing");

        Assert.All([first, second], result =>
        {
            Assert.NotEqual(0, result.ExitCode);
            Assert.Contains("NfDisplayDriversKeep names Pannel", result.Output);
        });
        Assert.NotNull(DeviceAssemblies.ReadFile(package.PathOf("Failing")).GetType("NfDisplayDrivers.Esp32Board"));
    }

    [Fact]
    public void AFailureWhileWritingLeavesNoAssemblyAndTheNextBuildRecovers()
    {
        package.Build("Blocked", InstalledSources.Program + "<DebugType>portable</DebugType>", FirstReleaseProgram).MustSucceed();
        DirectoryInfo obstacle = Directory.CreateDirectory(Path.ChangeExtension(package.PathOf("Blocked"), ".tmp"));

        Dotnet blocked = package.BuildAgain("Blocked", "-p:NfDisplayDriversTrim=true");

        Assert.Contains("nf-display-drivers could not trim", blocked.Output);
        Assert.False(File.Exists(package.PathOf("Blocked")));
        obstacle.Delete();
        Assert.Contains("trimmed Blocked.dll", package.BuildAgain("Blocked", "-p:NfDisplayDriversTrim=true").Output);
    }

    [Fact]
    public void AnUnknownSettingIsRefused() => Assert.Contains(
        "NfDisplayDriversTrim is always. It takes true or false",
        package.Build("Unknown", "<NfDisplayDriversTrim>always</NfDisplayDriversTrim>").Output);

    [Fact]
    public void TheCheckNoticesALostOverrideAndALostMethod()
    {
        ModuleDefinition module = DeviceAssemblies.Read(DeviceAssemblies.Library);
        TypeDefinition canvas = module.GetType("NfDisplayDrivers.Canvas");
        MethodDefinition lost = canvas.Methods.First(method => method.IsVirtual && !method.IsNewSlot);
        string name = lost.FullName;
        Assert.Empty(TrimmingFaults.Of(module));

        canvas.Methods.Remove(lost);
        module.GetType("NfDisplayDrivers.Require").Methods.Clear();

        Assert.Contains($"{name} is missing", TrimmingFaults.Of(module));
        Assert.Contains(TrimmingFaults.Of(module), fault => fault.Contains("InRange"));
    }
}
