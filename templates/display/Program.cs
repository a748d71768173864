using System.Threading;
#if (esp32)
using nanoFramework.Hardware.Esp32;
#endif
using NfDisplayDrivers;
#if (widgets)
using NfDisplayDrivers.Widgets;
#endif

namespace Display_App
{
    // To see this on your PC, enter "nfdisplay run ." in this folder. The page follows each change that you save.
    public static class Program
    {
        public static void Main()
        {
            Display display = OpenDisplay();
            int middle = display.Height / 2;
            var style = new TextStyle(Fonts.Fixed8x16(), Rgb565.White, Rgb565.Black) { Alignment = TextAlignment.Center };
            display.DrawText(0, middle - 15, display.Width, 16, "Hello!", style);

            // A field redraws only the characters that change, and shows a number without making a string.
            var counter = new TextField(display, 0, middle, display.Width, style);
            for (int seconds = 0; ; seconds++)
            {
                counter.Show(seconds);
                Thread.Sleep(1000);
            }
        }

        private static Display OpenDisplay()
        {
#if (builtIn)
            Esp32Board board = Esp32Board.BOARD();
#if (powerChip)

            // A chip on the I2C bus powers this display. On the board, Open throws until your PowerSwitch switches it on:
            // see "Boards with a power chip" in the library's docs/panels.md. The PC has no such chip.
//-:cnd:noEmit
#if NFDISPLAY
            board.Wiring.PowerSwitch = on => { };
#endif
//+:cnd:noEmit
#endif
            return board.Open((pin, function) => Configuration.SetPinFunction(pin, (DeviceFunction)function));
#elseif (esp32)
            // Change the pins to those that you have wired. The firmware wants a MISO pin even if nothing is wired to it.
            Configuration.SetPinFunction(18, DeviceFunction.SPI1_CLOCK);
            Configuration.SetPinFunction(23, DeviceFunction.SPI1_MOSI);
            Configuration.SetPinFunction(19, DeviceFunction.SPI1_MISO);
            var wiring = new Wiring(spiBus: 1, dataCommand: 21) { ChipSelect = 5, Reset = 22, Backlight = 4 };
            return Display.Open(Panels.PANEL(), wiring);
#else
            // Wire SCK to D6 and MOSI to A5: the headers' usual SPI pins are bus 2, which crashes beside any I2C device.
            // These pins are on the Arduino headers. A pin's number is 16 times its port, counted from A, plus its place.
            var wiring = new Wiring(Platform.Stm32, spiBus: 5, dataCommand: 118)
            {
                ChipSelect = 11,
                Reset = 31,
                Backlight = 30,
            };
            return Display.Open(Panels.PANEL(), wiring);
#endif
        }
    }
}
