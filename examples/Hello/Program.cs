using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Hello
{
    public static class Program
    {
        // In a field, because a board makes a new object each time that it meets a string literal.
        private static readonly string Unit = " s since reset";

        public static void Main()
        {
            Esp32Board board = Esp32Board.TDisplay();
            Display display = board.Open((pin, function) => Configuration.SetPinFunction(pin, (DeviceFunction)function));
            display.Rotation = Rotation.Degrees90;

            ushort navy = Rgb565.FromRgb(16, 32, 72);
            Font font = Fonts.Fixed8x16();
            var large = new TextStyle(font, Rgb565.White, navy) { Scale = 3, Alignment = TextAlignment.Center };
            var small = new TextStyle(font, Rgb565.Cyan, navy) { Alignment = TextAlignment.Center };
            display.Clear(navy);
            display.DrawText(0, 24, display.Width, 48, "Hello!", large);

            // A field redraws only the characters that change, and shows a number without making a string.
            var uptime = new TextField(display, 0, 88, display.Width, small);
            for (int seconds = 0; ; seconds++)
            {
                uptime.Show(seconds, 0, Unit);
                Thread.Sleep(1000);
            }
        }
    }
}
