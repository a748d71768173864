namespace NfDisplayDrivers
{
    /// <summary>Text on any <see cref="Surface"/>. A character that the font lacks is drawn as its fallback glyph.</summary>
    /// <remarks>Each use of a string literal allocates on nanoCLR. In a loop, keep the string in a field.</remarks>
    public static class TextDrawing
    {
        /// <summary>Draws text at a point. Line breaks start new lines.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="x">Each line's left edge, middle or right edge, as the style is aligned.</param>
        /// <param name="y">The top of the first line.</param>
        /// <param name="text">The text.</param>
        /// <param name="style">The font and colours.</param>
        public static void DrawText(this Surface surface, int x, int y, string text, TextStyle style)
        {
            Check(surface, style);
            int length = (text ?? throw Require.Missing(nameof(text))).Length;
            int lineHeight = style.LineHeight;
            long top = y;
            for (int start = 0; start < length && top < surface.ClipBottom; top += lineHeight)
            {
                bool visible = top + lineHeight > surface.ClipTop;
                long width = 0;
                int next = visible && style.Alignment != TextAlignment.Left
                    ? TextLayout.BreakLine(text, start, length, style.Font, TextLayout.Unlimited, out int end, out width)
                    : TextLayout.FindLine(text, start, length, out end);
                if (visible)
                {
                    long left = x - style.Indent(width * style.Scale);
                    TextLayout.Paint(surface, left, TextLayout.Unlimited, top, text, start, end, style);
                }

                start = next;
            }
        }

        /// <summary>
        /// Draws text in a box, wrapped at spaces and cut at the bottom. An opaque style paints all of the box, each pixel once,
        /// so nothing of an earlier text remains.
        /// </summary>
        public static void DrawText(this Surface surface, int x, int y, int width, int height, string text, TextStyle style)
        {
            Check(surface, style);
            int length = (text ?? throw Require.Missing(nameof(text))).Length;
            long right = (long)x + width;
            int clipBottom = surface.ClipBottom;
            int bottom = width > 0 ? Numbers.Clamp((long)y + height, surface.ClipTop, clipBottom) : surface.ClipTop;
            int lineHeight = style.LineHeight;
            long top = y;
            surface.ClipBottom = bottom;
            try
            {
                for (int start = 0; start < length && top < bottom; top += lineHeight)
                {
                    int next =
                        TextLayout.BreakLine(text, start, length, style.Font, width / style.Scale, out int end, out long used);
                    long left = x + style.Indent(Numbers.Max(0, width - (used * style.Scale)));
                    Pad(surface, x, top, left, top + lineHeight, style);
                    Pad(surface, TextLayout.Paint(surface, left, right, top, text, start, end, style), top, right,
                        top + lineHeight, style);
                    start = next;
                }

                Pad(surface, x, top, right, bottom, style);
            }
            finally
            {
                surface.ClipBottom = clipBottom;
            }
        }

        /// <summary>Draws a whole or fixed-point number at a point, without making a string.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="x">The left edge, middle or right edge, as the style is aligned.</param>
        /// <param name="y">The top.</param>
        /// <param name="value">The digits: 2150 with two decimals is drawn as 21.50.</param>
        /// <param name="style">The font and colours.</param>
        /// <param name="decimals">How many digits follow the point, from 0 to 9.</param>
        public static void DrawNumber(this Surface surface, int x, int y, int value, TextStyle style, int decimals = 0)
        {
            Check(surface, style);
            ushort[] glyphs = style.Run.Batch;
            int first = NumberGlyphs.Spell(value, decimals, style.Font, glyphs);
            int width = style.Font.WidthOf(glyphs, first, NumberGlyphs.Longest) * style.Scale;
            long left = x - style.Indent(width);
            style.Run.Paint(surface, left, left + width, y, 0, glyphs, first, NumberGlyphs.Longest, style.Scale);
        }

        private static void Check(Surface surface, TextStyle style)
        {
            (surface ?? throw Require.Missing(nameof(surface))).EnsureReady();
            if (style == null)
            {
                throw Require.Missing(nameof(style));
            }
        }

        private static void Pad(Surface surface, long left, long top, long right, long bottom, TextStyle style)
        {
            if (!style.Transparent)
            {
                surface.FillBox(left, top, right, bottom, style.Background);
            }
        }
    }
}
