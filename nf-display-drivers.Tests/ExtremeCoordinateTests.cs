using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    /// <summary>These lean on 64-bit arithmetic, which the interpreter does in its own way.</summary>
    [TestClass]
    public static class ExtremeCoordinateTests
    {
        private const int Least = int.MinValue;
        private const int Most = int.MaxValue;

        [TestMethod]
        public static void TheLongestDiagonalCrossesTheOrigin()
        {
            var canvas = new Canvas(3, 3);
            canvas.DrawLine(Least, Least, Most, Most, Rgb565.White);
            Expect.Picture(canvas, "#..", ".#.", "..#");
        }

        [TestMethod]
        public static void TheLongestShallowLineStepsHalfWay()
        {
            var canvas = new Canvas(4, 2);
            canvas.DrawLine(Least + 4, 0, Most, 1, Rgb565.White);
            Expect.Picture(canvas, "##..", "..##");
        }

        [TestMethod]
        public static void TheLargestTriangleKeepsItsDiagonal()
        {
            var canvas = new Canvas(3, 3);
            canvas.FillTriangle(Least, Least, Most, Most, Least, Most, Rgb565.White);
            Expect.Picture(canvas, "#..", "##.", "###");
        }

        [TestMethod]
        public static void TheLargestCircleIsFlatAtItsEdge()
        {
            var canvas = new Canvas(3, 3);
            canvas.FillCircle(1, Least + 2, Most, Rgb565.Red);
            canvas.DrawCircle(1, Least + 2, Most, Rgb565.White);
            Expect.Picture(canvas, "rrr", "###", "...");
        }

        [TestMethod]
        public static void AnOutlineWhoseFarSideOverflowsDoesNotWrapRound()
        {
            var canvas = new Canvas(3, 3);
            canvas.DrawRectangle(1, 1, Most, Most, Rgb565.White);
            Expect.Picture(canvas, "...", ".##", ".#.");
        }

        [TestMethod]
        public static void TheLongestGradientIsHalfWayAtItsMiddle()
        {
            var canvas = new Canvas(1, 1);
            canvas.FillHorizontalGradient(Least / 2, 0, Most, 1, Rgb565.Black, 0xF7DE);
            Assert.AreEqual(0x7BEF, (int)canvas.GetPixel(0, 0));
        }
    }
}
