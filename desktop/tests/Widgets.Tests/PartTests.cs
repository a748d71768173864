namespace Widgets.Tests;

public class PartTests
{
    /// <summary>Values that mostly move by small steps, and now and then jump anywhere.</summary>
    private static readonly Gen<int[]> Walks =
        Gen.Select(Gen.Int[0, 9], Gen.Int[-3, 3], Gen.OneOf(Gen.Int[0, 100], Gen.OneOfConst(0, 100), Pixels.AnyInt)).Array[2, 12]
            .Select(steps =>
            {
                int value = 0;
                return steps.Select(step => value = step.Item1 < 4 ? step.Item3 : value + step.Item2).ToArray();
            });

    public static TheoryData<string> Kinds => [.. Screen.Kinds.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AfterAnyUpdatesAPartShowsWhatAFreshOneDoes(string kind) => Gen.Select(Gen.Int, Walks).Holds(
        each =>
        {
            (int seed, int[] values) = each;
            (StrictSurface used, Screen screen) = Make(kind, seed);
            (StrictSurface fresh, Screen freshScreen) = Make(kind, seed);
            Array.ForEach(values, screen.Show);
            freshScreen.Show(values[^1]);
            Pixels.AssertSame(fresh.Colors, used.Colors, Screen.Width);
        },
        200);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NoPixelPassesThroughAnotherColorOnItsWay(string kind) => Gen.Select(Gen.Int, Walks).Holds(
        each =>
        {
            (int seed, int[] values) = each;
            Watcher watcher = new();
            Screen screen = Screen.Kinds[kind](watcher, new Random(seed));
            foreach (int value in values)
            {
                watcher.Forget();
                screen.Show(value);
                Assert.InRange(watcher.MostChanges, 0, screen.Parts.Length == 1 ? 1 : screen.Parts.Length + 1);
            }
        },
        30);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheSameValueAgainSendsNothing(string kind)
    {
        (StrictSurface surface, Screen screen) = Make(kind, 1);
        screen.Show(42);
        surface.ForgetPaints();
        screen.Show(42);
        Assert.Equal(0, surface.Paints);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AClearOrAnInvalidateBringsTheWholePartBack(string kind)
    {
        (StrictSurface surface, Screen screen) = Make(kind, 2);
        surface.ForgetPaints();
        screen.Show(42);
        int whole = surface.Paints;
        Assert.True(whole > 0);

        surface.Clear();
        surface.ForgetPaints();
        screen.Show(42);
        Assert.Equal(whole, surface.Paints);

        Array.ForEach(screen.Parts, part => part.Invalidate());
        surface.ForgetPaints();
        screen.Show(42);

        // The boxes of overlapping parts go as one, and the first holds the others.
        Assert.Equal(screen.Parts.Length == 1 ? whole : screen.Parts[0].Width * screen.Parts[0].Height, surface.Paints);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EveryColorTakesEffectAtTheNextShow(string kind)
    {
        (StrictSurface used, Screen screen) = Make(kind, 3);
        screen.Show(42);
        var colors =
            screen.Parts[0].GetType().GetProperties().Where(property => property.PropertyType == typeof(ushort)).ToList();
        Assert.NotEmpty(colors);
        for (int count = 1; count <= colors.Count; count++)
        {
            int[] before = [.. used.Colors];
            (StrictSurface fresh, Screen freshScreen) = Make(kind, 3);
            colors[count - 1].SetValue(screen.Parts[0], (ushort)(0x3456 * count));
            colors[..count].ForEach(color => color.SetValue(freshScreen.Parts[0], color.GetValue(screen.Parts[0])));
            screen.Show(42);
            freshScreen.Show(42);
            Assert.NotEqual(before, used.Colors);
            Pixels.AssertSame(fresh.Colors, used.Colors, Screen.Width);
        }
    }

    [Fact]
    public void AnyNumbersMakeAPartOrAClearRefusal() => Pixels.AnyInt.Array[9].Holds(
        n =>
        {
            StrictSurface surface = new(24, 20);
            Backdrop backdrop = new(surface, Rgb565.Blue);
            int small = 4 + (n[2] & 31);
            Func<Action<int>>[] makers =
            [
                () => new RingGauge(backdrop, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7]).Show,
                () => new RingGauge(backdrop, n[0], n[1], small, 3, int.MinValue, int.MaxValue, n[6], n[7] % 361).Show,
                () => new Needle(backdrop, n[0], n[1], n[2], n[3], n[4]).Show,
                () => new ProgressBar(backdrop, n[0], n[1], n[2], n[3], n[4], n[5]).Show,
                () => new Chart(surface, n[0], n[1], n[2], n[3], n[4], n[5], (ChartMotion)(n[6] & 3), 1).Show,
                () => new Chart(surface, n[0], n[1], small, small, int.MinValue, int.MaxValue, spacing: n[6]).Show,
                () => new ScrollingList(surface, n[0], n[1], n[2], n[3], ["a", "b"], Fonts.Fixed6x8(), n[4]).Show,
                () =>
                {
                    ClockHands hands = new(backdrop, n[0], n[1], n[2]);
                    return value => hands.Show(value, n[3], n[4], n[5]);
                },
                () =>
                {
                    QrCode code = new(surface, n[0], n[1], n[2], (QrCorrection)(n[3] & 7));
                    return value => code.Show($"{value & 255}");
                },
                () =>
                {
                    Dial dial = new(n[0], n[1], small, n[3], 1, n[4], n[5] % 361);
                    return value =>
                    {
                        dial.SetNumbers(new TextStyle(Fonts.Fixed6x8()), value, n[6]);
                        dial.Draw(surface);
                    };
                },
            ];
            foreach (Func<Action<int>> make in makers)
            {
                Action<int> show = null;
                if (Record.Exception(() => show = make()) is { } refusal)
                {
                    Assert.Matches("must be|not a defined", Assert.IsAssignableFrom<ArgumentException>(refusal).Message);
                }
                else
                {
                    Array.ForEach(n[5..], show);
                }
            }
        },
        500);

    [Fact]
    public void APartOnASuspendedBackdropWaitsForItsDraw()
    {
        StrictSurface surface = new(40, 40);
        Backdrop backdrop = new(surface, Pixels.Pattern);
        RingGauge ring = new(backdrop, 20, 20, 15, 4) { Color = Rgb565.Red };
        backdrop.Suspend();
        ring.Show(100);
        Assert.Equal(0, surface.Paints);

        backdrop.Draw();
        ring.Show(100);
        Assert.Equal(40 * 40, surface.Paints);
        Assert.Equal(Rgb565.Red, surface[20, 7]);
    }

    [Fact]
    public void APieceOfABackdropIsRedrawnUnderItsParts()
    {
        StrictSurface surface = new(40, 40);
        ushort color = Rgb565.Blue;
        Backdrop backdrop = new(surface, band => band.Clear(color));
        new Needle(backdrop, 20, 20, 15) { Color = Rgb565.Red }.Show(0);
        color = Rgb565.Green;
        surface.ForgetPaints();
        backdrop.Draw(10, 8, 15, 4);
        Assert.Equal((15 * 4, Rgb565.Green, Rgb565.Red), (surface.Paints, surface[10, 8], surface[20, 8]));
    }

    private static (StrictSurface, Screen) Make(string kind, int seed)
    {
        StrictSurface surface = new(Screen.Width, Screen.Height, 256, seed % 2 == 0 ? ByteOrder.Plain : ByteOrder.Swapped);
        return (surface, Screen.Kinds[kind](surface, new Random(seed)));
    }
}
