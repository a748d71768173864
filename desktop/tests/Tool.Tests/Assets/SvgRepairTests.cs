using System.Text;

namespace Tool.Tests;

/// <summary>What Svg.Skia draws wrongly by itself. Each expected picture follows from the SVG specification.</summary>
public sealed class SvgRepairTests : IDisposable
{
    private const string Stops = "<stop stop-color='#f40'/><stop offset='1' stop-color='#08f'/>";
    private const string Box = "x='4' y='4' width='8' height='4'";
    private const string Tile = "<rect width='2' height='2' fill='#f40'/>";
    private const string Page = "filterUnits='userSpaceOnUse' x='0' y='0' width='32' height='16'";
    private const string Plain = $"{Page} color-interpolation-filters='sRGB'";
    private const string Shift = $"<filter id='f' {Plain}><feOffset dx='4'/></filter>";
    private const string Left = "<rect width='12' height='16' fill='white'/>";
    private const string Shifted = "<rect x='8' y='4' width='4' height='4'/>";
    private const string Shadow =
        $"<filter id='f' {Plain}><feGaussianBlur stdDeviation='2'/></filter>"
        + $"<rect {Box} fill='#08f' opacity='.5' transform='translate(8 2)' filter='url(#f)'/><rect {Box}/>";

    private readonly Workbench _bench = new();

    public static TheoryData<string, string> SamePictures => new()
    {
        {
            $"<filter id='f' {Plain}><feColorMatrix values='0 0 0 0 .2, 0 0 0 0 4e-1, 0 0 0 0 .8, 0 0 0 1 0'/></filter>"
                + $"<rect {Box} filter='url(#f)'/>",
            $"<rect {Box} fill='#36c'/>"
        },
        {
            $"<filter id='f' {Plain}><feDropShadow dx='8' flood-color='#08f' flood-opacity='.5'/></filter>"
                + $"<rect {Box} filter='url(#f)'/>",
            Shadow
        },
        { $"<style>rect {{ filter: drop-shadow(8px 2px 2px rgba(0, 136, 255, .5)) }}</style><rect {Box}/>", Shadow },
        {
            $"{Shift}<g filter='url(#f)'><rect {Box} fill='#f40' opacity='.5'/></g>",
            $"<rect {Box} fill='#f40' opacity='.5' transform='translate(4)'/>"
        },
        { $"{Shift}<g filter='url(#f)'><rect {Box} filter='url(#f)'/></g>", $"<rect {Box} transform='translate(8)'/>" },
        { $"{Shift}<mask id='m'>{Left}</mask><rect {Box} filter='url(#f)' mask='url(#m)'/>", Shifted },
        {
            $"{Shift}<mask id='m'><rect width='8' height='16' fill='white'/></mask>"
                + $"<g filter='url(#f)'><rect {Box} mask='url(#m)'/></g>",
            Shifted
        },
        {
            $"{Shift}<clipPath id='c'><rect x='8' width='4' height='16'/></clipPath>"
                + $"<rect {Box} filter='url(#f)' clip-path='url(#c)'/>",
            Shifted
        },
        {
            $"<linearGradient id='a' gradientUnits='userSpaceOnUse' x2='32'>{Stops}</linearGradient>"
                + "<linearGradient id='b' href='#a'/><linearGradient id='c' href='#b'/><path d='M4 8h24' stroke='url(#c)'/>",
            $"<linearGradient id='a' gradientUnits='userSpaceOnUse' x2='32'>{Stops}</linearGradient>"
                + "<path d='M4 8h24' stroke='url(#a)'/>"
        },
        {
            $"<linearGradient id='b' gradientUnits='userSpaceOnUse'>{Stops}</linearGradient>"
                + $"<linearGradient id='a' href='#b' gradientUnits='objectBoundingBox'/><rect {Box} fill='url(#a)'/>",
            Painted("linearGradient", "gradient", "x1='4' x2='12'", Stops)
        },
        { Painted("linearGradient", "gradient", "", Stops), Painted("linearGradient", "gradient", "x2='32'", Stops) },
        {
            Painted("radialGradient", "gradient", "cy='25%'", Stops),
            Painted("radialGradient", "gradient", "cx='16' cy='4' r='12.65'", Stops)
        },
        {
            Painted("pattern", "pattern", "width='12.5%' height='25%'", Tile),
            Painted("pattern", "pattern", "width='4' height='4'", Tile)
        },
        { "<svg width='8' height='8'><circle cx='50%' cy='50%' r='25%'/></svg>", "<circle cx='4' cy='4' r='2'/>" },
        { "<svg width='8' height='4' transform='translate(4 4)'><circle r='99'/></svg>", $"<rect {Box}/>" },
        { $"<rect {Box} rx='0' ry='2'/>", $"<rect {Box}/>" },
        {
            $"<rect {Box} style='transform: translate(16px, 2px) rotate(.25turn)'/>",
            "<rect x='8' y='6' width='4' height='8'/>"
        },
        {
            "<path d='M1 2h4' stroke='red' stroke-width='2' transform='scale(4)' vector-effect='non-scaling-stroke'/>",
            "<path d='M4 8h16' stroke='red' stroke-width='2'/>"
        },
    };

