namespace NfDisplayDrivers
{
    /// <summary>
    /// A font with its colours and size. A style keeps a table of its colours, which is most of its 1 KB, so make it once.
    /// A change of colour costs about as much as five characters: for speed, keep a style for each colour.
    /// </summary>
    /// <remarks>Two threads must not use one style at once.</remarks>
    public sealed class TextStyle
    {
        private const int LargestScale = 64;

        internal readonly TextLayout Layout = TextLayout.Shared;
        internal Shades Shades;

        // The font, the two colours, the transparency and the scale, as fields.
        internal readonly Font Face;
        internal ushort Ink;
        internal ushort Paper;
        internal bool InkOnly;
        internal int Zoom = 1;

        /// <summary>The <see cref="Alignment"/>: how many halves of any spare width go to the left of a line.</summary>
        internal int Halves;

        // How far one line reaches from its point: up and down; left and right at most for each character; and by overhang.
        internal int Rise;
        internal int Drop;
        internal int MostLeft;
        internal int MostRight;
        internal int Margin;

        private VerticalAlignment _verticalAlignment;
        private bool _ellipsis;

        /// <summary>Makes a style that draws opaque text at its natural size, aligned left.</summary>
        public TextStyle(Font font, ushort color = Rgb565.White, ushort background = Rgb565.Black)
        {
            Require.NotNull(font, nameof(font));
            Face = font;
            Shades = new Shades(font);
            Ink = color;
            Paper = background;
            ReserveRunsIf(font.Reach != 0);
            FindExtent();
        }

        /// <summary>The font.</summary>
        public Font Font => Face;

        /// <summary>The colour of the letters.</summary>
        public ushort Color { get => Ink; set => Ink = value; }

        /// <summary>
        /// The colour behind the letters. On a display, which cannot be read, the smooth edges of transparent text blend towards
        /// it too.
        /// </summary>
        public ushort Background { get => Paper; set => Paper = value; }

        /// <summary>
        /// Whether the pixels between the letters are left alone. On a canvas or in a band, smooth edges then blend with the
        /// pixels that are there. It is slower than opaque text, most of all on a display.
        /// </summary>
        public bool Transparent
        {
            get => InkOnly;
            set
            {
                ReserveRunsIf(InkOnly = value);
                if (value)
                {
                    Shades = Layout.Share(Shades);
                }
            }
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

                Zoom = value;
                ReserveRunsIf(value > 1);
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
        public int MeasureWidth(string text) => WidthOf(text ?? throw Require.MissingText(), null, text.Length);

        /// <summary>The width of a buffer's text, as for a string.</summary>
        public int MeasureWidth(in TextBuffer text) =>
            WidthOf(null, (text ?? throw Require.MissingText()).Characters, text.Count);

        /// <summary>The height in pixels that the text takes when it is wrapped to a width.</summary>
        public int MeasureHeight(string text, int width = int.MaxValue) =>
            HeightOf(text ?? throw Require.MissingText(), null, text.Length, width);

        /// <summary>The height of a buffer's text, as for a string.</summary>
        public int MeasureHeight(in TextBuffer text, int width = int.MaxValue) =>
            HeightOf(null, (text ?? throw Require.MissingText()).Characters, text.Count, width);

        /// <summary>A style with the same settings, which takes little RAM because it shares this one's table.</summary>
        internal TextStyle Copy() => (TextStyle)MemberwiseClone();

        /// <summary>A 1-bit font needs tables to be drawn by its ink alone. Call this before any such drawing.</summary>
        internal void ReserveRunsIf(bool drawsInk)
        {
            if (drawsInk && Face.Bits == 1)
            {
                Layout.Run.ReserveRuns();
            }
        }

        /// <summary>How much of some spare width goes to the left of a line.</summary>
        internal long Indent(long spare) => spare * Halves / 2;

        /// <summary>The same from top to bottom.</summary>
        internal long Raise(long spare) => spare * (int)_verticalAlignment / 2;

        private int WidthOf(string? text, ushort[]? characters, int length)
        {
            using TextLayout layout = Layout.Borrow(this);
            return layout.Open(text, characters, length).MeasureWidth();
        }

        private int HeightOf(string? text, ushort[]? characters, int length, int width)
        {
            using TextLayout layout = Layout.Borrow(this).Open(text, characters, length);
            long lines = layout.CountLines(Numbers.Clamp(width / Zoom, -1, GlyphLine.Unlimited), int.MaxValue);
            return Numbers.Clamp(lines * LineHeight, 0, int.MaxValue);
        }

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
    }
}
