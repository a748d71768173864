using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>The boards that have an XPT2046, as other drivers and their makers' files describe them.</summary>
internal static class TouchModules
{
    /// <summary>
    /// The ESP32-2432S028's. Each number is the median of LovyanGFX's and of the Arduino and ESPHome examples in
    /// witnessmenow/ESP32-Cheap-Yellow-Display, which differ by up to 160, as units do.
    /// </summary>
    public static readonly TouchPlates UsualPlates = new(Left: 3860, Right: 280, Top: 200, Bottom: 3700);

    // The ESP32-3248S035R's, from luc-github/ESP3D-TFT.
    private static readonly TouchPlates LargePlates = new(Left: 3890, Right: 290, Top: 140, Bottom: 3950);

    /// <summary>
    /// A board is known by its display's size and pins, so it need not be opened by name. The touch chips' pins and directions
    /// are from rzeldent/platformio-espressif32-sunton.
    /// </summary>
    public static (TouchWires Wires, TouchPlates Plates)? Beside(Glass glass, Wiring display, Board board)
    {
        (int busId, int chipSelect) = Simulation.SocketOf(display);
        int clock = board.Bus(busId) is not Esp32SpiBus bus ? -1 : display.Clock >= 0 ? display.Clock : bus.PinMap[2];
        return (clock, chipSelect, display.DataCommand, glass.Width, glass.Height) switch
        {
            // The ESP32-2432S032 differs in its backlight's pin, and has its touch chip elsewhere.
            (14, 15, 2, 240, 320) when display.Backlight is 21 or Wiring.NoPin =>
                (new TouchWires(33, Interrupt: 36, Clock: 25, Mosi: 32, Miso: 39), UsualPlates),
            (14, 15, 2, 320, 480) => (new TouchWires(33, Interrupt: 36, Clock: 14, Mosi: 13, Miso: 12), LargePlates),
            _ => null,
        };
    }
}
