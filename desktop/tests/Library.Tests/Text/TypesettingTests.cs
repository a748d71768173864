using CsCheck;

namespace Library.Tests;

/// <summary>Kerning, overhang, marks, tabs and blending, against <see cref="PlainFont"/>.</summary>
public class TypesettingTests
{
    private const ushort Ink = Rgb565.Orange;
    private const ushort Paper = Rgb565.Blue;

    [Fact]
    public void EveryWayOfDrawingALineEqualsThePlainOne() => Gen.Select(
        PlainFont.Any, PlainFont.Line, Stage.Any, Gen.Int[-30, 60].Array[2], Gen.OneOfConst(1, 1, 1, 2, 3, 9), Gen.Bool,
        Gen.Select(Gen.Enum<TextAlignment>(), Gen.Enum<VerticalAlignment>()), Gen.Bool).Holds(
        test =>
        {
            (PlainFont font, string text, Stage stage, int[] at, int scale, bool transparent,
                (TextAlignment across, VerticalAlignment down), bool buffered) = test;
            var style = new TextStyle(font.Open(), Ink, Paper)
            {
                Scale = scale,
                Transparent = transparent,
                Alignment = across,
                VerticalAlignment = down,
            };
            TextBuffer buffer = new TextBuffer(40).Append(text);
            int width = font.Lay(text).Width * scale;
            int top = at[1] - (style.LineHeight * (int)down / 2);

            stage.AssertDraws(
                buffered ? s => s.DrawText(at[0], at[1], buffer, style) : s => s.DrawText(at[0], at[1], text, style),
                Expected(font, text, at[0] - (width * (int)across / 2), top, style, stage));
            Assert.Equal(width, buffered ? style.MeasureWidth(buffer) : style.MeasureWidth(text));
        },
        1500);

    [Fact]
    public void ALineOfManyBatchesHasNoSeam() => Gen.Select(
        PlainFont.Any, PlainFont.Line.Array[12, 30], Stage.Any, Gen.Int[0, 100], Gen.Bool, Gen.Enum<TextAlignment>()).Holds(
        test =>
        {
            (PlainFont font, string[] pieces, Stage stage, int percent, bool transparent, TextAlignment alignment) = test;
            string text = string.Concat(pieces);
            var style = new TextStyle(font.Open(), Ink, Paper) { Transparent = transparent, Alignment = alignment };
            int width = font.Lay(text).Width;
            int left = 40 - (width * percent / 100);

            stage.AssertDraws(
                s => s.DrawText(left + (width * (int)alignment / 2), 3, text, style),
                Expected(font, text, left, 3, style, stage));
        },
        150);

    [Fact]
    public void AfterAnyHistoryAFieldLooksLikeAFreshOneAndNoPixelBlinks() => Gen.Select(
        PlainFont.Any, Gen.Int[1, 80], Gen.OneOfConst(1, 1, 2), Gen.Enum<TextAlignment>(), Stage.Any, Gen.Bool, PlainFont.Line,
        Gen.Select(Gen.Int[0, 5], Gen.OneOfConst("a", "V", "8", "e\u0301", "E\u0301", "e", "")).Array[2, 8]).Holds(
        test =>
        {
            (PlainFont font, int width, int scale, TextAlignment alignment, Stage stage, bool ellipsis, string ends,
                (int Number, string Middle)[] steps) = test;
            var style = new TextStyle(font.Open(), Ink, Paper) { Scale = scale, Alignment = alignment, Ellipsis = ellipsis };
            (StrictSurface Surface, TextField Field) Make()
            {
                var surface = new StrictSurface(Stage.Width, Stage.Height, stage.ScratchLength, stage.Order);
                return (surface, stage.IsInRam
                    ? new TextField(new Backdrop(surface, Stage.DrawPicture, stage.BandHeight), 3, 1, width, style)
                    : new TextField(surface, 3, 1, width, style));
            }

            (StrictSurface surface, TextField field) = Make();
            foreach ((int number, string middle) in steps)
            {
                string text = "a" + middle + ends;
                Action<TextField> show = number < 3 ? f => f.Show(text) : f => f.Show(7 * number, 1, middle);
                (StrictSurface fresh, TextField freshField) = Make();
                show(freshField);
                surface.ForgetPaints();

                show(field);

                Assert.Equal(fresh.Colors, surface.Colors);
                Assert.InRange(surface.MostPaints, 0, 1);
            }
        },
        600);

