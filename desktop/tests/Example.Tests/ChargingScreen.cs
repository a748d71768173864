using System.Threading;
using NfDisplayDrivers;

namespace MyApp
{
    public static class ChargingScreen
    {
        public static void Run(Surface screen)
        {
            screen.DrawRectangle(10, 10, 104, 24, Rgb565.White);
            for (int percent = 0; ; percent = (percent + 10) % 110)
            {
                screen.FillRectangle(12, 12, percent, 20, Rgb565.Green);
                screen.FillRectangle(12 + percent, 12, 100 - percent, 20, Rgb565.Black);
                Thread.Sleep(1000);
            }
        }
    }
}
