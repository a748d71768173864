namespace NfDisplayDrivers
{
    /// <summary>
    /// A font with its colours and size. A style owns the buffers that text is drawn with, about 1.2 KB, so make it once.
    /// A change of colour costs about as much as five characters: for speed, keep a style for each colour.
    /// </summary>
    /// <remarks>Two threads must not use one style at once.</remarks>
    public sealed class TextStyle
    {
        private const int LargestScale = 64;

        internal readonly GlyphRun Run;

        /// <summary>Changes with every property, so that a <see cref="TextField"/> knows when to repaint everything.</summary>
        internal int Version;

        private ushort _color;
        private ushort _background;
        private bool _transparent;
        private int _scale = 1;
        private TextAlignment _alignment;

        /// <summary>Makes a style that draws opaque text at its natural size, aligned left.</summary>
        public TextStyle(Font font, ushort color = Rgb565.White, ushort background = Rgb565.Black)
        {
            Font = font ?? throw Require.Missing(nameof(font));
            Run = new GlyphRun(font);
            Recolor(color, background, false);
        }

        /// <summary>The font.</summary>
        public Font Font { get; }

        /// <summary>The colour of the letters.</summary>
        public ushort Color
        {
            get => _color;
            set => Recolor(value, _background, _transparent);
        }

        /// <summary>The colour behind the letters. Anti-aliased edges blend towards it, in transparent text too.</summary>
        public ushort Background
        {
            get => _background;
            set => Recolor(_color, value, _transparent);
        }

        /// <summary>Whether the pixels between the letters are left alone. That takes about ten times as long.</summary>
        public bool Transparent
        {
            get => _transparent;
            set => Recolor(_color, _background, value);
        }

        /// <summary>How many pixels across and down each of the font's pixels becomes, from 1 to 64.</summary>
        public int Scale
        {
            get => _scale;
            set
            {
                if (value < 1 || value > LargestScale)
                {
                    throw Require.OutOfRange(value, 1, LargestScale, nameof(Scale));
                }

                Version += value != _scale ? 1 : 0;
                _scale = value;
            }
        }

        /// <summary>Where each line stands.</summary>
        public TextAlignment Alignment
        {
            get => _alignment;
            set
            {
                if (value < TextAlignment.Left || value > TextAlignment.Right)
                {
                    throw Require.Undefined((int)value, nameof(Alignment));
                }

                Version += value != _alignment ? 1 : 0;
                _alignment = value;
            }
        }

        /// <summary>The height of one line in pixels, with the scale.</summary>
        public int LineHeight => Font.LineHeight * _scale;

        /// <summary>The width in pixels that the text is drawn with; of its longest line, if it has several.</summary>
        public int MeasureWidth(string text) => TextLayout.Width(text ?? throw Require.Missing(nameof(text)), this);

        /// <summary>The height in pixels that the text takes when it is wrapped to a width.</summary>
        public int MeasureHeight(string text, int width = int.MaxValue) =>
            TextLayout.Height(text ?? throw Require.Missing(nameof(text)), width, this);

        /// <summary>How much of some spare width goes to the left of a line. The enum's values are halves.</summary>
        internal long Indent(long spare) => spare * (int)_alignment / 2;

        private void Recolor(ushort color, ushort background, bool transparent)
        {
            if (Version == 0 || color != _color || background != _background || transparent != _transparent)
            {
                _color = color;
                _background = background;
                _transparent = transparent;
                Version++;
                Run.SetColors(color, background, transparent);
            }
        }
    }
}
