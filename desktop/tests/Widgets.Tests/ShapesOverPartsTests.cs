namespace Widgets.Tests;

/// <summary>Shapes that write into a canvas's RAM still make a part under them repaint whole.</summary>
public class ShapesOverPartsTests
{
    private static readonly Dictionary<string, Action<Surface>> Shapes = new()
    {
        ["line"] = surface => surface.DrawLine(0, 0, 39, 30, Rgb565.Orange),
        ["circle"] = surface => surface.DrawCircle(10, 10, 6, Rgb565.Orange),
        ["triangle"] = surface => surface.FillTriangle(0, 0, 39, 9, 9, 30, Rgb565.Orange),
        ["arc"] = surface => surface.FillArc(20, 20, 18, 9, 200, 200, Rgb565.Orange),
        ["smooth line"] = surface => surface.DrawSmoothLine(0, 0, 39, 30, 2, new SmoothBrush(Rgb565.Orange)),
        ["smooth disc"] = surface => surface.FillSmoothCircle(10, 10, 4, new SmoothBrush(Rgb565.Orange)),
        ["polyline"] = surface => surface.DrawSmoothPolyline([0, 0, 12, 12, 30, 0], 2, new SmoothBrush(Rgb565.Orange)),
        ["gradient"] = surface => new GradientFill(20, Rgb565.Orange, Rgb565.Red).Draw(surface, 0, 0, 20),
        ["veil"] = surface => new Translucency(99).Over(surface).FillRectangle(0, 0, 30, 30, Rgb565.Orange),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AFieldOnACanvasRepaintsAfterAShapeCrossedIt(string name)
    {
        TextStyle style = new(Fonts.Fixed8x16(), Rgb565.White, Rgb565.Blue);
        Canvas canvas = new(40, 32), expected = new(40, 32);
        TextField field = new(canvas, 4, 4, 32, style);
        field.Show("1234");
        Shapes[name](canvas);
        field.Show("1234");

        Shapes[name](expected);
        expected.DrawText(4, 4, "1234", style);
        Pixels.AssertSame(Pixels.Of(expected), Pixels.Of(canvas), 40);
    }
}
