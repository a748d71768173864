using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Something to draw on: a display or a <see cref="Canvas"/>. The origin is the top left pixel and colours are RGB565.
    /// Every call takes any coordinates and is clipped; an empty or negative size draws nothing.
    /// </summary>
    /// <remarks>A surface is not thread-safe: use it from one thread, or take one lock around every call.</remarks>
    public abstract partial class Surface
    {
        // Fields, because on nanoCLR every property read is an interpreted call. Right and bottom edges are exclusive.
        internal int FullWidth;
        internal int FullHeight;
        internal int ClipLeft;
        internal int ClipTop;
        internal int ClipRight;
        internal int ClipBottom;

        /// <summary>
        /// The pixels of a surface that can be read and written in place, in <see cref="PixelOrder"/>; null on a display.
        /// Pixel (x, y) is at <see cref="RamOrigin"/> + x + y × <see cref="RamStride"/>.
        /// </summary>
        internal ushort[]? Ram;
        internal int RamOrigin;
        internal int RamStride;

        /// <summary>The <see cref="ByteOrder"/> of <see cref="Ram"/> and of <see cref="WritePixels"/>.</summary>
        internal int PixelOrder;

        // What TryCrop last found.
        internal int CropLeft;
        internal int CropTop;
        internal int CropWidth;
        internal int CropHeight;

        /// <summary>Set while <see cref="Unblock"/> has to run before anything is drawn.</summary>
        internal bool Blocked;

        /// <summary>Changes whenever the coordinates change their meaning.</summary>
        internal int LayoutVersion;

        // The part that exists. It is less than the whole only while a canvas stands in for one band of a larger surface.
        private protected int BoundsLeft;
        private protected int BoundsTop;
        private protected int BoundsRight;
        private protected int BoundsBottom;

        /// <summary>Where there is <see cref="Ram"/>: room for a row of it. It is the scratch buffer too.</summary>
        internal ushort[] InkRow = null!;

        /// <summary>The colour in <see cref="InkRow"/> times its byte order, and how many pixels hold it.</summary>
        private protected int InkKey;
        private protected int InkCount;

        internal Surface() => _tile = new Tile(this);

        /// <summary>Pixels across.</summary>
        public int Width => FullWidth;

        /// <summary>Pixels down.</summary>
        public int Height => FullHeight;

        /// <summary>
        /// The left edge of the part that drawing reaches: the clip rectangle, and in a <see cref="DrawHandler"/> only what
        /// lies in the band that is being painted.
        /// </summary>
        public int ClipX => ClipLeft;

        /// <summary>The top edge of that part.</summary>
        public int ClipY => ClipTop;

        /// <summary>Its width, which may be 0.</summary>
        public int ClipWidth => ClipRight - ClipLeft;

        /// <summary>Its height, which may be 0.</summary>
        public int ClipHeight => ClipBottom - ClipTop;

        /// <summary>Limits all drawing to a rectangle, until <see cref="ResetClip"/> or a change of rotation.</summary>
        public void SetClip(int x, int y, int width, int height)
        {
            ClipLeft = Numbers.Clamp(x, BoundsLeft, BoundsRight);
            ClipTop = Numbers.Clamp(y, BoundsTop, BoundsBottom);
            ClipRight = Numbers.Clamp((long)x + width, ClipLeft, BoundsRight);
            ClipBottom = Numbers.Clamp((long)y + height, ClipTop, BoundsBottom);
        }

        /// <summary>Lets drawing reach the whole surface again.</summary>
        public void ResetClip()
        {
            ClipLeft = BoundsLeft;
            ClipTop = BoundsTop;
            ClipRight = BoundsRight;
            ClipBottom = BoundsBottom;
        }

        /// <summary>
        /// Whether drawing reaches any pixel of a rectangle. A <see cref="DrawHandler"/> can skip its work for what it does not.
        /// </summary>
        public bool IsVisible(int x, int y, int width, int height) =>
            y < ClipBottom && (long)y + height > ClipTop && x < ClipRight && (long)x + width > ClipLeft
            && width > 0 && height > 0 && ClipLeft < ClipRight && ClipTop < ClipBottom;

        /// <summary>Fills an area that is not empty and lies inside the surface. It overwrites the scratch buffer.</summary>
        internal abstract void FillArea(int x, int y, int width, int height, int color);

        /// <summary>
        /// Starts an area that is not empty and lies inside the surface; <see cref="WritePixels"/> fills it row by row.
        /// </summary>
        internal abstract void OpenArea(int x, int y, int width, int height);

        /// <summary>Adds pixels to the open area. The scratch buffer survives only if it is the source.</summary>
        internal abstract void WritePixels(ushort[] source, int offset, int count);

        /// <summary>A buffer in which to prepare pixels for <see cref="WritePixels"/>.</summary>
        internal abstract ushort[] BorrowScratch();

        /// <summary>Tells the surface that it has a band, which can take the place of most of its scratch buffer.</summary>
        internal virtual void GiveUpScratch()
        {
        }

        /// <summary>Makes the surface ready to draw on, or throws the reason why it cannot be.</summary>
        internal virtual void Unblock()
        {
        }

        /// <summary>
        /// Makes a band of rows scroll in hardware, by multiples of <paramref name="step"/> rows, if the surface can.
        /// Drawing goes on addressing the unscrolled rows.
        /// </summary>
        internal virtual bool TryStartBandScroll(int top, int height, int step) => false;

        /// <summary>Shows the band's row <paramref name="offset"/> at its top; the rows before it follow the last one.</summary>
        internal virtual void ScrollBandTo(int offset)
        {
        }

        /// <summary>Ends any scrolling. It does not throw for a display that is asleep or disposed.</summary>
        internal virtual void StopBandScroll()
        {
        }

        internal void EnsureReady()
        {
            if (Blocked)
            {
                Unblock();
            }
        }

        /// <summary>
        /// Makes the surface ready, and leaves the visible part of a rectangle in <see cref="CropLeft"/> and its fellows.
        /// </summary>
        /// <returns>False if no part is visible.</returns>
        internal bool TryCrop(int x, int y, int width, int height)
        {
            if (Blocked)
            {
                Unblock();
            }

            return TryCropBox(x, y, (long)x + width, (long)y + height);
        }

        /// <summary>Fills the visible part of a box whose right and bottom edges are exclusive.</summary>
        internal void FillBox(long left, long top, long right, long bottom, int color)
        {
            if (left < ClipLeft)
            {
                left = ClipLeft;
            }

            if (right > ClipRight)
            {
                right = ClipRight;
            }

            if (top < ClipTop)
            {
                top = ClipTop;
            }

            if (bottom > ClipBottom)
            {
                bottom = ClipBottom;
            }

            if (left < right && top < bottom)
            {
                FillArea((int)left, (int)top, (int)(right - left), (int)(bottom - top), color);
            }
        }

        /// <summary>
        /// Where there is <see cref="Ram"/>: at least <paramref name="count"/> pixels of a colour, up to a row of it, so that
        /// a run is one copy. They last until the next fill, or until the scratch buffer is borrowed.
        /// </summary>
        internal ushort[] Ink(int color, int count)
        {
            ushort[] ink = InkRow;
            int done = InkCount;
            color *= PixelOrder;
            if (color != InkKey)
            {
                InkKey = color;
                ink[0] = ink[1] = ink[2] = ink[3] = (ushort)(color >> 8);
                done = 4;
            }

            for (; done < count && done + done <= ink.Length; done += done)
            {
                Array.Copy(ink, 0, ink, done, done);
            }

            if (done < count)
            {
                Array.Copy(ink, 0, ink, done, ink.Length - done);
                done = ink.Length;
            }

            InkCount = done;
            return ink;
        }

        private protected void Resize(int width, int height)
        {
            SetBounds(width, height, 0, 0, width, height);
            RevokeAll();
        }

        /// <summary>Sets the size, and the part that exists.</summary>
        internal void SetBounds(int width, int height, int left, int top, int right, int bottom)
        {
            FullWidth = width;
            FullHeight = height;
            BoundsLeft = left;
            BoundsTop = top;
            BoundsRight = right;
            BoundsBottom = bottom;
            ResetClip();
            LayoutVersion++;
        }
    }
}
