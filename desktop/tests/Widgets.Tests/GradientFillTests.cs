namespace Widgets.Tests;

public class GradientFillTests
{
    [Fact]
    public void ItDrawsTheSurfacesOwnDitheredGradientOnACanvasABandOrADisplay() =>
        Gen.Select(
            Pixels.AnyInt.Array[3], Gen.Int[1, 40], Gen.Int[1, 9], Gen.OneOfConst(ByteOrder.Plain, ByteOrder.Swapped)).Holds(
            each =>
            {
                (int[] n, int height, int bandHeight, int order) = each;
                GradientFill fill = new(height, 0x10A6, 0x9984);
                (Canvas expected, Canvas canvas) = (new(45, 30), new(45, 30));
                (StrictSurface banded, StrictSurface display) = (new(45, 30, order: order), new(45, 30, order: order));
                expected.FillVerticalGradient(n[0], n[1], n[2], height, 0x10A6, 0x9984, dithered: true);
                new BandRenderer(banded, bandHeight).Draw(Draw);
                Draw(canvas);
                display.Clear();
                Draw(display);
                Assert.All([Pixels.Of(canvas), banded.Colors, display.Colors], it =>
                    Pixels.AssertSame(Pixels.Of(expected), it, 45));

                void Draw(Surface surface) => fill.Draw(surface, n[0], n[1], n[2]);
            });
}
