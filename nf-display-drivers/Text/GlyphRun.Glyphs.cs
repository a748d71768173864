using System;

namespace NfDisplayDrivers
{
    // Finds the glyphs that touch a block, and draws each in the cheapest way that is right for what lies under it.
    internal sealed partial class GlyphRun
    {
        // For "inked": the block holds a picture, and not the text's own background.
        private const int OverPicture = int.MaxValue;

        // In place of a glyph that has lost columns, and so cannot be drawn by its strokes.
        private const int Cut = -1;

        // Where 1-bit glyphs go as rectangles, when there is no array to draw in.
        private Surface? _boxSurface;
        private int _boxTop;

        // The block's columns before "inked" may hold something to keep; the rest are blank. Without a target, "to" is the
        // block's left edge on the surface and "stride" the height of a pixel.
        // It is one long method because a call for each step would be paid for every glyph.
        private void DrawGlyphs(int x, int y, int columns, int rows, int inked, ushort[]? target, int to, int stride, int across)
        {
            Font font = _font;
            byte[] data = font.Data;
            int perByte = 8 / font.Bits;
            int records = font.Records;

            // From here on, positions count from the block's corner. The pen is kept less the bias, which then cancels.
            int passed = -font.Reach - font.Bias;
            for (int i = _cursor, pen = _cursorX - x - font.Bias; i < _end && pen + passed < columns; i++)
            {
                int glyph = _glyphs[i];
                if (glyph >= Font.FirstMove)
                {
                    pen += glyph - Font.NoMove;
                    continue;
                }

                int record = records + (glyph * Font.RecordLength);
                int left = pen + data[record + Font.LeftField];
                if ((pen += data[record]) <= passed)
                {
                    _cursor = i + 1;
                    _cursorX = pen + font.Bias + x;
                    continue;
                }

                int width = data[record + Font.WidthField];
                int height = data[record + Font.HeightField];
                int top = (data[record] != 0 ? data[record + Font.TopField] : TopOf(i)) - y;
                int rowLength = (width + perByte - 1) / perByte;
                int bitmap = (((data[record + Font.BitmapField] << 8) + data[record + Font.BitmapField + 1]) << 8)
                    + data[record + Font.BitmapField + 2];

                // Cut the bitmap down to the block.
                int skip = 0;
                if (left < 0 || left + width > columns)
                {
                    skip = left < 0 ? -left : 0;
                    left += skip;
                    width = width - skip < columns - left ? width - skip : columns - left;
                    glyph = Cut;
                }

                int skipRows = 0;
                if (top < 0 || top + height > rows)
                {
                    skipRows = top < 0 ? -top : 0;
                    top += skipRows;
                    height = height - skipRows < rows - top ? height - skipRows : rows - top;
                    bitmap += skipRows * rowLength;
                }

                if (width <= 0 || height <= 0)
                {
                    continue;
                }

                int at = to + (top * stride) + (left * across);
                if (across == 1 && left < inked && inked < left + width && skip == 0 && _palette.Runs == null)
                {
                    // Only the bytes that lie over the last glyph need blending.
                    int over = (inked - left + perByte - 1) / perByte * perByte;
                    Blend(bitmap, rowLength, 0, over < width ? over : width, height, false, target!, at, stride, 1);
                    bitmap += over / perByte;
                    at += over;
                    left += over;
                    width -= over;
                    glyph = Cut;
                }

                // A large digit goes by its strokes, a glyph on blank by copies, and any other by its ink alone.
                if (_strokeShades != null && across == 1
                    && TryDrawStrokes(glyph, skipRows, height, left >= inked, inked == OverPicture, target!, at, stride))
                {
                    inked = left + width > inked ? left + width : inked;
                }
                else if (left >= inked && skip == 0)
                {
                    // Nearly every glyph comes here. PatternTable.Expand would do the same for a fifth more.
                    ushort[] sequence = _sequence;
                    byte[] starts = _starts;
                    int end = bitmap + (height * rowLength);
                    inked = left + width;
                    for (; width > perByte; width -= 2 * perByte, bitmap += 2, at += 2 * perByte)
                    {
                        int second = width < 2 * perByte ? width - perByte : perByte;
                        for (int from = bitmap, row = at; from < end; from += rowLength, row += stride)
                        {
                            Array.Copy(sequence, starts[data[from]], target!, row, perByte);
                            Array.Copy(sequence, starts[data[from + 1]], target!, row + perByte, second);
                        }
                    }

                    if (width > 0)
                    {
                        for (; bitmap < end; bitmap += rowLength, at += stride)
                        {
                            Array.Copy(sequence, starts[data[bitmap]], target!, at, width);
                        }
                    }
                }
                else if (target == null)
                {
                    _palette.Runs!.Fill(data, bitmap, rowLength, skip, width, height, _boxSurface!, to + (left * across),
                        _boxTop + (top * stride), across, stride, TextColor);
                }
                else
                {
                    if (left >= inked)
                    {
                        _palette.Patterns!.Expand(data, bitmap, rowLength, skip, width, height, target, at, stride);
                    }
                    else if (_palette.Runs != null)
                    {
                        _palette.Runs.Paint(data, bitmap, rowLength, skip, width, height, target, at, stride, across);
                    }
                    else
                    {
                        Blend(bitmap, rowLength, skip, width, height, inked == OverPicture, target, at, stride, across);
                    }

                    if (left + width > inked)
                    {
                        inked = left + width;
                    }
                }
            }
        }

