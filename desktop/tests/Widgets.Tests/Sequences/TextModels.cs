namespace Widgets.Tests;

internal sealed class FieldModel(Random random) : PartModel(random)
{
    private readonly int _width = random.Next(50, 70);
    private readonly int _scale = random.Next(1, 3);
    private readonly TextAlignment _alignment = (TextAlignment)random.Next(3);
    private readonly Dictionary<ScreenPart, TextStyle> _styles = [];
    private int _value;

    public override ScreenPart Make(Surface surface, Backdrop backdrop)
    {
        TextStyle style = new(Font) { Scale = _scale, Alignment = _alignment };
        TextField field = backdrop == null ? new(surface, 0, 0, _width, style) : new(backdrop, 0, 0, _width, style);
        _styles[field] = style;
        return field;
    }

    public override void Show(ScreenPart part)
    {
        TextStyle style = _styles[part];
        (style.Color, style.Background, style.Scale) = (Color, Ground ?? 0, _scale);
        try
        {
            ((TextField)part).Show(_value);
        }
        finally
        {
            // As another field that shares the style would.
            (style.Color, style.Background, style.Scale) = (OtherColor, OtherColor, 3);
        }
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        int spare = (_width / _scale) - (6 * $"{_value}".Length);
        int left = X + (spare * (int)_alignment / 2 * _scale);
        canvas.DrawNumber(left, Y, _value, new TextStyle(Font, Color) { Scale = _scale, Transparent = true });
    }

    protected override void ChangeValue() => _value = Walk(_value, -120, 1200);
}

internal sealed class LabelModel(Random random) : PartModel(random)
{
    private const int Width = 48;
    private static readonly string[] Texts = ["", "Fits", "Just fit", "Far too long to fit"];

    private readonly TextAlignment _alignment = (TextAlignment)random.Next(3);
    private readonly Dictionary<ScreenPart, (string Text, int Offset)> _told = [];
    private string _text = Texts[3];
    private int _offset;

    private int Period => (6 * _text.Length) + 16;

    public override ScreenPart Make(Surface surface, Backdrop backdrop) =>
        new ScrollingLabel(backdrop, 0, 0, Width, new TextStyle(Font) { Alignment = _alignment });

    public override void Show(ScreenPart part)
    {
        var label = (ScrollingLabel)part;
        (string text, int offset) = _told.GetValueOrDefault(part);
        _told[part] = (_text, _offset);
        label.Color = Color;
        part.Backdrop.BeginBatch();
        label.Show(_text);
        label.Step(_offset - (text == _text ? offset : 0));
        part.Backdrop.EndBatch();
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        TextStyle style = new(Font, Color) { Transparent = true };
        int spare = Width - (6 * _text.Length);
        for (int copy = -8; copy <= 8; copy++)
        {
            canvas.DrawText(spare >= 0 ? X + (spare * (int)_alignment / 2) : X - _offset + (copy * Period), Y, _text, style);
        }
    }

    protected override void ChangeValue() =>
        (_text, _offset) = (Random.Next(6) == 0 ? Texts[Random.Next(4)] : _text, Walk(_offset, -200, 200));
}

internal sealed class ListModel(Random random) : PartModel(random)
{
    private const int Width = 62;

    private readonly string[] _items = ["One", "Two", "", "Too long for a row", "Five", "Six", "Seven", "Eight", "Nine"];
    private readonly int _height = random.Next(30, 60);
    private readonly int _rowHeight = random.Next(10, 16);
    private readonly int _cacheBytes = random.Next(3) * 1500;
    private readonly bool _hasBackground = random.Next(3) == 0;
    private bool _isOutlined = random.Next(2) == 0;
    private int _count = 9;
    private int _selected;
    private int? _first;

    private ushort TextOnHighlight => (ushort)(Color ^ 0x0841);

    private ushort? Background => Ground ?? (_hasBackground ? (ushort)(OtherColor >> 1) : null);

    public override ScreenPart Make(Surface surface, Backdrop backdrop) => backdrop == null
        ? new ScrollingList(surface, 0, 0, Width, _height, _items[..2], Font, _rowHeight, _cacheBytes)
        : new ScrollingList(backdrop, 0, 0, Width, _height, _items[..2], Font, _rowHeight);

