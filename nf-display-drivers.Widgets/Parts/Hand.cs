using System;
using static NfDisplayDrivers.Widgets.Geometry;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>A line that turns about a centre, over a backdrop.</summary>
    internal sealed class Hand
    {
        /// <summary>
        /// Set while only what lies above the hand is changing. A hand that keeps a copy of its pixels, and of what shows through
        /// its edges, then puts that back and blends nothing.
        /// </summary>
        internal bool IsSettled;

        // The centre that the strokes are aimed from.
        internal int X;
        internal int Y;

        // Makes any column positive, for rounding.
        private const int Positive = 1 << 24;

        private readonly Claim _box;
        private readonly int _length;
        private readonly int _tail;
        private readonly int _width;
        private Stroke _stroke = new();
        private Stroke _former = new();
        private int _tenths = -1;

        // The copy has the same number of pixels for each row from the top one, and each row starts at a column of its own.
        private readonly PixelImage? _copy;
        private readonly int[]? _starts;
        private int _top;
        private int _bottom;
        private int _run;

        /// <summary>Makes a hand that turns about the middle of a box, wherever that is moved.</summary>
        internal Hand(Claim box, int length, int tail, int width, bool keepsCopy)
        {
            _box = box;
            _length = length;
            _tail = tail;
            _width = width;
            if (keepsCopy)
            {
                _starts = new int[length + tail + width + 4];
                _copy = new PixelImage(2 * (width + 4), _starts.Length);
            }
        }

        /// <summary>Turns the hand without drawing it, and tells whether it has moved.</summary>
        internal bool Turn(int tenths)
        {
            tenths = ((tenths % Geometry.Turn) + Geometry.Turn) % Geometry.Turn;
            if (tenths == _tenths)
            {
                return false;
            }

            FollowBox();
            Stroke stroke = _former;
            _former = _stroke;
            _stroke = stroke;
            _tenths = tenths;
            Aim();
            return true;
        }

        /// <summary>Marks where the hand was and where it is, in tiles that each fit the backdrop's band.</summary>
        internal void MarkMove(ScreenPart part)
        {
            Stroke now = _stroke;
            Stroke was = _former;
            int top = PixelAfter(now.Top < was.Top ? now.Top : was.Top, 0, part.Target.FullHeight);
            int bottom = PixelAfter(now.Bottom > was.Bottom ? now.Bottom : was.Bottom, top, part.Target.FullHeight);
            int rows = bottom - top;
            while (top < bottom)
            {
                int end = top + rows < bottom ? top + rows : bottom;
                double left = double.MaxValue;
                double right = double.MinValue;
                Include(now, top, end, ref left, ref right);
                Include(was, top, end, ref left, ref right);
                if (rows > 1 && (right - left + 1) * (end - top) > part.Backdrop!.BandPixels && left < right)
                {
                    rows = (rows + 1) / 2;
                    continue;
                }

                part.MarkBox(PixelAfter(left, 0, int.MaxValue), top, PixelAfter(right, 0, int.MaxValue), end);
                top = end;
            }
        }

        internal void Paint(Surface band, EdgeInk ink, int color)
        {
            if (!IsSettled)
            {
                FollowBox();
                _stroke.Draw(band, ink, color, 0);
            }

            if (_copy != null)
            {
                Exchange(band);
            }
        }

        // Widens a range of columns to what a stroke and its copy hold of some rows.
        private static void Include(Stroke stroke, int top, int bottom, ref double left, ref double right)
        {
            if (stroke.Top < bottom && stroke.Bottom >= top)
            {
                double width = stroke.RowWidth;
                double upper = stroke.RowStart(top, width);
                double lower = stroke.RowStart(bottom - 1, width);
                double least = upper < lower ? upper : lower;
                double most = (upper < lower ? lower : upper) + width + 1;
                left = least < left ? least : left;
                right = most > right ? most : right;
            }
        }

        private void FollowBox()
        {
            int x = (_box.Left + _box.Right) >> 1;
            int y = (_box.Top + _box.Bottom) >> 1;
            if (x != X || y != Y)
            {
                X = x;
                Y = y;
                Aim();
            }
        }

        private void Aim()
        {
            Stroke stroke = _stroke;
            stroke.Aim(X, Y, Across(_tenths), Down(_tenths), -_tail, _length, _width);
            if (_starts != null)
            {
                double rowWidth = stroke.RowWidth;
                _run = (int)rowWidth + 1;
                _top = PixelAfter(stroke.Top, 0, int.MaxValue);
                _bottom = PixelAfter(stroke.Bottom, 0, int.MaxValue);
                for (int i = _bottom - _top - 1; i >= 0; i--)
                {
                    _starts[i] = (int)(stroke.RowStart(_top + i, rowWidth) + (Positive + 1)) - Positive;
                }
            }
        }

        // Copies what the band holds of the hand's pixels: to the band if the hand is settled, or else from it.
        private void Exchange(Surface band)
        {
            ushort[] ram = band.Ram!;
            _copy!.Prepare(band.PixelOrder);
            ushort[] copy = _copy.Pixels;
            int[] starts = _starts!;
            bool toBand = IsSettled;
            int run = _run;
            int left = band.ClipLeft;
            int lastStart = band.ClipRight - run;
            int stride = band.RamStride;
            int index = band.ClipTop > _top ? band.ClipTop - _top : 0;
            int end = (band.ClipBottom < _bottom ? band.ClipBottom : _bottom) - _top;
            for (int row = band.RamOrigin + ((_top + index) * stride); index < end; index++, row += stride)
            {
                int from = starts[index];
                int kept = index * run;
                int count = run;
                if (from < left || from > lastStart)
                {
                    int first = from > left ? from : left;
                    count = (from > lastStart ? band.ClipRight : from + run) - first;
                    kept += first - from;
                    from = first;
                    if (count <= 0)
                    {
                        continue;
                    }
                }

                if (toBand)
                {
                    Array.Copy(copy, kept, ram, row + from, count);
                }
                else
                {
                    Array.Copy(ram, row + from, copy, kept, count);
                }
            }
        }
    }
}
