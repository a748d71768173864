namespace Widgets.Tests;

internal sealed class BarModel(Random random) : PartModel(random)
{
    private readonly int _width = random.Next(4, 60);
    private readonly int _height = random.Next(4, 50);
    private int _origin = -50;
    private int _value;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) => backdrop == null
        ? new ProgressBar(surface, Ground.Value, 0, 0, _width, _height, -50, 50)
        : new ProgressBar(backdrop, 0, 0, _width, _height, -50, 50);

    public override void Show(ScreenPart part)
    {
        var bar = (ProgressBar)part;
        (bar.Color, bar.TrackColor, bar.Origin) = (Color, OtherColor, _origin);
        bar.Show(_value);
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        int length = Math.Max(_width, _height);
        for (int i = 0; i < length; i++)
        {
            bool isFilled = (i < PlaceOf(_origin)) != (i < PlaceOf(_value));
            (int x, int y, int width, int height) =
                _height > _width ? (X, Y + length - 1 - i, _width, 1) : (X + i, Y, 1, _height);
            canvas.SetClip(x, y, width, height);
            canvas.FillSmoothRoundedRectangle(X, Y, _width, _height, 99, new SmoothBrush(isFilled ? Color : OtherColor));
        }

        int PlaceOf(int value) => (((Math.Clamp(value, -50, 50) + 50) * length) + 50) / 100;
    }

    protected override void ChangeValue() =>
        (_value, _origin) = (Walk(_value, -55, 55), Random.Next(8) == 0 ? Random.Next(-1, 2) * 50 : _origin);
}

// A value is a whole number of degrees, which is what a plain arc takes.
internal sealed class RingModel(Random random) : PartModel(random)
{
    private readonly int _radius = random.Next(20, 40);
    private readonly int _thickness = random.Next(2, 9);
    private readonly int _start = random.Next(2) == 0 ? random.Next(-360, 361) : 15 * random.Next(-24, 25);
    private readonly int _sweep = (random.Next(2) == 0 ? -1 : 1) * (random.Next(4) == 0 ? 360 : random.Next(90, 300));
    private int _origin;
    private int _value;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) =>
        new RingGauge(backdrop, 0, 0, _radius, _thickness, 0, Math.Abs(_sweep), _start, _sweep);

    public override void Show(ScreenPart part)
    {
        var ring = (RingGauge)part;
        (ring.Color, ring.TrackColor, ring.Origin) = (Color, OtherColor, _origin);
        ring.Show(_value);
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        int near = Math.Sign(_sweep) * Math.Min(_origin, _value);
        int far = Math.Sign(_sweep) * Math.Max(_origin, _value);
        Arc(0, near, OtherColor);
        Arc(far, _sweep, OtherColor);
        Arc(near, far, Color);

        // Where two arcs meet, the plain track has a round end under the edge of the filled part.
        foreach (int angle in Math.Abs(_sweep) == 360 ? [near, far, 0] : new[] { near, far })
        {
            (double across, double up) = Math.SinCos(double.DegreesToRadians(_start + angle));
            double middle = _radius + 0.5 - (_thickness / 2.0);
            for (int i = 0; i < 13 * 13; i++)
            {
                (double x, double y) = (X + _radius + (across * middle), Y + _radius - (up * middle));
                (int column, int row) = ((int)Math.Round(x) - 6 + (i % 13), (int)Math.Round(y) - 6 + (i / 13));
                double distance = double.Hypot(column - x, row - y);
                if (distance < (_thickness / 2.0) + 1.5)
                {
                    isUnsure(column, row);
                }
            }
        }

        void Arc(int from, int to, ushort color) => canvas.FillSmoothArc(
            X + _radius, Y + _radius, _radius, _thickness, _start + from, to - from, new SmoothBrush(color), ArcEnds.Round);
    }

    protected override void ChangeValue() => (_value, _origin) =
        (Walk(_value, 0, Math.Abs(_sweep)), Random.Next(8) == 0 ? Random.Next(3) * Math.Abs(_sweep) / 2 : _origin);
}

