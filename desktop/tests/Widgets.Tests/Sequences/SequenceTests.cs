namespace Widgets.Tests;

/// <summary>
/// Seeded sequences of everything that can happen to parts. After each step the screen is compared with a plain drawing, to
/// within a step of blending, and exactly with parts that are newly made.
/// </summary>
public class SequenceTests
{
    private const ushort Ground = 0x2146;
    private const int Steps = 40;

    public static MatrixTheoryData<string, string> OnBackdrops => new(PartModel.Kinds.Keys, Stage.Kinds);

    public static MatrixTheoryData<string, string> Straight => new(["field", "chart", "list", "QR code", "bar"], Stage.Kinds);

    [Theory]
    [MemberData(nameof(OnBackdrops))]
    public void AmongOthersOnABackdropAPartIsAlwaysRight(string kind, string stage) => Run(kind, stage, true);

    [Theory]
    [MemberData(nameof(Straight))]
    public void StraightOnASurfaceAPartIsAlwaysRight(string kind, string stage) => Run(kind, stage, false);

    private static void Run(string kind, string stage, bool hasBackdrop)
    {
        // A canvas is the quickest, so it gets the most.
        for (int run = 0; run < (stage == "canvas" ? 6 : 1); run++)
        {
            int seed = (100 * run) + Array.IndexOf(Stage.Kinds, stage) + (1000 * kind.Sum(letter => letter));
            Scene scene = new(new Stage(stage, run % 3 == 2), new Random(seed), kind, hasBackdrop);
            List<string> steps = [];
            Exception error = Record.Exception(() =>
            {
                while (steps.Count < Steps)
                {
                    scene.Step(steps.Add);
                    scene.Check(wholly: true);
                }
            });
            Assert.True(error == null, $"Run {run}, after {string.Join(", ", steps)}: {error}\n{scene}");
        }
    }

    private static void Stripes(Surface surface)
    {
        surface.Clear(Ground);
        for (int x = 0; x < surface.Width; x += 7)
        {
            surface.FillRectangle(x, x / 2, 3, 50, (ushort)(0x1234 + (97 * x)));
        }
    }

    private sealed class Scene
    {
        private readonly Stage _stage;
        private readonly Random _random;
        private readonly Backdrop _backdrop;
        private readonly List<(PartModel Model, ScreenPart Part)> _parts = [];

        public Scene(Stage stage, Random random, string kind, bool hasBackdrop)
        {
            (_stage, _random) = (stage, random);
            _backdrop = !hasBackdrop ? null
                : random.Next(2) == 0 ? new(stage.Surface, Stripes)
                : new(stage.Surface, Stripes, random.Next(1, 20));
            Array.ForEach<string>(hasBackdrop ? [AnyKind(), kind, AnyKind()] : [kind], Add);
            Restore();
        }

        public void Step(Action<string> log)
        {
            // The part under test lies in the middle, and most steps are its own.
            int index = _random.Next(2) == 0 ? _parts.Count / 2 : _random.Next(_parts.Count);
            (PartModel model, ScreenPart part) = _parts[index];
            (string name, Action run) = _random.Next(20) switch
            {
                < 9 => ("a change", NextChange(model, part)),
                < 13 => ("a hindered change", () => Hinder(NextChange(model, part))),
                13 => ("a new byte order", () => _stage.ChangeOrder(_random)),
                14 or 15 => ("painting over", () => Spoil(() => _stage.Spoil(_random))),
                16 => ("a clipped change", () => Spoil(() => Clipped(NextChange(model, part)))),
                17 when _backdrop != null => ("a batch", () => Hinder(Together(_backdrop.BeginBatch, _backdrop.EndBatch))),
                18 when _backdrop != null => ("a suspension", () => Hinder(Together(_backdrop.Suspend, _backdrop.Draw))),
                19 when _backdrop != null && index != 1 => ("a removal", () => Replace(index)),
                _ => ("a change", (Action)(() => Hinder(NextChange(model, part)))),
            };
            log($"{name} ({model.GetType().Name})");
            run();
        }

        /// <summary>Compares all of the screen, or only what the parts are bound to have brought back.</summary>
        public void Check(bool wholly)
        {
            int width = _stage.Surface.Width;
            int[] actual = _stage.Look();
            int[] fresh = DrawFresh();
            Canvas bare = new(width, _stage.Surface.Height);
            Stripes(bare);
            (int[] plain, HashSet<(int, int)> unsure) = DrawPlainly();
            for (int i = 0; i < actual.Length; i++)
            {
                if (actual[i] == fresh[i] && fresh[i] == plain[i])
                {
                    continue;
                }

                (int x, int y) = (i % width, i / width);
                if (actual[i] != fresh[i] && !IsNear(actual[i], fresh[i], _stage.IsCoarse ? 3 : 0)
                    && (wholly || IsInAPart(x, y) || (_backdrop != null && fresh[i] != bare.GetPixel(x, y))))
                {
                    Assert.Fail($"({x}, {y}) is {actual[i]:x4}, where new parts give {fresh[i]:x4}.");
                }

                if (fresh[i] != plain[i] && !IsNear(fresh[i], plain[i], 1) && !unsure.Contains((x, y)))
                {
                    Assert.Fail($"({x}, {y}) is {fresh[i]:x4}, where the plain drawing has {plain[i]:x4}.");
                }
            }
        }

