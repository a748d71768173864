using CsCheck;

namespace Library.Tests;

public class TextFieldTests
{
    private static readonly TestFont Narrow = new(1, 5, 4, true, 7);

    [Fact]
    public void AfterAnyHistoryItLooksLikeAFreshFieldAndNoPixelBlinks() => Gen.Select(
        TestFont.Any, Gen.Int[1, 90], Gen.Int[1, 3], Gen.Enum<TextAlignment>(),
        Gen.Select(Gen.Int[0, 5], TestFont.Line, Gen.Int[-120, 1200]).Array[2, 8]).Holds(test =>
        {
            (TestFont font, int width, int scale, TextAlignment alignment, (int Kind, string Text, int Value)[] steps) = test;
            var style = new TextStyle(font.Open(), Rgb565.White, Rgb565.Blue) { Scale = scale, Alignment = alignment };
            var surface = new StrictSurface(100, 45);
            var field = new TextField(surface, 3, 1, width, style);
            foreach ((int kind, string text, int value) in steps)
            {
                Action<TextField> show = kind < 2 ? f => f.Show(text) : kind == 2 ? f => f.Show(value, 1, text) : f =>
                    f.Show(value);
                style.Color = kind == 5 ? (ushort)value : style.Color;
                var fresh = new StrictSurface(100, 45);
                show(new TextField(fresh, 3, 1, width, style));
                surface.ForgetPaints();

                show(field);

                Assert.Equal(width * style.LineHeight, fresh.Paints);
                Assert.Equal(fresh.Colors, surface.Colors);
                Assert.InRange(surface.MostPaints, 0, 1);
            }
        });

    [Theory]
    [InlineData(12345, 12345, 0)]
    [InlineData(12345, 12346, 1)]
    [InlineData(12345, 12945, 1)]
    [InlineData(12345, 2345, 1)]
    [InlineData(12399, 12400, 3)]
    public void OnlyTheCellsThatChangeAreSent(int before, int after, int cells)
    {
        var surface = new StrictSurface(30, 5);
        var field = new TextField(surface, 0, 0, 30, new TextStyle(Narrow.Open()) { Alignment = TextAlignment.Right });
        field.Show(before);
        surface.ForgetPaints();

        field.Show(after);

        Assert.Equal(cells * 4 * 5, surface.Paints);
    }

    [Theory]
    [InlineData(-215, 1, "°", "-21.5°")]
    [InlineData(1234567, 0, null, "######")]
    [InlineData(7, 0, "", "7")]
    public void ANumberShowsAsItsTextOrNotAtAll(int value, int decimals, string? suffix, string text)
    {
        var style = new TextStyle(Narrow.Open()) { Alignment = TextAlignment.Right };
        StrictSurface shown = new(24, 5), expected = new(24, 5);

        new TextField(shown, 0, 0, 24, style).Show(value, decimals, suffix);

        expected.DrawText(0, 0, 24, 5, text, style);
        Assert.Equal(expected.Colors, shown.Colors);
    }

    [Fact]
    public void InvalidatingRepaintsAllOfIt()
    {
        var surface = new StrictSurface(30, 5);
        var field = new TextField(surface, 0, 0, 30, new TextStyle(Narrow.Open()));
        field.Show(1);
        surface.ForgetPaints();

        field.Invalidate();
        field.Show(1);

        Assert.Equal(30 * 5, surface.Paints);
    }

    [Fact]
    public void AnUnchangedValueComesBackAfterAClearOrARestart()
    {
        Simulation simulation = Glasses.Wire(Panels.St7735R_Mini_80x160());
        using Display display = simulation.Open();
        var style = new TextStyle(Narrow.Open());
        var field = new TextField(display, 0, 0, 30, style);
        field.Show('A');

        foreach (Action wipe in new[] { () => display.Clear(), display.Restart })
        {
            wipe();
            field.Show('A');
            simulation.AssertShows(Glasses.Drawn(80, 160, canvas => canvas.DrawText(0, 0, "A", style)));
        }
    }

    [Fact]
    public void ATransparentStyleIsRefused() => Refusals.Check<InvalidOperationException>(
        "opaque", () => new TextField(new Canvas(9, 9), 0, 0, 9, new TextStyle(Narrow.Open()) { Transparent = true }).Show(1));
}
