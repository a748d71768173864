using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace Weather
{
    /// <summary>What never changes. The PC draws it, so neither this file nor its fonts reach the board.</summary>
    public static class PageArt
    {
        private const ushort Ground = 0x08A4, Card = 0x1969, Faint = 0x9558, Warm = 0xFD88, Wet = 0x4D9F;

        public static void Draw(Surface page)
        {
            page.Clear(Ground);
            page.FillSmoothRoundedRectangle(8, 5, 82, 25, 12, new SmoothBrush(Card));
            page.FillSmoothRoundedRectangle(224, 55, 88, 50, 10, new SmoothBrush(Card));
            page.DrawText(231, 60, Icons.WaterDrop, new TextStyle(Icons.Load(), Wet, Card));
            page.DrawText(231, 82, Icons.Speed, new TextStyle(Icons.Load(), Wet, Card));
            Write(page, 279, 63, "%", Faint, TextAlignment.Left);
            Write(page, 288, 85, "hPa", Faint, TextAlignment.Left);
            page.FillSmoothRoundedRectangle(8, 166, 304, 70, 10, new SmoothBrush(Card));
            for (int i = 0; i < 3; i++)
            {
                page.FillSmoothRoundedRectangle(8 + (103 * i), 110, 98, 50, 10, new SmoothBrush(Card));
                Write(page, 31, 171 + (20 * i), (25 - (10 * i)) + "°", Warm, TextAlignment.Right);
                Write(page, 281, 171 + (20 * i), (100 - (50 * i)) + "%", Wet, TextAlignment.Left);
            }

            for (int hour = 0; hour <= 24; hour += 6)
            {
                Write(page, 36 + (10 * hour), 221, hour.ToString("D2"), Faint, TextAlignment.Center);
            }
        }

        private static void Write(Surface page, int x, int y, string text, ushort color, TextAlignment alignment) =>
            page.DrawText(x, y, text, new TextStyle(Tiny.Load(), color, Card) { Alignment = alignment });
    }
}
