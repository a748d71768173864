using System;
using System.Device.Gpio;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace LogConsole
{
    /// <summary>A timer and a button write to one log, which the chip scrolls by itself.</summary>
    public sealed class Program
    {
        private const int ButtonPin = 0;
        private const int TitleHeight = 24;

        // In fields, because a board makes a new object each time that it meets a string literal.
        private readonly string _reading = " sensor ";
        private readonly string _pressed = " button pressed";
        private readonly TextBuffer _line = new(32);
        private readonly Random _sensor = new();
        private readonly TextConsole _log;
        private int _entries;

        private Program(Display display)
        {
            Font font = Fonts.Fixed8x16();
            ushort bar = Rgb565.FromRgb(32, 64, 128);
            display.FillRectangle(0, 0, display.Width, TitleHeight, bar);
            display.DrawText(4, 4, "Log", new TextStyle(font, Rgb565.White, bar));
            _log = new TextConsole(display, new TextStyle(font), TitleHeight, display.Height - TitleHeight);
        }

        public static void Main()
        {
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            var program = new Program(Display.Open(Panels.St7789_170x320(), wiring));

            using GpioPin button = new GpioController().OpenPin(ButtonPin, PinMode.InputPullUp);
            button.DebounceTimeout = TimeSpan.FromMilliseconds(20);
            button.ValueChanged += program.OnButton;
            using var timer = new Timer(program.OnTimer, null, 0, 200);
            Thread.Sleep(Timeout.Infinite);
        }

        // Timers and buttons call from different threads, so both take the same lock.
        private void OnTimer(object state)
        {
            lock (_log)
            {
                int tenths = 200 + _sensor.Next(60);
                _log.Color = tenths > 250 ? Rgb565.Yellow : Rgb565.Green;
                _log.WriteLine(NextLine().Append(_reading).Append(tenths, decimals: 1));
            }
        }

        private void OnButton(object sender, PinValueChangedEventArgs change)
        {
            if (change.ChangeType == PinEventTypes.Falling)
            {
                lock (_log)
                {
                    _log.Color = Rgb565.Cyan;
                    _log.WriteLine(NextLine().Append(_pressed));
                }
            }
        }

        private TextBuffer NextLine() => _line.Clear().Append(++_entries, width: 4, padding: '0');
    }
}