    public void Dispose() => _bench.Dispose();

    [Theory]
    [MemberData(nameof(SamePictures))]
    public void ItIsDrawnLikeItsPlainEqual(string body, string plain)
    {
        Rgba[] expected = Draw(plain);

        Assert.All(Draw(body).Zip(expected), pair => Assert.InRange((pair.First.Color - pair.Second.Color).Length(), 0, 8));

        static Rgba[] Draw(string body)
        {
            using SvgPicture picture = new("a.svg", Encoding.UTF8.GetBytes(Svg(body)));
            Raster raster = picture.Decode(32, 16).Raster;
            Assert.Empty(picture.Notes);
            return raster.Over(new Rgba(200, 255, 200)).Pixels;
        }
    }

    [Theory]
    [InlineData("<filter><feMorphology radius='.5'/></filter>", "feMorphology by a fraction")]
    [InlineData("<filter><feMorphology radius='2'/></filter>")]
    [InlineData("<filter><feTile/><feBlend in2='BackgroundImage'/></filter>", "feTile, a filter of the background")]
    [InlineData("<filter><feFlood result='BackgroundImageFix'/><feBlend in2='BackgroundImageFix'/></filter>")]
    [InlineData("<radialGradient gradientUnits='userSpaceOnUse' r='4' fx='1'/>", "focus outside")]
    [InlineData("<style>g { transform: translateX(50%) }</style>", "a transform in CSS")]
    [InlineData("<g fill='oklch(0.6 0.1 170)'/>", "colours in")]
    public void WhatCannotBeMendedGetsANote(string body, string note = null)
    {
        _bench.Convert("image", _bench.Folder.Write("a.svg", Svg($"{body}<rect {Box}/>")));

        Assert.Equal(note is not null, _bench.Report.Contains("a browser may"));
        Assert.Contains(note ?? "", _bench.Report);
    }

    [Theory]
    [InlineData("windows-1252", "é", "é")]
    [InlineData("ISO-8859-1", "é", "é")]
    [InlineData("macintosh", "\u008E", "é")]
    [InlineData("Shift_JIS", "\u0081\u008B", "°")]
    [InlineData("UTF-8", "e&#x301;", "é")]
    [InlineData("made-up", "e", "e")]
    public void ADeclaredEncodingIsFollowed(string encoding, string bytes, string text) =>
        Assert.Equal(_bench.Convert("image", Text("UTF-8", text, Encoding.UTF8)), _bench.Convert("image", Text(encoding, bytes)));

    [Fact]
    public void TextThatCannotBeDecodedIsNamed()
    {
        _bench.Run("image", Text("made-up", "é")).AssertRefused("'made-up' is unknown");
        _bench.Convert("image", Text("UTF-8", "é"));
        _bench.AssertNote("save the file as UTF-8");
    }

    [Fact]
    public void APlainSvgThatIsTooLargeIsNotCalledUnpacked() =>
        _bench.Run("image", _bench.Folder.Write("a.svg", Svg(new string(' ', 17 << 20))))
            .AssertRefused("a.svg: the SVG is larger than the limit of 16 MB");

    private static string Svg(string body) => $"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 16'>{body}</svg>";

    private static string Painted(string element, string units, string lengths, string content) =>
        $"<{element} id='a' {units}Units='userSpaceOnUse' {lengths}>{content}</{element}><rect {Box} fill='url(#a)'/>";

    private string Text(string declared, string text, Encoding actual = null) => _bench.Folder.Write(
        "a.svg",
        (actual ?? Encoding.Latin1).GetBytes($"<?xml version='1.0' encoding='{declared}'?>{Svg($"<text y='14'>{text}</text>")}"));
}
