using System.Runtime.CompilerServices;
using NfDisplayDrivers.Simulator;

namespace Widgets.Tests;

/// <summary>What backdrops promise every part, beyond the right picture that <see cref="SequenceTests"/> checks.</summary>
public class RepaintingTests
{
    private readonly StrictSurface _surface = new(80, 64);
    private readonly Backdrop _backdrop;

    public RepaintingTests() => _backdrop = new Backdrop(_surface, Rgb565.Blue);

    [Fact]
    public void PaintingOverAnyPixelOfAPartIsNoticedAndPaintingBesideItIsNot() => Gen.Int.Holds(
        seed =>
        {
            Random random = new(seed);
            StrictSurface surface = new(24, 24);
            Block[] blocks = [.. Enumerable.Range(0, 4).Select(i => new Block(
                new Backdrop(surface, 0), (12 * (i % 2)) + random.Next(4), (12 * (i / 2)) + random.Next(4), 5, 5))];
            for (int round = 0; round < 6; round++)
            {
                Array.ForEach(blocks, block => block.Show());
                (int X, int Y, int Size)[] spots =
                    [.. Enumerable.Range(0, 8).Select(_ => (random.Next(24), random.Next(24), random.Next(1, 4)))];
                Array.ForEach(spots, spot => surface.FillRectangle(spot.X, spot.Y, spot.Size, spot.Size, Rgb565.Red));
                foreach (Block block in blocks)
                {
                    bool isHit = spots.Any(spot => spot.X < block.X + 5 && block.X < spot.X + spot.Size
                        && spot.Y < block.Y + 5 && block.Y < spot.Y + spot.Size);
                    Assert.Equal(isHit ? 25 : 0, Sent(surface, block.Show));
                }
            }
        },
        200);

    [Fact]
    public void OnlyWhatAPartMarksInsideItsBoxIsSent()
    {
        Block block = Shown(new Block(_backdrop, 10, 10, 20, 20));
        Assert.Equal(2 * 3, Sent(() => block.Show((12, 13, 2, 3))));
        Assert.Equal(2 * 25, Sent(() => block.Show((5, 5, 10, 10), (25, 25, int.MaxValue, int.MaxValue))));
        Assert.Equal(0, Sent(() => block.Show((40, 10, 5, 5), (12, 12, -3, 4), (12, 12, 4, 0))));
    }

    [Fact]
    public void APieceBesideAPartDoesNotPaintIt()
    {
        Shown(new Block(_backdrop, 10, 10, 5, 5));
        (int X, int Y)[] corners = [(5, 10), (15, 10), (10, 5), (10, 15)];
        Assert.All(corners, corner => Assert.Equal(25, Sent(() => _backdrop.Draw(corner.X, corner.Y, 5, 5))));
    }

    [Fact]
    public void MarksThatLieApartAreSentApart()
    {
        Block block = Shown(new Block(_backdrop, 0, 0, 80, 64));
        Assert.Equal(2 * 16, Sent(() => block.Show((70, 50, 4, 4), (70, 56, 4, 4))));
        Assert.Equal(2 * 16, Sent(() => block.Show((70, 50, 4, 4), (64, 50, 4, 4))));
    }

    [Fact]
    public void APieceThatIsOffTheSurfaceOrOutOfSightSendsNothing()
    {
        (int X, int Y)[] corners = [(-20, 0), (0, -20), (80, 0), (0, 64), (70_000, 70_000)];
        Assert.All(corners, corner => Assert.Equal(0, Sent(() => _backdrop.Draw(corner.X, corner.Y, 10, 10))));
        _backdrop.Suspend();
        Assert.Equal(0, Sent(() => _backdrop.Draw(0, 0, 10, 10)));
    }

    [Fact]
    public void MoreMarksThanThereIsRoomForAreAllSent()
    {
        Block block = Shown(new Block(_backdrop, 0, 0, 80, 64));
        (int X, int Y, int, int)[] dots = [.. Enumerable.Range(0, 40).Select(i => (2 * i, i * 7 % 64, 1, 1))];
        block.Ink = Rgb565.Red;
        block.Show(dots);
        Assert.All(dots, dot => Assert.Equal(Rgb565.Red, _surface[dot.X, dot.Y]));
    }

