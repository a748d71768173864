using System.Threading;
using NfDisplayDrivers;

namespace Demo
{
    /// <summary>What both demos do once the display is open.</summary>
    public static class Show
    {
        private const int TestPictureMilliseconds = 2000;
        private const int FrameMilliseconds = 80;

        /// <summary>Shows the test picture for a moment, and then the dashboard for ever.</summary>
        public static void Run(Display display, bool printTimings)
        {
            display.DrawTestPicture();
            Thread.Sleep(TestPictureMilliseconds);
            if (printTimings)
            {
                Timings.Print(display);
            }

            var dashboard = new Dashboard(display);
            while (true)
            {
                dashboard.Update();
                Thread.Sleep(FrameMilliseconds);
            }
        }
    }
}
