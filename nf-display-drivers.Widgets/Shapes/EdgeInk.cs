namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// One colour on its way to a surface, a strip of columns at a time. Shapes write it into <see cref="Pixels"/>: a canvas's
    /// own RAM, or for a display one row that <see cref="Send"/> passes on.
    /// </summary>
    /// <remarks>
    /// An edge pixel's <i>rest</i> is how much of it the shape leaves uncovered, in 32nds. Loops that run for every edge pixel
    /// write <see cref="Blend"/> out, because the call would cost as much again.
    /// </remarks>
    internal sealed class EdgeInk
    {
        /// <summary>The rest of a pixel that is not covered at all.</summary>
        internal const int Uncovered = 32;

        internal const int WidestStrip = 256;

        /// <summary>Two copies of a pixel, side by side. A mask picks the channels from them, with room between.</summary>
        internal const int Twice = 0x10001;

        /// <summary>Brings down the place where two copies of a mix overlap, which is the pixel.</summary>
        internal const int GatherShift = 21;

        internal const int PlainMask = 0x07E0F81F;
        private const int SwappedMask = 0x1F07E0F8;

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
        internal int ReadMask;
        internal int Spread;
        internal long Covered;
        internal long WriteMask;

        private Surface _surface = null!;
        private int _stripWidth;
        private int _end;

        /// <summary>
        /// Sets the terms for blending a colour into pixels of a <see cref="ByteOrder"/>. A rounding other than a half, in 32nds,
        /// is for dithering.
        /// </summary>
        /// <returns>The colour in that order.</returns>
        internal int Mix(int color, int order, int rounding = Uncovered / 2)
        {
            int mask = order == ByteOrder.Plain ? PlainMask : SwappedMask;
            int lowestBits = mask & ~(mask << 1);
            color = (ushort)((color * order) >> 8);
            ReadMask = mask;
            Spread = (color * Twice) & mask;
            Covered = ((long)Spread * Uncovered) + (lowestBits * rounding);
            WriteMask = (long)mask * Uncovered;
            return color;
        }

        /// <summary>Mixes the three channels with one multiplication, in either byte order.</summary>
        internal void Blend(ushort[] pixels, int at, long rest) => pixels[at] =
            (ushort)((((((pixels[at] * Twice & ReadMask) - Spread) * rest) + Covered) & WriteMask) * Twice >> GatherShift);

        /// <summary>Paints one pixel of row <paramref name="y"/> with a share of the colour, in 32nds.</summary>
        internal void Plot(int y, int at, double share)
        {
            if (share >= 1)
            {
                Blend(Pixels, at, share < Uncovered ? Uncovered - (long)share : 0);
                if (MustSend)
                {
                    Send(y, at, at + 1);
                }
            }
        }

        /// <summary>Starts on the first strip of the pixels whose centres lie strictly inside a box, if any show.</summary>
        internal bool Begin(Surface surface, double left, double top, double right, double bottom, int color, int background)
        {
            Top = Geometry.PixelAfter(top, surface.ClipTop, surface.ClipBottom);
            Bottom = Geometry.PixelFrom(bottom, Top, surface.ClipBottom);
            Right = Geometry.PixelAfter(left, surface.ClipLeft, surface.ClipRight);
            _end = Geometry.PixelFrom(right, Right, surface.ClipRight);
            if (Top == Bottom || Right == _end)
            {
                return false;
            }

            int order = surface.PixelOrder;
            color = Mix(color, order);
            Solid = surface.BorrowScratch();
            MustSend = surface.Ram == null;
            int room = MustSend ? Solid.Length / 2 : Solid.Length;
            _stripWidth = Numbers.Clamp(_end - Right, 1, room < WidestStrip ? room : WidestStrip);
            Words.Fill(Solid, 0, _stripWidth, color);
            if (MustSend)
            {
                // Nothing is read, and the background takes its place in the sum.
                Spread -= (ushort)((background * order) >> 8) * Twice & ReadMask;
                ReadMask = 0;
                Stride = 0;
                Pixels = Solid;
                _surface = surface;
            }
            else
            {
                Origin = surface.RamOrigin;
                Stride = surface.RamStride;
                Pixels = surface.Ram!;
            }

            return NextStrip();
        }

        internal bool NextStrip()
        {
            Left = Right;
            Right = Left + _stripWidth < _end ? Left + _stripWidth : _end;
            if (MustSend)
            {
                Origin = _stripWidth - Left;
            }

            return Left < Right;
        }

        /// <summary>Sends a display the pixels of row <paramref name="y"/> that lie between two indexes.</summary>
        internal void Send(int y, int first, int end)
        {
            if (first < end)
            {
                _surface.OpenArea(first - Origin, y, end - first, 1);
                _surface.WritePixels(Pixels, first, end - first);
            }
        }
    }
}
