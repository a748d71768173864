using System.Text;

namespace Runner.Tests;

public class EncodingTests : ProgramTest
{
    private const string Prints = "\nSystem.Console.WriteLine(\"21 °C, 5 €\");";

    private const string PrintsResource = """
        var manager = new System.Resources.ResourceManager("App.Resources", typeof(Ids).Assembly);
        System.Console.WriteLine((string)nanoFramework.Runtime.Native.ResourceUtility.GetObject(manager, Ids.Text));
        enum Ids : short { Text = 1 }
        """;

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("windows-1252", true)]
    public void ASourceIsReadAsTheCompilerWouldWithAWarningIfThatIsAGuess(string encoding, bool warns)
    {
        ToolRun run = Run(Save("Program.cs", Prints, encoding));

        Assert.Contains("] 21 °C, 5 €\n", run.Output);
        Assert.Equal(warns ? 1 : 0, run.Error.Split("Program.cs:2: this is not UTF-8").Length - 1);
    }

    [Fact]
    public void AProjectMayDeclareItsOwnEncodingAndThatOfItsSources()
    {
        Save("Größe.cs", "System.Console.WriteLine(\"Привет\");", "windows-1251");
        string project = """
            <?xml version="1.0" encoding="windows-1252"?>
            <Project><PropertyGroup><CodePage>1251</CodePage></PropertyGroup>
            <ItemGroup><Compile Include="Größe.cs" /><Reference Include="mscorlib" /></ItemGroup></Project>
            """;

        ToolRun run = Run(Save("App.nfproj", project, "windows-1252"));

        Assert.Contains("] Привет\n", run.Output);
        Assert.Empty(run.Error);
    }

    [Theory]
    [InlineData("""<data name="Text"><value>Łódź</value></data>""")]
    [InlineData(
        """<data name="Text" type="System.Resources.ResXFileRef"><value>"a;b.txt";System.String;iso-8859-2</value></data>""")]
    public void AResourceIsReadInTheEncodingThatIsDeclared(string data)
    {
        Folder.Write("Program.cs", PrintsResource);
        Save("a;b.txt", "Łódź", "iso-8859-2");
        Save("Resources.resx", $"""<?xml version="1.0" encoding="windows-1250"?><root>{data}</root>""", "windows-1250");
        string items = """<Compile Include="Program.cs" /><EmbeddedResource Include="Resources.resx" />""";

        Assert.Contains("] Łódź\n", Run(Folder.Write("App.nfproj", $"<Project><ItemGroup>{items}</ItemGroup></Project>")).Output);
    }

    [Fact]
    public void WhatCannotBeDecodedIsRefusedWithTheCause()
    {
        ToolRun.Of("run", Save("App.nfproj", "<Project>\n<!-- ° --></Project>", "windows-1252"), "--seconds", "1")
            .AssertRefused("App.nfproj:2", "save it as UTF-8");
        ToolRun.Of("run", Folder.Write("Program.cs", Encoding.Unicode.GetBytes(Prints)), "--seconds", "1")
            .AssertRefused("UTF-16 without a byte-order mark");
    }

    private static ToolRun Run(string path) => ToolRun.Of("run", path, "--seconds", "1").AssertFine();

    private string Save(string name, string text, string encodingName)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName) ?? Encoding.GetEncoding(encodingName);
        return Folder.Write(name, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);
    }
}
