using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// One line of fixed width for a value that changes. It remembers what it shows and repaints only the part that differs,
    /// in one pass, so the value neither smears nor blinks.
    /// </summary>
    /// <remarks>
    /// It notices <see cref="Surface.Clear"/>, a rotation and a restart. Call <see cref="Invalidate"/> after anything else has
    /// painted over it, or a clip rectangle has hidden part of it.
    /// </remarks>
    public sealed class TextField
    {
        private const int Nothing = -1;

        private readonly Surface _surface;
        private readonly TextStyle _style;
        private readonly int _x;
        private readonly int _y;
        private readonly int _width;

        // Two lines of glyphs change places: the one on the screen and the one being prepared.
        private ushort[] _shown;
        private ushort[] _next;
        private int _shownFirst;
        private int _shownEnd;
        private int _shownIndent;
        private int _shownWidth;

        // What the style's and the surface's versions added up to when it was painted. Both only grow.
        private int _shownVersion = Nothing;

        /// <summary>
        /// Makes a field, and draws nothing yet. It is one of the style's lines high, and aligned as the style is.
        /// </summary>
        /// <param name="surface">Where it is.</param>
        /// <param name="x">Its left edge.</param>
        /// <param name="y">Its top edge.</param>
        /// <param name="width">Its width in pixels, from 1 to 65,535.</param>
        /// <param name="style">An opaque style, which other fields may share.</param>
        public TextField(Surface surface, int x, int y, int width, TextStyle style)
        {
            _surface = surface ?? throw Require.Missing(nameof(surface));
            _style = style ?? throw Require.Missing(nameof(style));
            Require.InRange(width, 1, Image.LongestSide, nameof(width));
            _x = x;
            _y = y;
            _width = width;

            // Enough to overflow the field with the narrowest glyph, behind the place where a number is spelt.
            _shown = new ushort[NumberGlyphs.Longest + (width / style.Font.NarrowestAdvance) + 1];
            _next = new ushort[_shown.Length];
        }

        /// <summary>Shows one line of text. What does not fit is cut off at the right.</summary>
        public void Show(string text) => Repaint(0, Append(text ?? throw Require.Missing(nameof(text)), 0), false);

        /// <summary>Shows one character.</summary>
        public void Show(char character)
        {
            _next[0] = (ushort)_style.Font.GlyphOf(character);
            Repaint(0, 1, false);
        }

        /// <summary>
        /// Shows a number without making a string. One that does not fit shows as ####, never as some of its digits.
        /// </summary>
        /// <param name="value">The digits: 2150 with two decimals is shown as 21.50.</param>
        /// <param name="decimals">How many digits follow the point, from 0 to 9.</param>
        /// <param name="suffix">Text that follows the number, such as its unit.</param>
        public void Show(int value, int decimals = 0, string? suffix = null)
        {
            int first = NumberGlyphs.Spell(value, decimals, _style.Font, _next);
            Repaint(first, suffix is null ? NumberGlyphs.Longest : Append(suffix, NumberGlyphs.Longest), true);
        }

        /// <summary>Makes the next <c>Show</c> paint the whole field.</summary>
        public void Invalidate() => _shownVersion = Nothing;

        private int Append(string text, int end)
        {
            int start = 0;
            return _style.Font.Spell(text, ref start, text.Length, _next, end);
        }

        private void Repaint(int first, int end, bool isNumber)
        {
            _surface.EnsureReady();
            TextStyle style = _style;
            if (style.Transparent)
            {
                throw new InvalidOperationException("A TextField needs an opaque style, to cover what it showed before.");
            }

            ushort[] glyphs = _next;
            int room = _width / style.Scale;
            int width = style.Font.WidthOf(glyphs, first, end);
            if (width > room && isNumber)
            {
                Words.Fill(glyphs, 0, glyphs.Length, style.Font.GlyphOf('#'));
                Repaint(0, glyphs.Length, false);
                return;
            }

            int indent = width < room ? (int)style.Indent(room - width) : 0;
            int version = style.Version + _surface.PictureVersion;
            bool known = version == _shownVersion;
            _shownVersion = Nothing;
            if (known)
            {
                PaintDifference(glyphs, first, end, indent, indent + width);
            }
            else
            {
                style.Run.Paint(_surface, _x, (long)_x + _width, _y, indent, glyphs, first, end, style.Scale);
            }

            _next = _shown;
            _shown = glyphs;
            _shownFirst = first;
            _shownEnd = end;
            _shownIndent = indent;
            _shownWidth = width;
            _shownVersion = version;
        }

        // Drops the glyphs at either end that are the same and in the same place, and paints over what is left of both lines.
        private void PaintDifference(ushort[] glyphs, int first, int end, int left, int right)
        {
            Font font = _style.Font;
            ushort[] shown = _shown;
            int shownFirst = _shownFirst;
            int shownEnd = _shownEnd;
            int shownLeft = _shownIndent;
            int shownRight = shownLeft + _shownWidth;
            int most = end - first < shownEnd - shownFirst ? end - first : shownEnd - shownFirst;
            if (left == shownLeft)
            {
                int start = first;
                for (int stop = first + most, apart = shownFirst - first; first < stop && glyphs[first] == shown[first + apart];)
                {
                    first++;
                }

                most -= first - start;
                shownLeft = left += font.WidthOf(glyphs, start, first);
            }

            if (right == shownRight)
            {
                int last = end - 1;
                for (int stop = last - most, apart = shownEnd - end; last > stop && glyphs[last] == shown[last + apart];)
                {
                    last--;
                }

                shownRight = right -= font.WidthOf(glyphs, last + 1, end);
                end = last + 1;
            }

            int from = left < shownLeft ? left : shownLeft;
            int scale = _style.Scale;
            long to = (long)(right > shownRight ? right : shownRight) * scale;
            _style.Run.Paint(_surface, _x + ((long)from * scale), _x + (to < _width ? to : _width), _y, left - from, glyphs,
                first, end, scale);
        }
    }
}
