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
    }
}
