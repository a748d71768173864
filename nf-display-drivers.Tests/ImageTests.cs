using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class ImageTests
    {
        [TestMethod]
        public static void AnImageIsClippedFlippedAndScaled()
        {
            var canvas = new Canvas(7, 3);
            canvas.DrawImage(-1, 0, Corners());
            canvas.DrawImage(1, 1, Corners(), Flip.Horizontal);
            canvas.DrawImage(3, 0, Corners(), Flip.Vertical, 2);
            Expect.Picture(canvas, "g..bb##", "#grbb##", ".#brrgg");
        }

        [TestMethod]
        public static void TheColourKeyLetsTheBackgroundThrough()
        {
            var canvas = new Canvas(2, 2);
            canvas.Clear(Rgb565.Red);
            Image image = Corners();
            image.ColorKey = Rgb565.Green;
            canvas.DrawImage(0, 0, image);
            Expect.Picture(canvas, "rr", "b#");
        }

        [TestMethod]
        public static void AStoredOneBitImageTakesItsPalette()
        {
            byte[] file = { 0x4E, 0x46, 0x49, 1, 1, 0, 0, 5, 0, 2, 0, 0, 0x00, 0x1F, 0xF8, 0x00, 0b1011_0000, 0b0100_1000 };
            var canvas = new Canvas(5, 2);
            canvas.DrawImage(0, 0, Image.FromBytes(file));
            Expect.Picture(canvas, "rbrrb", "brbbr");
        }

        [TestMethod]
        public static void ACanvasReachesTheWireInOrderAndKeepsItsColours()
        {
            var canvas = new Canvas(2, 2);
            canvas.DrawImage(0, 0, Corners());
            for (Platform platform = Platform.Portable; platform <= Platform.Stm32; platform++)
            {
                var link = new RecordingLink(platform);
                link.Started(Panels.St7789_240x320()).DrawCanvas(0, 0, canvas);
                Assert.Contains("2C DF80007E0001FFFFF", link.Take());
                Expect.Picture(canvas, "rg", "b#");
            }
        }

        // Blending relies on 64-bit products that wrap round.
        [TestMethod]
        public static void AlphaBlendsWithTheCanvasInEitherByteOrder()
        {
            Image icon = Image.FromBytes(new byte[] { 0x4E, 0x46, 0x49, 2, 0, 0, 0, 3, 0, 1, 0xFD, 0x20, 0, 2, 0, 100, 255 });
            var canvas = new Canvas(3, 1);
            for (Platform platform = Platform.Esp32; platform <= Platform.Stm32; platform++)
            {
                new RecordingLink(platform).Started(Panels.St7789_240x320()).DrawCanvas(0, 0, canvas);
                canvas.Clear(Rgb565.Cyan);
                canvas.DrawImage(0, 0, icon);
                Assert.AreEqual(Rgb565.Cyan, canvas.GetPixel(0, 0));
                Assert.AreEqual(Rgb565.Blend(Rgb565.Cyan, Rgb565.Orange, 100), canvas.GetPixel(1, 0));
                Assert.AreEqual(Rgb565.Orange, canvas.GetPixel(2, 0));
            }
        }

        [TestMethod]
        public static void PixelBytesReachTheWireAsTheyAre()
        {
            var link = new RecordingLink(Platform.Esp32);
            link.Started(Panels.St7789_240x320()).DrawPixelBytes(0, 0, 2, 1, new byte[] { 0xF8, 0x00, 0x00, 0x1F });
            Assert.Contains("2C DF800001F", link.Take());
        }

        [TestMethod]
        public static void BandsAddUpToTheWholePicture()
        {
            var canvas = new Canvas(3, 3);
            new BandRenderer(canvas, 2).Draw(surface => surface.DrawLine(0, 0, 2, 2, Rgb565.White), Rgb565.Blue);
            Expect.Picture(canvas, "#bb", "b#b", "bb#");
        }

        private static Image Corners() => Image.FromPixels(2, 2, new[] { Rgb565.Red, Rgb565.Green, Rgb565.Blue, Rgb565.White });
    }
}
