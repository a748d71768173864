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

        // For small glyphs that keep to their cells, finding their ink would cost more than painting the cells.
        private readonly bool _paintsCells;

        // The line as it was at the last Show: its entries, where its pen starts and how far the pen moves.
        private readonly ushort[] _glyphs;
        private int _count;
        private int _indent;
        private int _length;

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
            Font font = style.Face;
            _paintsCells = backdrop == null && font.Reach == 0 && font.Strokes == null;
            style.ReserveRunsIf(backdrop != null);

            // Enough to overflow the field with the narrowest glyph, behind the place where a number is spelt. Kerning and marks
            // take entries of their own, and come with wider glyphs.
            int extras = font.Reach == 0 ? 0 : 3 * ((width / font.WidestAdvance) + 1);
            _glyphs = new ushort[Digits.Longest + (width / font.NarrowestAdvance) + 1 + extras + GlyphLine.Spare];
            using TextLayout layout = style.Layout.Borrow(style);
            layout.Line.Reserve(_glyphs.Length);
        }

        internal override ushort Ground => _background;

        /// <summary>
        /// Shows one line of text. What does not fit is cut off at the right, or gives way to the style's ellipsis.
        /// </summary>
        public void Show(string text) => Show(text ?? throw Require.MissingText(), null, text.Length);

        /// <summary>Shows a buffer's text, as for a string.</summary>
        public void Show(in TextBuffer text) => Show(null, (text ?? throw Require.MissingText()).Characters, text.Count);

        /// <summary>Shows one character.</summary>
        public void Show(char character)
        {
            using (TextLayout layout = BorrowLayout())
            {
                layout.Line.SetRepeated(character, 1);
                Keep(layout.Line);
            }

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
            using (TextLayout layout = BorrowLayout())
            {
                GlyphLine line = layout.Line;
                line.SetNumber(value, decimals);
                if (suffix is not null)
                {
                    line.Text = suffix;
                    line.Continue();
                    line.Read(suffix.Length, GlyphLine.Unlimited);
                }

                if (line.Width * _style.Zoom > Box.Right - Box.Left)
                {
                    line.SetRepeated('#', line.Capacity);
                }

                Keep(line);
            }

            Update();
        }

        /// <summary>Makes the next <c>Show</c> paint the whole field.</summary>
        public new void Invalidate() => base.Invalidate();

        private void Show(string? text, ushort[]? characters, int length)
        {
            using (TextLayout layout = BorrowLayout())
            {
                GlyphLine line = layout.Line;
                int room = (Box.Right - Box.Left) / _style.Zoom;
                line.Text = text;
                line.Characters = characters;
                line.Start(0);
                line.Read(length, room + line.Font.WidestAdvance + line.Font.Reach + 1);
                if (line.Width > room && _style.Ellipsis)
                {
                    line.Start(0);
                    line.Read(length, room - line.EllipsisWidth());
                    line.AddEllipsis();
                }

                Keep(line);
            }

            Update();
        }

        private TextLayout BorrowLayout()
        {
            TextStyle style = _style;
            if (style.InkOnly && Backdrop == null)
            {
                throw new InvalidOperationException("A TextField needs an opaque style or a Backdrop.");
            }

            TextLayout layout = style.Layout.Borrow(style);
            layout.Line.Capacity = _glyphs.Length;
            layout.Line.IgnoresBreaks = true;
            return layout;
        }

        // Takes a line in place of the last one, and notes where the two differ.
        private void Keep(GlyphLine line)
        {
            // Overhanging ink counts as part of the line, so that the field does not cut it off.
            int indent = line.Lead();
            if (_style.Halves != 0)
            {
                int spare = ((Box.Right - Box.Left) / _style.Zoom) - indent - line.Width - line.Trail();
                if (spare > 0)
                {
                    indent += spare * _style.Halves / 2;
                }
            }

            FindDifference(line, indent);
            Array.Copy(line.Glyphs, line.First, _glyphs, 0, _count = line.End - line.First);
            _indent = indent;
            _length = line.Width;
        }

        private void Update()
        {
            TextStyle style = _style;
            int zoom = style.Zoom;
            if (style.Ink != _color || style.Paper != _background || zoom != _zoom)
            {
                _color = style.Ink;
                _background = style.Paper;
                _zoom = zoom;
                if (Backdrop == null)
                {
                    Box.Bottom = Box.Top + style.LineHeight;
                }

                Invalidate();
            }
            else if (_inkTop < _inkBottom)
            {
                int x = Box.Left;
                int y = Box.Top;
                MarkBox(x + (_inkLeft * zoom), y + (_inkTop * zoom), x + (_inkRight * zoom), y + (_inkBottom * zoom));
            }

            Repaint();
        }
    }
}
