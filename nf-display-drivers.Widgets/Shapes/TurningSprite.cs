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

        // Samples are mixed as Channels, already multiplied by their opacity, which has room between green and red.
        private const int OpacityShift = 32;
        private const long Lanes = Channels.Units | (63L << OpacityShift);
        private const long Halves = Channels.Ones * (Uncovered / 2);

        // To be kept in an int, the upper two lanes are folded into the gap between the lower two.
        private const int FoldShift = 27;
        private const long Unfold = 1 + (1L << FoldShift);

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
            _reach = Geometry.Length(Numbers.Max(_pivotX, _columns - _pivotX), Numbers.Max(_pivotY, _rows - _pivotY));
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
            if (!ink.Begin(surface, x - _reach, y - _reach, x + _reach, y + _reach, NoColor, 0))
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
            Surface beneath = surface is TranslucentSurface view ? view.Canvas : surface;
            do
            {
                for (int row = ink.Top; row < ink.Bottom; row++)
                {
                    int from = ink.Left;
                    int to = ink.Right;
                    _first.Narrow(row, ref from, ref to);
                    PaintRow(beneath, row, from, to, (int)(from - x), (int)(row - y), sine, cosine);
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
            long lanes = Channels.Spread(overBlack) | (Numbers.Min(opacity, Uncovered) << OpacityShift);
            return (int)((lanes | (lanes >> FoldShift)) & ((1 << FoldShift) - 1));
        }

        private void PaintRow(Surface beneath, int y, int from, int to, int across, int down, double sine, double cosine)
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
            long copies = ink.Copies;
            long background = Channels.Spread(Background);
            ushort[]? ram = beneath.Ram;
            int toRam = beneath.RamOrigin + from + (y * beneath.RamStride) - at;
            for (int end = at + to - from; at < end; at++, u += stepU, v += stepV)
            {
                int index = ((v >> Fraction) * columns) + (u >> Fraction);
                int sample = samples[index];
                long mix = sample == samples[index + 1] && sample == samples[index + columns]
                    && sample == samples[index + columns + 1]
                    ? (sample * Unfold & Lanes) * Uncovered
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

                long rest = ((Uncovered * Uncovered) - ((mix >> OpacityShift) & ((2 * Uncovered * Uncovered) - 1))) >> 5;
                if (rest != 0)
                {
                    mix += (ram == null ? background : ((ram[at + toRam] * copies) >> 8) & Channels.Units) * rest;
                }

                pixels[at] = (ushort)(((mix + Halves) & Mixed) * copies >> PackShift);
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
            return ((samples[index] * Unfold & Lanes) * (32 - right - lower + both))
                + ((samples[index + 1] * Unfold & Lanes) * (right - both))
                + ((samples[index += _columns] * Unfold & Lanes) * (lower - both))
                + ((samples[index + 1] * Unfold & Lanes) * both);
        }
    }
}
