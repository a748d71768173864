using System;
using NfDisplayDrivers;

namespace Demo
{
    /// <summary>
    /// Times some of the work in docs/performance.md on a real board, and prints the results to the debug output.
    /// </summary>
    public static class Timings
    {
        // An ESP32's clock ticks every 10 ms, so each piece of work is repeated for much longer than that.
        private const long MeasureTicks = 500 * TimeSpan.TicksPerMillisecond;

        private delegate void Work(ushort round);

        public static void Print(Surface screen)
        {
            var style = new TextStyle(Fonts.Fixed8x16());
            var field = new TextField(screen, 0, 0, 40, style);
            var canvas = new Canvas(100, 100);
            string line = "The quick brown fox jumps over";

            Console.WriteLine("Microseconds a call, on " + screen.Width + "x" + screen.Height + ":");
            Time("clear, new colour", round => screen.Clear(round));
            Time("one pixel, new row and column", round => screen.DrawPixel(round & 15, round & 15, round));
            Time("fill 50x30, new colour", round => screen.FillRectangle(round & 1, round & 1, 50, 30, round));
            Time("line (0,0)-(239,59)", round => screen.DrawLine(0, 0, 239, 59, round));
            Time("30 characters of 8x16", _ => screen.DrawText(0, 0, line, style));
            Time("five-digit field, one digit changed", round => field.Show(12340 + (round & 1)));
            Time("RGB565 blit 100x100", _ => screen.DrawCanvas(0, 0, canvas));
        }

        private static void Time(string name, Work work)
        {
            work(0);
            long start = DateTime.UtcNow.Ticks;
            int rounds = 0;
            while (DateTime.UtcNow.Ticks - start < MeasureTicks)
            {
                work((ushort)++rounds);
            }

            Console.WriteLine(name + ": " + ((DateTime.UtcNow.Ticks - start) / 10 / rounds));
        }
    }
}