    [Fact]
    public void TheOutermostBatchSendsOverlappingChangesOnce()
    {
        Block one = Shown(new Block(_backdrop, 0, 0, 20, 10));
        Block other = Shown(new Block(_backdrop, 10, 0, 20, 10));
        Assert.Equal(0, Sent(() =>
        {
            _backdrop.BeginBatch();
            one.Color = other.Color = Rgb565.Red;
            _backdrop.BeginBatch();
            one.Show();
            _backdrop.EndBatch();
            other.Show();
        }));
        Assert.Equal(30 * 10, Sent(_backdrop.EndBatch));
        Assert.Contains("BeginBatch", Assert.Throws<InvalidOperationException>(_backdrop.EndBatch).Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AMoveDoesNotFlicker(bool hasBackdrop)
    {
        Watcher watcher = new();
        QrCode code = hasBackdrop ? new(new Backdrop(watcher, Rgb565.Blue), 10, 10, 40) : new(watcher, 10, 10, 40);
        code.Show("a");
        foreach ((int x, int y) in new[] { (13, 8), (9, 15), (30, 20), (30, 21) })
        {
            watcher.Forget();
            code.MoveTo(x, y);
            Assert.Equal(1, watcher.MostChanges);
        }
    }

    [Fact]
    public void ThePlaceAndVisibilityThatAPartHasCostNothing()
    {
        Block block = Shown(new Block(_backdrop, 10, 12, 20, 20));
        Assert.Equal(0, Sent(() => block.MoveTo(10, 12)) + Sent(() => block.SetVisible(true)));
        Assert.Equal(400, Sent(() => block.SetVisible(false)));
        Assert.Equal(0, Sent(() => block.SetVisible(false)) + Sent(() => block.MoveTo(0, 0)) + Sent(block.Show));
        Assert.False(block.IsVisible);
    }

    [Fact]
    public void AValuePartIsBlankUntilItsFirstShowAndAUsersOwnIsNot()
    {
        ProgressBar bar = new(_backdrop, 0, 0, 40, 10);
        _ = new Block(_backdrop, 0, 20, 5, 5) { Ink = Rgb565.Red };
        bar.MoveTo(1, 0);
        bar.SetVisible(false);
        bar.SetVisible(true);
        _backdrop.Draw();
        Assert.Equal((true, Rgb565.Blue, Rgb565.Red), (bar.IsVisible, _surface[20, 5], _surface[2, 22]));
    }

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2, 1, 0)]
    [InlineData(1, 2, 0)]
    public void PartsCanBeRemovedInAnyOrderAndOthersAdded(params int[] order)
    {
        List<Block> blocks = [.. Enumerable.Range(0, 3).Select(i => new Block(_backdrop, i, 0, 1, 1) { Ink = Rgb565.Red })];
        foreach (int index in order)
        {
            blocks[index].Remove();
            blocks[index].Remove();
            blocks.Add(new Block(_backdrop, blocks.Count, 0, 1, 1) { Ink = Rgb565.Red });
            _backdrop.Draw();
            Assert.All(blocks, block => Assert.Equal(block.IsVisible ? Rgb565.Red : Rgb565.Blue, _surface[block.X, 0]));
        }
    }

    [Fact]
    public void NothingKeepsARemovedPartOrAnAbandonedScreenAlive()
    {
        WeakReference[] gone = Abandon(_backdrop, new Canvas(40, 40), out Canvas kept);
        GC.Collect();
        Assert.DoesNotContain(gone, reference => reference.IsAlive);
        GC.KeepAlive(kept);
        GC.KeepAlive(_backdrop);
    }

    [Fact]
    public void AnImageIsFinishedThoughTheBandThatItWasSentThroughIsCollected()
    {
        Simulation simulation = new(Panels.Ili9342C_320x240());
        Display display = simulation.Open();

        // 320x2 pixels of RGB565, all 0x1234.
        byte[] file =
            [.. "NFI"u8, 1, 16, 0, 1, 64, 0, 2, 0, 0, .. Enumerable.Range(0, 1280).Select(i => (byte)(i % 2 == 0 ? 0x12 : 0x34))];
        Image image = Image.FromReader((position, buffer, count) =>
        {
            GC.Collect();
            Array.Copy(file, position, buffer, 0, count);
            return count;
        });
        DrawThroughABandAndLetItGo(display);

        // The cut row is a tile of its own, so the collection comes between two tiles.
        display.DrawImage(0, -1, image, Flip.Both, 2);

        Assert.Null(display.SharedBand.Target);
        Assert.Equal((0x1234, 0x1234), (simulation.Look().GetRgb565(319, 0), simulation.Look().GetRgb565(319, 2)));
    }

