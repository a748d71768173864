namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// One colour on its way to a surface, a strip of columns at a time. Shapes write it into <see cref="Pixels"/>: a canvas's
    /// own RAM, or else one row that <see cref="Send"/> passes on.
    /// </summary>
    /// <remarks>
    /// An edge pixel's <i>rest</i> is how much of it the shape leaves uncovered, in 32nds. The busiest loops write
    /// <see cref="Blend"/> out, because the call would take as long again.
    /// </remarks>
    internal sealed class EdgeInk
    {
        /// <summary>The rest of a pixel that is not covered at all.</summary>
        internal const int Uncovered = 1 << RestBits;

        /// <summary>The whole parts of <see cref="Channels"/> that have been multiplied by 32nds.</summary>
        internal const long Mixed = Channels.Units << RestBits;

        /// <summary>Brings such channels down as a pixel, once they have been multiplied by <see cref="Copies"/>.</summary>
        internal const int PackShift = 40 + RestBits;

        /// <summary>In place of a colour, for a caller that writes pixels of its own.</summary>
        internal const int NoColor = -1;

        private const int RestBits = 5;

        /// <summary>Pixel (x, y) is at <see cref="Origin"/> + x + y × <see cref="Stride"/>.</summary>
        internal ushort[] Pixels = null!;
        internal int Origin;
        internal int Stride;
        internal bool MustSend;

        /// <summary>A row of the colour, as long as the strip is wide.</summary>
        internal ushort[] Solid = null!;

        // The strip. Right and bottom edges are exclusive.
        internal int Left;
        internal int Top;
        internal int Right;
        internal int Bottom;

        // The terms of Blend.
        internal long Copies;
        internal long ReadMask;
        internal long Spread;
        internal long Covered;

        private Surface _surface = null!;
        private int _color;
        private int _stripWidth;
        private int _end;

        /// <summary>The colour over a pixel, in the arithmetic of <see cref="Blending"/>.</summary>
        internal ushort Blend(long pixel, long rest) =>
            (ushort)((((((((pixel * Copies) >> 8) & ReadMask) - Spread) * rest) + Covered) & Mixed) * Copies >> PackShift);

        /// <summary>Paints one pixel of row <paramref name="y"/> with a share of the colour, in 32nds.</summary>
        internal void Plot(int y, int at, double share)
        {
            if (share >= 1)
            {
                Pixels[at] = Blend(Pixels[at], share < Uncovered ? Uncovered - (long)share : 0);
                if (MustSend)
                {
                    Send(y, at, at + 1);
                }
            }
        }

        /// <summary>
        /// Starts on the first strip of the pixels whose centres lie strictly inside a box, if any show. Filling an area of the
        /// surface spoils the ink.
        /// </summary>
        internal bool Begin(
            Surface surface, double left, double top, double right, double bottom, int color, int background,
            int widestStrip = int.MaxValue)
        {
            Top = Geometry.PixelAfter(top, surface.ClipTop, surface.ClipBottom);
            Bottom = Geometry.PixelFrom(bottom, Top, surface.ClipBottom);
            Left = Geometry.PixelAfter(left, surface.ClipLeft, surface.ClipRight);
            _end = Geometry.PixelFrom(right, Left, surface.ClipRight);
            int width = _end - Left < widestStrip ? _end - Left : widestStrip;
            if (Top == Bottom || width == 0)
            {
                return false;
            }

            if (MustSend = surface.Ram == null)
            {
                width = BeginRow(surface, width, color, background);
            }
            else
            {
                if (surface.IsWatched)
                {
                    surface.NoteArea(Left, Top, _end - Left, Bottom - Top);
                }

                SetColor(color, surface.PixelOrder);
                Solid = surface.Ink((ushort)color, width);
                Origin = surface.RamOrigin;
                Stride = surface.RamStride;
                Pixels = surface.Ram!;
            }

            Right = Left + (_stripWidth = width);
            return true;
        }

        internal bool NextStrip()
        {
            if (Right == _end)
            {
                // The ink may outlive a canvas, and must not keep it in the heap.
                Pixels = Solid = null!;
                _surface = null!;
                return false;
            }

            Left = Right;
            Right = Left + _stripWidth < _end ? Left + _stripWidth : _end;
            if (MustSend)
            {
                Origin = _stripWidth - Left;
            }

            return true;
        }

        /// <summary>Passes on the pixels of row <paramref name="y"/> that lie between two indexes.</summary>
        internal void Send(int y, int first, int end)
        {
            if (first >= end)
            {
                return;
            }

            _surface.OpenArea(first - Origin, y, end - first, 1);
            if (_color == NoColor)
            {
                _surface.WritePixels(Pixels, first, end - first);
            }
            else
            {
                ((TranslucentSurface)_surface).WriteCovers(Pixels, first, end - first, _color);
            }
        }

        private void SetColor(int color, int order)
        {
            Copies = Blending.CopiesFor(order);
            ReadMask = Channels.Units;
            Spread = (color * Channels.Spacing) & Channels.Units;
            Covered = (Spread * Uncovered) + (Channels.Ones * (Uncovered / 2));
        }

        // Without RAM, the scratch buffer holds the solid row and then the one that is being painted. Returns their width.
        private int BeginRow(Surface surface, int width, int color, int background)
        {
            int order = surface.PixelOrder;
            _surface = surface;
            _color = surface is TranslucentSurface ? color : NoColor;
            if (_color != NoColor)
            {
                // It does its own blending, and is told how much of each pixel is covered.
                color = TranslucentSurface.WholeCover;
                background = 0;
                order = ByteOrder.Plain;
            }

            Pixels = Solid = surface.BorrowScratch();
            width = width < Solid.Length / 2 ? width : Solid.Length / 2;
            Words.Fill(Solid, 0, width, ByteOrder.Convert(color, order));
            Origin = width - Left;
            Stride = 0;

            // Nothing is read, and the background takes its place in the sum.
            SetColor(color, order);
            Spread -= Channels.Spread(background);
            ReadMask = 0;
            return width;
        }
    }
}
