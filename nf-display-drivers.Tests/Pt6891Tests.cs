using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class Pt6891Tests
    {
        // After the host reboots the chip may be in standby, where it heeds neither kind of reset.
        [TestMethod]
        public static void WakesBeforeItResetsAndLoadsEachGammaTable()
        {
            var link = new RecordingLink();
            link.Start(Panels.Pt6891_128x32());
            Expect.InOrder(link.Take(), "R1 W170 CAA", "CA5", "C28", "C2B", "C29", "C2B", "C2A", "C2B", "C31", "C5B L1");
        }

        [TestMethod]
        public static void PadsACommandAndItsParameterByRepeatingThem()
        {
            var link = new RecordingLink(Platform.Esp32);
            link.Started(Panels.Pt6891_128x32()).DrawPixel(1, 2, 0x1234);
            Expect.InOrder(link.Take(), "C8080 D0202 C8181 D0101", "C8383 D1234");
        }

        // The top four rows of the 95x28 module's glass are the last four of its RAM, from column 33.
        [TestMethod]
        public static void AFillIsSplitAtTheSeamOfTheGlass()
        {
            var link = new RecordingLink();
            link.Started(Panels.Pt6891_95x28()).FillRectangle(0, 3, 1, 2, 0x1234);
            Expect.InOrder(link.Take(), "C80 D1B C81 D21", "C83 D1234 C80 D00", "C83 D1234");
        }

        [TestMethod]
        public static void GoesDarkBeforeStandby()
        {
            var link = new RecordingLink();
            link.Started(Panels.Pt6891_128x32()).Sleep();
            Expect.InOrder(link.Take(), "C58 W170 C49");
        }
    }
}
