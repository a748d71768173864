namespace NfDisplayDrivers
{
    /// <summary>
    /// A picture in which each mistake in a panel's description looks different. A wrong offset loses a side of the frame,
    /// a mirror turns the letters round, the wrong colour order puts R on blue, inversion makes the ground white, and
    /// exchanged bytes break the grey ramp into coloured stripes.
    /// </summary>
    internal static class TestPicture
    {
        // Letters of 4x5 cells, a hex digit a row, so that the picture needs no font.
        private const int LetterR = 0xE9EA9;
        private const int LetterG = 0x78B97;
        private const int LetterB = 0xE9E9E;
        private const int LetterColumns = 4;
        private const int LetterRows = 5;
        private const int Margin = 3;

        internal static void Draw(Surface surface)
        {
            int width = surface.Width;
            int height = surface.Height;
            int corner = (width < height ? width : height) / 5;
            int barWidth = (width - (2 * Margin)) / 3;
            int barTop = Margin + corner + 1;
            int barHeight = (height - Margin - barTop) * 2 / 3;
            int rampTop = barTop + barHeight + 1;

            surface.Clear();
            surface.DrawRectangle(0, 0, width, height, Rgb565.White);
            surface.FillTriangle(Margin, Margin, Margin + (2 * corner), Margin, Margin, Margin + corner - 1, Rgb565.Yellow);
            DrawBar(surface, Margin, barTop, barWidth, barHeight, Rgb565.Red, LetterR);
            DrawBar(surface, Margin + barWidth, barTop, barWidth, barHeight, Rgb565.Green, LetterG);
            DrawBar(surface, Margin + (2 * barWidth), barTop, barWidth, barHeight, Rgb565.Blue, LetterB);
            surface.FillHorizontalGradient(Margin, rampTop, 3 * barWidth, height - Margin - rampTop, Rgb565.Black, Rgb565.White);
        }

        private static void DrawBar(Surface surface, int x, int y, int width, int height, ushort color, int letter)
        {
            surface.FillRectangle(x, y, width, height, color);
            int cell = (int)Numbers.Min(width / (LetterColumns + 2), height / (LetterRows + 1));
            x += (width - (LetterColumns * cell)) / 2;
            y += (height - (LetterRows * cell)) / 2;
            for (int i = (LetterColumns * LetterRows) - 1; i >= 0; i--, letter >>= 1)
            {
                if ((letter & 1) != 0)
                {
                    surface.FillRectangle(
                        x + (i % LetterColumns * cell), y + (i / LetterColumns * cell), cell, cell, Rgb565.Black);
                }
            }
        }
    }
}
