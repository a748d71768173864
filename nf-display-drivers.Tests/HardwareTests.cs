using nanoFramework.TestFramework;
using NfDisplayDrivers;

namespace NFUnitTest
{
    /// <summary>The tests that need a real display. They are skipped until <see cref="YourBoard"/> describes one.</summary>
    [TestClass]
    public static class HardwareTests
    {
        [TestMethod]
        public static void EveryWayOfWritingReadsBack()
        {
            HardwareCheck check = Described();
            if (!check.CanRead)
            {
                Assert.SkipTest("The wiring does not have RepliesOnMiso.");
            }

            Assert.AreEqual(0, check.ReadBack(), "The output says which cases failed.");
        }

        [TestMethod]
        public static void EveryPictureIsSentForYouToCompare() =>
            Assert.AreEqual(0, Described().ShowPictures(), "The output says what was thrown.");

        [TestMethod]
        public static void TapsLandOnTheirTargets()
        {
            int misses = Described().TryTouch(YourBoard.OpenTouch);
            if (misses == HardwareCheck.NoTouchChip)
            {
                Assert.SkipTest("Open your touch chip in YourBoard.cs.");
            }

            Assert.AreEqual(0, misses, "The output says which taps were missed.");
        }

        private static HardwareCheck Described()
        {
            YourBoard.Describe(out Panel? panel, out Wiring? wiring);
            if (panel == null || wiring == null)
            {
                Assert.SkipTest("Describe your display in YourBoard.cs.");
            }

            return new HardwareCheck(panel!, wiring!);
        }
    }
}
