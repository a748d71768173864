using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A canvas seen through a <see cref="Translucency"/>. It has no RAM of its own, so every call treats it as a
    /// display and hands it areas, which it mixes into the canvas.
    /// </summary>
    internal sealed class TranslucentSurface : Surface
    {
        /// <summary>As a colour it is 32 steps of green, so a smooth edge over black gives its own cover.</summary>
        internal const int WholeCover = 32 << 5;

        private const int KnownRuns = 7;
        private const int PieceLength = 64;

        /// <summary>The canvas, for drawing code that has to know what lies behind an edge.</summary>
        internal Canvas Canvas = null!;

        // Runs that have been mixed and can be copied: for each, the two pixels that it repeated, its length and its place.
        private readonly int[] _runs = new int[3 * KnownRuns];

        // What lay under a piece of an image.
        private readonly ushort[] _under = new ushort[PieceLength];

        private int _opacity;

        // The terms of Mix.
        private long _copies;
        private long _rest;
        private long _ink;

        // Where the open area goes on, and where that row ends.
        private int _next;
        private int _rowEnd;
        private int _width;

        internal Surface Over(Canvas canvas, int opacity)
        {
            Canvas = canvas;
            _opacity = opacity > 0 ? opacity : 0;
            _copies = Blending.CopiesFor(PixelOrder = canvas.PixelOrder);
            SetBounds(canvas.FullWidth, canvas.FullHeight, canvas.ClipLeft, canvas.ClipTop, canvas.ClipRight, canvas.ClipBottom);
            return this;
        }

        internal override ushort[] BorrowScratch() => Canvas.BorrowScratch();

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            OpenArea(x, y, width, height);
            SetInk(Channels.Spread(color), _opacity * Channels.PerAmount);
            int stride = Canvas.RamStride;
            MixRows(_next, width == stride ? width * height : width, width == stride ? 1 : height);
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            Canvas.EnsureReady();
            if (Canvas.IsWatched)
            {
                Canvas.NoteArea(x, y, width, height);
            }

            _next = Canvas.RamOrigin + x + (y * Canvas.RamStride);
            _rowEnd = _next + (_width = width);
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            ushort[] ram = Canvas.Ram!;
            int at = _next;
            for (int end = offset + count; offset < end; offset++)
            {
                ram[at] = Blending.Mix(ram[at], source[offset], _opacity, _copies);
                if (++at == _rowEnd)
                {
                    at = (_rowEnd += Canvas.RamStride) - _width;
                }
            }

            _next = at;
        }

        // The canvas draws a piece of a row at a time, so that edges blend with what is there. Then the change is toned down.
        internal override void Blit(Image image, long x, long y, Flip flip, int scale)
        {
            Canvas canvas = Canvas;
            ushort[] ram = canvas.Ram!;
            ushort[] under = _under;
            int right = CropLeft + CropWidth;
            int bottom = CropTop + CropHeight;
            for (int top = CropTop; top < bottom; top++)
            {
                for (int left = CropLeft; left < right; left += PieceLength)
                {
                    int count = right - left < PieceLength ? right - left : PieceLength;
                    int at = canvas.RamOrigin + left + (top * canvas.RamStride);
                    Array.Copy(ram, at, under, 0, count);
                    if (canvas.TryCrop(left, top, count, 1))
                    {
                        canvas.Blit(image, x, y, flip, scale);
                    }

                    for (int i = 0; i < count; i++, at++)
                    {
                        if (ram[at] != under[i])
                        {
                            ram[at] = Blending.Mix(under[i], ram[at], _opacity, _copies);
                        }
                    }
                }
            }
        }

        /// <summary>Fills an open row with a colour that covers each pixel by a share of <see cref="WholeCover"/>.</summary>
        internal void WriteCovers(ushort[] covers, int offset, int count, int color)
        {
            long spread = Channels.Spread(color);
            for (int at = offset, end = offset + count; at < end;)
            {
                int start = at;
                int cover = covers[at];
                while (++at < end && covers[at] == cover)
                {
                }

                SetInk(spread, _opacity * Channels.PerAmount * cover / WholeCover);
                MixRows(_next + start - offset, at - start, 1);
            }
        }

        private void SetInk(long spread, long share)
        {
            _rest = (1 << 16) - share;
            _ink = (spread * share) + Blending.Half;
        }

        // As Blending.Mix, with what one colour contributes worked out beforehand.
        private ushort Mix(long pixel) =>
            (ushort)(((((((pixel * _copies) >> 8) & Channels.Units) * _rest) + _ink) >> 16 & Channels.Units) * _copies >> 40);

        // Every pixel has to be read, but a run is mixed only once. Runs repeat two pixels, as a dithered gradient's rows do.
        private void MixRows(int row, int width, int height)
        {
            ushort[] ram = Canvas.Ram!;
            int[] runs = _runs;
            Array.Clear(runs, 0, runs.Length);
            for (; height > 0; height--, row += Canvas.RamStride)
            {
                // The row's last pixel or two are mixed apart. Until then one of them ends every run, which saves a test a pair.
                int stop = row + ((width - 1) & ~1);
                ushort kept = ram[stop];
                for (int at = row; at < stop;)
                {
                    int start = at;
                    int even = ram[at];
                    int odd = ram[at + 1];
                    ram[stop] = (ushort)~even;
                    while (ram[at += 2] == even && ram[at + 1] == odd)
                    {
                    }

                    int count = at - start;
                    if (count == 2)
                    {
                        ram[start] = Mix(even);
                        ram[start + 1] = Mix(odd);
                        continue;
                    }

                    int run = 3 * ((even + odd) % KnownRuns);
                    if (runs[run] == ((even << 16) | odd) && runs[run + 1] >= count)
                    {
                        Array.Copy(ram, runs[run + 2], ram, start, count);
                        continue;
                    }

                    ram[start] = Mix(even);
                    ram[start + 1] = Mix(odd);
                    Words.Repeat(ram, start, 2, count);
                    runs[run] = (even << 16) | odd;
                    runs[run + 1] = count;
                    runs[run + 2] = start;
                }

                ram[stop] = Mix(kept);
                if (++stop < row + width)
                {
                    ram[stop] = Mix(ram[stop]);
                }
            }
        }
    }
}