    [Fact]
    public void AFieldOnABackdropBlendsWithItAndSendsOnlyTheInkThatChanged()
    {
        var font = new PlainFont(4, 26, 12, false, false, 5);
        var surface = new StrictSurface(Stage.Width, Stage.Height);
        var backdrop = new Backdrop(surface, Stage.DrawPicture);
        var field = new TextField(backdrop, 10, 4, 70, new TextStyle(font.Open(), Ink));
        field.Show(180);
        backdrop.Draw();
        surface.ForgetPaints();

        field.Show(181);

        var glyphs = font.Lay("181").Glyphs;
        Assert.Equal(
            PlainShapes.Box(0, 0, Stage.Width, Stage.Height).Select(p =>
                (int)(font.Paint(glyphs, p.X - 10, p.Y - 4, Ink, Stage.Behind(p.X, p.Y)) ?? Stage.Behind(p.X, p.Y))),
            surface.Colors);
        Assert.InRange(surface.Paints, 1, 12 * 26);
    }

    [Fact]
    public void AConsoleKeepsOverhangAndMarksHoweverItsTextIsCutUp() =>
        Gen.Select(Gen.OneOfConst(1, 4), Gen.Int[0, 999], PlainFont.Line.Where(line => !line.Contains("😀"))).Holds(test =>
        {
            (int bits, int seed, string text) = test;
            var style = new TextStyle(new PlainFont(bits, 12, 7, true, false, seed).Open(), Ink, Paper);
            StrictSurface written = new(400, 12), drawn = new(400, 12);
            var console = new TextConsole(written, style);

            Array.ForEach(text.ToCharArray(), console.Write);

            drawn.Clear(Paper);
            drawn.DrawText(0, 0, text, style);
            Assert.Equal(drawn.Colors, written.Colors);
        });

    [Fact]
    public void ADamagedFontIsRefusedOnOpeningOrDrawsWithoutFault() =>
        Gen.Select(PlainFont.Any, Gen.OneOf(Gen.Int[0, 26], Gen.Int[0, 1000]), Gen.Byte, PlainFont.Line, Gen.Bool).Holds(
            test =>
            {
                (PlainFont source, int place, byte value, string text, bool transparent) = test;
                byte[] file = source.Bytes();
                file[place % file.Length] = value;
                Font font = null;
                if (Record.Exception(() => font = Font.FromBytes(file)) is { } refusal)
                {
                    Assert.Matches("not a font|format|corrupt|cut short", Assert.IsType<ArgumentException>(refusal).Message);
                    return;
                }

                var style = new TextStyle(font) { Transparent = transparent, Ellipsis = true };
                foreach (Surface surface in new Surface[] { new Canvas(200, 40), new StrictSurface(200, 40) })
                {
                    Assert.Null(Record.Exception(() => surface.DrawText(2, 2, 150, 35, text + "0123456789", style)));
                }
            },
            500);

    private static Func<int, int, ushort?> Expected(PlainFont font, string text, int left, int top, TextStyle style, Stage stage)
    {
        (var glyphs, int width) = font.Lay(text);
        int from = glyphs is [(_, { Left: < 0 } first), ..] ? first.Left : 0;
        int to = glyphs.Select(glyph => glyph.Box.Left + glyph.Box.Width).Append(width).Max();
        return (x, y) =>
        {
            int column = (int)Math.Floor((x - left) / (double)style.Scale);
            if (y < top || y >= top + style.LineHeight || column < from || column >= to)
            {
                return null;
            }

            ushort behind = style.Transparent && stage.IsInRam ? Stage.Behind(x, y) : Paper;
            return font.Paint(glyphs, column, (y - top) / style.Scale, Ink, behind) ?? (style.Transparent ? null : Paper);
        };
    }
}