internal sealed class NeedleModel(Random random) : PartModel(random)
{
    private readonly int _length = random.Next(12, 40);
    private readonly int _width = random.Next(1, 6);
    private readonly int _tail = random.Next(10);
    private int _value;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) => new Needle(backdrop, 0, 0, _length, _width, _tail);

    public override void Show(ScreenPart part)
    {
        ((Needle)part).Color = Color;
        ((Needle)part).Show(45 * _value);
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        (int x, int y) = (X + _length + (_width / 2) + 1, Y + _length + (_width / 2) + 1);
        canvas.ResetClip();
        canvas.DrawSmoothRadialLine(x, y, -_tail, _length, 45 * _value, _width, new SmoothBrush(Color));
        canvas.DrawSmoothLine(x, y, x, y, 3 * _width, new SmoothBrush(Color));
    }

    protected override void ChangeValue() => _value = Walk(_value, -90, 90);
}

internal sealed class ClockModel(Random random) : PartModel(random)
{
    private readonly int _length = random.Next(12, 46);
    private readonly bool _hasSecondHand = random.Next(5) > 0;
    private int _minutes;
    private int _seconds;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) =>
        new ClockHands(backdrop, 0, 0, _length, _hasSecondHand);

    public override void Show(ScreenPart part)
    {
        var hands = (ClockHands)part;
        (hands.Color, hands.SecondColor) = (Color, OtherColor);
        hands.Show(0, _minutes, _seconds);
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        (int x, int y) = (X + _length + 1, Y + _length + 1);
        canvas.ResetClip();
        canvas.DrawSmoothRadialLine(x, y, 0, _length * 9 / 16, 5 * _minutes, 2 + (_length / 22), new SmoothBrush(Color));
        canvas.DrawSmoothRadialLine(x, y, 0, _length * 7 / 8, 60 * _minutes, 1 + (_length / 24), new SmoothBrush(Color));
        canvas.DrawSmoothRadialLine(x, y, -_length / 7, _length, 60 * _seconds, _hasSecondHand ? 1 : 0, new(OtherColor));
        canvas.DrawSmoothLine(x, y, x, y, 3 + (_length / 22), new SmoothBrush(OtherColor));
    }

    protected override void ChangeValue() =>
        (_minutes, _seconds) = (Random.Next(5) == 0 ? Walk(_minutes, 0, 719) : _minutes, Walk(_seconds, 0, 59));
}

internal sealed class ImageModel(Random random) : PartModel(random)
{
    private const int Side = 20;

    private readonly Image[] _images = [null, Disc(9, 14, random), Disc(20, 20, random), Disc(26, 12, random)];
    private int _index;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) => new ImageBox(backdrop, 0, 0, Side, Side);

    public override void Show(ScreenPart part) => ((ImageBox)part).Show(_images[_index]);

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        if (_images[_index] is Image image)
        {
            canvas.DrawImage(X + ((Side - image.Width) / 2), Y + ((Side - image.Height) / 2), image);
        }
    }

    protected override void ChangeValue() => _index = Random.Next(_images.Length);

    private static Image Disc(int width, int height, Random random)
    {
        Canvas canvas = new(width, height);
        canvas.FillEllipse(width / 2, height / 2, width / 2, height / 2, AnyColor(random));
        canvas.Image.ColorKey = Rgb565.Black;
        return canvas.Image;
    }
}

internal sealed class BatteryModel(Random random) : PartModel(random)
{
    private int _level;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) => new Battery(backdrop);

    public override void Show(ScreenPart part)
    {
        ((Battery)part).Color = Color;
        ((Battery)part).Show(_level);
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        canvas.DrawRectangle(X, Y, 40, 12, Color);
        canvas.FillRectangle(X + 2, Y + 2, _level, 8, Color);
    }

    protected override void ChangeValue() => _level = Walk(_level, 0, 60);

    // It lifts the clip rectangle and draws beyond its box, which must stay without effect.
    private sealed class Battery(Backdrop backdrop) : Part(backdrop, 0, 0, 40, 12, Rgb565.White)
    {
        private int _level;

        public void Show(int level)
        {
            Invalidate(X + 2 + Math.Min(level, _level), Y + 2, Math.Abs(level - _level), 8);
            _level = level;
            Repaint();
        }

        protected override void Paint(Surface band)
        {
            band.ResetClip();
            band.DrawRectangle(X - 1, Y - 1, Width + 2, Height + 2, Color);
            band.DrawRectangle(X, Y, Width, Height, Color);
            band.FillRectangle(X + 2, Y + 2, _level, 8, Color);
        }
    }
}