    public override void Show(ScreenPart part)
    {
        var list = (ScrollingList)part;
        (list.Color, list.HighlightColor, list.HighlightTextColor) = (Color, OtherColor, TextOnHighlight);
        list.IsOutlined = _isOutlined;
        if (Background is ushort background)
        {
            list.Background = background;
        }

        if (list.Count != _count)
        {
            list.SetItems(_items, _count);
        }

        if (_first is int first)
        {
            list.Show(_selected, first);
        }
        else
        {
            list.Show(_selected);
        }
    }

    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        int rows = Math.Min(_height / _rowHeight, _count);
        int selected = Math.Clamp(_selected, 0, Math.Max(_count - 1, 0));
        int first = Math.Clamp(_first ?? selected - ((rows - 1) / 2), 0, _count - rows);
        int width = rows < _count ? Width - 6 : Width;
        int end = 1 + (_rowHeight / 3);
        if (Background is ushort background)
        {
            canvas.Clear(background);
        }

        for (int row = 0, top = Y; row < rows; row++, top += _rowHeight)
        {
            bool isSelected = first + row == selected;
            int thickness = !isSelected ? 0 : _isOutlined ? Math.Min((_rowHeight - 8) / 2, 2) : 99;
            canvas.DrawSmoothRoundedRectangle(X, top, width, _rowHeight, _rowHeight * 2 / 7, thickness, new(OtherColor));
            TextStyle style = new(Font, isSelected && !_isOutlined ? TextOnHighlight : Color)
            {
                Transparent = true,
                Ellipsis = true,
            };
            canvas.DrawText(X + end, top + ((_rowHeight - 8) / 2), width - (2 * end), 8, _items[first + row], style);
        }

        if (rows < _count)
        {
            int length = rows * _rowHeight;
            int thumb = Math.Max(length * rows / _count, _rowHeight / 2);
            int before = (int)((first * (length - thumb) / (double)(_count - rows)) + 0.5);
            canvas.FillRectangle(X + Width - 2, Y, 2, length, Rgb565.Blend(Background ?? 0, Color, 32));
            canvas.FillRectangle(X + Width - 2, Y + before, 2, thumb, Rgb565.Blend(Background ?? 0, Color, 144));
        }
    }

    protected override void ChangeValue()
    {
        _selected = Walk(_selected, -1, 10);
        _first = Random.Next(4) == 0 ? Random.Next(-1, 9) : null;
        _count = Random.Next(10) == 0 ? Random.Next(10) : _count;
        _isOutlined ^= Random.Next(12) == 0;
    }
}

internal sealed class QrModel(Random random) : PartModel(random)
{
    private readonly int _size = random.Next(33, 66);
    private string _text = "";

    public override ScreenPart Make(Surface surface, Backdrop backdrop) =>
        backdrop == null ? new QrCode(surface, 0, 0, _size) : new QrCode(backdrop, 0, 0, _size);

    public override void Show(ScreenPart part)
    {
        var code = (QrCode)part;
        (code.Color, code.Background) = (Color, Ground ?? OtherColor);
        code.Show(_text);
    }

    // The modules come from a code of one pixel each, and QrCodeTests has a reader check those.
    public override void DrawPlainly(Canvas canvas, Action<int, int> isUnsure)
    {
        int modules = _text.Length <= 17 ? 21 : 25;
        Canvas small = new(modules + 8, modules + 8);
        new QrCode(small, 0, 0, modules + 8).Show(_text);
        int scale = _size / (modules + 8);
        int margin = (_size - (modules * scale)) / 2;
        canvas.Clear(Ground ?? OtherColor);
        for (int i = 0; i < modules * modules; i++)
        {
            if (small.GetPixel(4 + (i % modules), 4 + (i / modules)) == Rgb565.Black)
            {
                canvas.FillRectangle(X + margin + (i % modules * scale), Y + margin + (i / modules * scale), scale, scale, Color);
            }
        }
    }

    protected override void ChangeValue() => _text = new string((char)('a' + Random.Next(2)), Walk(_text.Length, 0, 30));
}
