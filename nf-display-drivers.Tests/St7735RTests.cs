using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    [TestClass]
    public static class St7735RTests
    {
        [TestMethod]
        public static void LoadsItsColourTableBeforeItClearsTheWholeRam()
        {
            var link = new RecordingLink();
            link.Start(Panels.St7735R_Green_128x160());
            Expect.InOrder(
                link.Take(),
                "R0 W1 R1 W120 C11 W120",
                "C3A D55",
                "C2D D00020406080A0C0E*128",
                "C36 D08 C20",
                "C2A D00000083 C2B D000000A1 C2C D0000000000000000*42768 C29 L1");
        }

        [TestMethod]
        public static void TwelveBitColourPacksTwoPixelsInThreeBytes()
        {
            Panel panel = Panels.St7735R_Black_128x160();
            panel.ColorDepth = ColorDepth.Rgb444;
            var link = new RecordingLink(Platform.Stm32);
            link.Started(panel).FillRectangle(0, 0, 4, 1, Rgb565.Red);
            Expect.InOrder(link.Take(), "C002C DF00F00F00F00");
        }
    }
}
