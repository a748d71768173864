using static NfDisplayDrivers.Widgets.EdgeInk;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>
    /// A copy of an image that <see cref="SmoothDrawing.DrawTurned"/> draws at any angle, such as a compass's arrow. It keeps the
    /// image's transparency and present colours, and takes four bytes a pixel.
    /// </summary>
    /// <remarks>Two threads must not draw one sprite at once.</remarks>
    public sealed class TurningSprite
    {
        private const int LongestSide = 1024;
        private const int Fraction = 20;

        // A sample is a colour already multiplied by its opacity, spread as for EdgeInk, with the opacity in the bits between.
        private const int OpacityShift = 5;

        // Four samples are mixed in a long, where the opacity moves to the upper half to have room of its own.
        private const long BothHalves = 1 + (1L << 32);
        private const int MixedOpacityShift = 32 + OpacityShift;
        private const long Lanes = PlainMask | (63L << MixedOpacityShift);
        private const long Halves = (PlainMask & ~(PlainMask << 1)) * (Uncovered / 2);

        private readonly EdgeInk _ink = new();
        private readonly Cut _first = new();
        private readonly Cut _second = new();
        private readonly Cut _third = new();
        private readonly Cut _fourth = new();

        // With an empty border of one sample all round.
        private readonly int[] _samples;
        private readonly int _columns;
        private readonly int _rows;
        private readonly int _pivotX;
        private readonly int _pivotY;
        private readonly double _reach;

        /// <summary>Copies an image of up to 1,024 pixels a side.</summary>
        /// <param name="image">The picture as it looks at an angle of 0.</param>
        /// <param name="pivotX">The pixel that it turns about, which may lie up to 1,024 pixels outside it.</param>
        /// <param name="pivotY">The pixel that it turns about.</param>
        public TurningSprite(Image image, int pivotX, int pivotY)
        {
            int width = (image ?? throw Require.Missing(nameof(image))).Width;
            Require.InRange(width, 1, LongestSide, "The image's width");
            Require.InRange(image.Height, 1, LongestSide, "The image's height");
            Require.InRange(pivotX, -LongestSide, width + LongestSide, nameof(pivotX));
            Require.InRange(pivotY, -LongestSide, image.Height + LongestSide, nameof(pivotY));
            _columns = width + 2;
            _rows = image.Height + 2;
            _pivotX = pivotX + 1;
            _pivotY = pivotY + 1;
            double across = Numbers.Max(_pivotX, _columns - _pivotX);
            double down = Numbers.Max(_pivotY, _rows - _pivotY);
            _reach = Geometry.Root((across * across) + (down * down), across + down);
            _samples = new int[_columns * _rows];

            // Whatever form the image has, drawing it over black and over white tells its colour and its opacity.
            var pair = new Canvas(width, 2);
            for (int y = 0; y < image.Height; y++)
            {
                pair.Clear();
                pair.FillRectangle(0, 1, width, 1, Rgb565.White);
                pair.DrawImage(0, 0, image, 0, y, width, 1);
                pair.DrawImage(0, 1, image, 0, y, width, 1);
                for (int x = 0; x < width; x++)
                {
                    _samples[((y + 1) * _columns) + x + 1] = SampleOf(pair.GetPixel(x, 0), pair.GetPixel(x, 1));
                }
            }
        }

        /// <summary>The colour that edges blend with on a display, as for <see cref="SmoothBrush.Background"/>.</summary>
        public ushort Background { get; set; }

        internal void Draw(Surface surface, double x, double y, int tenths)
        {
            EdgeInk ink = _ink;
            if (!ink.Begin(surface, x - _reach, y - _reach, x + _reach, y + _reach, 0, 0))
            {
                return;
            }

            // The cuts keep a little inside the border's middle, so that all four samples around a pixel exist.
            const double Margin = 1.0 / 32;
            double sine = Geometry.Across(tenths);
            double cosine = -Geometry.Down(tenths);
            _first.Set(x, y, cosine, sine, Margin - _pivotX).Next = _second;
            _second.Set(x, y, -cosine, -sine, Margin + _pivotX - (_columns - 1)).Next = _third;
            _third.Set(x, y, -sine, cosine, Margin - _pivotY).Next = _fourth;
            _fourth.Set(x, y, sine, -cosine, Margin + _pivotY - (_rows - 1));
            do
            {
                for (int row = ink.Top; row < ink.Bottom; row++)
                {
                    int from = ink.Left;
                    int to = ink.Right;
                    _first.Narrow(row, ref from, ref to);
                    PaintRow(row, from, to, (int)(from - x), (int)(row - y), sine, cosine, surface.PixelOrder);
                }
            }
            while (ink.NextStrip());
        }

        private static int SampleOf(int overBlack, int overWhite)
        {
            int green = (overBlack >> 5) & 63;
            long opacity = (((63 - ((overWhite >> 5) & 63) + green) * Uncovered) + 31) / 63;

            // No channel may be brighter than its opacity allows, or adding what lies behind would overflow it.
            opacity = Numbers.Max(opacity, ((green * Uncovered) + 62) / 63);
            opacity = Numbers.Max(opacity, ((Numbers.Max(overBlack >> 11, overBlack & 31) * Uncovered) + 30) / 31);
            return (overBlack * Twice & PlainMask) | (Numbers.Clamp(opacity, 0, Uncovered) << OpacityShift);
        }

        private void PaintRow(int y, int from, int to, int across, int down, double sine, double cosine, int order)
        {
            EdgeInk ink = _ink;
            ushort[] pixels = ink.Pixels;
            int[] samples = _samples;
            int columns = _columns;
            int stepU = (int)(cosine * (1 << Fraction));
            int stepV = (int)(-sine * (1 << Fraction));

            // Half a 32nd is added, so that dropping the lower bits rounds.
            const int Rounding = 1 << (Fraction - 6);
            int u = (_pivotX << Fraction) + (across * stepU) - (down * stepV) + Rounding;
            int v = (_pivotY << Fraction) + (across * stepV) + (down * stepU) + Rounding;
            int at = ink.Origin + from + (y * ink.Stride);
            int unsent = at;
            for (int end = at + to - from; at < end; at++, u += stepU, v += stepV)
            {
                int index = ((v >> Fraction) * columns) + (u >> Fraction);
                int sample = samples[index];
                long mix = sample == samples[index + 1] && sample == samples[index + columns]
                    && sample == samples[index + columns + 1]
                    ? (sample * BothHalves & Lanes) * Uncovered
                    : Mix(index, (u >> (Fraction - 5)) & 31, (v >> (Fraction - 5)) & 31);
                if (mix == 0)
                {
                    if (ink.MustSend)
                    {
                        ink.Send(y, unsent, at);
                        unsent = at + 1;
                    }

                    continue;
                }

                long rest = ((Uncovered * Uncovered) - (mix >> MixedOpacityShift)) >> 5;
                if (rest != 0)
                {
                    mix += ((ink.MustSend ? Background : (ushort)((pixels[at] * order) >> 8)) * Twice & PlainMask) * rest;
                }

                int color = (ushort)(((mix + Halves) & ((long)PlainMask * Uncovered)) * Twice >> GatherShift);
                pixels[at] = (ushort)((color * order) >> 8);
            }

            if (ink.MustSend)
            {
                ink.Send(y, unsent, at);
            }
        }

        // The four samples around a place, each weighted by its nearness. The weights total 32.
        private long Mix(int index, int right, int lower)
        {
            int[] samples = _samples;
            int both = ((right * lower) + 16) >> 5;
            return ((samples[index] * BothHalves & Lanes) * (32 - right - lower + both))
                + ((samples[index + 1] * BothHalves & Lanes) * (right - both))
                + ((samples[index += _columns] * BothHalves & Lanes) * (lower - both))
                + ((samples[index + 1] * BothHalves & Lanes) * both);
        }
    }
}
