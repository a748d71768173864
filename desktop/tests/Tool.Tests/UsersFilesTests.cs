using System.Text;

namespace Tool.Tests;

public class UsersFilesTests : ToolTest
{
    private const string SquareScene = "# Größe\nfillrect 0 0 4 4 f800 # red\n";

    private static readonly Dictionary<string, Func<string, byte[]>> Savers = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text.ReplaceLineEndings("\r\n")),
        ["UTF-16 big-endian"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-16 with no mark"] = Encoding.Unicode.GetBytes,
        ["Latin-1"] = Encoding.Latin1.GetBytes,
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["tabs"] = text => Encoding.UTF8.GetBytes(text.Replace(" ", "\t ").ReplaceLineEndings(" \n\t")),
        ["upper case"] = text => Encoding.UTF8.GetBytes(text.ToUpperInvariant().TrimEnd()),
    };

    public static TheoryData<string> SaverNames => [.. Savers.Keys];

    [Theory]
    [MemberData(nameof(SaverNames))]
    public void AFileReadsTheSameHoweverItWasSaved(string saver)
    {
        (string Command, string Text)[] files =
        [
            ("draw", SquareScene),
            ("replay", TraceTests.RedSquare),
            ("replay", new Analyzer("C 2a\nD 00 18 00 1b\nC 2b\nD 00 00 00 03\nC 2c\nD f8 00 *16").Saleae("clk,mosi,dc,cs,rst")),
        ];
        foreach ((string command, string text) in files)
        {
            File.Delete(Png);
            Run(command, Folder.Write("my file.txt", Savers[saver](text))).AssertFine();
            AssertShows(s => s.FillRectangle(0, 0, 4, 4, Rgb565.Red));
        }
    }

    [Fact]
    public void ALineEndingCountsOnceWhereverTheBufferEnds()
    {
        foreach (string shift in new[] { "", " " })
        {
            Draw(shift + string.Concat(Enumerable.Repeat("\r\n", 20_000)) + "blob").AssertRefused(":20001: ");
        }
    }

    [Fact]
    public void TextToDrawInAnOldCodePageIsRefused() =>
        Run("draw", Folder.Write("a.scene", Encoding.Latin1.GetBytes("text 0 0 ffff 0000 \"20°\"")))
            .AssertRefused(":1: ", "UTF-8");

    [Fact]
    public void WhatIsNotATextFileIsRefused()
    {
        Run("draw", Folder["none"]).AssertRefused("none: there is no such file");
        Run("draw", Folder[""]).AssertRefused("a folder");
        Run("draw", "").AssertRefused("not a file name");
        Run("replay", Folder.Write("a.bin", [0x3C, 0x53, 3, 4, 0, 0])).AssertRefused("a.bin:1: this is not a text file");
    }

    [Fact]
    public void WhatIsTooLargeIsRefused()
    {
        Draw(new string(' ', TextFile.MostLineCharacters + 1)).AssertRefused(":1: the line is longer");
        Run("draw", Folder.Write("big", new byte[Scene.MostFileBytes + 1])).AssertRefused("limit of 16 MB");
    }

    [Theory]
    [InlineData("missing/out.trace", "its folder does not exist")]
    [InlineData("", "a folder")]
    [InlineData("in.scene", "would replace the input")]
    [InlineData("missing/../in.scene", "would replace the input")]
    [InlineData("out.png", "two outputs")]
    public void IfOneOutputCannotBeWrittenNoFileChanges(string trace, string cause)
    {
        Folder.Write("out.png", "old");

        Draw(SquareScene, "--trace", Folder[trace]).AssertRefused(cause);

        Assert.Equal(["in.scene", "out.png"], Folder.Names);
        Assert.Equal((SquareScene, "old"), (File.ReadAllText(Folder["in.scene"]), File.ReadAllText(Png)));
    }

    [Fact]
    public void LinksAreFollowed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege.");
        Directory.CreateSymbolicLink(Folder["here"], Folder[""]);
        File.CreateSymbolicLink(Png, Folder.Write("real.png", "old"));

        Draw(SquareScene, "--trace", Folder["here/in.scene"]).AssertRefused("would replace the input");
        Draw(SquareScene).AssertFine();

        Pictures.AssertShows(Folder["real.png"], 80, 160, s => s.FillRectangle(0, 0, 4, 4, Rgb565.Red));
    }

    [Fact]
    public void TheSimulatorReportsAFileThatItCannotSave() =>
        Assert.Throws<IOException>(() => new Simulation(Presets.Find(SmallPanel)).Look().SavePng(Folder["missing/a.png"]));
}
