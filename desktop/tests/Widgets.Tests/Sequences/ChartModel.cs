namespace Widgets.Tests;

internal sealed class ChartModel(Random random) : PartModel(random)
{
    private const int LabelWidth = 19;
    private const ushort Grid = 0x31A8;

    private readonly int _width = random.Next(8, 50);
    private readonly int _height = random.Next(26, 50);
    private readonly int _spacing = random.Next(2) == 0 ? 1 : random.Next(2, 8);
    private readonly ChartMotion _motion = (ChartMotion)random.Next(2);
    private readonly bool _hasLabels = random.Next(3) == 0;
    private readonly bool _hasFill = random.Next(2) == 0;
    private readonly bool _hasBackground = random.Next(3) == 0;
    private readonly List<int?>[] _samples = [[], []];
    private readonly Dictionary<ScreenPart, (ChartSeries Second, int[] Told, int Clears)> _parts = [];
    private int _maximum = 100;
    private int _clears;

    private ushort? Background => Ground ?? (_hasBackground ? 0x1082 : null);

    private ushort Fill => (ushort)(Color >> 1);

    private int Left => _hasLabels ? X + LabelWidth + 3 : X;

    public override ScreenPart Make(Surface surface, Backdrop backdrop)
    {
        Chart chart = backdrop == null
            ? new(surface, 0, 0, _width, _height, 0, 100, _motion, _spacing)
            : new(backdrop, 0, 0, _width, _height, 0, 100, _motion, _spacing);
        ChartSeries second = chart.AddSeries(0, -40, 40);
        _parts[chart] = (second, new int[2], _clears);
        if (_hasLabels)
        {
            chart.Axis.SetLabels(new TextStyle(Font, Rgb565.Orange), LabelWidth);
            chart.SetTimeLabels(new TextStyle(Font, Rgb565.Yellow), "a", "b");
            second.Axis.SetLabels(new TextStyle(Font, Rgb565.Cyan), 30, 1, "%");
        }

        return chart;
    }

    public override void Show(ScreenPart part)
    {
        var chart = (Chart)part;
        (ChartSeries second, int[] told, int clears) = _parts[part];
        if (clears != _clears)
        {
            chart.Clear();
            _parts[part] = (second, told = new int[2], _clears);
        }

        if (Background is ushort background)
        {
            chart.Background = background;
        }

        (chart.Color, second.Color, chart.FillColor) = (Color, OtherColor, _hasFill ? Fill : chart.Background);
        chart.Axis.SetRange(0, _maximum);
        Feed(0, chart.Add, chart.AddGap);
        Feed(1, second.Add, second.AddGap);
        chart.Show();

        void Feed(int series, Action<int> add, Action addGap)
        {
            for (; told[series] < _samples[series].Count; told[series]++)
            {
                (_samples[series][told[series]] is int sample ? () => add(sample) : addGap)();
            }
        }
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        if (Background is ushort background)
        {
            canvas.Clear(background);
        }

        for (int line = 0; line <= 4; line++)
        {
            canvas.FillRectangle(Left, Y + (line * (_height - 1) / 4), _width, 1, Grid);
        }

        int longest = _samples.Max(samples => samples.Count);
        int columns = longest == 0 ? 0 : 1 + ((longest - 1) * _spacing);
        int shown = _motion == ChartMotion.Scroll ? _width : _width - Math.Min(6, _width / 4);
        for (int column = Math.Max(0, columns - shown); column < columns; column++)
        {
            int x = Left + (_motion == ChartMotion.Scroll ? _width - columns + column : column % _width);
            DrawColumn(canvas, isUnsure, x, column, 0);
            DrawColumn(canvas, isUnsure, x, column, 1);
        }

        if (_hasLabels)
        {
            DrawLabels(canvas);
        }
    }

    protected override void ChangeValue()
    {
        _maximum = Random.Next(12) == 0 ? Random.Next(1, 5) * 40 : _maximum;
        if (Random.Next(30) == 0)
        {
            _clears++;
            Array.ForEach(_samples, samples => samples.Clear());
        }

        foreach (List<int?> samples in _samples)
        {
            for (int more = Random.Next(8) == 0 ? Random.Next(30) : Random.Next(3); more > 0; more--)
            {
                samples.Add(Random.Next(9) == 0 ? null : Walk(samples.LastOrDefault() ?? 0, -50, 110));
            }
        }
    }

    // How far from the top a curve is so many columns after its first sample; null where it is broken.
    private double? RowAt(int series, int column)
    {
        double? before = RowOf(column / _spacing);
        int step = column % _spacing;
        return step == 0 ? before : before + ((RowOf((column / _spacing) + 1) - before) * step / _spacing);

        double? RowOf(int index) => column >= 0 && _samples[series].ElementAtOrDefault(index) is int sample
            ? 1 + ((_height - 2) * (1 - Math.Clamp(series == 0 ? sample / (double)_maximum : (sample + 40) / 80.0, 0, 1)))
            : null;
    }

    // A column lies between the two places before the newest that shapes it. Its middle is solid, and its edges blend.
    private void DrawColumn(Canvas canvas, Action<int, int> isUnsure, int x, int column, int series)
    {
        double[] rows = [.. Enumerable.Range(0, 4).Select(back => RowAt(series, column - back)).TakeWhile(row => row != null)
            .Select(row => row.Value)];
        if (rows.Length == 0)
        {
            return;
        }

        double middle = (rows[Math.Min(1, rows.Length - 1)] + rows[Math.Min(2, rows.Length - 1)]) / 2;
        for (int row = 0; row < _height; row++)
        {
            if (Math.Abs(row + 0.5 - middle) < 0.4)
            {
                canvas.DrawPixel(x, Y + row, series == 0 ? Color : OtherColor);
            }
            else if (row + 0.5 > rows.Min() - 2 && row + 0.5 < rows.Max() + 2)
            {
                isUnsure(x, Y + row);
            }
            else if (series == 0 && _hasFill && row > middle && canvas.IsVisible(x, Y + row, 1, 1))
            {
                int share = (28 - (28 * row / _height)) * 255 / 32;
                canvas.DrawPixel(x, Y + row, Rgb565.Blend(canvas.GetPixel(x, Y + row), Fill, share));
            }
        }
    }

    private void DrawLabels(Canvas canvas)
    {
        int step = _height >= 49 ? 1 : 2;
        for (int line = 0; line <= 4; line += step)
        {
            int top = Y + Math.Clamp((line * (_height - 1) / 4) - 4, 0, _height - 8);
            string left = $"{_maximum * (4 - line) / 4}";
            Text(Left - 3 - (6 * left.Length), top, left, Rgb565.Orange);
            Text(Left + _width + 3, top, $"{4 - (2 * line)}.0%", Rgb565.Cyan);
        }

        Text(Left - 3, Y + _height + 3, "a", Rgb565.Yellow);
        Text(Left + _width - 4, Y + _height + 3, "b", Rgb565.Yellow);

        void Text(int x, int y, string text, ushort color) =>
            canvas.DrawText(x, y, text, new TextStyle(Font, color) { Transparent = true });
    }
}
