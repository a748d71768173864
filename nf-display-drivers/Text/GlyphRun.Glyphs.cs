namespace NfDisplayDrivers
{
    // Finds the glyphs that touch some rows of the tile, cuts each to them, and chooses how to draw it.
    internal sealed partial class GlyphRun
    {
        private Tile _tile = null!;

        // Whether glyphs go over a picture. If not, the target starts blank.
        private bool _onPicture;

        // Where pixels go: neighbours in a row of a glyph are _across apart, and its rows _stride.
        private ushort[] _target = null!;
        private int _stride;
        private int _across;

        // Without a target, the ink is filled on the tile's surface as rectangles.
        private void DrawGlyphs(int y, int rows, ushort[]? target, int to, int stride, int across)
        {
            _target = target!;
            _stride = stride;
            _across = across;
            Font font = Style.Face;
            byte[] data = font.GlyphData;
            int perByte = 8 / font.Bits;
            int columns = _tile.Columns;
            bool onBlank = !_onPicture && across == 1;

            // Positions count from the block's corner. The pen is kept less the bias, which then cancels.
            int inkedUpTo = 0;
            for (int i = _cursor, pen = _cursorX - _tile.SourceX - font.Bias; i < _end; i++)
            {
                int glyph = _glyphs[i];
                if (glyph >= Font.FirstMove)
                {
                    pen += glyph - Font.NoMove;
                    continue;
                }

                int record = font.Records + (glyph * Font.RecordLength);
                if (font.Source != null)
                {
                    record = font.Source.Fetch(glyph);
                    data = font.GlyphData;
                }

                int top = data[record + Font.TopField] - y;
                if (data[record] == 0)
                {
                    top = TopOfMark(i) - y;
                    record = font.RecordOf(glyph);
                    data = font.GlyphData;
                }
                else if (pen >= columns)
                {
                    // Neither kerning nor a mark goes back past the start of the letter before it.
                    break;
                }

                int left = pen + data[record + Font.LeftField];
                int width = data[record + Font.WidthField];
                pen += data[record];
                if (left + width <= 0)
                {
                    continue;
                }

                int height = data[record + Font.HeightField];
                int rowLength = (width + perByte - 1) / perByte;
                int skip = 0;
                bool isCut = left < 0 || left + width > columns;
                if (isCut)
                {
                    skip = left < 0 ? -left : 0;
                    left += skip;
                    width = width - skip < columns - left ? width - skip : columns - left;
                }

                int skipRows = 0;
                if (top < 0 || top + height > rows)
                {
                    skipRows = top < 0 ? -top : 0;
                    top += skipRows;
                    height = height - skipRows < rows - top ? height - skipRows : rows - top;
                }

                if (width <= 0 || height <= 0)
                {
                    continue;
                }

                int at = to + (top * stride) + (left * across);
                int overlap = inkedUpTo - left;
                if (overlap < width)
                {
                    inkedUpTo = left + width;
                }

                if (font.Strokes != null && glyph >= font.NumberGlyphs[0] && glyph <= font.NumberGlyphs[9])
                {
                    DrawDigit(glyph, skip, skipRows, width, height, at, onBlank && overlap <= 0, isCut);
                    continue;
                }

                int bitmap = (((data[record + Font.BitmapField] << 8) + data[record + Font.BitmapField + 1]) << 8)
                    + data[record + Font.BitmapField + 2] + (skipRows * rowLength);
                if (onBlank && overlap <= 0)
                {
                    Style.Shades.Expand(data, bitmap, rowLength, skip, width, height, target!, at, stride);
                }
                else if (target == null)
                {
                    FillRuns(bitmap, rowLength, skip, width, height, left, top);
                }
                else if (perByte == 8)
                {
                    CopyRuns(bitmap, rowLength, skip, width, height, at);
                }
                else
                {
                    // On blank, only the bytes that lie over the last glyph need blending.
                    int blended = onBlank ? ((skip + overlap + perByte - 1) / perByte * perByte) - skip : width;
                    Blend(bitmap, rowLength, skip, blended < width ? blended : width, height, at);
                    if (blended < width)
                    {
                        Style.Shades.Expand(
                            data, bitmap, rowLength, skip + blended, width - blended, height, target, at + blended, stride);
                    }
                }
            }
        }

        // An accent is drawn for a small letter, and has to be lifted clear of a tall one.
        private int TopOfMark(int i)
        {
            Font font = Style.Face;
            int record = font.RecordOf(_glyphs[i]);
            byte[] data = font.GlyphData;
            int top = data[record + Font.WidthField] == 0 ? font.Height : data[record + Font.TopField];
            int height = data[record + Font.HeightField];
            while (--i >= _first && _glyphs[i] >= Font.FirstMove)
            {
            }

            int letter = data[record] == 0 && i >= _first && 3 * (top + height) <= 2 * font.Baseline ? TopOfMark(i) : font.Height;
            return top + height <= letter ? top : Numbers.Clamp(letter - height - (font.Baseline / 16), 0, top);
        }

        // Blends a smooth bitmap with what is under it. See Blending.
        private void Blend(int from, int rowLength, int x, int columns, int rows, int to)
        {
            byte[] data = Style.Face.GlyphData;
            ushort[] shades = Style.Shades.Colors;
            ushort[] target = _target;
            int stride = _stride;
            int across = _across;
            int bits = Style.Face.Bits;
            int perByte = 8 / bits;
            int levels = shades.Length;
            int firstPixel = 256 / levels;
            int share = ushort.MaxValue / (levels - 1);
            long copies = Blending.CopiesFor(Order);
            long units = Channels.Units;
            long ink = ((shades[levels - 1] * copies) >> 8) & units;
            int plain = shades[0];
            from += x / perByte;
            x %= perByte;
            int block = rows * rowLength;

            // A pixel of a pair that lies outside is written as it was, so it only has to exist.
            bool inPairs = perByte == 2 && across == 1 && to >= x && to + columns + ((rows - 1) * stride) < target.Length;
            for (int done = -x, mask = 0xFF >> (x * bits); done < columns; done += perByte, from++, mask = 0xFF)
            {
                mask &= columns - done < perByte ? 0xFF00 >> ((columns - done) * bits) : 0xFF;
                for (int i = from, end = i + block, row = to + (done * across); i < end; i += rowLength, row += stride)
                {
                    int rest = data[i] & mask;
                    if (rest == 0)
                    {
                        continue;
                    }

                    if (inPairs && ((target[row] == plain && target[row + 1] == plain) || rest == 0xFF))
                    {
                        target[row] = shades[rest >> 4];
                        target[row + 1] = shades[rest & 15];
                        continue;
                    }

                    int at = row;
                    do
                    {
                        if (rest >= firstPixel)
                        {
                            if (target[at] == plain || rest + firstPixel > 255)
                            {
                                target[at] = shades[rest / firstPixel];
                            }
                            else
                            {
                                long behind = ((target[at] * copies) >> 8) & units;
                                long change = (ink - behind) * (rest / firstPixel * share);
                                target[at] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
                            }
                        }

                        at += across;
                    }
                    while ((rest = (byte)(rest * levels)) != 0);
                }
            }
        }
    }
}
