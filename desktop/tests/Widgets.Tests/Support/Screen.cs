namespace Widgets.Tests;

/// <summary>Some parts on a surface, and how to show them a value.</summary>
internal sealed record Screen(Action<int> Show, params Part[] Parts)
{
    public const int Width = 72;
    public const int Height = 64;

    private static readonly Font Font = Fonts.Fixed6x8();

    private static readonly string[] Items =
        ["One", "Two", "", "A line that is far too long to fit", "Five", "Six\nSeven", "Eight", "Nine", "Ten", "Last"];

    /// <summary>Each takes a seed from which it picks its sizes and its place.</summary>
    public static Dictionary<string, Func<Surface, Random, Screen>> Kinds { get; } = new()
    {
        ["ring"] = (surface, random) =>
        {
            int radius = random.Next(1, 40);
            RingGauge ring = new(
                Patterned(surface, random), random.Next(20, 50), random.Next(20, 40), radius, random.Next(1, radius + 1), 0, 100,
                Degrees(random), Degrees(random));
            return new(ring.Show, ring);
        },
        ["needle"] = (surface, random) =>
        {
            Needle needle = new(
                Patterned(surface, random), random.Next(Width), random.Next(Height), random.Next(1, 50), random.Next(1, 8),
                random.Next(12));
            return new(value => needle.Show(value * 45), needle);
        },
        ["clock"] = (surface, random) =>
        {
            ClockHands hands = new(
                Patterned(surface, random), random.Next(Width), random.Next(Height), random.Next(4, 90), random.Next(4) > 0);
            return new(value => hands.Show(value / 40, value / 20 * 15, value * 3), hands);
        },
        ["bar"] = (surface, random) =>
        {
            (int x, int y, int width, int height) =
                (random.Next(-5, 20), random.Next(-5, 20), random.Next(6, 60), random.Next(6, 50));
            ProgressBar bar = random.Next(2) == 0
                ? new(Patterned(surface, random), x, y, width, height)
                : new(surface, Rgb565.Blue, x, y, width, height);
            return new(bar.Show, bar);
        },
        ["list"] = (surface, random) =>
        {
            ScrollingList list = new(
                surface, random.Next(-5, 9), random.Next(-5, 9), random.Next(30, 80), random.Next(16, 70),
                Items[..random.Next(11)],
                Font, random.Next(8, 17), random.Next(3) * random.Next(2000))
            {
                IsOutlined = random.Next(4) == 0,
            };
            return new(value => list.Show(value / 10), list);
        },
        ["QR code"] = (surface, random) =>
        {
            QrCode code = new(surface, random.Next(-5, 20), random.Next(-5, 20), random.Next(37, 70));
            return new(value => code.Show(new string('x', value & 31) + value), code);
        },
        ["overlapping parts"] = (surface, random) =>
        {
            Backdrop backdrop = Patterned(surface, random);
            RingGauge ring = new(backdrop, 36, 32, 30, 6);
            TextField field = new(backdrop, 24, 36, 30, new TextStyle(Font));
            ClockHands hands = new(backdrop, 36, 32, 28);
            ProgressBar bar = new(backdrop, 10, 20, 50, 6);
            return new(
                value =>
                {
                    hands.Show(value / 50, 25, value);
                    ring.Show(value);
                    field.Show(value / 3);
                    bar.Show(value);
                },
                ring, hands, bar);
        },
    };

    private static int Degrees(Random random) => random.Next(2) == 0 ? random.Next(-360, 361) : 45 * random.Next(-8, 9);

    private static Backdrop Patterned(Surface surface, Random random)
    {
        Backdrop backdrop = new(surface, Pixels.Pattern, random.Next(1, 30));
        backdrop.Draw();
        return backdrop;
    }
}
