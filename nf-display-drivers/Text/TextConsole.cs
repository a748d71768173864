using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A log that scrolls, across the whole width of a surface. It scrolls in hardware where the chip and its rotation allow,
    /// and by redrawing elsewhere; the picture is the same. Nothing else should draw in its rows until it is disposed.
    /// </summary>
    public sealed class TextConsole : IDisposable
    {
        // Of glyphs that can overlap, this many stay in the batch after it is painted, for the next ones to be drawn against.
        private const int Kept = 8;
        private const int BatchLength = 48;

        private readonly Surface _surface;
        private readonly TextStyle _style;
        private readonly int _top;
        private readonly int _rows;
        private readonly int _columns;
        private readonly int _layoutVersion;
        private readonly ushort[] _digits = new ushort[Digits.Longest];

        // Null while the chip scrolls, since the chip then remembers the lines.
        private readonly ConsoleLines? _lines;

        // Lines lie in a ring of slots. In hardware a slot is a place in the chip's RAM; otherwise it is a place in _lines.
        private int _topSlot;
        private int _row;
        private int _x;
        private int _column;

        // Glyphs wait in a batch so that many go out at once. Those before _waiting have been painted.
        private readonly ushort[] _batch = new ushort[BatchLength];
        private int _count;
        private int _waiting;
        private bool _breakPending;
        private bool _disposed;
        private ushort _color;

        /// <summary>Makes a console of the whole surface, and clears it.</summary>
        /// <param name="surface">Where it is. Its rotation must not change afterwards.</param>
        /// <param name="style">The font, colours and scale, which are copied.</param>
        public TextConsole(Surface surface, TextStyle style)
            : this(surface, style, 0, surface == null ? 0 : surface.Height)
        {
        }

        /// <summary>Makes a console of some rows, and clears them. What is above and below stays where it is.</summary>
        /// <param name="surface">Where it is. Its rotation must not change afterwards.</param>
        /// <param name="style">The font, colours and scale, which are copied.</param>
        /// <param name="top">Its first row of pixels.</param>
        /// <param name="height">Its height in pixels: one line at least.</param>
        public TextConsole(Surface surface, TextStyle style, int top, int height)
        {
            Require.NotNull(surface, nameof(surface));
            Require.NotNull(style, nameof(style));
            _surface = surface;
            int lineHeight = style.LineHeight;
            Require.InRange(top, 0, surface.Height - 1, nameof(top));
            Require.InRange(height, lineHeight, surface.Height - top, nameof(height));
            Font font = style.Font;
            int scale = style.Scale;
            _style = new TextStyle(font, style.Color, style.Background) { Scale = scale };
            _top = top;
            _rows = height / lineHeight;
            _columns = ((surface.Width / (font.NarrowestAdvance * scale)) + 1) * (font.Reach == 0 ? 1 : 2);
            _layoutVersion = surface.LayoutVersion;
            Color = style.Color;

            Erase(top, height);
            if (!surface.TryStartBandScroll(top, _rows * lineHeight, lineHeight))
            {
                _lines = new ConsoleLines(font, _rows, _columns)
                {
                    Right = surface.FullWidth,
                    Top = top,
                    Bottom = top + (_rows * lineHeight),
                };
                surface.Watch();
            }
        }

        /// <summary>The colour of the text. A line keeps the colour that its first character was written in.</summary>
        public ushort Color { get => _color; set => _color = value; }

        /// <summary>
        /// Adds text. It wraps at the right edge; '\n' ends a line, '\t' goes to every fourth column and '\r' is ignored.
        /// </summary>
        public void Write(string text)
        {
            EnsureUsable();
            for (int i = 0, length = (text ?? throw Require.MissingText()).Length; i < length;)
            {
                int character = text[i];
                i += Font.LengthOf(character);
                AddCharacter(character);
            }

            Flush();
        }

        /// <summary>Adds a buffer's text, as for a string.</summary>
        public void Write(in TextBuffer text)
        {
            EnsureUsable();
            ushort[] characters = (text ?? throw Require.MissingText()).Characters;
            for (int i = 0; i < text.Count; i += Font.LengthOf(characters[i]))
            {
                AddCharacter(characters[i]);
            }

            Flush();
        }

        /// <summary>Adds one character.</summary>
        public void Write(char character)
        {
            EnsureUsable();
            AddCharacter(character);
            Flush();
        }

        /// <summary>Adds a number without making a string: 2150 with two decimals is 21.50.</summary>
        public void Write(int value, int decimals = 0)
        {
            EnsureUsable();
            ushort[] digits = _digits;
            for (int i = Digits.Spell(value, decimals, _style.Font.NumberGlyphs, digits); i < Digits.Longest; i++)
            {
                Add(digits[i]);
            }

            Flush();
        }

        /// <summary>
        /// Adds text and ends the line. The console scrolls only when something follows, so its last row is used too.
        /// </summary>
        public void WriteLine(string text)
        {
            Write(text);
            EndLine();
        }

        /// <summary>Adds a buffer's text and ends the line.</summary>
        public void WriteLine(in TextBuffer text)
        {
            Write(text);
            EndLine();
        }

        /// <summary>Adds one character and ends the line.</summary>
        public void WriteLine(char character)
        {
            Write(character);
            EndLine();
        }

        /// <summary>Adds a number and ends the line.</summary>
        public void WriteLine(int value, int decimals = 0)
        {
            Write(value, decimals);
            EndLine();
        }

        /// <summary>Ends the line.</summary>
        public void WriteLine()
        {
            EnsureUsable();
            EndLine();
        }

        /// <summary>Erases the text and starts again at the top.</summary>
        public void Clear()
        {
            EnsureUsable();
            _row = _x = _column = _count = _waiting = 0;
            _breakPending = false;
            _lines?.Clear();
            Erase(_top, _rows * _style.LineHeight);
        }

        /// <summary>
        /// Stops the hardware scrolling, which leaves the lines out of order: clear or redraw the rows afterwards.
        /// </summary>
        public void Dispose()
        {
            // A change of rotation has stopped it already.
            if (!_disposed && _lines == null && _surface.LayoutVersion == _layoutVersion)
            {
                _surface.StopBandScroll();
            }

            _disposed = true;
        }

        private void EnsureUsable()
        {
            if (_disposed)
            {
                throw new ObjectDisposedException("The console has been disposed.", (Exception?)null);
            }

            _surface.EnsureReady();
            if (_surface.LayoutVersion != _layoutVersion)
            {
                throw new InvalidOperationException("The display has been turned: make a new console.");
            }

            if (_lines is { IsIntact: false })
            {
                _lines.Clear();
                _surface.Grant(_lines);
            }
        }

        private void AddCharacter(int character)
        {
            if (character == '\n')
            {
                Flush();
                EndLine();
            }
            else if (character != '\r')
            {
                // A tab ends with its line.
                Font font = _style.Font;
                int glyph = character == ' ' || character == '\t' ? font.Space : font.GlyphOf(character);
                do
                {
                    Add(glyph);
                }
                while (character == '\t' && _column % GlyphLine.TabStop != 0 && HasRoomFor(font.AdvanceOf(glyph) * _style.Zoom));
            }
        }

        private void Add(int glyph)
        {
            TextStyle style = _style;
            int advance = style.Font.AdvanceOf(glyph) * style.Zoom;
            ushort[] batch = _batch;
            if (_breakPending || !HasRoomFor(advance))
            {
                Flush();
                StartLine();
            }
            else if (_count == batch.Length)
            {
                Flush();
            }

            if (_column == 0)
            {
                style.Color = Color;
            }

            _lines?.Add((_topSlot + _row) % _rows, glyph, style.Color, advance);
            batch[_count++] = (ushort)glyph;
            _x += advance;
            _column++;
        }

        private bool HasRoomFor(int advance) => (_x == 0 || _x + advance <= _surface.FullWidth) && _column < _columns;

        private void Flush()
        {
            Font font = _style.Font;
            ushort[] batch = _batch;
            int count = _count;
            int painted = font.WidthOf(batch, 0, _waiting);
            int scale = _style.Zoom;
            int pen = _x - (font.WidthOf(batch, 0, count) * scale);
            int from = painted > font.Reach ? painted - font.Reach : 0;
            bool anyWaiting = count > _waiting;
            _count = _waiting = 0;
            if (anyWaiting)
            {
                using TextLayout layout = _style.Layout.Borrow(_style);
                layout.Run.Hold(batch, 0, count, -from);
                layout.Run.Paint(_surface, pen + (from * scale), _x + _style.Margin, TopOf(_row), scale);
            }

            // In a console of one line, its own text may have covered all of it.
            if (_lines != null)
            {
                _surface.Grant(_lines);
            }

            if (font.Reach != 0)
            {
                _count = _waiting = count < Kept ? count : Kept;
                Array.Copy(batch, count - _count, batch, 0, _count);
            }
        }

        private void EndLine()
        {
            if (_breakPending)
            {
                StartLine();
            }

            _breakPending = true;
        }

        private void StartLine()
        {
            _breakPending = false;
            _x = _column = _count = _waiting = 0;
            if (_row < _rows - 1)
            {
                _row++;
                return;
            }

            _topSlot = (_topSlot + 1) % _rows;
            if (_lines == null)
            {
                Erase(TopOf(_row), _style.LineHeight);
                _surface.ScrollBandTo(_topSlot * _style.LineHeight);
            }
            else
            {
                _lines.Scroll(_surface, _style, _top, _topSlot);
            }
        }

        private void Erase(int top, int height) => _surface.FillRectangle(0, top, _surface.Width, height, _style.Background);

        private int TopOf(int row) => _top + ((_lines == null ? (_topSlot + row) % _rows : row) * _style.LineHeight);
    }
}