        public override string ToString() => string.Join('\n', _parts.Select(each => each.Model));

        private static bool IsNear(int one, int other, int steps) =>
            Math.Abs((one >> 11) - (other >> 11)) <= steps && Math.Abs(((one >> 5) & 63) - ((other >> 5) & 63)) <= 2 * steps
            && Math.Abs((one & 31) - (other & 31)) <= steps;

        // A round part owns only the pixels that it paints.
        private static bool Owns(ScreenPart part, int x, int y) =>
            part.IsVisible && x >= part.X && x < part.X + part.Width && y >= part.Y && y < part.Y + part.Height
            && part is not (RingGauge or Needle or ClockHands);

        private bool IsInAPart(int x, int y) => _parts.Exists(each => Owns(each.Part, x, y));

        private string AnyKind() => PartModel.Kinds.Keys.ElementAt(_random.Next(PartModel.Kinds.Count));

        private void Add(string kind)
        {
            PartModel model = PartModel.Kinds[kind](_random);
            model.Ground = _backdrop == null ? Ground : null;
            ScreenPart part = model.Make(_stage.Surface, _backdrop);
            _parts.Add((model, part));
            part.MoveTo(model.X, model.Y);
            model.Show(part);
        }

        private void Replace(int index)
        {
            ScreenPart part = _parts[index].Part;
            _parts.RemoveAt(index);
            part.Remove();
            part.SetVisible(true);
            Add(AnyKind());
        }

        // The model changes now, and the part when the result is called.
        private Action NextChange(PartModel model, ScreenPart part)
        {
            switch (_random.Next(model.IsVisible ? 12 : 3))
            {
                case 0:
                    model.IsVisible ^= true;
                    return () => part.SetVisible(model.IsVisible);
                case 1:
                    (model.X, model.Y) = _random.Next(2) == 0
                        ? (model.X + _random.Next(-3, 4), model.Y + _random.Next(-3, 4))
                        : (_random.Next(-20, 50), _random.Next(-20, 50));
                    return () => part.MoveTo(model.X, model.Y);
                default:
                    model.Change();
                    return () => model.Show(part);
            }
        }

        // On a backdrop, a repaint of any part has to catch up. Without one, the call is made again.
        private void Hinder(Action work)
        {
            if (_stage.Hinders(work, _random))
            {
                (PartModel model, ScreenPart part) = _parts[_random.Next(_parts.Count)];
                (_backdrop == null ? work : _backdrop.IsSuspended ? _backdrop.Draw : () => model.Show(part))();
            }
        }

        private Action Together(Action begin, Action end)
        {
            int[] before = _stage.Look();
            begin();
            for (int count = _random.Next(12); count > 0; count--)
            {
                (PartModel model, ScreenPart part) = _parts[_random.Next(_parts.Count)];
                NextChange(model, part)();
            }

            Pixels.AssertSame(before, _stage.Look(), _stage.Surface.Width);
            return end;
        }

        private void Clipped(Action work)
        {
            int[] edges = [.. Enumerable.Range(0, 4).Select(_ => _random.Next(3) == 0 ? _random.Next(10, 38) : 0)];
            Surface surface = _stage.Surface;
            surface.SetClip(edges[0], edges[1], edges[2] > 0 ? edges[2] : 999, edges[3] > 0 ? edges[3] : 999);
            work();
            surface.ResetClip();
        }

        private void Spoil(Action spoil)
        {
            spoil();
            _parts.ForEach(each => each.Model.Show(each.Part));
            Check(wholly: false);
            Restore();
        }

        private void Restore()
        {
            if (_backdrop != null)
            {
                _backdrop.Draw();
                return;
            }

            _stage.Surface.Clear(Ground);
            _parts.ForEach(each => each.Model.Show(each.Part));
        }

        private int[] DrawFresh()
        {
            Canvas canvas = new(_stage.Surface.Width, _stage.Surface.Height);
            canvas.Clear(Ground);
            Backdrop backdrop = _backdrop == null ? null : new(canvas, Stripes, canvas.Height);
            backdrop?.Suspend();
            foreach ((PartModel model, _) in _parts.Where(each => each.Model.IsVisible))
            {
                ScreenPart part = model.Make(canvas, backdrop);
                part.MoveTo(model.X, model.Y);
                model.Show(part);
            }

            backdrop?.Draw();
            return Pixels.Of(canvas);
        }

        private (int[] Colors, HashSet<(int, int)> Unsure) DrawPlainly()
        {
            Canvas canvas = new(_stage.Surface.Width, _stage.Surface.Height);
            HashSet<(int, int)> unsure = [];
            canvas.Clear(Ground);
            if (_backdrop != null)
            {
                Stripes(canvas);
            }

            foreach ((PartModel model, ScreenPart part) in _parts.Where(each => each.Model.IsVisible))
            {
                canvas.SetClip(model.X, model.Y, part.Width, part.Height);
                model.DrawPlainly(canvas, (x, y) => unsure.Add((x, y)));
            }

            return (Pixels.Of(canvas), unsure);
        }
    }
}
