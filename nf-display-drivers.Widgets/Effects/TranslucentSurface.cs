namespace NfDisplayDrivers
{
    /// <summary>
    /// A canvas seen through a <see cref="Translucency"/>. It has no RAM of its own, so every call treats it as a
    /// display and hands it areas, which it mixes into the canvas.
    /// </summary>
    internal sealed class TranslucentSurface : Surface
    {
        private Canvas _canvas = null!;
        private int _opacity;

        // The open area, and how many of its pixels have been written.
        private int _left;
        private int _top;
        private int _width;
        private int _count;

        internal Surface Over(Canvas canvas, int opacity)
        {
            _canvas = canvas;
            _opacity = opacity;
            PixelOrder = canvas.PixelOrder;
            SetBounds(canvas.FullWidth, canvas.FullHeight, canvas.ClipLeft, canvas.ClipTop, canvas.ClipRight, canvas.ClipBottom);
            return this;
        }

        internal override ushort[] BorrowScratch() => _canvas.BorrowScratch();

        // A pixel is mixed only if it differs from the one before. Even and odd columns go separately, so that this holds on a
        // dithered gradient too.
        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            Canvas canvas = _canvas;
            canvas.EnsureReady();
            ushort[] ram = canvas.Ram!;
            int order = canvas.PixelOrder;
            int behind = -1;
            ushort mixed = 0;
            for (int pass = 0; pass < 2 * height; pass++)
            {
                int at = canvas.RamOrigin + x + ((y + (pass >> 1)) * canvas.RamStride);
                int end = at + width;
                for (at += pass & 1; at < end; at += 2)
                {
                    if (ram[at] != behind)
                    {
                        behind = ram[at];
                        mixed = (ushort)((Rgb565.Blend((ushort)((behind * order) >> 8), (ushort)color, _opacity) * order) >> 8);
                    }

                    ram[at] = mixed;
                }
            }
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            _left = x;
            _top = y;
            _width = width;
            _count = 0;
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            for (count += offset; offset < count; offset++, _count++)
            {
                FillArea(_left + (_count % _width), _top + (_count / _width), 1, 1, (source[offset] * _canvas.PixelOrder) >> 8);
            }
        }
    }
}
