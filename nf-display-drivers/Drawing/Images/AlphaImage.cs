using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// An image with alpha, of which only what can be seen is kept: <see cref="Runs"/> says how much each pixel covers, and
    /// <see cref="Image.Rgb"/> has the colours of those that cover anything. An icon has one run's worth of its tint instead.
    /// </summary>
    internal class AlphaImage : Image
    {
        internal const int Clear = 0;
        internal const int Opaque = 255;
        internal const int LongestRun = 255;

        internal readonly bool IsIcon;

        /// <summary>For each row and for the end, where it starts in <see cref="Runs"/> and then in the colours.</summary>
        internal readonly int[] RowStarts;

        /// <summary>
        /// Row by row: <see cref="Clear"/> or <see cref="Opaque"/> and then how many such pixels, or the alpha of one edge pixel.
        /// </summary>
        internal byte[] Runs;

        // What Seek last found.
        internal int NextRun;
        internal int NextColor;

        internal AlphaImage(int width, int height, byte[] runs, ushort[]? colors, int[] rowStarts)
            : base(width, height)
        {
            Runs = runs;
            RowStarts = rowStarts;
            IsIcon = colors == null;
            Rgb = colors ?? new ushort[width < LongestRun ? width : LongestRun];
        }

        /// <summary>Finds a row's first run and first colour. It may put other arrays in their places.</summary>
        internal virtual void Seek(int row)
        {
            NextRun = RowStarts[2 * row];
            NextColor = IsIcon ? 0 : RowStarts[(2 * row) + 1];
        }

        /// <summary>Blends a block with what the buffer holds.</summary>
        internal override void Read(int x, int y, int columns, int rows, ushort[] buffer, int to, int stride)
        {
            long copies = Blending.CopiesFor(Order);
            long units = Channels.Units;
            int step = IsIcon ? 0 : 1;
            for (rows += y; y < rows; y++, to += stride)
            {
                Seek(y);
                byte[] runs = Runs;
                ushort[] colors = Rgb!;
                for (int i = NextRun, color = NextColor, at = to - x, end = to + columns; at < end; i++)
                {
                    int alpha = runs[i];
                    if (alpha == Clear)
                    {
                        at += runs[++i];
                    }
                    else if (alpha == Opaque)
                    {
                        int count = runs[++i];
                        int first = at > to ? at : to;
                        int seen = (at + count < end ? at + count : end) - first;
                        if (seen > 0)
                        {
                            Array.Copy(colors, color + first - at, buffer, first, seen);
                        }

                        color += count * step;
                        at += count;
                    }
                    else
                    {
                        if (at >= to)
                        {
                            long behind = ((buffer[at] * copies) >> 8) & units;
                            long ink = ((colors[color] * copies) >> 8) & units;
                            long change = (ink - behind) * (alpha * (int)Channels.PerAmount);
                            buffer[at] = (ushort)((((behind + ((change + Blending.Half) >> 16)) & units) * copies) >> 40);
                        }

                        color += step;
                        at++;
                    }
                }
            }
        }

        internal override void DrawTile(Tile tile)
        {
            // Read blends, and so serves for RAM as long as no row has to be changed afterwards.
            if (tile.Surface.Ram != null && tile.Across * tile.Down == 1 && (tile.Flip & Flip.Horizontal) == 0)
            {
                base.DrawTile(tile);
                return;
            }

            for (int row = tile.SourceY; row < tile.SourceY + tile.Rows; row++)
            {
                DrawRow(tile, row);
            }
        }

        private static void BlendPixel(Tile tile, int column, int row, int color, int alpha, long copies)
        {
            Surface surface = tile.Surface;
            ushort[] ram = surface.Ram!;
            int stride = surface.RamStride;
            int first = surface.RamOrigin + tile.LeftOf(column, 1) + (tile.TopOf(row) * stride);
            for (int last = first + (tile.Down * stride); first < last; first += stride)
            {
                for (int at = first; at < first + tile.Across; at++)
                {
                    ram[at] = Blending.Mix(ram[at], color, alpha, copies);
                }
            }
        }

        // For a display, pixels that touch are held in the scratch buffer and sent together.
        private void DrawRow(Tile tile, int row)
        {
            Seek(row);
            byte[] runs = Runs;
            ushort[] colors = Rgb!;
            ushort[]? scratch = tile.Scratch;
            long copies = Blending.CopiesFor(Order);
            int background = ByteOrder.Convert(Background, Order);
            int step = IsIcon ? 0 : 1;
            int left = tile.SourceX;
            int right = left + tile.Columns;
            int held = 0;
            for (int i = NextRun, color = NextColor, x = 0, count; x < right; x += count, i++)
            {
                int alpha = runs[i];
                if (alpha == Clear)
                {
                    if (held != 0)
                    {
                        tile.Put(x - held, row, scratch!, 0, held);
                        held = 0;
                    }

                    count = runs[++i];
                    continue;
                }

                count = 1;
                if (alpha == Opaque)
                {
                    count = runs[++i];
                    int first = x > left ? x : left;
                    int seen = (x + count < right ? x + count : right) - first;
                    if (seen > 0 && scratch == null)
                    {
                        tile.Put(first, row, colors, color + first - x, seen);
                    }
                    else if (seen > 0)
                    {
                        Array.Copy(colors, color + first - x, scratch!, held, seen);
                        held += seen;
                    }
                }
                else if (x >= left && scratch == null)
                {
                    BlendPixel(tile, x, row, colors[color], alpha, copies);
                }
                else if (x >= left)
                {
                    scratch![held++] = Blending.Mix(background, colors[color], alpha, copies);
                }

                color += count * step;
            }

            if (held != 0)
            {
                tile.Put(right - held, row, scratch!, 0, held);
            }
        }
    }
}
