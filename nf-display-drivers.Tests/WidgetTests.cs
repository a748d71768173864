using nanoFramework.TestFramework;
using NfDisplayDrivers;
using NfDisplayDrivers.Widgets;

namespace NFUnitTest
{
    /// <summary>
    /// The widgets reckon with doubles and longs, which an interpreter might get wrong. Each sum is that of the picture that the
    /// desktop draws, where other tests hold it to the geometry.
    /// </summary>
    [TestClass]
    public static class WidgetTests
    {
        private const int Side = 40;

        [TestMethod]
        public static void ALineOfEvenWidthHasHalfPixelsAtItsSides()
        {
            var canvas = new Canvas(5, 5);
            canvas.DrawSmoothLine(2, -9, 2, 9, 2, new SmoothBrush());
            Assert.AreEqual(Rgb565.Black, canvas.GetPixel(0, 2));
            Assert.AreEqual(Rgb565.Gray, canvas.GetPixel(1, 2));
            Assert.AreEqual(Rgb565.White, canvas.GetPixel(2, 2));
        }

        [TestMethod]
        public static void SmoothShapesAreThoseOfTheDesktop()
        {
            Canvas canvas = Gradient();
            var brush = new SmoothBrush(Rgb565.Orange);
            canvas.DrawSmoothLine(-3, 35, 37, 2, 3, brush);
            canvas.FillSmoothArc(20, 20, 18, 4, 100, -250, brush, ArcEnds.Round);
            brush.Color = Rgb565.Cyan;
            canvas.FillSmoothArc(20, 20, 10, 99, -30, 100, brush);
            canvas.DrawSmoothRoundedRectangle(3, 25, 30, 13, 9, 2, brush);
            ExpectSum(485218, canvas);
        }

        [TestMethod]
        public static void HugeShapesAreThoseOfTheDesktop()
        {
            Canvas canvas = Gradient();
            var brush = new SmoothBrush();
            canvas.FillSmoothCircle(10 - int.MaxValue, 20, int.MaxValue, brush);
            canvas.DrawSmoothLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, 4, brush);
            ExpectSum(134239, canvas);
        }

        [TestMethod]
        public static void ATurnedSpriteIsThatOfTheDesktop()
        {
            var picture = new Canvas(6, 12);
            picture.FillVerticalGradient(0, 0, 6, 12, Rgb565.White, Rgb565.Green);
            Canvas canvas = Gradient();
            canvas.DrawTurned(20, 20, new TurningSprite(picture.Image, 3, 10), -1234);
            ExpectSum(670106, canvas);
        }

        [TestMethod]
        public static void PartsOnABackdropAreThoseOfTheDesktop()
        {
            var canvas = new Canvas(Side, Side);
            var backdrop = new Backdrop(canvas, new Dial(20, 20, 14, 12, 3).Draw, 8);
            var gauge = new RingGauge(backdrop, 20, 20, 19, 3);
            var hands = new ClockHands(backdrop, 20, 20, 12);
            var bar = new ProgressBar(backdrop, 12, 35, 16, 5);
            backdrop.Draw();
            for (int value = 70; value > 40; value -= 13)
            {
                gauge.Show(value);
                hands.Show(10, 9, value);
                bar.Show(value);
            }

            ExpectSum(547122, canvas);
        }

        [TestMethod]
        public static void AChartAndAListAreThoseOfTheDesktop()
        {
            var canvas = new Canvas(Side, Side);
            var chart = new Chart(canvas, 0, 0, Side, 16, -50, 50, ChartMotion.Scroll, 3);
            var list = new ScrollingList(canvas, 0, 16, Side, 24, new[] { "a", "bb", "Too long", "d" }, Fonts.Fixed6x8(), 0, 600);
            for (int i = 0; i < 16; i++)
            {
                chart.Show((i * 37 % 100) - 50);
                list.Show(i % 5);
            }

            ExpectSum(623242, canvas);
        }

        [TestMethod]
        public static void AQrCodeBeyondAsciiIsThatOfTheDesktop()
        {
            var canvas = new Canvas(Side, Side);
            new QrCode(canvas, 0, 0, Side, QrCorrection.Medium).Show("21 °C \U0001F525 温度");
            ExpectSum(622165, canvas);
        }

        private static Canvas Gradient()
        {
            var canvas = new Canvas(Side, Side);
            new GradientFill(Side, Rgb565.Blue, Rgb565.Red).Draw(canvas, 0, 0, Side);
            return canvas;
        }

        private static void ExpectSum(int expected, Canvas canvas)
        {
            int sum = 0;
            for (int i = 0; i < Side * Side; i++)
            {
                sum = ((sum * 31) + canvas.GetPixel(i % Side, i / Side)) % 1_000_003;
            }

            Assert.AreEqual(expected, sum);
        }
    }
}
