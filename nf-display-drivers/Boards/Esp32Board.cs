using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>
    /// An ESP32 board with a display built in. Take one from a static method, change its <see cref="Panel"/> or
    /// <see cref="Wiring"/> if you need to, and call <see cref="Open"/>. The clock is the one that the board is usually run at,
    /// which may be above its chip's rating.
    /// </summary>
    public sealed partial class Esp32Board
    {
        private const int NoPin = Wiring.NoPin;
        private const int UsualMegahertz = 40;

        // DeviceFunction's values. Referring to its assembly would keep the library from loading on an STM32.
        private const int Spi1Mosi = 0x10100;
        private const int Spi1Miso = 0x10101;
        private const int Spi1Clock = 0x10102;

        /// <summary>Whether it has an XPT2046, whose pins and driver are in the Widgets package.</summary>
        internal BoardTouch Touch;

        private bool _hasPowerChip;

        // A bit for the CS pin of each other device on the display's bus.
        private long _otherSelects;

        // Written out, because each field that the compiler names takes 16 bytes more of flash.
        private readonly Panel _panel;
        private readonly Wiring _wiring;
        private int _misoPin;
        private int _powerPin = NoPin;

        // The boards are in a file for each chip, so that the source package can leave them out with it.
        private Esp32Board(Panel panel, int clock, int mosi, int miso, int select, int dataCommand, int reset, int backlight)
        {
            panel.SpiMode = SpiMode.Mode0;
            _panel = panel;
            AtMegahertz(UsualMegahertz);
            _wiring = new Wiring(Platform.Esp32, 1, dataCommand)
            {
                Clock = clock,
                Mosi = mosi,
                ChipSelect = select,
                Reset = reset,
                Backlight = backlight,
            };
            MisoPin = miso;
        }

        /// <summary>The board's module.</summary>
        public Panel Panel => _panel;

        /// <summary>Its control pins, on SPI bus 1.</summary>
        public Wiring Wiring => _wiring;

        /// <summary>The pin to assign to SPI1_CLOCK.</summary>
        public int ClockPin => Wiring.Clock;

        /// <summary>The pin to assign to SPI1_MOSI.</summary>
        public int MosiPin => Wiring.Mosi;

        /// <summary>
        /// The pin to assign to SPI1_MISO, without which the firmware opens no bus. Where the board has none it is a spare pin:
        /// change it if your program needs that one.
        /// </summary>
        public int MisoPin { get => _misoPin; set => _misoPin = value; }

        /// <summary>A pin that has to be high for the display or board to have power, or <see cref="Wiring.NoPin"/>.</summary>
        public int PowerPin => _powerPin;

        /// <summary>Calls <see cref="Prepare"/> and opens the display.</summary>
        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, NfDisplayDrivers.Wiring)"/>
        public Display Open(PinAssigner assignPin)
        {
            Prepare(assignPin);
            return Display.Open(Panel, Wiring);
        }

        /// <summary>
        /// Assigns the bus's three pins and drives <see cref="PowerPin"/> high, for a program that opens the display itself.
        /// The power pin stays open, also after the display is disposed. One that is open already is left to its owner.
        /// The CS pins of the board's other devices on the bus are left high, and free for you to open.
        /// </summary>
        /// <exception cref="ArgumentException">
        /// <see cref="MisoPin"/> has another job, or the board has a power chip and the wiring no switch for it.
        /// </exception>
        public void Prepare(PinAssigner assignPin)
        {
            Require.NotNull(assignPin, nameof(assignPin));
            Wiring wiring = _wiring;
            int miso = _misoPin;
            int power = _powerPin;
            if (miso < 0 || miso == power || Array.IndexOf(wiring.PinsWith(wiring.ChipSelect), miso) >= 0)
            {
                throw new ArgumentException("MisoPin needs a pin that has no other job.");
            }

            if (_hasPowerChip && wiring.PowerSwitch == null && wiring.BacklightSwitch == null)
            {
                throw new ArgumentException("This board stays dark without a Wiring.PowerSwitch for its I2C power chip.");
            }

            var gpio = new GpioController();
            if (power != NoPin && !gpio.IsPinOpen(power))
            {
                gpio.OpenPin(power, PinMode.Output).Write(PinValue.High);
            }

            assignPin(ClockPin, Spi1Clock);
            assignPin(MosiPin, Spi1Mosi);
            assignPin(miso, Spi1Miso);

            // A device whose CS floats would take pixels for commands. Only closing an SpiDevice leaves a pin high and free.
            for (int pin = 0; _otherSelects >> pin != 0; pin++)
            {
                if (((_otherSelects >> pin) & 1) != 0 && pin != miso && !gpio.IsPinOpen(pin))
                {
                    SpiSettings.Open(Platform.Esp32, 1, pin, Panel.SlowestClockHz, SpiMode.Mode0).Dispose();
                }
            }
        }

        private Esp32Board AtMegahertz(int megahertz)
        {
            Panel panel = _panel;
            panel.ClockHz = panel.ProvenClockHz = megahertz * 1_000_000;
            panel.AllowOverclock = panel.ClockHz > panel.Spec.RatedClockHz;
            return this;
        }

        private Esp32Board Turned(Rotation rotation)
        {
            Panel.Rotation = rotation;
            return this;
        }

        private Esp32Board LitByLow()
        {
            Wiring.BacklightActiveLow = true;
            return this;
        }

        private Esp32Board WithPowerChip()
        {
            _hasPowerChip = Wiring.KeepsPowerInSleep = true;
            return this;
        }

        private Esp32Board WithTouch(BoardTouch touch)
        {
            Touch = touch;
            return this;
        }

        private Esp32Board SharedWith(int chipSelect)
        {
            _otherSelects |= 1L << chipSelect;
            return this;
        }

        private Esp32Board PoweredBy(int pin)
        {
            _powerPin = pin;
            return this;
        }
    }
}
