using NfDisplayDrivers;

namespace DemoStm32
{
    /// <summary>The dashboard on an ST_STM32F769I_DISCOVERY. README.md beside this file has the wiring.</summary>
    public static class Program
    {
        // A pin's number is 16 times its port, counted from A, plus its place in the port.
        private const int PortA = 0 * 16;
        private const int PortB = 1 * 16;
        private const int PortH = 7 * 16;

        public static void Main() => Run(DefaultPanel(), CreateWiring(Platform.Stm32));

        /// <summary>Put your module's preset here.</summary>
        public static Panel DefaultPanel() => Panels.St7789_240x320();

        // Bus 5, since bus 2 crashes beside I2C. The firmware fixes its pins: the clock is PF7 and MOSI is PF9.
        public static Wiring CreateWiring(Platform platform) => new(platform, spiBus: 5, dataCommand: PortH + 6)
        {
            ChipSelect = PortA + 11,
            Reset = PortB + 15,
            Backlight = PortB + 14,
        };

        public static void Run(Panel panel, Wiring wiring)
        {
            using Display display = Display.Open(panel, wiring);
            Demo.Show.Run(display, printTimings: false);
        }
    }
}