    [Fact]
    public void AChangeOutsideTheClipRectangleSendsNothingUntilItIsInReach()
    {
        TextField field = new(_backdrop, 0, 0, 30, new TextStyle(Fonts.Fixed6x8()));
        field.Show(1);
        _surface.DrawPixels(20, 20, 1, 1, [Rgb565.Green]);

        _surface.SetClip(50, 50, 5, 5);
        Assert.Equal((0, Rgb565.Green), (Sent(() => field.Show(2)), _surface[20, 20]));

        _surface.ResetClip();
        Assert.Equal(30 * 8, Sent(() => field.Show(2)));
    }

    [Fact]
    public void RepaintingFromAHandlerIsRefusedAndDoesNoLastingHarm()
    {
        Action meddle = null;
        Backdrop backdrop = new(_surface, _ => meddle?.Invoke());
        Block block = new(backdrop, 0, 0, 5, 5) { Ink = Rgb565.Red };
        BandRenderer bands = new(_surface, 4);
        PageSet pages = new(_backdrop);
        Block hidden = new(backdrop, 9, 0, 5, 5);
        hidden.SetVisible(false);
        Action[] meddlings =
        [
            block.Show, backdrop.Draw, () => block.MoveTo(9, 9), block.Remove, hidden.Remove, () => bands.Draw(_ => { }),
            () => pages.Show(_backdrop),
        ];
        foreach (Action each in meddlings)
        {
            meddle = each;
            Assert.Contains("inside a draw handler", Assert.Throws<InvalidOperationException>(backdrop.Draw).Message);
        }

        meddle = block.Invalidate;
        backdrop.Draw();
        Assert.Equal((Rgb565.Red, null), (_surface[0, 0], pages.Current));
    }

    [Fact]
    public void AfterAHandlerHasThrownOnlyTheRestIsSentAndOtherPartsKnowThatTheyAreGone()
    {
        bool fails = true;
        Backdrop backdrop = new(_surface, band => Assert.False(fails && band.ClipY >= 32), 16);
        Block block = new(backdrop, 0, 50, 5, 5);
        TextField field = new(_surface, 0, 0, 30, new TextStyle(Fonts.Fixed6x8()));
        field.Show(12);
        Assert.ThrowsAny<Exception>(backdrop.Draw);
        fails = false;
        Assert.Equal((30 * 8, 80 * 32), (Sent(() => field.Show(12)), Sent(block.Show)));
    }

    [Fact]
    public void APartOutOfSightRemembersWhileTheDisplaySleepsAndOneInSightThrows()
    {
        Simulation simulation = new(Panels.St7735R_Mini_80x160());
        Display display = simulation.Open();
        Backdrop page = new(display, Rgb565.Black);
        ProgressBar suspended = new(page, 0, 0, 50, 6) { Color = Rgb565.Red };
        ProgressBar hidden = new(display, 0, 0, 10, 50, 6) { Color = Rgb565.Red };
        ProgressBar shown = new(display, 0, 0, 20, 50, 6);
        Chart chart = new(display, 0, 30, 20, 20);
        Chart hiddenChart = new(display, 30, 30, 20, 20);
        page.Suspend();
        hidden.SetVisible(false);
        hiddenChart.SetVisible(false);
        shown.Show(1);
        chart.Show();
        display.Sleep();
        suspended.Show(70);
        hidden.Show(70);
        hiddenChart.Show(70);
        Assert.All<Action>(
            [() => shown.Show(1), chart.Show, page.Draw], call => Assert.Throws<InvalidOperationException>(call));

        suspended.Show(80);
        display.Wake();
        page.Draw();
        hidden.SetVisible(true);
        Assert.Equal((Rgb565.Red, Rgb565.Red), (simulation.Look().GetRgb565(38, 3), simulation.Look().GetRgb565(33, 13)));
    }

    [Fact]
    public void AShowThatFinishesAFailedRestartPaintsAllOfThePart()
    {
        Simulation simulation = new(Panels.St7735R_Mini_80x160());
        Display display = simulation.Open();
        Block block = Shown(new Block(new Backdrop(display, Rgb565.Black), 0, 0, 9, 9) { Ink = Rgb565.Red });
        simulation.Board.Faults.FailTransfer(4);
        Assert.Throws<InjectedFaultException>(display.Restart);
        block.Show();
        Assert.Equal(Rgb565.Red, simulation.Look().GetRgb565(8, 8));
    }

