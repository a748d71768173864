using System.Threading;
using nanoFramework.Hardware.Esp32;
using NfDisplayDrivers;

namespace Sprites
{
    /// <summary>Fish swim over a background that stays in flash, and nothing flickers.</summary>
    public static class Program
    {
        public static void Main()
        {
            Esp32Board board = Esp32Board.TDisplay();
            Display display = board.Open((pin, function) => Configuration.SetPinFunction(pin, (DeviceFunction)function));
            display.Rotation = Rotation.Degrees90;

            var tank = new Tank(display);
            while (true)
            {
                tank.Advance();
                Thread.Sleep(10);
            }
        }
    }
}
