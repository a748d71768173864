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

        // For each line, the text of its picture or null, where that starts, and its width. The texts are kept as
        // objects: on a board, an empty element of a string[] crashes the interpreter when it is compared as a reference.
        private object?[] _texts = null!;
        private int[] _starts = null!;
        private int[] _widths = null!;
        private int _used;

        // The two colours of the pictures.
        private int _colors;

        internal LineCache(int pixels, int widest) => _pictures = new Canvas(widest, (pixels + widest - 1) / widest);

        /// <summary>Makes room for so many lines.</summary>
        internal void Reserve(int lines)
        {
            if (_texts == null || lines > _texts.Length)
            {
                _texts = new object[lines];
                _starts = new int[lines];
                _widths = new int[lines];
                _used = 0;
            }
        }

        internal void Forget()
        {
            Array.Clear(_texts, 0, _texts.Length);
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

            int colors = (style.Color << 16) | style.Background;
            if (colors != _colors || _pictures.PixelOrder != target.PixelOrder)
            {
                _colors = colors;
                _pictures.Image.Order = _pictures.PixelOrder = target.PixelOrder;
                Forget();
            }

            ushort[] pixels = _pictures.Ram!;
            int width = _widths[line];
            if ((object)text != _texts[line])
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
                _texts[line] = text;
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
