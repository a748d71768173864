using System.Net;
using System.Net.Sockets;
using System.Text;
using CsCheck;
using Library.Tests;

namespace Tool.Tests;

public sealed class SvgTests : IDisposable
{
    private const string Names = "xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'";
    private const string Blue = "<rect id='own' width='4' height='4' fill='blue'/>";
    private const string Red = "<rect id='r' width='4' height='4' fill='red'/>";

    private readonly Workbench _bench = new();

    /// <summary>Ways to name another file. Each would turn the picture red. @ stands for its folder or its server.</summary>
    public static TheoryData<string, string> Links => new()
    {
        { "", "<image width='4' height='4' href='@/red.png'/>" },
        { "", "<image width='4' height='4' xlink:href='@/red.svg'/>" },
        { "", "<g xml:base='@/'><image width='4' height='4' href='red.png'/></g>" },
        { "", "<use href='@/red.svg#r'/>" },
        { "", "<filter id='f'><feImage href='@/red.png'/></filter><rect width='4' height='4' filter='url(#f)'/>" },
        { "", "<rect width='4' height='4' style='fill:url( \"@/red.svg#paint\")'/>" },
        { "", "<style>&#64;import url(@/red.css);</style>" },
        { "", "<style>&#64;\\69mport '@/red.css';</style>" },
        { "", "<style>&#64;font-face{font-family:a;src:url(@/red.ttf)}</style><text y='99' font-family='a'>a</text>" },
        { "", "<link xmlns='http://www.w3.org/1999/xhtml' rel='stylesheet' href='@/red.css'/>" },
        { "", "<image width='4' height='4'><set attributeName='href' to='@/red.png'/></image>" },
        { "", "<image width='4' height='4' href='data:image/svg+xml,&lt;svg>&lt;image href=\"@/red.png\"/>&lt;/svg>'/>" },
        { "", "<image width='4' height='4' style='href:@/red.png'/>" },
        { "", "<style>feImage{href:@/red.png}</style><filter id='f'><feImage/></filter><circle r='9' filter='url(#f)'/>" },
        { "", "<filter id='f'><feImage style='href:@/red.png'/></filter><circle r='9' filter='url(#f)'/>" },
        { "", "<rect width='4' height='4' fill='\\75rl(@/red.svg#paint)'/>" },
        { "", "<script href='@/red.js'/>" },
        { "<?xml-stylesheet type='text/css' href='@/red.css'?>", "" },
        { "<!DOCTYPE svg [<!ENTITY red SYSTEM '@/red.xml'>]>", "&red;" },
        { "<!DOCTYPE svg SYSTEM '@/red.dtd'>", "" },
    };

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(24)]
    [InlineData(7, "--height", "7")]
    [InlineData(200, "--width", "200")]
    public void ADiscIsDrawnAfreshAtAnySize(int side, params string[] options)
    {
        Image image = _bench.ToImage(Workbench.Sample("icon.svg"), ["--tint", "FFFF", .. options]);

        double radius = side * 9 / 24.0;
        Assert.Equal((side, side), (image.Width, image.Height));
        Assert.All(Workbench.DrawOver(image, Rgb565.Black).Index(), pixel =>
        {
            double distance = double.Hypot((pixel.Index % side) + 0.5 - (side / 2.0), (pixel.Index / side) + 0.5 - (side / 2.0));
            Assert.Equal(Math.Clamp(radius + 0.5 - distance, 0, 1), Rgba.FromRgb565(pixel.Item).Green / 255.0, 0.12);
        });
    }

    [Theory]
    [InlineData("viewBox='0 0 0.4 0.2' width='40'", 40, 20)]
    [InlineData("viewBox='-5,-5,30,10' width='100%' height='100%'", 30, 10)]
    [InlineData("viewBox='0 0 1 1' width='1em' height='1em'", 16, 16)]
    [InlineData("width='0.5in' height='18pt'", 48, 24)]
    [InlineData("width='10.4' height='5.2'", 50, 25, "--width", "50")]
    [InlineData("viewBox='0 0 8 8'", 9, 30, "--width", "9", "--height", "30")]
    [InlineData("", 300, 150)]
    public void ThePageFillsTheImage(string size, int width, int height, params string[] options)
    {
        Image image =
            _bench.ToImage(Write($"<svg {size}><rect x='-9' y='-9' width='999' height='999' fill='red'/></svg>"), options);

        Assert.Equal((width, height), (image.Width, image.Height));
        Assert.Equal([Rgb565.Red], Workbench.Draw(image).Distinct());
        Assert.Equal(size == "", _bench.Report.Contains("states no size"));
    }

    [Fact]
    public void AnSvgIsReadHoweverItWasSaved()
    {
        string png = Convert.ToBase64String(File.ReadAllBytes(_bench.WritePng(4, 4, (_, _) => new(255, 0, 0))));
        byte[][] files =
        [
            Workbench.Gzip(Encoding.UTF8.GetBytes(Page(Red))),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("<?xml version='1.0' encoding='UTF-8'?>" + Page(Red))],
            Encoding.Latin1.GetBytes("\n<?xml version='1.0' encoding='ISO-8859-1'?><!-- é -->" + Page(Red)),
            Encoding.UTF8.GetBytes("<!DOCTYPE svg [<!ENTITY ink 'red'>]>" + Page(Red.Replace("red", "&ink;"))),
            Encoding.UTF8.GetBytes(Page($"<style>rect {{ fill: red }}</style><defs>{Blue}</defs><use xlink:href='#own'/>")),
            Encoding.UTF8.GetBytes(Page($"<image width='4' height='4' xlink:href='data:image/png;base64,{png}'/>")),
            Encoding.UTF8.GetBytes(
                Page("<linearGradient id='g'><stop stop-color='red'/></linearGradient>" + Red.Replace("red", "url(#g)"))),
        ];

        Assert.All(
            files, file => Assert.Equal([Rgb565.Red], Workbench.Draw(_bench.ToImage(_bench.Folder.Write("a", file))).Distinct()));
    }

    [Fact]
    public void TextIsDrawnInTheToolsOwnFontWhateverItAsksFor()
    {
        byte[] Convert(string family, string text) =>
            _bench.Convert(
                "image", Write(Page($"<text y='4' font-size='4' font-family='{family}'>{text}</text>")), "--width", "40");

        Assert.Equal(Convert("DejaVu Serif", "g"), Convert("monospace", "g"));
        Assert.Equal(Convert("serif", "?"), Convert("serif", "Ж"));
        Assert.NotEqual(Convert("serif", "g"), Convert("serif", "?"));
        Assert.Contains("turn it into paths", _bench.Report);
    }

    [Theory]
    [MemberData(nameof(Links))]
    public async Task NoOtherFileIsReadAndNoServerIsAsked(string prolog, string body)
    {
        _bench.WritePng(4, 4, (_, _) => new(255, 0, 0), "red.png");
        _bench.Folder.Write("red.svg", Page($"<linearGradient id='paint'><stop stop-color='red'/></linearGradient>{Red}"));
        _bench.Folder.Write("red.css", "rect { fill: red }");
        _bench.Folder.Write("red.xml", Red);
        _bench.Folder.Write("red.dtd", "<!ATTLIST rect style CDATA 'fill:red'>");
        using TcpListener server = new(IPAddress.Loopback, 0);
        server.Start();

        string folder = Path.GetDirectoryName(_bench.Folder["a.svg"]);
        foreach (string place in (string[])[$"http://{server.LocalEndpoint}", new Uri(folder).AbsoluteUri, folder, "."])
        {
            string path = Write((prolog + Page(body + Blue.Replace("'4'", "'2'"))).Replace("@", place));

            // The listener never answers, so a converter that asked it would wait.
            Image image = await Task.Run(() => _bench.ToImage(path))
                .WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);

            Assert.DoesNotContain(Rgb565.Red, Workbench.Draw(image));
            Assert.Contains(Rgb565.Blue, Workbench.Draw(image));
            Assert.False(server.Pending());
        }
    }

    [Fact]
    public void WhatIsLeftOutIsNamed()
    {
        _bench.Convert("image", Write(Page("<image href='photo.png'/><foreignObject/>")));

        Assert.All(["left out: 'photo.png'", "HTML", "draws nothing"], note => Assert.Contains(note, _bench.Report));
    }

    [Fact]
    public void AnSvgThatWouldNeverFinishIsRefused()
    {
        static string Chain(int count, Func<int, string> link) => string.Concat(Enumerable.Range(0, count).Select(link));
        byte[] bmp = File.ReadAllBytes(Workbench.Sample("bottom-up.bmp"));
        (bmp[19], bmp[23]) = (0x40, 0x40);
        (string Svg, string Message)[] cases =
        [
            (Page("<g id='a'><use href='#a'/></g>"), "refers to itself"),
            (Page(Chain(5000, _ => "<g>") + Chain(5000, _ => "</g>")), "nests deeper"),
            (Page(Chain(40, i => $"<g id='a{i}'><use href='#a{i + 1}'/><use href='#a{i + 1}'/></g>")), "100,000 elements"),
            ($"<!DOCTYPE svg [<!ENTITY a40 'x'>{Chain(40, i => $"<!ENTITY a{i} '&a{i + 1};&a{i + 1};'>")}]>" + Page("&a0;"),
                "damaged"),
            (Page($"<image href='data:image/bmp;base64,{Convert.ToBase64String(bmp)}'/>"), "70,000,000 pixels"),
            ("<svg width='90000' height='90000'/>", "smaller --width"),
            ("<svg width='1e999' height='1'/>", "out of range"),
            (Page(Red)[..^3], "cut short"),
        ];

        Assert.All(cases, test => _bench.Run("image", Write(test.Svg)).AssertRefused("a.svg", test.Message));
        byte[] bomb = Workbench.Gzip(Encoding.UTF8.GetBytes(Page(new string(' ', 17 << 20))));
        _bench.Run("image", _bench.Folder.Write("a.svgz", bomb)).AssertRefused("16 MB");
    }

    [Fact]
    public void ADrawingThatOutlastsTheLimitIsRefused()
    {
        string noise =
            Page("<filter id='f'><feTurbulence baseFrequency='9'/></filter><rect width='4' height='4' filter='url(#f)'/>");
        using SvgPicture picture = new("a.svg", Encoding.UTF8.GetBytes(noise)) { TimeLimit = TimeSpan.Zero };

        Assert.Contains("export it as a PNG", Assert.Throws<BadInputException>(() => picture.Decode(100, 100)).Message);
    }

    [Fact]
    public void ADamagedSvgIsRefusedOrDrawn()
    {
        string[] parts = ("<svg viewBox='0 0 8 8' width='8' height='8'><path id='p' d='M1 1h5v5z' stroke='red' stroke-width='1'/>"
            + "<use href='#p' x='1' fill='blue' transform='scale(2)' style='opacity:.5'/><text y='7'>a</text></svg>").Split('\'');
        string[] odd = ["", "0", "-1", "1e30", "1e-30", "NaN", "50%", "url(#p)", "url(", "#", "&", "0 0 1e30 1e-30", .. parts];

        Gen.Select(Gen.Int[0, (parts.Length / 2) - 1], Gen.OneOfConst(odd)).Array[1, 3].Holds(
            edits =>
            {
                string[] damaged = [.. parts];
                Array.ForEach(edits, edit => damaged[(2 * edit.Item1) + 1] = edit.Item2);
                ToolRun run = _bench.Run("image", Write(string.Join('\'', damaged)), "--width", "8", "--height", "8");
                Assert.Contains(run.Status, (int[])[0, 2]);
            },
            count: 200);
    }

    private static string Page(string body) => $"<svg {Names} width='4' height='4'>{body}</svg>";

    private string Write(string svg) => _bench.Folder.Write("a.svg", svg);
}
