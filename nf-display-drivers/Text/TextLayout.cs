namespace NfDisplayDrivers
{
    /// <summary>Breaks a style's text into lines, and paints them. Widths are in the font's pixels.</summary>
    internal sealed partial class TextLayout
    {
        /// <summary>Where the line after the one last measured starts.</summary>
        internal int Next;

        // How far that line's ink reaches past its two ends.
        internal int Lead;
        internal int Trail;

        private const int Nothing = -1;

        private readonly LineBreaks _breaks = new();

        // The characters of the line last measured, and whether Line still holds all of its glyphs.
        private int _start = Nothing;
        private int _end;
        private bool _isWhole;
        private bool _isShortened;

        /// <summary>
        /// A place in a string that no line break comes before: the next break or the end, if it can be had cheaply.
        /// </summary>
        internal static int NearBreak(string text, int start, int length)
        {
            int stop = text.IndexOf('\n', start);
            if (stop >= 0)
            {
                int carriageReturn = text.IndexOf('\r', start, stop - start);
                return carriageReturn < 0 ? stop : carriageReturn;
            }

            return Lacks(text, '\r', start, length) ? length : start;
        }

        /// <summary>Whether the rest of a string is certain not to hold a character.</summary>
        /// <remarks>
        /// The framework's search is native, but on nanoCLR it finds nothing past a surrogate pair. There is no pair if the
        /// search can reach the last character.
        /// </remarks>
        internal static bool Lacks(string text, char character, int start, int length)
        {
            if (start == length || text.IndexOf(character, start) >= 0)
            {
                return start == length;
            }

            while ((start = text.IndexOf(text[length - 1], start) + 1) != length)
            {
                if (start == 0)
                {
                    return false;
                }
            }

            return true;
        }

        internal TextLayout Open(string? text, ushort[]? characters, int length)
        {
            Line.Text = text;
            Line.Characters = characters;
            Line.Length = length;
            _start = Nothing;
            return this;
        }

        /// <summary>The widest line, in the surface's pixels.</summary>
        internal int MeasureWidth()
        {
            long widest = 0;
            for (int start = 0; start < Line.Length; start = Next)
            {
                Measure(start, GlyphLine.Unlimited);
                widest = Numbers.Max(widest, Line.Width);
            }

            return Numbers.Clamp(widest * _style.Zoom, 0, int.MaxValue);
        }

        /// <summary>How many lines the text wraps to, counting no further than <paramref name="most"/>.</summary>
        internal int CountLines(int limit, int most)
        {
            int lines = 0;
            for (int start = 0; start < Line.Length && lines < most; lines++)
            {
                if (limit == GlyphLine.Unlimited)
                {
                    start = SkipLine(start);
                }
                else
                {
                    Measure(start, limit);
                    start = Next;
                }
            }

            return lines;
        }

        /// <summary>Where the next line starts, without wrapping and without measuring.</summary>
        internal int SkipLine(int start)
        {
            GlyphLine line = Line;
            if (line.Text != null && start < line.Length)
            {
                start = NearBreak(line.Text, start, line.Length);
            }

            for (; start < line.Length; start++)
            {
                int character = line[start];
                if (character == '\n' || character == '\r')
                {
                    break;
                }
            }

            return SkipBreak(start);
        }

        /// <summary>
        /// Reads the line that begins at <paramref name="start"/>. It ends at a line break, or else at the last space or other
        /// place that <see cref="LineBreaks"/> allows, or else inside the word. It has at least one character.
        /// </summary>
        internal void Measure(int start, int limit)
        {
            if (start == _start)
            {
                return;
            }

            GlyphLine line = Line;
            int length = line.Length;
            Read(start, length, limit);
            Next = _end;

            // The first character that was not read. The end of the text counts as a line break.
            int unread = _end < length ? line[_end] : '\n';
            if (unread != '\n' && unread != '\r')
            {
                int wordBreak = unread == ' ' ? start : LastBreakInWord();
                if (_end == start)
                {
                    Read(start, (int)Numbers.Min(start + Font.LengthOf(line[start]), length), GlyphLine.Unlimited);
                }
                else if (wordBreak > line.GapPosition)
                {
                    if (wordBreak < _end || unread == '\t')
                    {
                        Read(start, wordBreak, limit);
                    }
                }
                else if (line.GapPosition > start && _isWhole)
                {
                    _end = line.GapPosition;
                    line.End = line.GapEnd;
                    line.Width = line.GapWidth;
                }
                else if (line.GapPosition > start || unread == '\t')
                {
                    Read(start, line.GapPosition > start ? line.GapPosition : _end, limit);
                }

                // The spaces at which a line was wrapped, and a line break straight after them, belong to neither line.
                Next = _end;
                while (Next < length && line[Next] == ' ')
                {
                    Next++;
                }
            }

            Next = Next < length ? SkipBreak(Next) : length;
            Trail = line.Trail();
        }

        /// <summary>In place of the line last measured, reads as much as fits before an ellipsis.</summary>
        internal void Shorten(int limit)
        {
            GlyphLine line = Line;
            Read(_start, line.Length, limit - line.EllipsisWidth());
            line.AddEllipsis();
            Trail = line.Trail();
            _isShortened = true;
        }

        /// <summary>Takes the characters up to the next line break as the line to paint, without measuring them.</summary>
        internal void Select(int start)
        {
            _start = start;
            _end = Line.Length;
            _isWhole = _isShortened = false;
        }

        /// <summary>
        /// Paints the line last measured or selected, with its pen starting at <paramref name="x"/>, as far as a column. What is
        /// not at hand is read a batch of glyphs at a time.
        /// </summary>
        internal void Paint(Surface surface, long x, long right, long y)
        {
            GlyphLine line = Line;
            long scale = _style.Zoom;
            if (right > surface.ClipRight)
            {
                right = surface.ClipRight;
            }

            int limit = 0;
            bool more = false;
            if (!_isWhole)
            {
                limit = Numbers.Clamp(((right - x) / scale) + line.Font.WidestAdvance + line.Font.Reach, 0, GlyphLine.Unlimited);
                line.Start(_start);
                _start = Nothing;
                more = line.Read(_end, limit);
                Lead = line.Lead();
            }

            // Each pass paints one batch, between two distances from the start of the pen.
            int from = -Lead;
            while (true)
            {
                if (!more && !_isWhole)
                {
                    if (_isShortened && line.Position == _end)
                    {
                        line.AddEllipsis();
                    }

                    Trail = line.Trail();
                }

                int to = more ? line.SettledWidth() : line.Width + Trail;
                long left = x + (from * scale);
                long end = x + (to * scale);
                if (surface.TryCropBox(left, y, end < right ? end : right, y + (line.Font.Height * scale)))
                {
                    Run.Hold(line.Glyphs, line.First, line.End, line.Dropped - from);
                    surface.Blit(Run, left, y, Flip.None, (int)scale);
                }

                if (!more)
                {
                    return;
                }

                line.Slide();
                from = to;
                more = line.Read(_end, limit);
            }
        }

        // The last place at which the word that did not fit may be split, or else the gap before it.
        private int LastBreakInWord()
        {
            GlyphLine line = Line;
            int at = _end;
            for (int after = line[at], before; at > line.GapPosition && (before = line[at - 1]) != ' '; at--, after = before)
            {
                if (_breaks.Allow(at - 1 > _start ? line[at - 2] : ' ', before, after))
                {
                    return at;
                }
            }

            return line.GapPosition;
        }

        private void Read(int start, int end, int limit)
        {
            GlyphLine line = Line;
            _start = start;
            line.Start(start);
            bool more = line.Read(end, limit);
            Lead = line.Lead();
            _isWhole = !more;
            _isShortened = false;
            while (more)
            {
                line.Slide();
                more = line.Read(end, limit);
            }

            _end = line.Position;
        }

        private int SkipBreak(int i)
        {
            GlyphLine line = Line;
            if (i < line.Length && line[i] == '\r')
            {
                i++;
            }

            return i < line.Length && line[i] == '\n' ? i + 1 : i;
        }
    }
}
