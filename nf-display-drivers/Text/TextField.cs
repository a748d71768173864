using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// One line of fixed width for a value that changes. It remembers what it shows and repaints only the part that differs,
    /// in one pass, so the value neither smears nor blinks.
    /// </summary>
    public sealed partial class TextField : ScreenPart
    {
        private readonly TextStyle _style;
        private readonly Font _font;

        // For small glyphs that keep to their cells, finding their ink would cost more than painting the cells.
        private readonly bool _paintsCells;

        // Two lines change places: the one on the screen and the one being prepared.
        private GlyphLine _shown;
        private GlyphLine _next;
        private int _indent;

        // The style as it was at the last Show. Other fields may have changed it since.
        private ushort _color;
        private ushort _background;
        private int _zoom;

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
            : this(surface, null, x, y, width, style)
        {
        }

        /// <summary>
        /// Makes a field that lies on a gradient or a picture. Its text blends with the backdrop, whether or not the style is
        /// transparent. It keeps the height that the style has now.
        /// </summary>
        public TextField(Backdrop backdrop, int x, int y, int width, TextStyle style)
            : this(TargetOf(backdrop), backdrop, x, y, width, style)
        {
        }

        private TextField(Surface surface, Backdrop? backdrop, int x, int y, int width, TextStyle style)
            : base(surface, backdrop, new Claim(), x, y, width, (style ?? throw Require.Missing(nameof(style))).LineHeight)
        {
            _style = style;
            _font = style.Font;
            _paintsCells = backdrop == null && _font.Reach == 0 && _font.DigitStrokes == null;

            // Enough to overflow the field with the narrowest glyph, behind the place where a number is spelt. Kerning and marks
            // take entries of their own.
            int glyphs = (width / _font.NarrowestAdvance) + 1;
            int capacity = Digits.Longest + (_font.Reach == 0 ? glyphs : 3 * glyphs) + GlyphLine.Spare;
            _shown = new GlyphLine(_font, capacity) { IgnoresBreaks = true };
            _next = new GlyphLine(_font, capacity) { IgnoresBreaks = true };
        }

        internal override ushort Ground => _background;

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
            Update();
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

            if (line.Width * _style.Zoom > Width)
            {
                line.Glyphs[0] = (ushort)_font.GlyphOf('#');
                RepeatFirstGlyph(line.Glyphs.Length);
            }

            Update();
        }

        /// <summary>Makes the next <c>Show</c> paint the whole field.</summary>
        public new void Invalidate() => base.Invalidate();

        private void Show(string? text, ushort[]? characters, int length)
        {
            GlyphLine line = _next;
            int room = Width / _style.Zoom;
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

            Update();
        }

        private void RepeatFirstGlyph(int count)
        {
            GlyphLine line = _next;
            Words.Repeat(line.Glyphs, 0, 1, count);
            line.Width = _font.WidthOf(line.Glyphs, line.First = 0, line.End = count);
        }

        private void Update()
        {
            TextStyle style = _style;
            if (Backdrop == null && style.Transparent)
            {
                throw new InvalidOperationException("A TextField needs an opaque style or a Backdrop.");
            }

            // Overhanging ink counts as part of the line, so that the field does not cut it off.
            GlyphLine line = _next;
            int spare = (Width / style.Zoom) - line.Width;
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
            if (style.Color != _color || style.Background != _background || style.Zoom != _zoom)
            {
                _color = style.Color;
                _background = style.Background;
                _zoom = style.Zoom;
                if (Backdrop == null)
                {
                    Box.Bottom = Box.Top + style.LineHeight;
                }

                Invalidate();
            }
            else if (Box.IsIntact)
            {
                MarkDifference(line, _next, oldIndent);
            }

            Repaint();
        }
    }
}
