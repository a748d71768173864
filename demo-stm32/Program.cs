using NfDisplayDrivers;

namespace DemoStm32
{
    /// <summary>The dashboard on an ST_STM32F429I_DISCOVERY. README.md beside this file has the wiring.</summary>
    public static class Program
    {
        // A pin's number is 16 times its port, counted from A, plus its place in the port.
        private const int PortD = 3 * 16;
        private const int PortE = 4 * 16;

        public static void Main() => Run(DefaultPanel(), CreateWiring(Platform.Stm32));

        /// <summary>Put your module's preset here.</summary>
        public static Panel DefaultPanel() => Panels.St7789_240x320();

        // The firmware fixes SPI4's pins: the clock is PE2 and MOSI is PE6.
        public static Wiring CreateWiring(Platform platform) =>
            new(platform, spiBus: 4, dataCommand: PortE + 3) { ChipSelect = PortE + 4, Reset = PortD + 2, Backlight = PortD + 4 };

        public static void Run(Panel panel, Wiring wiring)
        {
            using Display display = Display.Open(panel, wiring);
            Demo.Show.Run(display, printTimings: false);
        }
    }
}
