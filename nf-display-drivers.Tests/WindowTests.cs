using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class WindowTests
    {
        // The glass is 135x240 at (52, 40) in a RAM of 240x320, which leaves 53 columns on the far side.
        [TestMethod]
        public static void TheOffsetFollowsTheRotation()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.St7789_135x240());

            Assert.AreEqual("C36 D60 C2A D00280028 C2B D00350035 C2C DFFFF", Corner(link, display, Rotation.Degrees90));
            Assert.AreEqual(240, display.Width);
            Assert.AreEqual("C36 DC0 C2A D00350035 C2B D00280028 C2C DFFFF", Corner(link, display, Rotation.Degrees180));
            Assert.AreEqual("C36 DA0 C2A D00280028 C2B D00340034 C2C DFFFF", Corner(link, display, Rotation.Degrees270));
            Assert.AreEqual("C36 D00 C2A D00340034 C2B D00280028 C2C DFFFF", Corner(link, display, Rotation.Degrees0));
            Assert.AreEqual(135, display.Width);
        }

        [TestMethod]
        public static void ARectangleIsCutToTheGlass()
        {
            var link = new RecordingLink();
            link.Started(Panels.St7789_135x240()).FillRectangle(-5, 238, 7, 100, Rgb565.Blue);
            Assert.AreEqual("C2A D00340035 C2B D01160117 C2C D001F001F001F001F", link.Take());
        }

        [TestMethod]
        public static void TheLargestRectangleIsOneScreenful()
        {
            var link = new RecordingLink(Platform.Stm32);
            link.Started(Panels.St7789_135x240()).FillRectangle(-1000, -1000, int.MaxValue, int.MaxValue, Rgb565.Blue);
            Assert.AreEqual("C002A D003400BA C002B D00280117 C002C D001F001F001F001F*64800", link.Take());
        }

        [TestMethod]
        public static void WhatIsOutOfViewSendsNothing()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.St7789_135x240());
            display.DrawPixel(135, 0, Rgb565.White);
            display.DrawPixel(int.MinValue, int.MaxValue, Rgb565.White);
            display.FillRectangle(int.MaxValue, 0, int.MaxValue, 5, Rgb565.White);
            display.FillRectangle(int.MinValue, 0, int.MaxValue, 5, Rgb565.White);
            display.FillRectangle(5, 5, -3, 5, Rgb565.White);
            display.SetClip(10, 10, 5, 5);
            display.DrawLine(0, 9, 100, 9, Rgb565.White);
            Assert.AreEqual(string.Empty, link.Take());
        }

        private static string Corner(RecordingLink link, Display display, Rotation rotation)
        {
            display.Rotation = rotation;
            display.DrawPixel(0, 0, Rgb565.White);
            return link.Take();
        }
    }
}
