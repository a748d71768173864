namespace NfDisplayDrivers
{
    /// <summary>
    /// Draws overlapping things without flicker and without a frame buffer: the picture is composed in RAM one band of rows
    /// at a time, and each pixel is sent once.
    /// </summary>
    public sealed class BandRenderer
    {
        private readonly Surface _target;
        private readonly Canvas _band;
        private readonly int _widest;

        /// <summary>Sets aside the RAM for one band: two bytes a pixel.</summary>
        /// <param name="target">Where the picture goes.</param>
        /// <param name="bandHeight">Rows in a band of the target's present width. A narrower area gets taller bands.</param>
        public BandRenderer(Surface target, int bandHeight)
        {
            _target = target ?? throw Require.Missing(nameof(target));
            Require.InRange(bandHeight, 1, Image.LongestSide, nameof(bandHeight));
            _band = new Canvas(target.Width, Numbers.Clamp(bandHeight, 1, target.Height));
            _widest = Numbers.Clamp(_band.Ram!.Length, 1, _band.InkRow.Length);

            // Now, so that the first picture does not pay for exchanging the bytes of a band.
            _band.Image.Prepare(target.PixelOrder);
        }

        /// <summary>Repaints the target, or only its clip rectangle if one is set.</summary>
        /// <param name="draw">The drawing code. Keep the delegate in a field: making one allocates.</param>
        /// <param name="background">The colour that each band starts with.</param>
        public void Draw(DrawHandler draw, ushort background = Rgb565.Black)
        {
            if (draw == null)
            {
                throw Require.Missing(nameof(draw));
            }

            DrawBox(draw, background, 0, 0, int.MaxValue, int.MaxValue);
        }

        /// <summary>Repaints what the target's clip rectangle leaves of a box. Right and bottom are exclusive.</summary>
        internal void DrawBox(DrawHandler draw, ushort background, int left, int top, int right, int bottom)
        {
            Surface target = _target;
            target.EnsureReady();

            if (left < target.ClipLeft)
            {
                left = target.ClipLeft;
            }

            if (top < target.ClipTop)
            {
                top = target.ClipTop;
            }

            if (right > target.ClipRight)
            {
                right = target.ClipRight;
            }

            if (bottom > target.ClipBottom)
            {
                bottom = target.ClipBottom;
            }

            Canvas band = _band;
            ushort[] pixels = band.Ram!;
            if (band.PixelOrder != target.PixelOrder)
            {
                band.Image.Prepare(target.PixelOrder);
            }

            // More than one pass across only if the target has been turned and a row no longer fits.
            for (int x = left; x < right; x += _widest)
            {
                int width = right - x < _widest ? right - x : _widest;
                for (int y = top, rows = pixels.Length / width; y < bottom; y += rows)
                {
                    int height = bottom - y < rows ? bottom - y : rows;
                    band.StandInFor(target, x, y, width, height);
                    band.FillArea(x, y, width, height, background);
                    draw(band);
                    target.OpenArea(x, y, width, height);
                    target.WritePixels(pixels, 0, width * height);
                }
            }
        }
    }
}
