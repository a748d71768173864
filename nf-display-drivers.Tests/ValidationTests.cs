using System;
using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class ValidationTests
    {
        [TestMethod]
        public static void GlassMustFitTheRam()
        {
            var panel = new Panel(Chip.St7789, 240, 240) { OffsetY = 81 };
            Expect.Refusal(typeof(ArgumentOutOfRangeException), "OffsetY must be from 0 to 80, not 81", panel.Validate);
        }

        [TestMethod]
        public static void OverclockingIsAnExplicitChoice()
        {
            var panel = new Panel(Chip.St7735R, 128, 160) { ClockHz = 27_000_000 };
            Expect.Refusal(typeof(ArgumentException), "AllowOverclock", panel.Validate);
            panel.AllowOverclock = true;
            panel.Validate();
        }

        [TestMethod]
        public static void AnInitTableMustEndOnAnEntry()
        {
            var panel = new Panel(Chip.St7789, 240, 240) { InitTable = new byte[] { 0x13, 0, 0, 0xB2, 5, 1 } };
            Expect.Refusal(typeof(ArgumentException), "entry at byte 3", panel.Validate);
        }

        [TestMethod]
        public static void WiringIsCheckedBeforeAPinIsOpened()
        {
            var wiring = new Wiring(Platform.Portable, 1, 4) { Reset = 4 };
            Expect.Refusal(typeof(ArgumentException), "Pin 4 is given two", () => Display.Open(Panels.St7789_240x320(), wiring));
        }

        [TestMethod]
        public static void ARefusedCallSendsNothing()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.St7789_240x320());
            Expect.Refusal(typeof(ArgumentException), "FEh is refused", () => display.SendCommand(0xFE));
            Expect.Refusal(typeof(ArgumentOutOfRangeException), "45 is not", () => display.Rotation = (Rotation)45);
            Expect.Refusal(typeof(ArgumentException), "3 elements where 4", () => display.DrawPixels(0, 0, 2, 2, new ushort[3]));
            Expect.Refusal(typeof(ArgumentNullException), "image is null", () => display.DrawImage(0, 0, null!));
            Assert.AreEqual(string.Empty, link.Take());
        }

        [TestMethod]
        public static void ASleepingOrDisposedDisplayDoesNotDraw()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.St7789_240x320());
            display.Sleep();
            Expect.Refusal(typeof(InvalidOperationException), "call Wake", () => display.Clear());
            display.Dispose();
            Assert.IsTrue(link.IsDisposed);
            Expect.Refusal(typeof(ObjectDisposedException), "disposed", () => display.Clear());
        }

        [TestMethod]
        public static void DataOfAnotherKindIsNotTakenForAnAsset()
        {
            Expect.Refusal(typeof(ArgumentException), "not a font", () => Font.FromBytes(new byte[20]));
            Expect.Refusal(typeof(ArgumentException), "not an image", () => Image.FromBytes(new byte[20]));
        }
    }
}
