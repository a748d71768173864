using System;
using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class BusTests
    {
        private const string PaddedPixel = "C002A D00010001 C002B D01020102 C002C D1234";

        [TestMethod]
        public static void Esp32PadsCommandsAndSendsHighBytesFirst() => Assert.AreEqual(PaddedPixel, OnePixel(Platform.Esp32));

        [TestMethod]
        public static void Stm32PadsCommandsAndSendsHighBytesFirst() => Assert.AreEqual(PaddedPixel, OnePixel(Platform.Stm32));

        [TestMethod]
        public static void PortableSendsPlainBytes() =>
            Assert.AreEqual("C2A D00010001 C2B D01020102 C2C D1234", OnePixel(Platform.Portable));

        [TestMethod]
        public static void PixelsKeepTheirOrderOnEveryPlatform()
        {
            for (Platform platform = Platform.Portable; platform <= Platform.Stm32; platform++)
            {
                var link = new RecordingLink(platform);
                link.Started(Panels.St7789_240x320()).DrawPixels(0, 0, 3, 1, new ushort[] { 0x1234, 0xF800, 0x00FF });
                Assert.Contains("2C D1234F80000FF", link.Take());
            }
        }

        [TestMethod]
        public static void AFillSendsTheExactNumberOfPixels()
        {
            for (Platform platform = Platform.Portable; platform <= Platform.Stm32; platform++)
            {
                var link = new RecordingLink(platform);
                link.Started(Panels.St7789_240x320()).FillRectangle(1, 1, 37, 23, Rgb565.Red);
                Assert.Contains("2C DF800F800F800F800*1702", link.Take());
            }
        }

        [TestMethod]
        public static void AnUnchangedHalfOfTheWindowIsSkipped()
        {
            var link = new RecordingLink(Platform.Esp32);
            Display display = link.Started(Panels.St7789_240x320());
            display.DrawPixel(1, 2, Rgb565.Red);
            link.Take();

            display.DrawPixel(1, 3, Rgb565.Red);
            Assert.AreEqual("C002B D00030003 C002C DF800", link.Take());
            display.DrawPixel(4, 3, Rgb565.Red);
            Assert.AreEqual("C002A D00040004 C002C DF800", link.Take());
            display.DrawPixel(4, 3, Rgb565.Blue);
            Assert.AreEqual("C002C D001F", link.Take());
        }

        [TestMethod]
        public static void AfterAFailedTransferTheWindowIsSentAgain()
        {
            var link = new RecordingLink(Platform.Esp32);
            Display display = link.Started(Panels.St7789_240x320());
            display.DrawPixel(1, 258, Rgb565.Red);
            link.FailsOnce = true;
            Expect.Refusal(typeof(InvalidOperationException), "transfer failed", () => display.DrawPixel(1, 258, Rgb565.Red));
            link.Take();

            display.DrawPixel(1, 258, 0x1234);
            Assert.AreEqual(PaddedPixel, link.Take());
        }

        // D/C, then the byte: 0 2A, 1 00, 1 01, 1 00, 1 01, 0 2B, 1 01, 1 02, 1 01, 1 02, 0 2C, 1 12, 1 34, and three NOPs.
        [TestMethod]
        public static void ThreeWirePacksNineBitWordsOnEveryPlatform()
        {
            for (Platform platform = Platform.Portable; platform <= Platform.Stm32; platform++)
            {
                var link = new RecordingLink(platform, threeWire: true);
                link.Started(Panels.St7789_240x320()).DrawPixel(1, 258, 0x1234);
                Assert.AreEqual("D154020300808AE030280C0859129A0000000", link.Take());
            }
        }

        [TestMethod]
        public static void EighteenBitColourTakesThreeBytesAPixel()
        {
            var link = new RecordingLink(Platform.Esp32);
            Display display = link.Started(Panels.St7789_240x320());
            display.ColorDepth = ColorDepth.Rgb666;
            Assert.AreEqual("C3A D66", link.Take());

            display.FillRectangle(0, 0, 2, 1, Rgb565.Green);
            Assert.Contains("C002C D00FC0000FC00", link.Take());
        }

        private static string OnePixel(Platform platform)
        {
            var link = new RecordingLink(platform);
            link.Started(Panels.St7789_240x320()).DrawPixel(1, 258, 0x1234);
            return link.Take();
        }
    }
}