    [Fact]
    public void PagesTakeTurnsInOneBand()
    {
        Backdrop other = new(_surface, Rgb565.Green);
        PageSet pages = new(_backdrop, other);
        ProgressBar first = new(_backdrop, 0, 0, 50, 6) { Color = Rgb565.Red };
        ProgressBar second = new(other, 0, 0, 50, 6) { Color = Rgb565.Yellow };
        Assert.Equal(0, Sent(() => first.Show(100)));
        Assert.Equal((80 * 64, Rgb565.Red), (Sent(() => pages.Show(_backdrop)), _surface[25, 3]));
        Assert.Equal(0, Sent(() => second.Show(100)));
        Assert.Equal((80 * 64, Rgb565.Yellow), (Sent(() => pages.Show(other)), _surface[25, 3]));
        Assert.Equal(0, Sent(() => first.Show(0)) + Sent(() => second.Show(100)));
        Assert.Same(other, pages.Current);
        Assert.Same(_backdrop.Band, other.Band);
        Assert.Throws<ArgumentException>(() => pages.Show(new Backdrop(_surface, 0)));
        Assert.Contains("pages[1]", Assert.Throws<ArgumentException>(() => new PageSet(other, null)).Message);
    }

    [Fact]
    public void EachBackdropGetsTheRowsThatItAskedForOutOfTheSharedBand()
    {
        List<int> heights = [];
        DrawHandler note = band => heights.Add(band.ClipHeight);
        Backdrop[] backdrops = [new(_surface, note, 20), new(_surface, note), new(_surface, note, 50), new(_surface, note, 30)];
        Array.ForEach(backdrops, backdrop => backdrop.Draw());
        Assert.Equal([20, 20, 20, 4, 32, 32, 50, 14, 30, 30, 4], heights);
    }

    [Fact]
    public void WhatIsDrawnInARingsHoleAndTheRingLeaveEachOtherAlone()
    {
        StrictSurface surface = new(121, 121);
        RingGauge ring = new(new Backdrop(surface, Rgb565.Blue), 60, 60, 60, 4, sweepAngle: 360);
        TextField field = new(surface, 36, 56, 48, new TextStyle(Fonts.Fixed6x8()));
        ring.Show(0);
        field.Show(1);
        Array.ForEach([(6, 60), (114, 60), (60, 6), (60, 114)], spot => surface.DrawPixel(spot.Item1, spot.Item2, Rgb565.Red));
        Assert.Equal(0, Sent(surface, () => ring.Show(0)));
        ring.Show(100);
        Assert.Equal(0, Sent(surface, () => field.Show(1)));
        foreach ((int x, int y) in new[] { (2, 60), (118, 60), (60, 2), (60, 118) })
        {
            surface.DrawLine(60, 60, x, y, Rgb565.Red);
            Assert.Equal(121 * 121, Sent(surface, () => ring.Show(100)));
        }
    }

    [Fact]
    public void AClipRectangleThatHoldsAllOfAPartInViewLeavesItKnown()
    {
        TextField field = new(_surface, -3, -2, 30, new TextStyle(Fonts.Fixed6x8()));
        TextField corner = new(_surface, 70, 60, 30, new TextStyle(Fonts.Fixed6x8()));
        _surface.SetClip(0, 0, 27, 6);
        field.Show(123);
        _surface.SetClip(70, 60, 99, 99);
        corner.Show(123);
        _surface.ResetClip();
        Assert.Equal(0, Sent(() => field.Show(123)) + Sent(() => corner.Show(123)));
    }

    private static Block Shown(Block block)
    {
        block.Show();
        return block;
    }

    private static int Sent(StrictSurface surface, Action work)
    {
        surface.ForgetPaints();
        work();
        return surface.Paints;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DrawThroughABandAndLetItGo(Surface target) => new BandRenderer(target, 8).Draw(_ => { });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Abandon(Backdrop backdrop, Canvas canvas, out Canvas kept)
    {
        Block removed = Shown(new Block(backdrop, 0, 0, 5, 5));
        removed.Remove();
        Block abandoned = Shown(new Block(new Backdrop(kept = canvas, 0), 0, 0, 5, 5));
        Chart chart = new(canvas, 10, 10, 20, 20);
        chart.Show();
        return [new(removed), new(abandoned), new(abandoned.Backdrop.Band), new(chart)];
    }

    private int Sent(Action work) => Sent(_surface, work);

    private sealed class Block(Backdrop backdrop, int x, int y, int width, int height) : Part(backdrop, x, y, width, height, 0)
    {
        public ushort Ink { get; set; }

        public void Show() => Repaint();

        public void Show(params (int X, int Y, int Width, int Height)[] changes)
        {
            Array.ForEach(changes, change => Invalidate(change.X, change.Y, change.Width, change.Height));
            Repaint();
        }

        protected override void Paint(Surface band)
        {
            Assert.True(band.ClipWidth > 0 && band.ClipHeight > 0, "A part was painted for a band that misses it.");
            band.Clear(Ink);
        }
    }
}
