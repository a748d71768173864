using CsCheck;

namespace Library.Tests;

/// <summary>What holds for every drawing call.</summary>
public class SurfaceLawTests
{
    private const int Width = 45;
    private const int Height = 38;

    private static readonly Gen<DrawCall> Near = DrawCall.Any(Gen.Int[-20, 60]);

    [Fact]
    public void ClippedEqualsCropped() => Gen.Select(Near, Gen.Int[-5, 45].Array[4]).Holds(
        test =>
        {
            const int Margin = 60;
            (DrawCall call, int[] clip) = test;
            StrictSurface whole = new(Width + (2 * Margin), Height + (2 * Margin), 2048), clipped = new(Width, Height);
            call.DrawAt(whole, Margin, Margin);
            clipped.SetClip(clip[0], clip[1], clip[2], clip[3]);
            call.Draw(clipped);

            HashSet<(int X, int Y)> visible = [.. PlainShapes.Box(clip[0], clip[1], clip[2], clip[3])];
            Assert.Equal(
                PlainShapes.Box(0, 0, Width, Height)
                    .Select(p => visible.Contains(p) ? whole[p.X + Margin, p.Y + Margin] : StrictSurface.Untouched),
                clipped.Colors);
        },
        3000);

    [Fact]
    public void AnyNumbersStayInsideAndPaintNoPixelTwice() => DrawCall.Any(DrawCall.AnyNumber).Holds(
        call =>
        {
            var surface = new StrictSurface(Width, Height);
            call.Draw(surface);
            Assert.InRange(surface.MostPaints, 0, call.Name.StartsWith("triangle", StringComparison.Ordinal) ? 3 : 1);
        },
        20000);

    [Fact]
    public void ACanvasHoldsWhatAnySurfaceWasSent() => Gen.Select(Near.Array[1, 4], Gen.Int[2, 300]).Holds(test =>
    {
        (DrawCall[] calls, int scratchLength) = test;
        StrictSurface direct = new(Width, Height, scratchLength, ByteOrder.Plain),
            copied = new(Width, Height, scratchLength, ByteOrder.Plain);
        var canvas = new Canvas(Width, Height);
        direct.Clear();
        foreach (DrawCall call in calls)
        {
            call.Draw(direct);
            call.Draw(canvas);
            copied.DrawCanvas(0, 0, canvas);
        }

        Assert.Equal(direct.Colors, copied.Colors);
        Assert.Equal(direct.Colors, PlainShapes.Box(0, 0, Width, Height).Select(p => (int)canvas.GetPixel(p.X, p.Y)));
    });

    [Fact]
    public void BandedEqualsDirectAndSendsEachPixelOnce() =>
        Gen.Select(Near.Array[1, 4], Gen.Int[1, 40], Gen.Int[-5, 45].Array[8]).Holds(
        test =>
        {
            (DrawCall[] calls, int bandHeight, int[] clips) = test;
            void Scene(Surface surface)
            {
                calls[0].Draw(surface);
                surface.SetClip(clips[4], clips[5], clips[6], clips[7]);
                Array.ForEach(calls[1..], call => call.Draw(surface));
            }

            StrictSurface direct = new(Width, Height),
                banded = new(Width, Height, order: bandHeight % 2 == 0 ? ByteOrder.Plain : ByteOrder.Swapped);
            direct.Clear(Rgb565.Orange);
            Scene(direct);
            banded.SetClip(clips[0], clips[1], clips[2], clips[3]);
            new BandRenderer(banded, bandHeight).Draw(Scene, Rgb565.Orange);

            HashSet<(int X, int Y)> area = [.. PlainShapes.Box(clips[0], clips[1], clips[2], clips[3])];
            Assert.Equal(
                PlainShapes.Box(0, 0, Width, Height).Select(p => area.Contains(p) ? direct[p.X, p.Y] : StrictSurface.Untouched),
                    banded.Colors);
            Assert.InRange(banded.MostPaints, 0, 1);
        },
        500);

    [Fact]
    public void ABandTallerThanItsTargetTakesNoMoreRamThanTheTarget()
    {
        Queue<Canvas> targets = new(Enumerable.Range(0, 3).Select(_ => new Canvas(100, 10)));

        long bytes = Models.Tests.Allocations.BytesOf(() => _ = new BandRenderer(targets.Dequeue(), 10_000));

        Assert.InRange(bytes, 2 * 100 * 10, 10_000);
    }

    [Fact]
    public void ABandRendererSurvivesATurnThatMakesRowsLongerThanItsBuffer()
    {
        Simulation simulation = Glasses.Wire(Panels.St7789_76x284());
        using Display display = simulation.Open();
        var bands = new BandRenderer(display, 1);
        display.Rotation = Rotation.Degrees90;

        bands.Draw(Glasses.DrawProbe);

        simulation.AssertShows(Glasses.Drawn(284, 76, Glasses.DrawProbe));
    }
}
