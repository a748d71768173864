using nanoFramework.Hardware.Esp32;

namespace NfDisplayDrivers.Simulator;

/// <summary>Chooses the board that a wiring is for, and readies its bus.</summary>
internal static class BoardSetup
{
    public static BoardKind KindFor(Wiring? wiring)
    {
        if (wiring?.Platform == Platform.Stm32)
        {
            bool needsMorePorts = wiring.PinsWith(wiring.ChipSelect).Max() > Stm32Image.F429.LastPin;
            return wiring.SpiBus == 2 || (wiring.SpiBus == 5 && needsMorePorts) ? BoardKind.Stm32F7 : BoardKind.Stm32F4;
        }

        BoardKind[] kinds = [BoardKind.Esp32, BoardKind.Esp32S3, BoardKind.Esp32C6];
        return Array.Find(kinds, kind => wiring is not null && HasPins(kind, wiring)) ?? BoardKind.Esp32;
    }

    /// <summary>What an ESP32's program does before it opens a display whose wiring names the bus's pins.</summary>
    public static void AssignBusPins(Board board, Wiring wiring)
    {
        if (!board.Kind.IsEsp32 || wiring.Clock == Wiring.NoPin || wiring.Mosi == Wiring.NoPin)
        {
            return;
        }

        (DeviceFunction clock, DeviceFunction mosi, DeviceFunction miso) = wiring.SpiBus == 1
            ? (DeviceFunction.SPI1_CLOCK, DeviceFunction.SPI1_MOSI, DeviceFunction.SPI1_MISO)
            : (DeviceFunction.SPI2_CLOCK, DeviceFunction.SPI2_MOSI, DeviceFunction.SPI2_MISO);
        Configuration.SetPinFunction(wiring.Clock, clock);
        Configuration.SetPinFunction(wiring.Mosi, mosi);
        int[] taken = [Wiring.NoPin, .. wiring.PinsWith(wiring.ChipSelect)];
        if (taken.Contains(Configuration.GetFunctionPin(miso)))
        {
            Configuration.SetPinFunction(Enumerable.Range(0, board.Kind.PinCount).Except(taken).Last(board.Pins.IsFree), miso);
        }
    }

    private static bool HasPins(BoardKind kind, Wiring wiring) => wiring.PinsWith(wiring.ChipSelect)
        .All(pin => pin == Wiring.NoPin || (kind.HasPin(pin) && (pin == wiring.Signal || kind.CanDrive(pin))));
}
