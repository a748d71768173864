namespace NfDisplayDrivers
{
    /// <summary>
    /// A font with its colours and size. A style owns the buffers that text is drawn with, about 3 KB, so make it once.
    /// A change of colour costs about as much as five characters: for speed, keep a style for each colour.
    /// </summary>
    /// <remarks>Two threads must not use one style at once.</remarks>
    public sealed class TextStyle
    {
        private const int LargestScale = 64;

        internal readonly GlyphRun Run;
        internal readonly TextLayout Layout;

        /// <summary>The <see cref="Scale"/>, as a field.</summary>
        internal int Zoom = 1;

        /// <summary>The <see cref="Alignment"/>: how many halves of any spare width go to the left of a line.</summary>
        internal int Halves;

        // How far one line reaches from its point: up and down; left and right at most for each character; and by overhang.
        internal int Rise;
        internal int Drop;
        internal int MostLeft;
        internal int MostRight;
        internal int Margin;

        /// <summary>Changes with whatever makes a <see cref="TextField"/> repaint everything.</summary>
        internal int Version;

        private bool _transparent;
        private VerticalAlignment _verticalAlignment;
        private readonly Font _font;
        private bool _ellipsis;

        /// <summary>Makes a style that draws opaque text at its natural size, aligned left.</summary>
        public TextStyle(Font font, ushort color = Rgb565.White, ushort background = Rgb565.Black)
            : this(font, color, background, mayUseRuns: true)
        {
        }

        /// <summary>
        /// A style that stays opaque and at its natural size has no use for <see cref="InkRuns"/>, or their RAM.
        /// </summary>
        internal TextStyle(Font font, ushort color, ushort background, bool mayUseRuns)
        {
            _font = font ?? throw Require.Missing(nameof(font));
            Run = new GlyphRun(font, mayUseRuns);
            Layout = new TextLayout(this);
            Recolor(color, background, false);
            FindExtent();

            // On most boards this spares the first line of text the work of colouring the patterns.
            Run.Prepare(ByteOrder.Swapped);
        }

        /// <summary>The font.</summary>
        public Font Font => _font;

        /// <summary>The colour of the letters.</summary>
        public ushort Color
        {
            get => Run.TextColor;
            set => Recolor(value, Run.BackColor, _transparent);
        }

        /// <summary>
        /// The colour behind the letters. On a display, which cannot be read, the smooth edges of transparent text blend towards
        /// it too.
        /// </summary>
        public ushort Background
        {
            get => Run.BackColor;
            set => Recolor(Run.TextColor, value, _transparent);
        }

        /// <summary>
        /// Whether the pixels between the letters are left alone. On a canvas or in a band, smooth edges then blend with the
        /// pixels that are there. It is slower than opaque text, most of all on a display.
        /// </summary>
        public bool Transparent
        {
            get => _transparent;
            set => Recolor(Run.TextColor, Run.BackColor, value);
        }

        /// <summary>How many pixels across and down each of the font's pixels becomes, from 1 to 64.</summary>
        public int Scale
        {
            get => Zoom;
            set
            {
                if (value < 1 || value > LargestScale)
                {
                    throw Require.OutOfRange(value, 1, LargestScale, nameof(Scale));
                }

                Version += value != Zoom ? 1 : 0;
                Zoom = value;
                FindExtent();
            }
        }

        /// <summary>Where each line stands, from left to right.</summary>
        public TextAlignment Alignment
        {
            get => (TextAlignment)Halves;
            set
            {
                if (value < TextAlignment.Left || value > TextAlignment.Right)
                {
                    throw Require.Undefined((int)value, nameof(Alignment));
                }

                Version += (int)value != Halves ? 1 : 0;
                Halves = (int)value;
                FindExtent();
            }
        }

        /// <summary>Where the lines stand together, from top to bottom. Fields and consoles do not use it.</summary>
        public VerticalAlignment VerticalAlignment
        {
            get => _verticalAlignment;
            set
            {
                _verticalAlignment = value >= VerticalAlignment.Top && value <= VerticalAlignment.Bottom
                    ? value
                    : throw Require.Undefined((int)value, nameof(VerticalAlignment));
                FindExtent();
            }
        }

        /// <summary>
        /// Whether text that does not fit its box or its field ends in an ellipsis: the font's own, or else three dots.
        /// </summary>
        public bool Ellipsis { get => _ellipsis; set => _ellipsis = value; }

        /// <summary>The height of one line in pixels, with the scale.</summary>
        public int LineHeight => Font.LineHeight * Zoom;

        /// <summary>The width in pixels that the text is drawn with; of its longest line, if it has several.</summary>
        public int MeasureWidth(string text) => Opened(text).MeasureWidth();

        /// <summary>The width of a buffer's text, as for a string.</summary>
        public int MeasureWidth(in TextBuffer text) => Opened(text).MeasureWidth();

        /// <summary>The height in pixels that the text takes when it is wrapped to a width.</summary>
        public int MeasureHeight(string text, int width = int.MaxValue) => HeightOf(Opened(text), width);

        /// <summary>The height of a buffer's text, as for a string.</summary>
        public int MeasureHeight(in TextBuffer text, int width = int.MaxValue) => HeightOf(Opened(text), width);

        /// <summary>How much of some spare width goes to the left of a line.</summary>
        internal long Indent(long spare) => spare * Halves / 2;

        /// <summary>The same from top to bottom.</summary>
        internal long Raise(long spare) => spare * (int)_verticalAlignment / 2;

        private TextLayout Opened(string text)
        {
            Layout.Open(text ?? throw Require.Missing(nameof(text)), null, text.Length);
            return Layout;
        }

        private TextLayout Opened(TextBuffer text)
        {
            Layout.Open(null, (text ?? throw Require.Missing(nameof(text))).Characters, text.Count);
            return Layout;
        }

        private int HeightOf(TextLayout layout, int width) => Numbers.Clamp(
            (long)layout.CountLines(Numbers.Clamp(width / Zoom, -1, GlyphLine.Unlimited), int.MaxValue) * LineHeight,
            0,
            int.MaxValue);

        private void FindExtent()
        {
            // Kerning may widen a pair, but not by as much as a whole letter.
            int widest = Font.WidestAdvance * Zoom * (Font.Kerning == 0 ? 1 : 2);
            Rise = (int)Raise(LineHeight);
            Drop = LineHeight - Rise;
            Margin = Font.Reach * Zoom;
            MostLeft = (int)Indent(widest + 1) + Margin;
            MostRight = widest - (int)Indent(widest) + Margin;
        }

        private void Recolor(ushort color, ushort background, bool transparent)
        {
            if (Version == 0 || color != Run.TextColor || background != Run.BackColor || transparent != _transparent)
            {
                _transparent = transparent;
                Version++;
                Run.SetColors(color, background, transparent);
            }
        }
    }
}
