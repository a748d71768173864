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

        // The interpreter's own search for a line break stops at such a character.
        [TestMethod]
        public static void ALineBelowAHiddenOneIsFoundPastASurrogatePair()
        {
            var canvas = new Canvas(3, 2);
            canvas.DrawText(0, -2, "\U0001F600\n1", new TextStyle(TinyFont()));
            Expect.Picture(canvas, ".#.", ".#.");
        }

        [TestMethod]
        public static void ABufferPadsANumberWithZeros()
        {
            var canvas = new Canvas(6, 2);
            TextBuffer buffer = new TextBuffer(2).Append(1, width: 2, padding: '0');
            canvas.DrawText(0, 0, buffer, new TextStyle(TinyFont()));
            Expect.Picture(canvas, "##..#.", "##..#.");
            Assert.AreEqual("01", buffer.ToString());
        }

        [TestMethod]
        public static void KernedSmoothGlyphsBlendWithThePictureAndWithEachOther()
        {
            // One glyph, of a solid pixel and one at 5/15, with an advance of 2 that kerning takes down to 1.
            Font font = Font.FromBytes(new byte[]
            {
                0x4E, 0x46, 0x46, 2, 4, 1, 1, 0, 0, 1, 0, 1, 0, 0, 0, 0x41, 0, 0x41, 0, 0,
                2, 0, 0, 2, 1, 0, 0, 33, 1, 1, 0, 0, 0xFF, 0xF5,
            });
            var canvas = new Canvas(3, 1);
            canvas.Clear(Rgb565.Cyan);
            canvas.DrawText(0, 0, "AA", new TextStyle(font, Rgb565.Red) { Transparent = true });
            Assert.AreEqual(Rgb565.Red, canvas.GetPixel(1, 0));
            Assert.AreEqual(Rgb565.Blend(Rgb565.Cyan, Rgb565.Red, 85), canvas.GetPixel(2, 0));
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
