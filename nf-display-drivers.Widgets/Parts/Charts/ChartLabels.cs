using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>The margins of a chart, with values at its sides and times under it.</summary>
    internal sealed class ChartLabels
    {
        // Between a label and the curves.
        private const int Padding = 3;

        internal int LeftMargin;

        private readonly Chart _chart;
        private Values? _values;
        private TextStyle? _timeStyle;
        private string[] _times = null!;

        internal ChartLabels(Chart chart) => _chart = chart;

        internal void AddValues(ChartAxis axis, TextStyle style, int width, int decimals, string? suffix)
        {
            Part.Side(width, nameof(width));
            Require.InRange(decimals, 0, Digits.MostDecimals, nameof(decimals));
            for (Values? other = _values; other != null; other = other.Next)
            {
                if (other.Axis == axis)
                {
                    throw new InvalidOperationException("The axis has its labels already.");
                }
            }

            Claim box = _chart.Box;
            bool isLeft = axis == _chart.Axis;
            style = Copy(style);
            style.Alignment = isLeft ? TextAlignment.Right : TextAlignment.Left;
            style.Ellipsis = true;
            int offset = isLeft ? -Padding - width : box.Right - box.Left - LeftMargin + Padding;
            _values = new Values(axis, style, offset, width, decimals, suffix, _values);
            if (isLeft)
            {
                box.Left -= LeftMargin = width + Padding;
            }
            else
            {
                box.Right += width + Padding;
            }

            box.IsIntact = false;
        }

        internal void SetTimes(TextStyle style, string[] labels)
        {
            for (int i = 0; i < (labels ?? throw Require.Missing(nameof(labels))).Length; i++)
            {
                if (labels[i] is null)
                {
                    throw new ArgumentException("labels[" + i + "] is null.");
                }
            }

            Claim box = _chart.Box;
            _timeStyle = Copy(style);
            _times = labels;
            box.Bottom = (int)Numbers.Max(box.Bottom, box.Top + _chart.Rows + Padding + style.LineHeight);
            box.IsIntact = false;
        }

        /// <summary>Paints the margins. If they are opaque, it paints each of their pixels once.</summary>
        internal void Paint(Surface surface, int plotLeft, bool isOpaque)
        {
            for (Values? values = _values; values != null; values = values.Next)
            {
                int left = plotLeft + values.Offset;
                int padding = values.Offset < 0 ? left + values.Width : left - Padding;
                if (surface.IsVisible(left - Padding, _chart.Y, values.Width + (2 * Padding), _chart.Rows))
                {
                    Dress(values.Style, isOpaque);
                    Pad(surface, padding, _chart.Y, padding + Padding, _chart.Y + _chart.Rows, values.Style);
                    PaintValues(surface, values, left);
                }
            }

            if (_timeStyle != null && surface.ClipBottom > _chart.Y + _chart.Rows)
            {
                Dress(_timeStyle, isOpaque);
                PaintTimes(surface, _timeStyle, plotLeft);
            }
        }

        private static void Pad(Surface surface, int left, int top, int right, int bottom, TextStyle style)
        {
            if (!style.Transparent)
            {
                surface.FillRectangle(left, top, right - left, bottom - top, style.Background);
            }
        }

        private TextStyle Copy(TextStyle style)
        {
            style = (style ?? throw Require.Missing(nameof(style))).Copy();
            style.Alignment = TextAlignment.Left;
            style.VerticalAlignment = VerticalAlignment.Top;
            style.Transparent = _chart.Backdrop != null;
            return style;
        }

        private void Dress(TextStyle style, bool isOpaque)
        {
            style.Background = _chart.Background;
            style.Transparent = !isOpaque;
        }

        // Each is level with its grid line, as far as the chart's height allows. A low chart labels fewer lines.
        private void PaintValues(Surface surface, Values values, int left)
        {
            Chart chart = _chart;
            ChartAxis axis = values.Axis;
            int height = values.Style.LineHeight;
            int step = 1;
            while (step < Chart.GridSpaces && chart.GridRow(step) < height * 3 / 2)
            {
                step *= 2;
            }

            int done = chart.Y;
            for (int line = 0; line <= Chart.GridSpaces && height <= chart.Rows; line += step)
            {
                int top = chart.Y + Numbers.Clamp(chart.GridRow(line) - (height / 2), 0, chart.Rows - height);
                if (top >= done && surface.IsVisible(left, top, values.Width, height))
                {
                    long value = axis.Maximum - (((long)axis.Maximum - axis.Minimum) * line / Chart.GridSpaces);
                    values.Text.Clear().Append((int)value, values.Decimals);
                    if (values.Suffix is not null)
                    {
                        values.Text.Append(values.Suffix);
                    }

                    surface.DrawText(left, top, values.Width, height, values.Text, values.Style);
                }

                if (top >= done)
                {
                    Pad(surface, left, done, left + values.Width, top, values.Style);
                    done = top + height;
                }
            }

            Pad(surface, left, done, left + values.Width, chart.Y + chart.Rows, values.Style);
        }

        // Each is centred on its place, as far as the box allows. One that would overlap the one before is left out.
        private void PaintTimes(Surface surface, TextStyle style, int plotLeft)
        {
            Claim box = _chart.Box;
            int top = box.Top + _chart.Rows + Padding;
            int bottom = top + style.LineHeight;
            int done = box.Left;
            Pad(surface, box.Left, top - Padding, box.Right, top, style);
            Pad(surface, box.Left, bottom, box.Right, box.Bottom, style);
            for (int i = 0, spaces = _times.Length - 1; i <= spaces; i++)
            {
                int width = Numbers.Clamp(style.MeasureWidth(_times[i]), 0, box.Right - box.Left);
                int middle = plotLeft + (spaces == 0 ? _chart.Columns / 2 : (int)((long)i * (_chart.Columns - 1) / spaces));
                int left = Numbers.Clamp(middle - (width / 2), box.Left, box.Right - width);
                if (left >= done)
                {
                    Pad(surface, done, top, left, bottom, style);
                    surface.DrawText(left, top, width, bottom - top, _times[i], style);
                    done = left + width;
                }
            }

            Pad(surface, done, top, box.Right, bottom, style);
        }

        /// <summary>The labels of one axis.</summary>
        private sealed class Values
        {
            internal readonly ChartAxis Axis;
            internal readonly TextStyle Style;
            internal readonly TextBuffer Text;

            /// <summary>From the left edge of the curves to that of the labels.</summary>
            internal readonly int Offset;
            internal readonly int Width;
            internal readonly int Decimals;
            internal readonly string? Suffix;
            internal readonly Values? Next;

            internal Values(ChartAxis axis, TextStyle style, int offset, int width, int decimals, string? suffix, Values? next)
            {
                Axis = axis;
                Style = style;
                Text = new TextBuffer(Digits.Longest + (suffix is null ? 0 : suffix.Length));
                Offset = offset;
                Width = width;
                Decimals = decimals;
                Suffix = suffix;
                Next = next;
            }
        }
    }
}
