using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>
    /// How a display is connected. Opening a display reads it once; later changes have no effect on that display.
    /// </summary>
    /// <remarks>
    /// The display opens the GPIO pins named here and closes them when it is disposed. Displays that each have their own CS may
    /// name the same D/C pin and the same reset pin; use them from one thread, or under one lock.
    /// </remarks>
    public sealed class Wiring
    {
        /// <summary>Stands for a pin that is not connected.</summary>
        public const int NoPin = -1;

        internal const int LeastBufferBytes = 1024;

        internal const int DefaultBufferBytes = 4096;

        // Half of it goes into one transfer.
        private const int MostBufferBytes = 2 * Link.LongestTransfer;

        private const int ClockIndex = (int)ControlLine.ChipSelect + 1;
        private const int MosiIndex = ClockIndex + 1;

        internal readonly SpiDevice? Device;
        internal readonly bool OwnsDevice;

        // In the order of ControlLine, and then the bus's own.
        private readonly int[] _pins = new int[MosiIndex + 1];

        // Written out, because each field that the compiler names takes 16 bytes more of flash.
        private readonly int _spiBus;
        private readonly Platform _platform;
        private bool _backlightActiveLow;
        private SwitchHandler? _backlightSwitch;
        private SwitchHandler? _resetSwitch;
        private SwitchHandler? _powerSwitch;
        private bool _keepsPowerInSleep;
        private bool _repliesOnMiso;
        private int _bufferBytes = DefaultBufferBytes;
        private CommandFraming _commandFraming;

        /// <summary>Lets the display open its own SPI device. On an ESP32, assign the bus's three pins first.</summary>
        /// <param name="platform">The firmware.</param>
        /// <param name="spiBus">The bus's number, counted from 1.</param>
        /// <param name="dataCommand">
        /// The D/C pin, or <see cref="NoPin"/> for a chip that is strapped for 3-wire, 9-bit serial.
        /// </param>
        public Wiring(Platform platform, int spiBus, int dataCommand)
        {
            _platform = platform;
            _spiBus = spiBus;
            for (int i = 0; i <= MosiIndex; i++)
            {
                _pins[i] = i == (int)ControlLine.DataCommand ? dataCommand : NoPin;
            }
        }

        /// <summary>As <see cref="Wiring(Platform, int, int)"/>, for <see cref="Platform.Automatic"/>.</summary>
        public Wiring(int spiBus, int dataCommand)
            : this(Platform.Automatic, spiBus, dataCommand)
        {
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
            Require.NotNull(device, nameof(device));
            Device = device;
            OwnsDevice = ownsDevice;
        }

        /// <summary>The firmware.</summary>
        public Platform Platform => _platform;

        /// <summary>The bus's number; 0 with a device of yours.</summary>
        public int SpiBus => _spiBus;

        /// <summary>The D/C pin; <see cref="NoPin"/> for 3-wire serial.</summary>
        public int DataCommand => _pins[(int)ControlLine.DataCommand];

        /// <summary>The CS pin. Without one, the display has to be alone on its bus.</summary>
        public int ChipSelect { get => _pins[(int)ControlLine.ChipSelect]; set => _pins[(int)ControlLine.ChipSelect] = value; }

        /// <summary>The reset pin. Without one, the chip is reset by command where it has one.</summary>
        public int Reset { get => _pins[(int)ControlLine.Reset]; set => _pins[(int)ControlLine.Reset] = value; }

        /// <summary>The pin that switches the backlight. It comes on once the screen is cleared, and goes off in sleep.</summary>
        public int Backlight { get => _pins[(int)ControlLine.Backlight]; set => _pins[(int)ControlLine.Backlight] = value; }

        /// <summary>Whether a low level lights the backlight.</summary>
        public bool BacklightActiveLow { get => _backlightActiveLow; set => _backlightActiveLow = value; }

        /// <summary>
        /// The bus's clock pin, only as a check: an ESP32 whose bus was not given its pins opens without a word and stays dark.
        /// With this set, opening the display throws instead.
        /// </summary>
        public int Clock { get => _pins[ClockIndex]; set => _pins[ClockIndex] = value; }

        /// <summary>The bus's MOSI pin, as a check like <see cref="Clock"/>.</summary>
        public int Mosi { get => _pins[MosiIndex]; set => _pins[MosiIndex] = value; }

        /// <summary>
        /// Your code that lights the backlight, or puts it out. Setting it takes the <see cref="Backlight"/> pin away.
        /// </summary>
        public SwitchHandler? BacklightSwitch
        {
            get => _backlightSwitch;
            set
            {
                _backlightSwitch = value;
                if (value != null)
                {
                    Backlight = NoPin;
                }
            }
        }

        /// <summary>In place of a <see cref="Reset"/> pin: your code that holds the chip in reset, low, or lets it go.</summary>
        public SwitchHandler? ResetSwitch { get => _resetSwitch; set => _resetSwitch = value; }

        /// <summary>
        /// Your code that switches the module's supply. Start-up switches it on first. <c>Sleep</c> switches it off last,
        /// which loses the picture, and <c>Wake</c> then restarts the chip; but see <see cref="KeepsPowerInSleep"/>.
        /// </summary>
        public SwitchHandler? PowerSwitch { get => _powerSwitch; set => _powerSwitch = value; }

        /// <summary>Whether <c>Sleep</c> leaves the <see cref="PowerSwitch"/> on, so that the picture is kept.</summary>
        public bool KeepsPowerInSleep { get => _keepsPowerInSleep; set => _keepsPowerInSleep = value; }

        /// <summary>The pin that reads the chip's output: TE, the SSD1783's BUSY or the PT6891's INT.</summary>
        public int Signal { get => _pins[(int)ControlLine.Signal]; set => _pins[(int)ControlLine.Signal] = value; }

        /// <summary>The pin that switches a PT6891's VHA supply on with a high level.</summary>
        public int PanelSupply { get => _pins[(int)ControlLine.PanelSupply]; set => _pins[(int)ControlLine.PanelSupply] = value; }

        /// <summary>
        /// Whether the chip's replies reach MISO, which every read needs: from its SDO pin, or from
        /// SDA, with MOSI joined to SDA through a resistor of about 1 kilohm. It needs a CS pin.
        /// </summary>
        /// <remarks>
        /// The display then drives CS itself, which slows small drawings, and opens its device without one, which only one
        /// device on a bus can do. A device of yours is used as it is, and may run at 6.6 MHz at most.
        /// </remarks>
        public bool RepliesOnMiso { get => _repliesOnMiso; set => _repliesOnMiso = value; }

        /// <summary>
        /// The most RAM for pixel buffers, from 1,024 to 32,768 bytes, rounded down to a power of two.
        /// It is 4,096 at first, and a display with a band gives most of that back. Less means more transfers and the same
        /// picture.
        /// </summary>
        public int BufferBytes { get => _bufferBytes; set => _bufferBytes = value; }

        /// <summary>Whether commands are padded so that drawing allocates nothing, or sent exactly.</summary>
        public CommandFraming CommandFraming { get => _commandFraming; set => _commandFraming = value; }

        internal bool HasReset => Reset != NoPin || ResetSwitch != null;

        internal bool CutsPowerInSleep => PowerSwitch != null && !KeepsPowerInSleep;

        /// <summary>The CS pin, be it the wiring's or your device's.</summary>
        internal int AnyChipSelect => Device == null ? ChipSelect : Device.ConnectionSettings.ChipSelectLine;

        /// <summary>In the order of <see cref="ControlLine"/>, and then the bus's own.</summary>
        internal int[] PinsWith(int chipSelect)
        {
            var pins = (int[])_pins.Clone();
            pins[(int)ControlLine.ChipSelect] = chipSelect;
            return pins;
        }

        internal void Validate()
        {
            Require.Defined((int)Platform, (int)Platform.Automatic, nameof(Platform));
            Require.Defined((int)CommandFraming, (int)CommandFraming.Padded, nameof(CommandFraming));
            Require.InRange(BufferBytes, LeastBufferBytes, MostBufferBytes, nameof(BufferBytes));
            if (Device != null && ChipSelect != NoPin)
            {
                throw new ArgumentException("Your SpiDevice has its own CS pin: leave ChipSelect unset.");
            }

            if ((ResetSwitch != null && Reset != NoPin) || (BacklightSwitch != null && Backlight != NoPin))
            {
                throw new ArgumentException("Give a line a pin or a switch, not both.");
            }

            int chipSelect = AnyChipSelect;
            if (DataCommand == NoPin && chipSelect == NoPin)
            {
                // Only CS brings the chip back into step after a lost bit; until then it would take pixels for commands.
                throw new ArgumentException("A 3-wire bus, without D/C, needs a CS pin.");
            }

            if (RepliesOnMiso && chipSelect == NoPin)
            {
                throw new ArgumentException("RepliesOnMiso needs a CS pin.");
            }

            CheckPins(short.MaxValue);
        }

        internal void CheckPins(int lastPin)
        {
            int[] pins = PinsWith(AnyChipSelect);
            for (int i = 0; i < pins.Length; i++)
            {
                Require.InRange(pins[i], NoPin, lastPin, "A pin number");
                for (int other = 0; other < i; other++)
                {
                    if (pins[i] != NoPin && pins[i] == pins[other])
                    {
                        throw Require.Invalid("Pin {0} is given two jobs.", pins[i]);
                    }
                }
            }
        }
    }
}
