namespace Runner.Tests;

public class ProjectTests : ProgramTest
{
    [Fact]
    public void AnUnknownNameBringsUpTheFilesThatTheProjectDoesNotList()
    {
        Array.ForEach(["Assets", "obj"], folder => Directory.CreateDirectory(Folder[folder]));
        Folder.Write("Assets/Title.cs", "class Title { }");
        Folder.Write("obj/Generated.cs", "");
        Write("new Title();");

        ToolRun run = ToolRun.Of(
            "run", Project("App.nfproj", """<ItemGroup><Compile Include="Program.cs" /></ItemGroup>"""), "--seconds", "1");

        Assert.Contains(
            """add <Compile Include="Assets\Title.cs" />""",
            Assert.Single(run.Error.Split('\n'), line => line.Contains("is not in the project", StringComparison.Ordinal)));
    }

    [Fact]
    public void AProjectRunsWithItsReferencesSharedFilesSymbolsAndResources()
    {
        Array.ForEach(["Lib", "Shared", "Res"], folder => Directory.CreateDirectory(Folder[folder]));
        Folder.Write("Lib/Lib.cs", """public class Lib { public static string Name => "lib"; }""");
        Folder.Write("Lib/Broken.cs", "not C#");
        Project("Lib/Lib.nfproj", """<ItemGroup><Compile Include="*.cs" Exclude="Broken.cs" /></ItemGroup>""");
        Folder.Write("Shared/Shared.cs", """class Shared { public const string Name = $"shared"; }""");
        Project("Shared/S.projitems", """<ItemGroup><Compile Include="$(MSBuildThisFileDirectory)Shared.cs" /></ItemGroup>""");
        Folder.Write("Res/a-b.bin", [7, 8, 9]);
        Folder.Write("Resources.resx", """
            <root>
              <data name="Greeting"><value>hi</value></data>
              <data name="a-b" type="System.Resources.ResXFileRef, System.Windows.Forms">
                  <value>res\A-b.bin;System.Byte[], mscorlib</value>
              </data>
            </root>
            """);
        Write(
            """

            #if CHOSEN && !OTHER
            var manager = new System.Resources.ResourceManager("App.Resources", typeof(Ids).Assembly);
            var bytes = (byte[])nanoFramework.Runtime.Native.ResourceUtility.GetObject(manager, Ids.a_b, 1, 2);
            object greeting = nanoFramework.Runtime.Native.ResourceUtility.GetObject(manager, Ids.Greeting);
            Debug.WriteLine($"{Lib.Name} {Shared.Name} {greeting} {bytes[0]}");
            #endif
            """,
            "enum Ids : short { Greeting = -4, a_b = 977 }");
        Project("App.nfproj", """
            <PropertyGroup Condition=" '$(Configuration)|$(Platform)' == 'Debug|AnyCPU' ">
                <DefineConstants>$(DefineConstants);CHOSEN</DefineConstants>
            </PropertyGroup>
            <PropertyGroup Condition="'$(Configuration)' != 'Debug'"><DefineConstants>OTHER</DefineConstants></PropertyGroup>
            <PropertyGroup><LangVersion>latest</LangVersion></PropertyGroup>
            <ItemGroup>
              <Compile Include="Program.cs" /><EmbeddedResource Include="Resources.resx" />
              <ProjectReference Include="Lib\Lib.nfproj" />
              <Reference Include="System.Net, Version=1.0.0.0" />
            </ItemGroup>
            <Import Project="Shared\S.projitems" Label="Shared" />
            """);

        ProgramSimulation program = Own(Simulation.Load(Folder[""]));
        program.Run(TimeSpan.FromSeconds(1));

        Assert.Equal(["lib shared hi 8"], program.DebugOutput);
    }

    [Fact]
    public void APackageThatIsNotModelledIsNamed()
    {
        Write("\nFile.Delete(null);");
        string project = Project(
            "App.nfproj",
            """<ItemGroup><Compile Include="Program.cs" /><Reference Include="System.IO.FileSystem" /></ItemGroup>""");

        string[] lines = Assert.Throws<ProgramException>(() => Simulation.Load(project)).Lines;

        Assert.Contains("Program.cs:2: error CS0103", lines[0]);
        Assert.Contains(
            "the package System.IO.FileSystem is not modelled on the PC; put its uses between #if !NFDISPLAY", lines[1]);
    }

    [Theory]
    [InlineData("<ItemGroup>", "App.nfproj:1: this is not XML")]
    [InlineData("""<ItemGroup><ProjectReference Include="App.nfproj" /></ItemGroup>""", "references itself")]
    [InlineData("""<ItemGroup><Compile Include="Gone.cs" /></ItemGroup>""", "Gone.cs: there is no such file")]
    [InlineData(
        """<ItemGroup Condition="'a'=='a' And 1"><Compile Include="A.cs" /></ItemGroup>""", "App.nfproj:1: of conditions")]
    [InlineData("", "does not contain a static 'Main'")]
    public void ABadProjectIsRefused(string content, string message) =>
        ToolRun.Of("run", Project("App.nfproj", content), "--seconds", "1").AssertRefused(message);

    private string Project(string name, string content) =>
        Folder.Write(name, $"""<Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">{content}</Project>""");
}
