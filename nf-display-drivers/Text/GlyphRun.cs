using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A row of glyphs posing as an image that is background wherever there is no glyph. The blitter then does for text what it
    /// does for images: clipping, scale, transparency, and sending a dozen characters in one transfer.
    /// </summary>
    internal sealed class GlyphRun : Image
    {
        private const int BatchLength = 48;
        private const int NarrowestStrip = 16;
        private const int BlankLength = 64;

        /// <summary>Room for some glyphs, for callers without an array of their own.</summary>
        internal readonly ushort[] Batch = new ushort[BatchLength];

        private readonly Font _font;
        private readonly Palette _palette;
        private readonly PatternTable _patterns;

        // Starting each block's background from this, and not from one pixel, saves it 75 instructions.
        private readonly ushort[] _blank = new ushort[BlankLength];

        private ushort[] _glyphs;
        private int _end;

        // The first glyph that the last block touched, and where it starts: blocks come from left to right.
        private int _cursor;
        private int _cursorX;

        internal GlyphRun(Font font)
            : base(0, font.LineHeight)
        {
            _font = font;
            _glyphs = Batch;
            Palette = _palette = new Palette(font.Bits, Palette.PixelsWorthPatterns);
            _patterns = _palette.Patterns!;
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

            // Any key will do that is none of the shades, and of the first few numbers one is free.
            int key = 0;
            while ((taken & (1 << key)) != 0)
            {
                key++;
            }

            ColorKey = transparent ? key : NoColorKey;
            if (transparent)
            {
                _palette[0] = (ushort)key;
            }
        }

        /// <summary>Paints the columns from <paramref name="left"/> up to <paramref name="right"/> of a line.</summary>
        /// <param name="surface">Where to.</param>
        /// <param name="left">The first column to paint: a whole number of scaled pixels from the first glyph.</param>
        /// <param name="right">The column after the last.</param>
        /// <param name="y">The top of the line.</param>
        /// <param name="indent">From <paramref name="left"/> to the first glyph, in the font's pixels.</param>
        /// <param name="glyphs">The glyphs' indexes.</param>
        /// <param name="first">The first of them to use.</param>
        /// <param name="end">The one after the last.</param>
        /// <param name="scale">The style's scale.</param>
        internal void Paint(
            Surface surface, long left, long right, long y, int indent, ushort[] glyphs, int first, int end, int scale)
        {
            _glyphs = glyphs;
            _cursor = first;
            _cursorX = indent;
            _end = end;
            int height = Height;

            // A short piece in full view, such as a digit that changed, takes 100 instructions fewer without the blitter.
            if (scale == 1 && left >= surface.ClipLeft && right <= surface.ClipRight && left < right
                && y >= surface.ClipTop && y + height <= surface.ClipBottom)
            {
                int columns = (int)(right - left);
                ushort[] scratch = surface.BorrowScratch();
                if (columns * height <= scratch.Length && Prepare(surface.PixelOrder) == NoColorKey)
                {
                    Read(0, 0, columns, height, scratch);
                    surface.OpenArea((int)left, (int)y, columns, height);
                    surface.WritePixels(scratch, 0, columns * height);
                    return;
                }
            }

            Blitter.Draw(surface, left, y, right, y + (height * scale), this, 0, 0, Flip.None, scale);
        }

        // Strips of the line's whole height look each glyph up once, where strips of whole rows would do it several times.
        internal override int StripWidth(int scratchLength)
        {
            int columns = scratchLength / Height;
            return columns >= NarrowestStrip ? columns : scratchLength < NarrowestStrip ? scratchLength : NarrowestStrip;
        }

        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer)
        {
            int count = columns * rows;
            if (_blank[0] != _palette.Prepared[0])
            {
                Words.Fill(_blank, 0, BlankLength, _palette.Prepared[0]);
            }

            Array.Copy(_blank, 0, buffer, 0, count < BlankLength ? count : BlankLength);
            Words.Repeat(buffer, 0, BlankLength, count);
            byte[] data = _font.Data;
            int records = _font.Records;

            // From here on, positions count from the block's corner.
            for (int i = _cursor, pen = _cursorX - x; i < _end && pen < columns; i++)
            {
                int record = records + (_glyphs[i] * Font.RecordLength);
                int next = pen + data[record];
                if (next <= 0)
                {
                    _cursor = i + 1;
                    _cursorX = next + x;
                }
                else
                {
                    ReadGlyph(data, record, pen + data[record + Font.LeftField], data[record + Font.TopField] - y, columns, rows,
                        buffer);
                }

                pen = next;
            }
        }

        private void ReadGlyph(byte[] data, int record, int left, int top, int columns, int rows, ushort[] buffer)
        {
            int width = data[record + Font.WidthField];
            int height = data[record + Font.HeightField];
            int rowLength = ((width * _font.Bits) + 7) >> 3;
            int bitmap = (data[record + Font.BitmapField] << 16) | (data[record + Font.BitmapField + 1] << 8)
                | data[record + Font.BitmapField + 2];
            int skip = 0;
            if (left < 0)
            {
                skip = -left;
                width += left;
                left = 0;
            }

            if (top < 0)
            {
                bitmap -= top * rowLength;
                height += top;
                top = 0;
            }

            if (left + width > columns)
            {
                width = columns - left;
            }

            if (top + height > rows)
            {
                height = rows - top;
            }

            if (width > 0 && height > 0)
            {
                _patterns.Expand(data, bitmap, rowLength, skip, width, height, buffer, (top * columns) + left, columns);
            }
        }
    }
}
