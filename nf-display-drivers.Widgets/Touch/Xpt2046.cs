using System;
using System.Device.Gpio;
using System.Threading;

namespace NfDisplayDrivers.Touch
{
    /// <summary>The XPT2046, which reads resistive glass over SPI. The ADS7846 and TSC2046 take the same commands.</summary>
    public sealed class Xpt2046 : TouchScreen, IDisposable
    {
        // Control bytes (datasheet, table 6): 12 bits, differential, and the drivers left on so that the glass can settle.
        private const int MeasureX = 0xD1;
        private const int MeasureY = 0x91;
        private const int MeasureZ1 = 0xB1;
        private const int MeasureZ2 = 0xC1;
        private const int StayOn = 0x01;
        private const int FullScale = 4095;

        // One transfer measures the pressure, X, Y and the pressure again, at 16 clocks a conversion. These are the words in
        // which the answers come, each one after its control byte. The first conversion of each group only lets it settle.
        private const int Samples = 5;
        private const int PressureBefore = 2;
        private const int FirstX = PressureBefore + 3;
        private const int FirstY = FirstX + Samples + 1;
        private const int PressureAfter = FirstY + Samples + 1;
        private const int Words = PressureAfter + 3;

        // Untouched glass gives a Z1 near 0 and a Z2 near full scale, and leaves X and Y floating, often at a rail.
        private const int LeastContact = 40;
        private const int Rail = 32;

        // In counts, of which a pixel has 8 to 15: how far samples may differ, and how far a resting finger may seem to move.
        private const int WidestSpread = 120;
        private const int Jitter = 12;

        // A contact bounces, and a dragged finger skips. An ESP32 may sleep 10 ms less.
        private const int ReleaseMilliseconds = 20;

        private readonly TouchPort _port;
        private readonly int[] _sorted = new int[Samples];
        private GpioPin? _interrupt;
        private bool _mayBeTouched = true;
        private bool _hasFailed;
        private bool _isDown;
        private bool _isSteady;
        private bool _isDisposed;
        private int _threshold = 100;
        private int _pressure;
        private int _rawX;
        private int _rawY;

        private Xpt2046(Display display, int spiBus, int chipSelect, bool hasInterrupt, bool isAlone)
            : base(display)
        {
            Reader = Sense;

            // LovyanGFX's figures for the ESP32-2432S028R.
            SetCalibration(new[] { 3900, 200, 300, 200, 3900, 3700 });
            _port = new TouchPort(display, spiBus, chipSelect, hasInterrupt, isAlone, Words);
            for (int answer = 1; answer < Words - 1; answer++)
            {
                // The last conversion powers down, which also enables PENIRQ.
                int control = answer == PressureAfter + 1 ? MeasureZ2 - StayOn
                    : answer == PressureBefore + 1 ? MeasureZ2
                    : answer <= PressureBefore || answer >= PressureAfter - 1 ? MeasureZ1
                    : answer < FirstY - 1 ? MeasureX
                    : MeasureY;
                _port.Sent[answer - 1] = ByteOrder.Convert(control, _port.Order);
            }
        }

        /// <summary>
        /// How firm the touch was at the last reading; 0 for none. It is 1,000 when the contact's resistance equals that of the
        /// glass's X plate, and the same all over the glass.
        /// </summary>
        public int Pressure => _pressure;

        /// <summary>
        /// The <see cref="Pressure"/> at which a press starts; it ends below half of that. It is 100 unless you lower it for a
        /// lighter touch, or raise it against false ones.
        /// </summary>
        public int PressureThreshold
        {
            get => _threshold;
            set => _threshold = value >= 2 ? value : throw Require.OutOfRange(value, 2, int.MaxValue, nameof(PressureThreshold));
        }

        /// <summary>
        /// Opens a chip that you have wired. On an ESP32, assign the bus's three pins first. Glass is mounted in any of eight
        /// ways, so <see cref="TouchScreen.Calibrate"/> it. For a named board, see <see cref="BoardTouchScreens.OpenTouch"/>.
        /// </summary>
        /// <param name="display">The display behind the glass.</param>
        /// <param name="spiBus">The bus's number, counted from 1. It may be the display's.</param>
        /// <param name="chipSelect">The pin for T_CS.</param>
        /// <param name="interrupt">
        /// The pin for T_IRQ, with which the bus stays quiet until the glass is touched. Only the display's bus on an ESP32
        /// needs it.
        /// </param>
        /// <exception cref="ArgumentException">A number is wrong, or the bus cannot be shared. Nothing has been sent.</exception>
        /// <exception cref="InvalidOperationException">
        /// A pin or the bus could not be opened, or another device keeps the bus too fast. Nothing is left held.
        /// </exception>
        public static Xpt2046 Open(Display display, int spiBus, int chipSelect, int interrupt = Wiring.NoPin) =>
            Connect(display, spiBus, chipSelect, interrupt, isAlone: false);

