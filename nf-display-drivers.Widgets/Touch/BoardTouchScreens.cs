using System;
using System.Device.Gpio;

namespace NfDisplayDrivers.Touch
{
    /// <summary>The touch screens of the named boards.</summary>
    public static class BoardTouchScreens
    {
        // The same on all of Sunton's boards.
        private const int ChipSelect = 33;
        private const int Interrupt = 36;
        private const int OwnClock = 25;

        // DeviceFunction's values.
        private const int Spi2Mosi = 0x10200;
        private const int Spi2Miso = 0x10201;
        private const int Spi2Clock = 0x10202;

        /// <summary>
        /// Opens the board's XPT2046, with a calibration that is typical of that board. The ESP32-2432S028's takes SPI bus 2,
        /// and the ESP32-3248S035R's shares the display's.
        /// </summary>
        /// <param name="board">The board.</param>
        /// <param name="display">Its display, which is open.</param>
        /// <param name="assignPin">As for <see cref="Esp32Board.Open"/>.</param>
        /// <exception cref="ArgumentException">The board has no XPT2046.</exception>
        public static Xpt2046 OpenTouch(this Esp32Board board, Display display, PinAssigner assignPin)
        {
            _ = board ?? throw Require.Missing(nameof(board));
            _ = display ?? throw Require.Missing(nameof(display));
            _ = assignPin ?? throw Require.Missing(nameof(assignPin));
            if (board.Touch == BoardTouch.OwnBus)
            {
                assignPin(OwnClock, Spi2Clock);
                assignPin(32, Spi2Mosi);
                assignPin(39, Spi2Miso);

                // Without the interrupt pin, whose events allocate: asking the chip does not.
                Xpt2046 alone = Xpt2046.Connect(display, 2, ChipSelect, Wiring.NoPin, isAlone: true);

                // A bus that was open already has stayed on its pins, and has not reserved these.
                if (!new GpioController().IsPinOpen(OwnClock))
                {
                    alone.Dispose();
                    throw new InvalidOperationException("The touch chip needs SPI bus 2, which is on other pins, as for a card.");
                }

                return alone;
            }

            if (board.Touch == BoardTouch.SharedBus)
            {
                Xpt2046 chip = Xpt2046.Open(display, board.Wiring.SpiBus, ChipSelect, Interrupt);

                // ESP3D-TFT's figures for this board.
                chip.SetCalibration(new[] { 3890, 140, 290, 140, 3890, 3950 });
                return chip;
            }

            throw new ArgumentException("This board has no XPT2046. For another touch chip, give a TouchScreen its reader.");
        }
    }
}
