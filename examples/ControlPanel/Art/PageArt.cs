using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace ControlPanel
{
    /// <summary>What never changes. The PC draws it, so neither this file nor its fonts reach the board.</summary>
    public static class PageArt
    {
        private const ushort Ground = 0x10A3, Card = 0x2167, Accent = 0x2C7F, Gray = 0x4AAD;

        /// <summary>Four screens, one under another: one picture takes less RAM than four.</summary>
        public static void Draw(Surface sheet)
        {
            DrawHandler[] screens = { Question, Home, page => Music(page, Icons.Pause), page => Music(page, Icons.PlayArrow) };
            var canvas = new Canvas(320, 240);
            for (int i = 0; i < screens.Length; i++)
            {
                screens[i](canvas);
                sheet.DrawCanvas(0, 240 * i, canvas);
            }
        }

        private static void Home(Surface page)
        {
            Frame(page, "Living room", isHome: true);
            Tile(page, 8, 52, 304, 48, Card, Icons.Lightbulb);
            Write(page, 54, 76, "Ceiling light", Body.Load(), TextAlignment.Left);
            Tile(page, 8, 108, 304, 48, Card, Icons.LightMode);
            Tile(page, 8, 164, 96, 68, Card, Icons.Movie, "Film");
            Tile(page, 112, 164, 96, 68, Card, Icons.Bedtime, "Night");
            Tile(page, 216, 164, 96, 68, Card, Icons.Lock, "Front door");
        }

        private static void Music(Surface page, string middleIcon)
        {
            Frame(page, "Music", isHome: false);
            Tile(page, 8, 52, 304, 48, Card);
            Tile(page, 8, 108, 304, 48, Card, Icons.VolumeUp);
            Tile(page, 8, 164, 96, 68, Card, Icons.SkipPrevious);
            Tile(page, 112, 164, 96, 68, Accent, middleIcon);
            Tile(page, 216, 164, 96, 68, Card, Icons.SkipNext);
        }

        // The card hides all that can change on the page, so the dimmed page can be part of the picture.
        private static void Question(Surface page)
        {
            Home(page);
            new Translucency(opacity: 150).Over(page).FillRectangle(0, 0, 320, 240, Rgb565.Black);
            Tile(page, 17, 56, 286, 130, Card);
            Write(page, 34, 80, "Unlock the front door?", Heading.Load(), TextAlignment.Left);
            Write(page, 34, 106, "It locks again after 30 seconds.", Body.Load(), TextAlignment.Left);
            Tile(page, 32, 130, 124, 42, Gray, text: "Cancel");
            Tile(page, 164, 130, 124, 42, Accent, text: "Unlock");
        }

        private static void Frame(Surface page, string title, bool isHome)
        {
            page.Clear(Ground);
            Write(page, 12, 26, title, Heading.Load(), TextAlignment.Left);
            Tile(page, 208, 8, 48, 36, isHome ? Accent : Card, Icons.Home);
            Tile(page, 264, 8, 48, 36, isHome ? Card : Accent, Icons.MusicNote);
        }

        // A tile of the page's whole width has its icon at the left.
        private static void Tile(Surface page, int x, int y, int w, int h, ushort color, string icon = "", string text = "")
        {
            int gap = icon != "" && text != "" ? 14 : 0;
            page.FillSmoothRoundedRectangle(x, y, w, h, 10, new SmoothBrush(color));
            Write(page, x + (w > 300 ? 24 : w / 2), y + (h / 2) - gap, icon, Icons.Load(), TextAlignment.Center);
            Write(page, x + (w / 2), y + (h / 2) + gap, text, Body.Load(), TextAlignment.Center);
        }

        private static void Write(Surface page, int x, int y, string text, Font font, TextAlignment alignment) =>
            page.DrawText(x, y - (font.LineHeight / 2), text, new TextStyle(font) { Transparent = true, Alignment = alignment });
    }
}
