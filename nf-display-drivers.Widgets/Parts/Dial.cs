using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// The marks and numbers behind a <see cref="Needle"/> or <see cref="ClockHands"/>. Draw it in a <see cref="Backdrop"/>'s
    /// handler. It knows where each mark is, so those outside the piece being painted cost almost nothing.
    /// </summary>
    public sealed class Dial
    {
        private const int MostIntervals = 720;

        private readonly EdgeInk _ink = new();
        private readonly Stroke _stroke = new();
        private readonly int _x;
        private readonly int _y;
        private readonly int _radius;
        private readonly int _majorEvery;
        private readonly int _start;
        private readonly int _sweep;
        private readonly int _majorLength;
        private readonly int _majorWidth;

        // A whole circle leaves out mark 0, which would lie under the last one.
        private readonly int _firstMark;

        // The direction of each mark, and the row of its middle.
        private readonly double[] _across;
        private readonly double[] _down;
        private readonly int[] _rows;

        // For each large mark, the middle of its number and half that number's width.
        private readonly int[] _numberXs;
        private readonly int[] _numberYs;
        private readonly int[] _halfWidths;
        private TextStyle? _style;
        private int _firstNumber;
        private int _numberStep;

        /// <summary>Makes a dial. A clock has 60 intervals, and a major mark every 5.</summary>
        /// <param name="centerX">Its centre.</param>
        /// <param name="centerY">Its centre.</param>
        /// <param name="radius">Where the marks end, from 4 to 4,096. Their sizes follow from it.</param>
        /// <param name="intervals">How many spaces there are between the marks, from 1 to 720.</param>
        /// <param name="majorEvery">After how many intervals a mark is a large one.</param>
        /// <param name="startAngle">Where it starts, in degrees clockwise from twelve o'clock.</param>
        /// <param name="sweepAngle">How far it goes, from -360 to 360.</param>
        public Dial(int centerX, int centerY, int radius, int intervals, int majorEvery, int startAngle = 0, int sweepAngle = 360)
        {
            Require.InRange(radius, 4, Part.LongestSide, nameof(radius));
            Require.InRange(intervals, 1, MostIntervals, nameof(intervals));
            Require.InRange(majorEvery, 1, intervals, nameof(majorEvery));
            Require.InRange(sweepAngle, -360, 360, nameof(sweepAngle));
            _x = ScreenPart.Near(centerX);
            _y = ScreenPart.Near(centerY);
            _radius = radius;
            _majorEvery = majorEvery;
            _start = startAngle % 360 * 10;
            _sweep = sweepAngle * 10;
            _majorLength = 2 + (radius / 24);
            _majorWidth = 1 + (radius / 60);
            _firstMark = _sweep == Turn || _sweep == -Turn ? 1 : 0;
            _across = new double[intervals + 1];
            _down = new double[intervals + 1];
            _rows = new int[intervals + 1];
            _numberXs = new int[(intervals / majorEvery) + 1];
            _numberYs = new int[_numberXs.Length];
            _halfWidths = new int[_numberXs.Length];
            for (int mark = 0; mark <= intervals; mark++)
            {
                int angle = AngleOf(mark, 0, intervals);
                _across[mark] = Across(angle);
                _down[mark] = Down(angle);
                _rows[mark] = _y + (int)(_down[mark] * (radius - (_majorLength / 2)));
            }
        }

        /// <summary>The colour of the large marks.</summary>
        public ushort Color { get; set; } = Rgb565.White;

        /// <summary>The colour of the small marks.</summary>
        public ushort MinorColor { get; set; } = Rgb565.Gray;

        /// <summary>The colour that edges blend with on a display, as for <see cref="SmoothBrush.Background"/>.</summary>
        public ushort Background { get; set; }

        /// <summary>The angle at which a value lies, in tenths of a degree, for <see cref="Needle.Show"/>.</summary>
        /// <param name="value">The value. One beyond the range counts as its nearer end.</param>
        /// <param name="minimum">The value at the start of the dial.</param>
        /// <param name="maximum">The value at its end.</param>
        public int AngleOf(int value, int minimum, int maximum)
        {
            Part.CheckRange(minimum, maximum);
            return _start + Part.OnScale(value, minimum, maximum, _sweep);
        }

        /// <summary>Puts a number inside each large mark. A whole circle has the last at its start, as a clock has 12.</summary>
        /// <param name="style">The font and colours. Each number is centred on its place, however the style is aligned.</param>
        /// <param name="first">The number at the start.</param>
        /// <param name="step">How much each is more than the one before.</param>
        public void SetNumbers(TextStyle style, int first = 0, int step = 1)
        {
            int height = (style ?? throw Require.Missing(nameof(style))).LineHeight;
            int digitWidth = style.Font.AdvanceOf(style.Font.GlyphOf('0')) * style.Scale;
            _style = style;
            _firstNumber = first;
            _numberStep = step;
            for (int i = 0; i < _halfWidths.Length; i++)
            {
                int number = NumberAt(i);
                int characters = number > 0 ? 0 : 1;
                for (; number != 0; number /= 10)
                {
                    characters++;
                }

                // A number keeps its box clear of the mark, so a wide one at the side stands further in.
                double across = _across[i * _majorEvery];
                double down = _down[i * _majorEvery];
                int halfWidth = _halfWidths[i] = characters * digitWidth / 2;
                double distance = _radius - _majorLength - 2 - (height / 8)
                    - ((across * across * halfWidth) + (down * down * height * 0.35) + (Abs(across * down) * height * 0.3));
                _numberXs[i] = _x + Nearest(across * distance);
                _numberYs[i] = _y + Nearest(down * distance);
            }
        }

        /// <summary>Draws the marks and numbers.</summary>
        public void Draw(Surface surface)
        {
            (surface ?? throw Require.Missing(nameof(surface))).EnsureReady();
            if (_style != null)
            {
                DrawNumbers(surface, _style);
            }

            if (!IsClipWithin(surface, _x, _y, _radius - _majorLength - _majorWidth))
            {
                DrawSmallMarks(surface);
                DrawLargeMarks(surface);
            }
        }

        private static int Nearest(double value) => (int)(value < 0 ? value - 0.5 : value + 0.5);

        private int NumberAt(int index) => Numbers.Clamp(_firstNumber + ((long)index * _numberStep), int.MinValue, int.MaxValue);

        private void DrawNumbers(Surface surface, TextStyle style)
        {
            int height = style.LineHeight;
            int top = surface.ClipTop - height + (height / 2);
            int bottom = surface.ClipBottom + (height / 2);
            int[] ys = _numberYs;
            for (int i = _firstMark; i < ys.Length; i++)
            {
                if (ys[i] > top && ys[i] < bottom)
                {
                    // The width is an estimate, so the test allows half a line's height more.
                    int half = _halfWidths[i];
                    int left = _numberXs[i] - half;
                    if (left - (height / 2) < surface.ClipRight && left + half + half + (height / 2) > surface.ClipLeft)
                    {
                        surface.DrawNumber(
                            left + (int)style.Indent(2 * half), ys[i] - (height / 2) + style.Rise, NumberAt(i), style);
                    }
                }
            }
        }

        private void DrawSmallMarks(Surface surface)
        {
            EdgeInk ink = _ink;
            int[] rows = _rows;
            int reach = (_majorLength / 2) + 3;
            int outer = _radius + 2;
            double halfLength = (1 + (_majorLength / 3)) * 0.5;
            double middle = _radius + 0.5 - halfLength;
            bool more = ink.Begin(surface, _x - outer, _y - outer, _x + outer, _y + outer, MinorColor, Background);
            for (int top = ink.Top - reach, bottom = ink.Bottom + reach; more; more = ink.NextStrip())
            {
                for (int mark = _firstMark; mark < rows.Length; mark++)
                {
                    if (rows[mark] > top && rows[mark] < bottom && mark % _majorEvery != 0)
                    {
                        double x = _x + (_across[mark] * middle);
                        if (x > ink.Left - reach && x < ink.Right + reach)
                        {
                            Hairline.Paint(ink, x, _y + (_down[mark] * middle), _across[mark], _down[mark], halfLength);
                        }
                    }
                }
            }
        }

        private void DrawLargeMarks(Surface surface)
        {
            int reach = (_majorLength / 2) + _majorWidth + 2;
            double inset = (_majorWidth - 1) * 0.5;
            for (int mark = _firstMark * _majorEvery; mark < _rows.Length; mark += _majorEvery)
            {
                if (_rows[mark] > surface.ClipTop - reach && _rows[mark] < surface.ClipBottom + reach)
                {
                    _stroke.Aim(
                        _x, _y, _across[mark], _down[mark], _radius + 1 - _majorLength + inset, _radius - inset, _majorWidth);
                    _stroke.Draw(surface, _ink, Color, Background);
                }
            }
        }
    }
}
