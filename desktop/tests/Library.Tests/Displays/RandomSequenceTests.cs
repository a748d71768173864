using CsCheck;

namespace Library.Tests;

/// <summary>
/// Long random sequences of calls, after each of which the glass has to equal a canvas that was given the same drawing.
/// </summary>
public class RandomSequenceTests
{
    private static readonly Gen<(int Kind, int Number, DrawCall Call)[]> Steps =
        Gen.Select(Gen.Int[0, 19], Gen.Int[0, 9999],
            DrawCall.Any(Gen.OneOf(Gen.Int[-20, 140], Gen.Int[-20, 140], DrawCall.AnyNumber))).Array[60];

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void TheGlassFollowsACanvas(string preset, Platform platform, bool threeWire) =>
        Gen.Select(Steps, Gen.OneOfConst(1024, 8192)).Holds(
        test =>
        {
            Panel panel = Presets.Find(preset);
            Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
            wiring.BufferBytes = test.Item2;
            var sequence = new Sequence(new Simulation(panel, wiring), Setups.DepthsOf(panel));
            Array.ForEach(test.Item1, step => sequence.Take(step.Kind, step.Number, step.Call));
            sequence.Check();
        },
        3);

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void ThePictureIsTheSameAtEveryBufferSize(string preset, Platform platform, bool threeWire)
    {
        Panel panel = Presets.Find(preset);
        panel.Rotation = Rotation.Degrees90;
        var wide = new TestImage(250, 20, 4, false, false, false, 1);
        var style = new TextStyle(new TestFont(2, 14, 9, false, 1).Open(), Rgb565.Yellow, Rgb565.Blue);
        void Scene(Surface surface)
        {
            Glasses.DrawProbe(surface);
            surface.DrawImage(-3, 9, wide.Open(), Flip.Both, 2);
            surface.DrawText(1, 3, "The quick brown fox jumps over the lazy dog, and then once again", style);
        }

        foreach (int bufferBytes in new[] { 1024, 3000, 32768 })
        {
            Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
            wiring.BufferBytes = bufferBytes;
            var simulation = new Simulation(panel, wiring);
            using Display display = simulation.Open();
            Scene(display);
            simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Scene));
        }
    }

    private sealed class Sequence
    {
        private readonly Simulation _simulation;
        private readonly ColorDepth[] _depths;
        private readonly Display _display;
        private Canvas _canvas;
        private (int Top, int Height, int Offset) _band;

        public Sequence(Simulation simulation, ColorDepth[] depths)
        {
            (_simulation, _depths, _display) = (simulation, depths, simulation.Open());
            StartAfresh();
        }

        public void Take(int kind, int number, DrawCall call)
        {
            switch (kind)
            {
                case 0:
                    Check();
                    (_display.Rotation, _display.IsMirrored, _band) = (Glasses.Rotations[number % 4], number % 3 == 0, default);
                    StartAfresh();
                    break;
                case 1:
                    Check();
                    _display.ColorDepth = _depths[number % _depths.Length];
                    StartAfresh();
                    break;
                case 2:
                    _display.Sleep();
                    _display.Wake();
                    break;
                case 3:
                    Scroll(number);
                    break;
                case 4 when number % 3 == 0:
                    Check();
                    _simulation.Model.PowerCycle();
                    _display.Restart();
                    _canvas.Clear();
                    break;
                default:
                    call.Draw(_display);
                    call.Draw(_canvas);
                    break;
            }
        }

        public void Check()
        {
            (int top, int height, int offset) = _band;
            _simulation.AssertShows(
                _canvas.Width,
                _canvas.Height,
                (x, y) => _canvas.GetPixel(
                    _display.IsMirrored ? _canvas.Width - 1 - x : x,
                        y >= top && y < top + height ? top + ((y - top + offset) % height) : y),
                _display.ColorDepth);
        }

        private void Scroll(int number)
        {
            int top = 4 * (number % 3);
            int height = _display.Height - top - (4 * (number % 2));
            if (_band.Height == 0 && _display.TryStartBandScroll(top, height, 4))
            {
                _band = (top, height, 0);
            }

            if (_band.Height > 0)
            {
                _band.Offset = 4 * number % _band.Height;
                _display.ScrollBandTo(_band.Offset);
            }
        }

        private void StartAfresh()
        {
            _canvas = Glasses.Drawn(_display.Width, _display.Height, Glasses.DrawProbe);
            Glasses.DrawProbe(_display);
        }
    }
}
