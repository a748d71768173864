using System;
using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class Ssd1783Tests
    {
        [TestMethod]
        public static void StartsItsClockThenItsBoosterAndClearsTheRamBeforeItShows()
        {
            var link = new RecordingLink();
            link.Start(Panels.Ssd1783_132x160());
            Expect.InOrder(
                link.Take(), "R0 W1 R1 W5", "CD1 C94", "C20 D0F", "C15 D0083 C75 D00A7 C5C D0000000000000000*44352 W100 CAF L1");
        }

        [TestMethod]
        public static void PadsWithItsOwnNopAndAddressesInBytes()
        {
            var link = new RecordingLink(Platform.Esp32);
            link.Started(Panels.Ssd1783_132x160()).DrawPixel(1, 2, 0x1234);
            Assert.AreEqual("C2515 D0101 C2575 D0202 C255C D1234", link.Take());
        }

        [TestMethod]
        public static void ALargeFillGoesToTheEngineWithNopsForAWait()
        {
            var link = new RecordingLink(Platform.Stm32);
            link.Started(Panels.Ssd1783_132x160()).FillRectangle(1, 2, 100, 100, 0x1234);
            Assert.Contains("C2584 D0102646512341234 C2525252525252525*", link.Take());
        }

        [TestMethod]
        public static void RefusesToProgramItsOtp()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.Ssd1783_132x160());
            Expect.Refusal(typeof(ArgumentException), "F8h is refused", () => display.SendCommand(0xF8));
            Assert.AreEqual(string.Empty, link.Take());
        }
    }
}
