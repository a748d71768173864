using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A row of glyphs posing as an image that is background wherever there is no glyph. The blitter then does for text what it
    /// does for images: clipping, scale, and sending a dozen characters in one transfer.
    /// </summary>
    internal sealed partial class GlyphRun : Image
    {
        private const int NarrowestStrip = 16;

        /// <summary>
        /// Whether only the ink is drawn. <see cref="SetColors"/> sets it, and a field on a backdrop borrows it.
        /// </summary>
        internal bool InkOnly;

        // As given to SetColors.
        internal ushort TextColor;
        internal ushort BackColor;

        private readonly Font _font;
        private readonly Palette _palette;
        private readonly ushort[] _sequence;
        private readonly byte[] _starts;

        // The shades in the order of the font's Strokes, and the byte order that they are in: 0 if they are out of date.
        private readonly ushort[]? _strokeShades;
        private int _strokeOrder;

        private ushort[] _glyphs = null!;
        private int _first;
        private int _end;

        // The first glyph that the last block touched, and its pen: blocks come from left to right.
        private int _cursor;
        private int _cursorX;

        internal GlyphRun(Font font, bool withRuns)
            : base(0, font.LineHeight)
        {
            _font = font;
            Palette = _palette = new Palette(font.Bits, Palette.PixelsWorthPatterns, withRuns);
            _sequence = _palette.Patterns!.Sequence;
            _starts = _palette.Patterns.Starts;
            _strokeShades = font.DigitStrokes == null ? null : new ushort[Strokes.SequenceLength];
        }

        internal void SetColors(ushort color, ushort background, bool transparent)
        {
            int top = _palette.Count - 1;
            int taken = 0;
            for (int level = 0; level <= top; level++)
            {
                ushort shade = Rgb565.Blend(background, color, level * 255 / top);
                _palette[level] = shade;
                taken |= shade <= top + 1 ? 1 << shade : 0;
            }

            // Blank pixels of transparent text get a colour that is none of the shades. Of the first few numbers one is free.
            for (int key = 0; transparent; key++)
            {
                if ((taken & (1 << key)) == 0)
                {
                    _palette[0] = (ushort)key;
                    break;
                }
            }

            TextColor = color;
            BackColor = background;
            _strokeOrder = 0;
            InkOnly = transparent;
        }

        /// <summary>Names the entries to paint next, and how far from the left edge their pen starts.</summary>
        internal void Hold(ushort[] glyphs, int first, int end, int indent)
        {
            _glyphs = glyphs;
            _cursor = _first = first;
            _cursorX = indent;
            _end = end;
        }

        /// <summary>Paints the columns from <paramref name="left"/> up to <paramref name="right"/> of a line.</summary>
        internal void Paint(Surface surface, long left, long right, long y, int scale) =>
            Blitter.Draw(surface, left, y, right, y + (Rows * scale), this, 0, 0, Flip.None, scale);

        /// <summary>Paints a box, given in the font's pixels, of an opaque field at (x, y).</summary>
        internal void PaintBox(Surface surface, int x, int y, int width, int scale, int left, int right, int top, int rows)
        {
            // A short piece in full view, such as a digit that changed, takes 150 instructions fewer without the blitter.
            if (scale == 1 && right <= width && left < right && x >= surface.ClipLeft - left && x <= surface.ClipRight - right
                && y >= surface.ClipTop && y <= surface.ClipBottom - Rows)
            {
                int columns = right - left;
                ushort[] scratch = surface.BorrowScratch();
                if (columns * rows <= scratch.Length)
                {
                    Prepare(surface.PixelOrder);
                    Read(0, top, columns, rows, scratch, 0, columns);
                    surface.OpenArea(x + left, y + top, columns, rows);
                    surface.WritePixels(scratch, 0, columns * rows);
                    return;
                }
            }

            long endX = x + Numbers.Min((long)right * scale, width);
            long topY = (long)y + (top * scale);
            Blitter.Draw(surface, x + ((long)left * scale), topY, endX, topY + (rows * scale), this, 0, top, Flip.None, scale);
        }

        // Strips of the line's whole height look each glyph up once, where strips of whole rows would do it several times.
        // But a strip would cut large digits, which are quick only at their full width.
        internal override int StripWidth(int scratchLength, int scale)
        {
            int columns = _strokeShades != null || (InkOnly && _palette.Runs != null)
                ? scratchLength
                : scratchLength / (Rows * scale);
            int least = NarrowestStrip * scale;
            return columns >= least ? columns : scratchLength < least ? scratchLength : least;
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            // A 1-bit sequence starts with eight blank pixels, and starting from those saves three doublings.
            if (stride == columns && columns * rows > 8 && _font.Bits == 1)
            {
                Array.Copy(_sequence, 0, buffer, to, 8);
                Words.Repeat(buffer, to, 8, columns * rows);
            }
            else
            {
                Words.FillBlock(buffer, to, columns, rows, stride, _sequence[0]);
            }

            DrawGlyphs(x, y, columns, rows, 0, buffer, to, stride, 1);
        }

        internal override bool TryReadWide(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride, int across)
        {
            if (_palette.Runs == null || across > InkRuns.MostAcross)
            {
                return false;
            }

            Words.FillBlock(buffer, to, columns * across, rows, stride, _palette.Prepared[0]);
            DrawGlyphs(x, y, columns, rows, columns, buffer, to, stride, across);
            return true;
        }

        internal override void DrawTile(
            Surface surface, int x, int y, int sourceX, int sourceY, int columns, int rows, int across, int down, Flip flip)
        {
            ushort[]? ram = surface.Ram;
            int stride = surface.RamStride;
            int origin = surface.RamOrigin + x + (y * stride);
            int passes = across * down;
            if (!InkOnly && (ram == null || passes != 1))
            {
                base.DrawTile(surface, x, y, sourceX, sourceY, columns, rows, across, down, flip);
            }
            else if (!InkOnly)
            {
                // A canvas keeps a row of its last colour, so it fills more quickly than Read does.
                surface.FillArea(x, y, columns, rows, BackColor);
                DrawGlyphs(sourceX, sourceY, columns, rows, 0, ram, origin, stride, 1);
            }
            else if (ram != null && (_palette.Runs == null || passes == 1))
            {
                // Each pixel of an enlarged one blends with its own background, so there is a pass for each.
                for (int pass = 0; pass < passes; pass++)
                {
                    DrawGlyphs(sourceX, sourceY, columns, rows, OverPicture, ram,
                        origin + (pass % across) + (pass / across * stride), stride * down, across);
                }
            }
            else if (_palette.Runs == null)
            {
                SendInk(surface, x, y, sourceX, sourceY, columns, rows, across, down);
            }
            else
            {
                _boxSurface = surface;
                _boxTop = y;
                DrawGlyphs(sourceX, sourceY, columns, rows, OverPicture, null, x, down, across);
            }
        }

        // Smooth text on a display: each row is drawn on the colour that stands for blank, and searched for its ink.
        private void SendInk(Surface surface, int x, int y, int sourceX, int sourceY, int columns, int rows, int across, int down)
        {
            ushort[] scratch = surface.BorrowScratch();
            int blank = _palette.Prepared[0];
            int width = columns * across;
            for (int row = 0, rowsAtOnce = scratch.Length / width; row < rows; row++, y += down)
            {
                int origin = row % rowsAtOnce * width;
                if (origin == 0)
                {
                    Read(sourceX, sourceY + row, columns, Numbers.Clamp(rows - row, 1, rowsAtOnce), scratch, 0, width);
                }

                if (across > 1)
                {
                    Words.Stretch(scratch, origin, columns, across);
                }

                for (int i = origin, end = origin + width; i < end; i += across)
                {
                    if (scratch[i] != blank)
                    {
                        int start = i;
                        while ((i += across) < end && scratch[i] != blank)
                        {
                        }

                        SpanTile.SendRow(surface, x - origin, y, down, scratch, start, i);
                    }
                }
            }
        }
    }
}
