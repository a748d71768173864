using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SkiaSharp;

namespace Tool.Tests;

public sealed class AssetOutputTests : IDisposable
{
    private static readonly string Png = Workbench.Sample("interlaced.png");

    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(Image).Assembly }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("my logo-2", "MyLogo2")]
    [InlineData("8ball", "Image8ball")]
    [InlineData("class", "Class")]
    [InlineData("image", "ImageAsset")]
    [InlineData("Font", "FontAsset")]
    [InlineData("Load", "LoadAsset")]
    [InlineData("system", "SystemAsset")]
    [InlineData("température", "Température")]
    [InlineData("😀 ---", "ImageAsset")]
    [InlineData("it's \"a\" {b} \\u000A", "ItSABU000A")]
    [InlineData("a\nb\rc\u2028d\u0085e", "ABCDE")]
    public void AnyFileNameGivesAClassThatLoadsTheImage(string stem, string name)
    {
        Assert.SkipWhen(stem.IndexOfAny(Path.GetInvalidFileNameChars()) >= 0, "This system has no such file names.");
        string source = _bench.Folder.Write(stem + ".png", File.ReadAllBytes(Png));

        ToolRun.Of("image", source, "-o", _bench.Folder[stem + ".cs"]).AssertFine();

        Assert.Equal(Workbench.Draw(_bench.ToImage(Png)), Workbench.Draw((Image)CompileAndLoad(stem + ".cs", $"Assets.{name}")));
    }

    [Fact]
    public void AFontsCreditStaysAComment()
    {
        string bdf = File.ReadAllText(Workbench.Sample("small.bdf"))
            .Replace("Public domain", "*/ \u2028class A {} \u2029#error \u0085x\"\"");

        string source = _bench.Folder.Write("a.bdf", bdf);
        ToolRun.Of("font", source, "-o", _bench.Folder["a.cs"], "--name", "int", "--namespace", "My.class").AssertFine();

        Assert.Equal(5, ((Font)CompileAndLoad("a.cs", "My.class.int")).LineHeight);
        Assert.Contains("// */  class A {}  #error  x\"\n", File.ReadAllText(_bench.Folder["a.cs"]));
    }

    [Theory]
    [InlineData("interlaced.png", "esp32", "0x00F8,")]
    [InlineData("interlaced.png", "stm32", "0xF800,")]
    [InlineData("transparent.gif", "esp32", "image.ColorKey = 0xF81F;")]
    public void PackedRgb565IsWrittenAsTheWordsThatTheBoardSends(string sample, string board, string code)
    {
        string[] form = ["--bits", "16", "--encoding", "packed"];
        ToolRun.Of(["image", Workbench.Sample(sample), "-o", _bench.Folder["a.cs"], "--board", board, .. form]).AssertFine();

        Assert.Contains(code, File.ReadAllText(_bench.Folder["a.cs"]));
        Assert.Equal(
            Workbench.Draw(_bench.ToImage(Workbench.Sample(sample), form)),
            Workbench.Draw((Image)CompileAndLoad("a.cs", "Assets.A")));
    }

    [Theory]
    [InlineData(true, "--public")]
    [InlineData(false)]
    public void AClassIsPublicOnRequest(bool isPublic, params string[] options)
    {
        ToolRun.Of(["image", Png, "-o", _bench.Folder["a.cs"], .. options]).AssertFine();

        Assert.Equal(isPublic, Compile("a.cs", "Assets.A").IsPublic);
    }

    [Fact]
    public void AnyIconNameGivesAConstantThatCompiles()
    {
        string[] names = ["font", "load", "3d-box", "to_string", "icons", "icons-icon", "*/"];
        string bdf = "STARTFONT 2.1\n" + string.Concat(names.Select((name, i) =>
            $"STARTCHAR {name}\nENCODING {0xE000 + i}\nDWIDTH 1 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n"));

        string source = _bench.Folder.Write("a.bdf", bdf);
        ToolRun.Of("font", source, "--range", "all", "--icon", "class=U+F000=load", "-o", _bench.Folder["Icons.cs"]).AssertFine();

        Assert.Equal(
            [
                "class F000", "FontIcon E000", "LoadIcon E001", "Icon3dBox E002", "ToStringIcon E003", "IconsIconIcon E004",
                "IconsIcon E005", "Icon E006",
            ],
            Compile("Icons.cs", "Assets.Icons").GetFields()
                .Select(field => $"{field.Name} {(int)((string)field.GetValue(null))[0]:X4}"));
    }

    [Theory]
    [InlineData("--name", "a b", "not a C# name")]
    [InlineData("--name", "A\n", "not a C# name")]
    [InlineData("--name", "Load", "LoadAsset")]
    [InlineData("--namespace", "A..B", "not a C# name")]
    [InlineData("--namespace", "My.Image", "would hide")]
    [InlineData("--preview", "Program.cs", "must end in .png")]
    public void ABadNameIsRefused(string option, string value, string message) =>
        _bench.Run("image", Png, option, value).AssertRefused(message);

    [Fact]
    public void CSharpIsRefusedPast63KilobytesAndABinaryIsNot()
    {
        string[] fixedPart = ["image", Png, "--width", "250", "--bits", "16", "--encoding", "packed"];
        string[] Arguments(int height, string output) => [.. fixedPart, "--height", $"{height}", "-o", _bench.Folder[output]];

        string report = ToolRun.Of(Arguments(129, "a.cs")).AssertFine().Output;
        string before = File.ReadAllText(_bench.Folder["a.cs"]);
        ToolRun.Of(Arguments(130, "a.cs")).AssertRefused("65,012 bytes", "64 KB", ".bin");
        ToolRun.Of(Arguments(130, "a.bin")).AssertFine();

        Assert.Contains("Flash: 64,500 bytes, 99%", report);
        Assert.Matches("RAM:   about 64,[5-9]00 bytes\n", report);
        Assert.Equal(before, File.ReadAllText(_bench.Folder["a.cs"]));
    }

    [Theory]
    [InlineData(15, 400)]
    [InlineData(16, 1300)]
    public void TheRamFigureHasThePatternTableFrom256Pixels(int width, int bytes)
    {
        _bench.ToImage(Png, "--width", $"{width}", "--height", "16", "--bits", "1", "--encoding", "packed");

        Assert.Contains($"RAM:   about {bytes:N0} bytes;", _bench.Report);
    }

    [Fact]
    public void AnImageTooLargeForAnArrayIsToBeStreamed()
    {
        _bench.Convert("image", Png, "--width", "640", "--height", "640", "--bits", "16", "--encoding", "packed");

        Assert.Contains("Use:   Image.FromReader(reader)", _bench.Report);
    }

    [Fact]
    public void OnlyGeneratedCodeIsOverwritten()
    {
        string program = _bench.Folder.Write("Program.cs", "class Program { }");
        string picture = _bench.Folder.Write("a.png", File.ReadAllBytes(Png));

        ToolRun.Of("image", picture, "-o", program).AssertRefused("not generated code");
        ToolRun.Of("image", picture, "-o", _bench.Folder["b.png"]).AssertRefused(".cs", ".bin");
        _bench.Run("image", picture, "--preview", picture).AssertRefused("a.png");

        Assert.Equal(["Program.cs", "a.png"], _bench.Folder.Names);
        Assert.Equal("class Program { }", File.ReadAllText(program));
        Assert.Equal(File.ReadAllBytes(Png), File.ReadAllBytes(picture));
        ToolRun.Of("image", picture, "-o", _bench.Folder["a.cs"]).AssertFine();
        ToolRun.Of("image", picture, "-o", _bench.Folder["a.cs"]).AssertFine();
    }

    [Fact]
    public void ThePreviewIsWhatTheLibraryDraws()
    {
        Image image = _bench.ToImage(Png, "--bits", "2", "--preview", _bench.Folder["preview.png"]);
        Assert.Equal(Workbench.Draw(image).Cast<ushort>(), PreviewPixels());

        Font font = _bench.ToFont(Workbench.DejaVu, "--size", "14", "--text", "ab", "--preview", _bench.Folder["preview.png"]);
        Assert.Equal(Workbench.Pixels(Workbench.Draw(font, " ?ab")), PreviewPixels());
    }

    private ushort[] PreviewPixels()
    {
        using SKBitmap preview = SKBitmap.Decode(_bench.Folder["preview.png"]);
        return Array.ConvertAll(preview.Pixels, color => Rgb565.FromRgb(color.Red, color.Green, color.Blue));
    }

    [Theory]
    [InlineData("--board", "esp32")]
    [InlineData("--board", "stm32")]
    [InlineData("--tint", "0x12A7")]
    public void AnImageWithAlphaIsWrittenAsItsRuns(params string[] flags)
    {
        string png = _bench.WritePng(
            9, 4, (x, y) => new((byte)(25 * x), 90, (byte)(60 * y), (byte)Math.Clamp(70 * (x - y), 0, 255)));

        ToolRun.Of(["image", png, "-o", _bench.Folder["a.cs"], .. flags]).AssertFine();

        Assert.Contains("Image.FromRuns(", File.ReadAllText(_bench.Folder["a.cs"]));
        Assert.Equal(
            Workbench.DrawOver(_bench.ToImage(png, flags), 0x83E5),
            Workbench.DrawOver((Image)CompileAndLoad("a.cs", "Assets.A"), 0x83E5));
    }

    private object CompileAndLoad(string file, string type) => Compile(file, type).GetMethod("Load").Invoke(null, null);

    /// <summary>Compiles the file as C# 9, and checks that it is one class with one method, and any constants.</summary>
    private Type Compile(string file, string type)
    {
        CSharpParseOptions options = new(LanguageVersion.CSharp9, DocumentationMode.Diagnose);
        SyntaxTree tree = CSharpSyntaxTree.ParseText(File.ReadAllText(_bench.Folder[file]), options);
        using MemoryStream assembly = new();
        var compilation = CSharpCompilation.Create("Generated", [tree], References, new(OutputKind.DynamicallyLinkedLibrary));

        Assert.Empty(compilation.Emit(assembly).Diagnostics);
        Assert.Equal(
            [SyntaxKind.NamespaceDeclaration, SyntaxKind.ClassDeclaration, SyntaxKind.MethodDeclaration],
            tree.GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>()
                .Where(member => !member.Modifiers.Any(SyntaxKind.ConstKeyword)).Select(member => member.Kind()));
        return Assembly.Load(assembly.ToArray()).GetType(type, throwOnError: true);
    }
}
