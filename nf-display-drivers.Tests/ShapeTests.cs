using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class ShapeTests
    {
        private const ushort White = Rgb565.White;

        [TestMethod]
        public static void LinesStepEvenly()
        {
            var canvas = new Canvas(6, 3);
            canvas.DrawLine(5, 2, 0, 0, White);
            Expect.Picture(canvas, "##....", "..##..", "....##");
        }

        [TestMethod]
        public static void RectanglesAreOutlinedAndFilled()
        {
            var canvas = new Canvas(6, 4);
            canvas.DrawRectangle(0, 0, 5, 4, White);
            canvas.FillRectangle(2, 1, 9, 2, Rgb565.Red);
            Expect.Picture(canvas, "#####.", "#.rrrr", "#.rrrr", "#####.");
        }

        [TestMethod]
        public static void ACircleOutlinesItsFill()
        {
            var canvas = new Canvas(5, 5);
            canvas.FillCircle(2, 2, 2, Rgb565.Red);
            canvas.DrawCircle(2, 2, 2, White);
            Expect.Picture(canvas, ".###.", "#rrr#", "#rrr#", "#rrr#", ".###.");
        }

        [TestMethod]
        public static void ARoundedRectangleLosesItsCorners()
        {
            var canvas = new Canvas(7, 5);
            canvas.DrawRoundedRectangle(0, 0, 7, 5, 2, White);
            Expect.Picture(canvas, ".#####.", "#.....#", "#.....#", "#.....#", ".#####.");
        }

        [TestMethod]
        public static void ATriangleIncludesItsEdges()
        {
            var canvas = new Canvas(4, 4);
            canvas.FillTriangle(0, 0, 3, 3, 0, 3, White);
            Expect.Picture(canvas, "#...", "##..", "###.", "####");
        }

        [TestMethod]
        public static void FourQuarterArcsMakeADisc()
        {
            var canvas = new Canvas(5, 5);
            for (int angle = 0; angle < 360; angle += 90)
            {
                canvas.FillArc(2, 2, 2, 3, angle, 90, White);
            }

            Expect.Picture(canvas, ".###.", "#####", "#####", "#####", ".###.");
        }

        [TestMethod]
        public static void AGradientEndsOnItsColours()
        {
            var canvas = new Canvas(3, 1);
            canvas.FillHorizontalGradient(0, 0, 3, 1, Rgb565.Red, Rgb565.Blue);
            Expect.Picture(canvas, "r?b");
        }

        [TestMethod]
        public static void TheClipCropsAShapeWithoutMovingIt()
        {
            var canvas = new Canvas(5, 5);
            canvas.SetClip(2, 1, 9, 9);
            canvas.DrawCircle(2, 2, 2, White);
            Expect.Picture(canvas, ".....", "....#", "....#", "....#", "..##.");
        }

        // These lean on 64-bit products that wrap round, which the interpreter does in its own way.
        [TestMethod]
        public static void ColoursMixOnAllChannelsAtOnce()
        {
            var canvas = new Canvas(2, 9);
            canvas.FillVerticalGradient(0, 0, 2, 9, White, 0xF7DE, dithered: true);
            Assert.AreEqual(0xFFFF, (int)canvas.GetPixel(0, 0));
            Assert.AreEqual(0xF7DE, (int)canvas.GetPixel(0, 4));
            Assert.AreEqual(0xFFFF, (int)canvas.GetPixel(1, 4));

            new Translucency(128).Over(canvas).FillRectangle(0, 0, 1, 1, Rgb565.Black);
            Assert.AreEqual(0x7BEF, (int)canvas.GetPixel(0, 0));
        }

        [TestMethod]
        public static void ThickLinesAndPolygonsCoverPixelCentres()
        {
            var canvas = new Canvas(7, 4);
            canvas.DrawThickLine(0, 0, 3, 3, 2, White);
            canvas.FillPolygon(4, 0, new Polygon(0, 0, 3, 0, 3, 3), Rgb565.Red);
            Expect.Picture(canvas, "##..rrr", "###..rr", ".###..r", "..##...");
        }

        [TestMethod]
        public static void ACanvasScrollsOverItself()
        {
            var canvas = new Canvas(4, 2);
            canvas.DrawLine(0, 0, 1, 0, White);
            canvas.Scroll(1, 0, Rgb565.Red);
            Expect.Picture(canvas, "r##.", "r...");
        }
    }
}
