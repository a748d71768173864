using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// Pictures of a list's lines, one after another in one buffer. Sending one costs about as much as drawing one character.
    /// When the buffer is full, it starts again.
    /// </summary>
    internal sealed class LineCache
    {
        private readonly Canvas _pictures;

        // For each line, where its picture starts, and its width or 0.
        private readonly int[] _starts;
        private readonly int[] _widths;
        private int _used;

        internal LineCache(int pixels, int lineHeight, int lines)
        {
            _pictures = new Canvas(Numbers.Clamp(pixels / lineHeight, 1, Image.LongestSide), lineHeight);
            _starts = new int[lines];
            _widths = new int[lines];
        }

        internal void Forget()
        {
            Array.Clear(_widths, 0, _widths.Length);
            _used = 0;
        }

        /// <summary>Paints the left of a box that is one line high, as far as the text reaches.</summary>
        /// <returns>How many columns it painted: 0 if the box is clipped, or the line is too large to keep.</returns>
        internal int TryDraw(Surface target, int x, int y, int boxWidth, int line, string text, TextStyle style)
        {
            int height = style.LineHeight;
            if (x < target.ClipLeft || x + boxWidth > target.ClipRight || y < target.ClipTop || y + height > target.ClipBottom)
            {
                return 0;
            }

            ushort[] pixels = _pictures.Ram!;
            int width = _widths[line];
            if (width == 0)
            {
                // Ink may overhang the measured width at both ends, and a line break becomes an ellipsis.
                bool isOneLine = text.IndexOf('\n', 0) < 0 && text.IndexOf('\r', 0) < 0;
                width = isOneLine ? Numbers.Clamp(style.MeasureWidth(text) + (2L * style.Font.Reach), 1, boxWidth) : boxWidth;
                if (width * height > pixels.Length)
                {
                    return 0;
                }

                if (_used + (width * height) > pixels.Length)
                {
                    Forget();
                }

                _pictures.StandInFor(target, x, y, width, height);
                _pictures.RamOrigin += _used;
                _pictures.DrawText(x, y, width, height, text, style);
                _starts[line] = _used;
                _widths[line] = width;
                _used += width * height;
            }

            target.OpenArea(x, y, width, height);
            target.WritePixels(pixels, _starts[line], width * height);
            return width;
        }
    }
}
