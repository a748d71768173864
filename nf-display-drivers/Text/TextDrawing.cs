namespace NfDisplayDrivers
{
    /// <summary>Text on any <see cref="Surface"/>. A character that the font lacks is drawn as its fallback glyph.</summary>
    /// <remarks>Each use of a string literal allocates on nanoCLR. In a loop, keep the string in a field.</remarks>
    public static class TextDrawing
    {
        /// <summary>Draws text at a point. Line breaks start new lines, and a tab goes to every fourth column.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="x">Each line's left edge, middle or right edge, as the style is aligned.</param>
        /// <param name="y">The top, middle or bottom of the lines, as the style is aligned.</param>
        /// <param name="text">The text.</param>
        /// <param name="style">The font and colours.</param>
        public static void DrawText(this Surface surface, int x, int y, string text, TextStyle style)
        {
            // Written out, since this is all that a hidden line costs.
            if (surface == null || style == null || surface.Blocked)
            {
                Check(surface!, style!);
            }

            // A line break can bring text into view from above or below, and a tab from the side.
            int length = (text ?? throw Require.MissingText()).Length;
            if (y >= surface!.ClipBottom + style!.Rise || y <= surface.ClipTop - style.Drop)
            {
                if ((style.Rise == 0 && y > surface.ClipTop)
                    || (text.IndexOf('\n', 0) < 0 && TextLayout.Lacks(text, '\r', 0, length)))
                {
                    return;
                }
            }
            else if ((x < surface.ClipLeft
                ? (long)length * style.MostRight <= surface.ClipLeft - (long)x
                : (long)length * style.MostLeft <= (long)x - surface.ClipRight) && TextLayout.Lacks(text, '\t', 0, length))
            {
                return;
            }

            DrawAtPoint(surface, x, y, text, null, length, style);
        }

        /// <summary>Draws a buffer's text at a point, as for a string.</summary>
        public static void DrawText(this Surface surface, int x, int y, in TextBuffer text, TextStyle style)
        {
            Check(surface, style);
            if ((text ?? throw Require.MissingText()).HasControls || !IsOutOfSight(surface, x, y, text.Count, style))
            {
                DrawAtPoint(surface, x, y, null, text.Characters, text.Count, style);
            }
        }

        /// <summary>
        /// Draws text in a box, wrapped at spaces, after hyphens and between ideographs. What does not fit is cut at the
        /// bottom, or gives way to the style's ellipsis. An opaque style paints all of the box, each pixel once, so nothing of
        /// an earlier text remains.
        /// </summary>
        public static void DrawText(this Surface surface, int x, int y, int width, int height, string text, TextStyle style)
        {
            Check(surface, style);
            DrawInBox(surface, x, y, width, height, text ?? throw Require.MissingText(), null, style);
        }

        /// <summary>Draws a buffer's text in a box, as for a string.</summary>
        public static void DrawText(
            this Surface surface, int x, int y, int width, int height, in TextBuffer text, TextStyle style)
        {
            Check(surface, style);
            DrawInBox(surface, x, y, width, height, null, text ?? throw Require.MissingText(), style);
        }

        /// <summary>Draws a whole or fixed-point number at a point, without making a string.</summary>
        /// <param name="surface">Where to draw.</param>
        /// <param name="x">The left edge, middle or right edge, as the style is aligned.</param>
        /// <param name="y">The top, middle or bottom, as the style is aligned.</param>
        /// <param name="value">The digits: 2150 with two decimals is drawn as 21.50.</param>
        /// <param name="style">The font and colours.</param>
        /// <param name="decimals">How many digits follow the point, from 0 to 9.</param>
        public static void DrawNumber(this Surface surface, int x, int y, int value, TextStyle style, int decimals = 0)
        {
            Check(surface, style);

            // A wrong number of decimals goes on, to be refused.
            if (decimals >= 0 && decimals <= Digits.MostDecimals && IsOutOfSight(surface, x, y, Digits.Longest, style))
            {
                return;
            }

            using TextLayout layout = style.Layout.Borrow(style);
            GlyphLine line = layout.Line;
            line.SetNumber(value, decimals);
            int scale = style.Zoom;
            int lead = line.Lead();
            int trail = line.Trail();
            long left = x - style.Indent(line.Width * scale);
            layout.Run.Hold(line.Glyphs, line.First, line.End, lead);
            layout.Run.Paint(surface, left - (lead * scale), left + ((line.Width + trail) * scale), (long)y - style.Rise, scale);
        }

        private static void Check(Surface surface, TextStyle style)
        {
            if ((surface ?? throw Require.Missing(nameof(surface))).Blocked)
            {
                surface.Unblock();
            }

            if (style == null)
            {
                throw Require.Missing(nameof(style));
            }
        }

        // Whether a line of so many characters misses the clip rectangle, however wide they are.
        private static bool IsOutOfSight(Surface surface, int x, int y, long length, TextStyle style) =>
            y <= surface.ClipTop - style.Drop || y >= surface.ClipBottom + style.Rise
            || x - (length * style.MostLeft) >= surface.ClipRight || x + (length * style.MostRight) <= surface.ClipLeft;

        private static void DrawAtPoint(
            Surface surface, long x, long top, string? text, ushort[]? characters, int length, TextStyle style)
        {
            using TextLayout layout = style.Layout.Borrow(style).Open(text, characters, length);
            int lineHeight = style.Rise + style.Drop;
            if (style.Rise != 0)
            {
                top -= style.Raise((long)layout.CountLines(GlyphLine.Unlimited, int.MaxValue) * lineHeight);
            }

            for (int start = 0; start < length && top < surface.ClipBottom; top += lineHeight)
            {
                if (top + lineHeight <= surface.ClipTop)
                {
                    start = layout.SkipLine(start);
                }
                else if (style.Halves == 0)
                {
                    layout.Select(start);
                    layout.Paint(surface, x, long.MaxValue, top);
                    start = layout.Line.Position;
                    start = start < length && top + lineHeight < surface.ClipBottom ? layout.SkipLine(start) : length;
                }
                else
                {
                    layout.Measure(start, GlyphLine.Unlimited);
                    start = layout.Next;
                    layout.Paint(surface, x - style.Indent((long)layout.Line.Width * style.Zoom), long.MaxValue, top);
                }
            }
        }

        private static void DrawInBox(
            Surface surface, int x, int y, int width, int height, string? text, TextBuffer? buffer, TextStyle style)
        {
            long right = (long)x + width;
            long end = (long)y + height;
            int clipBottom = surface.ClipBottom;
            if (y >= clipBottom || end <= surface.ClipTop || x >= surface.ClipRight || right <= surface.ClipLeft || width <= 0)
            {
                return;
            }

            int length = text is null ? buffer!.Count : text.Length;
            using TextLayout layout = style.Layout.Borrow(style).Open(text, buffer?.Characters, length);
            int scale = style.Zoom;
            int limit = Numbers.Clamp(width / scale, 0, GlyphLine.Unlimited - 1);
            int lineHeight = style.Rise + style.Drop;
            int lines = !style.Ellipsis ? (height / lineHeight) + 1 : height < lineHeight ? 1 : height / lineHeight;
            long top = y;
            if (style.Rise != 0)
            {
                top += style.Raise(Numbers.Max(0, height - ((long)layout.CountLines(limit, lines) * lineHeight)));
            }

            surface.ClipBottom = end < clipBottom ? (int)end : clipBottom;
            try
            {
                Pad(surface, x, y, right, top, style);
                for (int start = 0; start < length && top < surface.ClipBottom && lines-- > 0; top += lineHeight)
                {
                    layout.Measure(start, limit);
                    start = layout.Next;
                    if (lines == 0 && start < length && style.Ellipsis)
                    {
                        layout.Shorten(limit);
                    }

                    // Overhanging ink counts as part of the line, so that the box does not cut it off.
                    long inked = (long)(layout.Lead + layout.Line.Width + layout.Trail) * scale;
                    long left = inked < width ? x + style.Indent(width - inked) : x;
                    Pad(surface, x, top, left, top + lineHeight, style);
                    layout.Paint(surface, left + (layout.Lead * scale), right, top);
                    Pad(surface, left + inked, top, right, top + lineHeight, style);
                }

                Pad(surface, x, top, right, end, style);
            }
            finally
            {
                surface.ClipBottom = clipBottom;
            }
        }

        private static void Pad(Surface surface, long left, long top, long right, long bottom, TextStyle style)
        {
            if (left < right && top < bottom && !style.InkOnly)
            {
                surface.FillBox(left, top, right, bottom, style.Paper);
            }
        }
    }
}
