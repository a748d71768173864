using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class Gc9102Tests
    {
        [TestMethod]
        public static void UnlocksItsRegistersAtStartUpAndOnWaking()
        {
            var link = new RecordingLink();
            Display display = link.Start(Panels.Gc9102_128x160());
            Expect.InOrder(
                link.Take(), "R1 W120 CFE CEF CB4 D00", "C11 W120 CFE CEF CB4 D00", "D0000000000000000*40960 C29 L1");

            display.Sleep();
            display.Wake();
            Expect.InOrder(link.Take(), "C10 W120 C11 W120 CFE CEF CB4 D00", "C3A D55", "C29 L1");
        }

        // 00h starts a read on this chip.
        [TestMethod]
        public static void PadsACommandByRepeatingIt()
        {
            var link = new RecordingLink(Platform.Esp32);
            link.Started(Panels.Gc9102_128x160()).DrawPixel(1, 2, 0x1234);
            Assert.AreEqual("C2A2A D00010001 C2B2B D00020002 C2C2C D1234", link.Take());
        }
    }
}
