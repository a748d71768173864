using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class TextTests
    {
        [TestMethod]
        public static void OpaqueTextPaintsItsBackground()
        {
            var canvas = new Canvas(7, 2);
            canvas.DrawText(0, 0, "01", new TextStyle(TinyFont(), Rgb565.White, Rgb565.Blue));
            Expect.Picture(canvas, "##bb#b.", "##bb#b.");
        }

        [TestMethod]
        public static void TransparentTextIsScaledAndClipped()
        {
            var canvas = new Canvas(7, 3);
            canvas.DrawText(-2, 0, "12", new TextStyle(TinyFont(), Rgb565.White, Rgb565.Blue) { Transparent = true, Scale = 2 });
            Expect.Picture(canvas, "##..##.", "##..##.", "##....#");
        }

        // The interpreter keeps strings as UTF-8, and indexes a character beyond U+FFFF differently from the desktop.
        [TestMethod]
        public static void AMissingCharacterIsOneFallbackGlyphWhateverItsLength()
        {
            var canvas = new Canvas(12, 2);
            canvas.DrawText(0, 0, "\u00E9\u20AC\U0001F6001", new TextStyle(TinyFont()));
            Expect.Picture(canvas, "#..#..#...#.", ".#..#..#..#.");
        }

        [TestMethod]
        public static void TextWrapsInItsBox()
        {
            var canvas = new Canvas(7, 4);
            canvas.DrawText(0, 0, 7, 4, "012", new TextStyle(TinyFont()));
            Expect.Picture(canvas, "##..#..", "##..#..", "#......", ".#.....");
        }

        [TestMethod]
        public static void ANumberIsDrawnDigitByDigit()
        {
            var canvas = new Canvas(9, 2);
            canvas.DrawNumber(0, 0, 210, new TextStyle(TinyFont()));
            Expect.Picture(canvas, "#...#.##.", ".#..#.##.");
        }

        [TestMethod]
        public static void AFieldWipesWhatALongerValueLeft()
        {
            var canvas = new Canvas(9, 2);
            var field = new TextField(canvas, 0, 0, 9, new TextStyle(TinyFont()));
            field.Show(100);
            field.Show(2);
            Expect.Picture(canvas, "#........", ".#.......");
        }

        // Cells of 3x2: 0 is a block, 1 a bar, and 2, the fallback, a diagonal.
        private static Font TinyFont() => Font.FromBytes(new byte[]
        {
            0x4E, 0x46, 0x46, 1, 1, 2, 2, 0, 0, 1, 0, 3, 0, 2,
            0, 0x30, 0, 0x32, 0, 0,
            3, 0, 0, 2, 2, 0, 0, 44,
            3, 1, 0, 1, 2, 0, 0, 46,
            3, 0, 0, 2, 2, 0, 0, 48,
            0xC0, 0xC0, 0x80, 0x80, 0x80, 0x40,
        });
    }
}
