using System.Threading;
using NfDisplayDrivers;

namespace Demo
{
    /// <summary>What both demos do once the display is open.</summary>
    public static class Show
    {
        private const int TestPictureMilliseconds = 2000;

        /// <summary>Shows the test picture. It does not return.</summary>
        public static void Run(Display display, bool printTimings)
        {
            display.DrawTestPicture();
            Thread.Sleep(printTimings ? TestPictureMilliseconds : Timeout.Infinite);
        }
    }
}