        /// <summary>Gives back the SPI device and the pins.</summary>
        public void Dispose()
        {
            _isDisposed = true;
            _port.Dispose();
            if (_interrupt is GpioPin pin)
            {
                _interrupt = null;
                pin.ValueChanged -= NoteLevel;
                pin.Dispose();
                new GpioController().ClosePin(pin.PinNumber);
            }
        }

        internal static Xpt2046 Connect(Display display, int spiBus, int chipSelect, int interrupt, bool isAlone)
        {
            Require.InRange(spiBus, 1, byte.MaxValue, nameof(spiBus));
            Require.InRange(chipSelect, 0, short.MaxValue, nameof(chipSelect));
            var pins = new Wiring(spiBus, Wiring.NoPin) { ChipSelect = chipSelect, Signal = interrupt };
            pins.CheckPins(short.MaxValue);
            _ = Firmware.PlatformFor(pins);
            ControlPin.CheckFree(ControlLine.ChipSelect, chipSelect);
            ControlPin.CheckFree(ControlLine.Signal, interrupt);
            var chip = new Xpt2046(display, spiBus, chipSelect, interrupt != Wiring.NoPin, isAlone);
            try
            {
                // Whatever the chip heard while its CS floated, this leaves PENIRQ enabled.
                chip._port.Exchange();
                if (interrupt != Wiring.NoPin)
                {
                    chip.Watch(interrupt);
                }

                return chip;
            }
            catch
            {
                chip.Dispose();
                throw;
            }
        }

        // Reading a pin allocates, so it is read only when it has changed. The chip has its own pull-up.
        private void Watch(int number)
        {
            _interrupt = new GpioController().OpenPin(number, PinMode.Input);
            _interrupt.ValueChanged += NoteLevel;
            NoteLevel(this, null);
        }

        // Each measurement pulls PENIRQ low too, so an edge says less than the level that follows it.
        private void NoteLevel(object sender, PinValueChangedEventArgs? change) =>
            _mayBeTouched = _interrupt is GpioPin pin && pin.Read() == PinValue.Low;

        private bool Sense(out int x, out int y)
        {
            if (_isDisposed)
            {
                throw new ObjectDisposedException("The touch screen has been disposed.", (Exception?)null);
            }

            if (_isDown)
            {
                if (Measure() < _threshold / 2)
                {
                    Thread.Sleep(ReleaseMilliseconds);
                    _isDown = Measure() >= _threshold / 2;
                }
            }
            else if (_mayBeTouched || _hasFailed)
            {
                _isDown = Measure() >= _threshold && _isSteady;
            }
            else
            {
                _pressure = 0;
            }

            x = _rawX;
            y = _rawY;
            return _isDown;
        }

        /// <summary>Returns the pressure. The position moves only under a firm and steady touch.</summary>
        private int Measure()
        {
            // A transfer that fails leaves CS low, and what the chip hears then may disable PENIRQ.
            _hasFailed = true;
            _port.Exchange();
            _hasFailed = false;
            _pressure = 0;
            if (FullScale + Answer(PressureBefore) - Answer(PressureBefore + 1) < LeastContact)
            {
                return 0;
            }

            _isSteady = true;
            int x = Middle(FirstX);
            int y = Middle(FirstY);
            if (x < Rail || x > FullScale - Rail || y < Rail || y > FullScale - Rail)
            {
                return 0;
            }

            // The lesser, since a finger that lands or lifts during the transfer spoils the position.
            _pressure = (int)Numbers.Min(PressureAt(PressureBefore, x), PressureAt(PressureAfter, x));
            bool hasMoved = x > _rawX + Jitter || x < _rawX - Jitter || y > _rawY + Jitter || y < _rawY - Jitter;
            if (_pressure >= _threshold && _isSteady && (hasMoved || !_isDown))
            {
                _rawX = x;
                _rawY = y;
            }

            return _pressure;
        }

        // The inverse of the datasheet's equation 3. The usual Z1 - Z2 fades towards one corner, which then seems dead.
        private long PressureAt(int word, int x)
        {
            int z1 = Answer(word);
            int z2 = Answer(word + 1);
            return 1000L * (FullScale + 1) * z1 / (x * Numbers.Max(z2 - z1, 1));
        }

        /// <summary>The mean of the samples without the highest and the lowest.</summary>
        private int Middle(int firstWord)
        {
            int[] sorted = _sorted;
            ushort[] words = _port.Received;
            int order = _port.Order;
            for (int count = 0; count < Samples; count++)
            {
                // Answer, written out.
                int sample = ((words[firstWord + count] * order) >> 11) & FullScale;
                int place = count;
                for (; place > 0 && sorted[place - 1] > sample; place--)
                {
                    sorted[place] = sorted[place - 1];
                }

                sorted[place] = sample;
            }

            _isSteady &= sorted[3] - sorted[1] <= WidestSpread;
            return (sorted[1] + sorted[2] + sorted[3] + 1) / 3;
        }

        // A word holds the busy clock, twelve bits and three zeros.
        private int Answer(int word) => ((_port.Received[word] * _port.Order) >> 11) & FullScale;
    }
}
