using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>
    /// How a display is connected. Opening a display reads it once; later changes have no effect on that display.
    /// </summary>
    /// <remarks>The display opens the GPIO pins named here and closes them when it is disposed.</remarks>
    public sealed class Wiring
    {
        /// <summary>Stands for a pin that is not connected.</summary>
        public const int NoPin = -1;

        internal const int LeastBufferBytes = 1024;

        // Half of it goes into one transfer, and an ESP32 takes 16,384 bytes at most.
        private const int MostBufferBytes = 32768;

        // PK15. The firmware takes higher numbers too, and writes to whichever registers follow the last port's.
        private const int LastStm32Pin = 175;

        /// <summary>Lets the display open its own SPI device. On an ESP32, assign the bus's three pins first.</summary>
        /// <param name="platform">The firmware.</param>
        /// <param name="spiBus">The bus's number, counted from 1.</param>
        /// <param name="dataCommand">
        /// The D/C pin, or <see cref="NoPin"/> for a chip that is strapped for 3-wire, 9-bit serial.
        /// </param>
        public Wiring(Platform platform, int spiBus, int dataCommand)
        {
            Platform = platform;
            SpiBus = spiBus;
            DataCommand = dataCommand;
        }

        /// <summary>Uses an SPI device of yours, with its own CS pin, clock and mode.</summary>
        /// <param name="platform">The firmware.</param>
        /// <param name="device">A full-duplex device in mode 0 or 3.</param>
        /// <param name="ownsDevice">Whether the display disposes it, when the display is disposed or fails to start.</param>
        /// <param name="dataCommand">
        /// The D/C pin, or <see cref="NoPin"/> for a chip that is strapped for 3-wire, 9-bit serial.
        /// </param>
        public Wiring(Platform platform, SpiDevice device, bool ownsDevice, int dataCommand)
            : this(platform, 0, dataCommand)
        {
            Device = device ?? throw Require.Missing(nameof(device));
            OwnsDevice = ownsDevice;
        }

        /// <summary>The firmware.</summary>
        public Platform Platform { get; }

        /// <summary>The bus's number; 0 with a device of yours.</summary>
        public int SpiBus { get; }

        /// <summary>The D/C pin; <see cref="NoPin"/> for 3-wire serial.</summary>
        public int DataCommand { get; }

        /// <summary>The CS pin. Without one, the display has to be alone on its bus.</summary>
        public int ChipSelect { get; set; } = NoPin;

        /// <summary>The reset pin. Without one, the chip is reset by command where it has one.</summary>
        public int Reset { get; set; } = NoPin;

        /// <summary>The pin that switches the backlight. It comes on once the screen is cleared, and goes off in sleep.</summary>
        public int Backlight { get; set; } = NoPin;

        /// <summary>Whether a low level lights the backlight.</summary>
        public bool BacklightActiveLow { get; set; }

        /// <summary>The pin that reads the chip's output: TE, the SSD1783's BUSY or the PT6891's INT.</summary>
        public int Signal { get; set; } = NoPin;

        /// <summary>The pin that switches a PT6891's VHA supply on with a high level.</summary>
        public int PanelSupply { get; set; } = NoPin;

        /// <summary>
        /// Whether the chip's replies reach MISO, which every read needs: from its SDO pin, or from
        /// SDA, with MOSI joined to SDA through a resistor of about 1 kilohm. It needs a CS pin.
        /// </summary>
        /// <remarks>
        /// The display then drives CS itself, which slows small drawings, and opens its device without one, which only one
        /// device on a bus can do. A device of yours is used as it is, and may run at 6.6 MHz at most.
        /// </remarks>
        public bool RepliesOnMiso { get; set; }

        /// <summary>
        /// The RAM for pixel buffers, from 1,024 to 32,768 bytes, rounded down to a power of two.
        /// Less means more transfers and the same picture.
        /// </summary>
        public int BufferBytes { get; set; } = 8192;

        /// <summary>Whether commands are padded so that drawing allocates nothing, or sent exactly.</summary>
        public CommandFraming CommandFraming { get; set; }

        internal SpiDevice? Device { get; }

        internal bool OwnsDevice { get; }

        internal int[] PinsWith(int chipSelect) => new[] { DataCommand, chipSelect, Reset, Backlight, Signal, PanelSupply };

        internal void Validate()
        {
            if (Platform < Platform.Portable || Platform > Platform.Stm32)
            {
                throw Require.Undefined((int)Platform, nameof(Platform));
            }

            if (CommandFraming < CommandFraming.Default || CommandFraming > CommandFraming.Padded)
            {
                throw Require.Undefined((int)CommandFraming, nameof(CommandFraming));
            }

            Require.InRange(BufferBytes, LeastBufferBytes, MostBufferBytes, nameof(BufferBytes));
            if (Device != null && ChipSelect != NoPin)
            {
                throw new ArgumentException("Your SpiDevice has its own CS pin: leave ChipSelect unset.");
            }

            int chipSelect = Device == null ? ChipSelect : Device.ConnectionSettings.ChipSelectLine;
            if (DataCommand == NoPin && chipSelect == NoPin)
            {
                // Only CS brings the chip back into step after a lost bit; until then it would take pixels for commands.
                throw new ArgumentException("Without a D/C pin the bus is 3-wire, which needs a CS pin.");
            }

            if (RepliesOnMiso && chipSelect == NoPin)
            {
                throw new ArgumentException("RepliesOnMiso needs a CS pin: only CS ends a reply.");
            }

            if (RepliesOnMiso && Device != null && SpiSettings.Check(Device, Platform) > SpiSettings.FastestReadHz)
            {
                throw new ArgumentException("With RepliesOnMiso, your SpiDevice may run at 6.6 MHz at most.");
            }

            int[] pins = PinsWith(chipSelect);
            for (int i = 0; i < pins.Length; i++)
            {
                Require.InRange(pins[i], NoPin, Platform == Platform.Stm32 ? LastStm32Pin : short.MaxValue, "A pin number");
                for (int other = 0; other < i; other++)
                {
                    if (pins[i] != NoPin && pins[i] == pins[other])
                    {
                        throw new ArgumentException("Pin " + pins[i] + " is given two jobs.");
                    }
                }
            }
        }
    }
}
