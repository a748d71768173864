using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class St7789Tests
    {
        [TestMethod]
        public static void StartsWithResetAndClearsTheRamBeforeItShows()
        {
            var link = new RecordingLink();
            link.Start(Panels.St7789_135x240());
            Expect.InOrder(
                link.Take(),
                "L0 R0 W1 R1 W120 C11 W120",
                "C3A D55 C36 D00 C21",
                "C2A D000000EF C2B D0000013F C2C D0000000000000000*153600 C29 L1");
        }

        [TestMethod]
        public static void WithoutAResetPinItResetsByCommand()
        {
            var link = new RecordingLink(hasReset: false);
            link.Start(Panels.St7789_240x320());
            Assert.Contains("L0 W120 C01 W120 C11 W120 ", link.Take());
        }

        [TestMethod]
        public static void AUsersInitTableIsSentWithItsWaits()
        {
            Panel panel = Panels.St7789_240x320();
            panel.InitTable = new byte[] { 0xBB, 1, 0x19, 200, 0x13, 0, 0 };
            var link = new RecordingLink();
            link.Start(panel);
            Assert.Contains("C11 W120 CDF D5A690201 CBB D19 W200 C13 C3A", link.Take());
        }

        [TestMethod]
        public static void SleepsInTheDarkAndWaitsBothWays()
        {
            var link = new RecordingLink();
            Display display = link.Started(Panels.St7789_240x320());
            display.Sleep();
            display.Wake();
            Expect.InOrder(link.Take(), "L0 C10 W120 C11 W120", "L1");
        }
    }
}