        // An accent is drawn for a small letter, and has to be lifted clear of a tall one.
        private int TopOf(int i)
        {
            byte[] data = _font.Data;
            int record = _font.Records + (_glyphs[i] * Font.RecordLength);
            int top = data[record + Font.WidthField] == 0 ? Rows : data[record + Font.TopField];
            int height = data[record + Font.HeightField];
            while (--i >= _first && _glyphs[i] >= Font.FirstMove)
            {
            }

            int letter = data[record] == 0 && i >= _first && 3 * (top + height) <= 2 * _font.Baseline ? TopOf(i) : Rows;
            return top + height <= letter ? top : Numbers.Clamp(letter - height - (_font.Baseline / 16), 0, top);
        }

        private bool TryDrawStrokes(
            int glyph, int row, int rows, bool onBlank, bool onPicture, ushort[] target, int to, int stride)
        {
            int digit = glyph - _font.NumberGlyphs[0];
            if (digit < 0 || digit > 9 || !(onBlank || onPicture))
            {
                return false;
            }

            if (_strokeOrder != Order)
            {
                Strokes.PaintSequence(_palette, _strokeShades!);
                _strokeOrder = Order;
            }

            Strokes strokes = _font.DigitStrokes![digit];
            if (onBlank)
            {
                strokes.Stamp(row, rows, _strokeShades!, target, to, stride);
            }
            else
            {
                strokes.Blend(row, rows, _strokeShades!, target, to, stride, Blending.CopiesFor(Order));
            }

            return true;
        }

        // Blends a bitmap with what is under it. See Blending.
        private void Blend(
            int from, int rowLength, int x, int columns, int rows, bool onPicture, ushort[] target, int to, int stride,
            int across)
        {
            byte[] data = _font.Data;
            ushort[] shades = _palette.Prepared;
            int bits = _font.Bits;
            int perByte = 8 / bits;
            int levels = shades.Length;
            int firstPixel = 256 / levels;
            int share = ushort.MaxValue / (levels - 1);
            long copies = Blending.CopiesFor(Order);
            long units = Channels.Units;
            long ink = ((shades[levels - 1] * copies) >> 8) & units;

            // Over this colour, the shades are the answer.
            int plain = onPicture ? (ushort)((BackColor * Order) >> 8) : shades[0];
            from += x / perByte;
            x %= perByte;
            for (int done = -x, mask = 0xFF >> (x * bits); done < columns; done += perByte, from++, mask = 0xFF)
            {
                mask &= columns - done < perByte ? 0xFF00 >> ((columns - done) * bits) : 0xFF;
                int row = to + (done * across);
                for (int i = from, end = i + (rows * rowLength); i < end; i += rowLength, row += stride)
                {
                    for (int rest = data[i] & mask, at = row; rest != 0; rest = (byte)(rest * levels), at += across)
                    {
                        if (rest < firstPixel)
                        {
                            continue;
                        }

                        if (target[at] == plain)
                        {
                            target[at] = shades[rest / firstPixel];
                            continue;
                        }

                        long behind = ((target[at] * copies) >> 8) & units;
                        long change = (ink - behind) * (rest / firstPixel * share);
                        target[at] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
                    }
                }
            }
        }
    }
}
