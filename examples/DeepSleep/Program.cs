using System;
using System.Device.Pwm;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace DeepSleep
{
    /// <summary>
    /// Wakes, fades the backlight in, adds a bar to a chart, fades out and sleeps. Deep sleep loses all that the program knew,
    /// but the chart survives in the display's own memory. CS and reset need pull-up resistors, and the backlight a pull-down.
    /// </summary>
    public static class Program
    {
        private const int BacklightPin = 4;
        private const int FadeSteps = 10;
        private const int PeriodSeconds = 2;

        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            Configuration.SetPinFunction(BacklightPin, DeviceFunction.PWM1);
            PwmChannel light = PwmChannel.CreateFromPin(BacklightPin, 5000, 0);
            light.Start();

            var wiring = new Wiring(spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22 };
            wiring.BacklightSwitch = on => Fade(light, on ? 0.6 : 0);
            Panel panel = Panels.St7789_135x240();
            panel.Rotation = Rotation.Degrees90;

            bool isFirstStart = Sleep.GetWakeupCause() == Sleep.WakeupCause.Undefined;
            Display display = isFirstStart ? Display.Open(panel, wiring) : Display.Attach(panel, wiring);
            if (isFirstStart)
            {
                display.DrawText(8, 6, "A bar for each waking", new TextStyle(Fonts.Fixed8x16()));
                display.FillRectangle(8, 126, 224, 2, Rgb565.White);
            }

            AddBar(display);
            Thread.Sleep(900);
            display.Sleep();

            // The clock runs on in deep sleep, so the board can wake at the start of each period.
            long period = PeriodSeconds * TimeSpan.TicksPerSecond;
            Sleep.EnableWakeupByTimer(new TimeSpan(period - (DateTime.UtcNow.Ticks % period)));
            Sleep.StartDeepSleep();
        }

        private static void AddBar(Display display)
        {
            const int Slots = 8, Tallest = 92;
            int slot = (int)(DateTime.UtcNow.Ticks / TimeSpan.TicksPerSecond / PeriodSeconds % Slots);
            int height = 24 + new Random().Next(Tallest - 24);
            int x = 10 + (28 * slot);
            display.FillRectangle(x, 124 - Tallest, 24, Tallest - height, Rgb565.Black);
            display.FillVerticalGradient(x, 124 - height, 24, height, Rgb565.Cyan, Rgb565.FromRgb(0, 96, 255));
        }

        private static void Fade(PwmChannel light, double goal)
        {
            double start = light.DutyCycle;
            for (int step = 1; step <= FadeSteps && start != goal; step++)
            {
                light.DutyCycle = ((start * (FadeSteps - step)) + (goal * step)) / FadeSteps;
                Thread.Sleep(20);
            }
        }
    }
}
