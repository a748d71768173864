using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// One line of fixed width for a value that changes. It remembers what it shows and repaints only the part that differs,
    /// in one pass, so the value neither smears nor blinks.
    /// </summary>
    /// <remarks>
    /// It notices <see cref="Surface.Clear"/>, <see cref="Backdrop.Draw()"/>, a rotation and a restart. Call
    /// <see cref="Invalidate"/> after anything else has painted over it, or a clip rectangle has hidden part of it.
    /// </remarks>
    public sealed partial class TextField
    {
        private const int Nothing = -1;

        private readonly Surface _surface;
        private readonly TextStyle _style;
        private readonly Font _font;
        private readonly Backdrop? _backdrop;
        private readonly Layer? _layer;
        private readonly int _x;
        private readonly int _y;
        private readonly int _width;

        // For small glyphs that keep to their cells, finding their ink would cost more than painting the cells.
        private readonly bool _paintsCells;

        // Two lines change places: the one on the screen and the one being prepared.
        private GlyphLine _shown;
        private GlyphLine _next;
        private int _indent;

        // What the style's and the surface's versions added up to when it was painted. Both only grow.
        // On a backdrop it is the style's alone, and the layer keeps the surface's.
        private int _shownVersion = Nothing;

        /// <summary>
        /// Makes a field, and draws nothing yet. It is one of the style's lines high, and aligned from left to right as the style
        /// is.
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
            _font = style.Font;
            _x = x;
            _y = y;
            _width = width;
            _paintsCells = _font.Reach == 0 && _font.DigitStrokes == null;

            // Enough to overflow the field with the narrowest glyph, behind the place where a number is spelt. Kerning and marks
            // take entries of their own.
            int glyphs = (width / _font.NarrowestAdvance) + 1;
            int capacity = Digits.Longest + (_font.Reach == 0 ? glyphs : 3 * glyphs) + GlyphLine.Spare;
            _shown = new GlyphLine(_font, capacity) { IgnoresBreaks = true };
            _next = new GlyphLine(_font, capacity) { IgnoresBreaks = true };
        }

        /// <summary>
        /// Makes a field that lies on a gradient or a picture. Its text blends with the backdrop, whether or not the style is
        /// transparent. It keeps the height that the style has now.
        /// </summary>
        public TextField(Backdrop backdrop, int x, int y, int width, TextStyle style)
            : this((backdrop ?? throw Require.Missing(nameof(backdrop))).Target, x, y, width, style)
        {
            _backdrop = backdrop;
            _paintsCells = false;
            _layer = backdrop.Add(x, y, Limited((long)x + width), Limited((long)y + style.LineHeight), Paint);
        }

        /// <summary>
        /// Shows one line of text. What does not fit is cut off at the right, or gives way to the style's ellipsis.
        /// </summary>
        public void Show(string text) => Show(text ?? throw Require.Missing(nameof(text)), null, text.Length);

        /// <summary>Shows a buffer's text, as for a string.</summary>
        public void Show(in TextBuffer text) => Show(null, (text ?? throw Require.Missing(nameof(text))).Characters, text.Count);

        /// <summary>Shows one character.</summary>
        public void Show(char character)
        {
            _next.Glyphs[0] = (ushort)_font.GlyphOf(character);
            RepeatFirstGlyph(1);
            Repaint();
        }

        /// <summary>
        /// Shows a number without making a string. One that does not fit shows as ####, never as some of its digits.
        /// </summary>
        /// <param name="value">The digits: 2150 with two decimals is shown as 21.50.</param>
        /// <param name="decimals">How many digits follow the point, from 0 to 9.</param>
        /// <param name="suffix">Text that follows the number, such as its unit.</param>
        public void Show(int value, int decimals = 0, string? suffix = null)
        {
            GlyphLine line = _next;
            line.SetNumber(value, decimals);
            if (suffix is not null)
            {
                line.Text = suffix;
                line.Continue();
                line.Read(suffix.Length, GlyphLine.Unlimited);
            }

            if (line.Width * _style.Zoom > _width)
            {
                line.Glyphs[0] = (ushort)_font.GlyphOf('#');
                RepeatFirstGlyph(line.Glyphs.Length);
            }

            Repaint();
        }

        /// <summary>Makes the next <c>Show</c> paint the whole field.</summary>
        public void Invalidate() => _shownVersion = Nothing;

        private void Show(string? text, ushort[]? characters, int length)
        {
            GlyphLine line = _next;
            int room = _width / _style.Zoom;
            line.Text = text;
            line.Characters = characters;
            line.Start(0);
            line.Read(length, room + _font.WidestAdvance + _font.Reach + 1);
            if (line.Width > room && _style.Ellipsis)
            {
                line.Start(0);
                line.Read(length, room - line.EllipsisWidth());
                line.AddEllipsis();
            }

            Repaint();
        }

        private void RepeatFirstGlyph(int count)
        {
            GlyphLine line = _next;
            Words.Repeat(line.Glyphs, 0, 1, count);
            line.Width = _font.WidthOf(line.Glyphs, line.First = 0, line.End = count);
        }

        private void Repaint()
        {
            Surface surface = _surface;
            if (surface.Blocked)
            {
                surface.Unblock();
            }

            TextStyle style = _style;
            if (style.Run.InkOnly && _backdrop == null)
            {
                throw new InvalidOperationException("A TextField needs an opaque style or a Backdrop.");
            }

            // Overhanging ink counts as part of the line, so that the field does not cut it off.
            GlyphLine line = _next;
            int spare = (_width / style.Zoom) - line.Width;
            int lead = 0;
            if (_font.Reach != 0)
            {
                lead = line.Lead();
                spare -= lead + line.Trail();
            }

            int oldIndent = _indent;
            _indent = spare > 0 ? lead + (spare * style.Halves / 2) : lead;
            _next = _shown;
            _shown = line;
            Layer? layer = _layer;
            int version = layer == null ? style.Version + surface.PictureVersion : style.Version;
            bool known = version == _shownVersion && (layer == null || layer.PictureVersion == surface.PictureVersion);
            _shownVersion = Nothing;
            if (known)
            {
                PaintDifference(line, _next, oldIndent);
            }
            else if (layer == null)
            {
                Paint(surface);
            }
            else
            {
                _backdrop!.Repaint(layer.Left, layer.Top, layer.Right, layer.Bottom);
                layer.PictureVersion = surface.PictureVersion;
            }

            _shownVersion = version;
        }
    }
}
