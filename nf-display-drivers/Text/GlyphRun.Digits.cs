using System;

namespace NfDisplayDrivers
{
    // Draws a large digit from its Strokes.
    internal sealed partial class GlyphRun
    {
        // The digit's pixel (x, y) goes to "to". A whole digit on blank is only copied.
        private void DrawDigit(int glyph, int x, int y, int columns, int rows, int to, bool isOnBlank, bool isCut)
        {
            Font font = Style.Face;
            font.Source?.FetchStrokes(glyph - font.NumberGlyphs[0]);
            Array[] tables = font.Strokes!.Tables;
            int table = (glyph - font.NumberGlyphs[0]) * Strokes.TablesADigit;
            ushort[] firsts = (ushort[])tables[table + Strokes.FirstsTable];
            ushort[] places = (ushort[])tables[table + Strokes.PlacesTable];
            byte[] lengths = (byte[])tables[table + Strokes.LengthsTable];
            ushort[] pieces = (ushort[])tables[table + Strokes.PiecesTable];
            ushort[] target = _target;
            int advance = font.AdvanceOf(glyph);
            int across = _across;
            int gap = _stride - (advance * across);
            int origin = to - ((x + (y * advance)) * across);
            int i = firsts[y];
            int last = firsts[y + rows];
            if (isOnBlank && !isCut)
            {
                for (ushort[] sequence = Style.Shades.Sequence; i < last; origin += gap)
                {
                    // In a block as wide as the digit's advance, there is no step between rows.
                    int end = gap == 0 ? last : firsts[++y];
                    do
                    {
                        Array.Copy(sequence, pieces[i], target, origin + places[i], lengths[i]);
                    }
                    while (++i < end);
                }

                return;
            }

            byte[] levels = font.Strokes.Levels;
            ushort[] shades = Style.Shades.Colors;
            int plain = shades[0];
            long copies = Blending.CopiesFor(Order);
            long units = Channels.Units;
            long ink = ((shades[Strokes.Solid] * copies) >> 8) & units;
            Words.Fill(_ink, 0, Strokes.LongestInk, shades[Strokes.Solid]);
            for (; i < last; origin += gap, to += _stride)
            {
                for (int end = firsts[++y]; i < end; i++)
                {
                    int at = origin + (places[i] * across);
                    int piece = pieces[i];
                    int count = lengths[i];
                    if (isCut)
                    {
                        int first = (at - to) / across;
                        int hidden = first < 0 ? -first : 0;
                        count = (first + count < columns ? count : columns - first) - hidden;
                        at += hidden * across;
                        piece += hidden;
                        if (count <= 0)
                        {
                            continue;
                        }
                    }

                    if (count > 2 && across == 1)
                    {
                        // Only one end can be an edge.
                        if (levels[piece] == Strokes.Solid)
                        {
                            Array.Copy(_ink, 0, target, at, --count);
                            at += count;
                            piece += count;
                        }
                        else
                        {
                            Array.Copy(_ink, 0, target, at + 1, count - 1);
                        }

                        count = 1;
                    }

                    for (; ; at += across, piece++)
                    {
                        if (target[at] == plain)
                        {
                            target[at] = shades[levels[piece]];
                        }
                        else
                        {
                            long behind = ((target[at] * copies) >> 8) & units;
                            long change = (ink - behind) * (levels[piece] * (ushort.MaxValue / Strokes.Solid));
                            target[at] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
                        }

                        if (--count == 0)
                        {
                            break;
                        }
                    }
                }
            }
        }
    }
}
