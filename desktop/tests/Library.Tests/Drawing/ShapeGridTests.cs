using static NfDisplayDrivers.Rgb565;

namespace Library.Tests;

public class ShapeGridTests
{
    [Fact]
    public void Line() => Check(s => s.DrawLine(0, 0, 6, 2, White), """
        ##.....
        ..###..
        .....##
        """);

    [Fact]
    public void Circle() => Check(s => s.DrawCircle(2, 2, 2, White), """
        .###.
        #...#
        #...#
        #...#
        .###.
        """);

    [Fact]
    public void Ellipse() => Check(s => s.DrawEllipse(5, 2, 5, 2, White), """
        ..#######..
        ##.......##
        #.........#
        ##.......##
        ..#######..
        """);

    [Fact]
    public void EllipseWithoutHeightIsALine() => Check(s => s.DrawEllipse(3, 1, 2, 0, White), """
        .......
        .#####.
        .......
        """);

    [Fact]
    public void RoundedRectangle() => Check(s => s.FillRoundedRectangle(0, 0, 8, 5, 2, White), """
        .######.
        ########
        ########
        ########
        .######.
        """);

    [Fact]
    public void Triangle() => Check(s => s.FillTriangle(3, 0, 0, 3, 6, 3, White), """
        ...#...
        ..###..
        .#####.
        #######
        """);

    [Fact]
    public void ArcRunsClockwiseFromTwelve() => Check(s => s.FillArc(4, 4, 4, 2, 0, 90, White), """
        ....##...
        ....####.
        ......##.
        .......##
        .........
        """);

    [Fact]
    public void GradientsHaveBothEndColours()
    {
        Check(s => s.FillHorizontalGradient(0, 0, 5, 2, 1, 9), "13579\n13579");
        Check(s => s.FillVerticalGradient(0, 0, 2, 3, 1, 9), "11\n55\n99");
    }

    [Fact]
    public void ClearKeepsToTheClipRectangleUntilItIsReset() => Check(
        s =>
        {
            s.SetClip(1, -5, 2, 7);
            s.Clear(White);
            s.ResetClip();
            s.DrawPixel(3, 2, White);
        },
        """
        .##.
        .##.
        ...#
        """);

    [Theory]
    [InlineData(0, 3)]
    [InlineData(3, 0)]
    [InlineData(-2, 3)]
    [InlineData(3, -2)]
    [InlineData(-2, -2)]
    [InlineData(int.MinValue, int.MinValue)]
    public void AnEmptyOrNegativeSizeDrawsNothing(int width, int height)
    {
        var s = new StrictSurface(9, 9);
        s.DrawRectangle(4, 4, width, height, White);
        s.FillRectangle(4, 4, width, height, White);
        s.DrawRoundedRectangle(4, 4, width, height, 2, White);
        s.FillRoundedRectangle(4, 4, width, height, 2, White);
        s.FillHorizontalGradient(4, 4, width, height, Red, Blue);
        s.FillVerticalGradient(4, 4, width, height, Red, Blue);
        s.FillArc(4, 4, 3, width, 0, height, White);
        s.DrawPixels(4, 4, width, height, []);
        s.DrawImage(4, 4, new Canvas(5, 5).Image, 2, 2, width, height);
        s.DrawText(4, 4, width, height, "abc", new TextStyle(new TestFont(1, 3, 3, true, 0).Open()));
        s.FillCircle(4, 4, -1, White);
        s.DrawEllipse(4, 4, 2, -1, White);

        Assert.Equal(0, s.Areas);
    }

    private static void Check(Action<Surface> draw, string grid)
    {
        string[] rows = grid.ReplaceLineEndings("\n").Split('\n');
        var surface = new StrictSurface(rows[0].Length, rows.Length);
        draw(surface);
        surface.AssertGrid(grid);
    }
}
