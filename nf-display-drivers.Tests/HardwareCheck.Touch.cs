#nullable enable
using NfDisplayDrivers;
using NfDisplayDrivers.Touch;

namespace NFUnitTest
{
    internal delegate Xpt2046? TouchOpener(Display display);

    // Calibrates the touch screen, and has a target tapped in each rotation, which puts one in each corner of the glass.
    public partial class HardwareCheck
    {
        internal const int NoTouchChip = -1;

        private const int TargetCenter = 16;
        private const int TargetReach = 12;
        private const int PollMilliseconds = 20;
        private const int MostPolls = 30_000 / PollMilliseconds;

        /// <summary>Returns how many taps were missed, or <see cref="NoTouchChip"/>.</summary>
        internal int TryTouch(TouchOpener open)
        {
            using Display display = Display.Open(_panel, _wiring);
            using Xpt2046? touch = open(display);
            if (touch == null)
            {
                return NoTouchChip;
            }

            PrintHeading("touch");
            int[]? numbers = touch.Calibrate();
            if (numbers == null)
            {
                Print("calibration FAILED: a cross was not tapped, or the tap was not felt");
                return 1;
            }

            string line = "calibration:";
            foreach (int number in numbers)
            {
                line += " " + number;
            }

            Print(line);
            int misses = 0;
            for (int degrees = 0; degrees < 360; degrees += 90)
            {
                display.Rotation = (Rotation)degrees;
                display.Clear(Rgb565.Black);
                display.FillRectangle(TargetCenter - 3, TargetCenter - 3, 7, 7, Rgb565.White);
                bool hit = AwaitTouch(display, touch, true) && IsOnTarget(touch.X) && IsOnTarget(touch.Y);
                Print(degrees + (hit ? " ok: " : " FAILED: ") + touch.X + "," + touch.Y + ", pressure " + touch.Pressure);
                misses += AwaitTouch(display, touch, false) && hit ? 0 : 1;
            }

            return misses;
        }

        private static bool IsOnTarget(int coordinate) =>
            coordinate >= TargetCenter - TargetReach && coordinate <= TargetCenter + TargetReach;

        private static bool AwaitTouch(Display display, TouchScreen touch, bool pressed)
        {
            for (int poll = 0; poll < MostPolls && touch.Read() != pressed; poll++)
            {
                // The link adds a tick of 10 ms.
                display.Link.Wait(PollMilliseconds / 2);
            }

            return touch.IsPressed == pressed;
        }
    }
}
