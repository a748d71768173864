using System;
using System.Device.Gpio;
using System.Device.Spi;
using System.Threading;

namespace NfDisplayDrivers
{
    /// <summary>A <see cref="Link"/> on the board's SPI device and GPIO pins, with the firmware's quirks kept here.</summary>
    internal sealed partial class SpiLink : Link
    {
        // Thread.Sleep counts from the last system tick, and an ESP32's tick is 10 ms.
        private const int LongestTick = 10;

        private readonly GpioController _gpio = new();
        private readonly GpioPin?[] _pins = new GpioPin?[(int)ControlLine.ChipSelect + 1];
        private readonly bool _backlightActiveLow;
        private readonly bool _ownsDevice;

        // STM32 firmware keeps the bus's last read length and clocks that much after every write, unless the write comes with
        // an empty read buffer. ESP32 firmware fills such a buffer whatever its length, so the portable one has room.
        private readonly ushort[] _noWords = new ushort[0];
        private readonly byte[] _noBytes;

        private SpiDevice? _device;

        internal SpiLink(Wiring wiring, int bytesKeptByDriver)
            : base(
                wiring.Platform,
                (int)Numbers.Max(Wiring.LeastBufferBytes, wiring.BufferBytes - bytesKeptByDriver),
                wiring.CommandFraming)
        {
            _backlightActiveLow = wiring.BacklightActiveLow;
            _canRead = wiring.RepliesOnMiso;
            _device = wiring.Device;
            _ownsDevice = wiring.OwnsDevice || _device == null;
            _noBytes = new byte[Platform == Platform.Portable ? LongestByteTransfer : 1];
        }

        /// <summary>Takes the pins and the device. If it throws, <see cref="Dispose"/> gives back what it had taken.</summary>
        internal void Open(Wiring wiring, int clockHz, SpiMode mode)
        {
            // The firmware harms a pin's owner even as it refuses the pin: a GpioPin that did not open still makes it an input
            // when it is finalized, and an ESP32 drives a CS pin before it checks it.
            foreach (int pin in wiring.PinsWith(wiring.ChipSelect))
            {
                if (pin != Wiring.NoPin && _gpio.IsPinOpen(pin))
                {
                    throw new InvalidOperationException("Pin " + pin + " is in use or does not exist.");
                }
            }

            // Opening a device clocks out four bytes. An output starts low, so the chip is in reset by then, or takes them as
            // data.
            OpenPin(ControlLine.Reset, wiring.Reset, PinMode.Output);
            OpenPin(ControlLine.PanelSupply, wiring.PanelSupply, PinMode.Output);
            OpenPin(ControlLine.Backlight, wiring.Backlight, PinMode.Output);
            Set(ControlLine.Backlight, false);
            OpenPin(ControlLine.Signal, wiring.Signal, PinMode.Input);
            OpenPin(ControlLine.DataCommand, wiring.DataCommand, PinMode.Output);
            Set(ControlLine.DataCommand, true);

            if (_canRead && _device == null)
            {
                OpenForReading(wiring, clockHz, mode);
            }
            else
            {
                _device ??= SpiSettings.Open(Platform, wiring.SpiBus, wiring.ChipSelect, clockHz, mode);
                WriteWords = Platform == Platform.Esp32 ? new WordTransfer(_device.Write) : new WordTransfer(WriteWordsOnStm32);
            }

            GpioPin? dataCommand = _pins[(int)ControlLine.DataCommand];
            if (dataCommand != null)
            {
                ToggleDataCommand = dataCommand.Toggle;
            }
        }

        public override void Dispose()
        {
            if (_ownsDevice)
            {
                _device?.Dispose();
            }

            _device = null;
            _chipSelect = null;
            for (int line = 0; line < _pins.Length; line++)
            {
                // Never GpioController.Dispose: its list of pins is static, so that would close the whole program's pins.
                GpioPin? pin = _pins[line];
                _pins[line] = null;
                if (pin != null)
                {
                    pin.Dispose();
                    _gpio.ClosePin(pin.PinNumber);
                }
            }
        }

        internal override void WriteBytes(byte[] bytes, int offset, int count)
        {
            if (_chipSelect != null)
            {
                Select();
            }

            if (Platform == Platform.Esp32)
            {
                _device!.Write(new SpanByte(bytes, offset, count));
            }
            else
            {
                _device!.TransferFullDuplex(new SpanByte(bytes, offset, count), new SpanByte(_noBytes, 0, 0));
            }

            if (_isSelected)
            {
                Deselect();
            }
        }

        internal override bool Has(ControlLine line) => _pins[(int)line] != null;

        internal override void Set(ControlLine line, bool high) =>
            _pins[(int)line]?.Write(
                high != (line == ControlLine.Backlight && _backlightActiveLow) ? PinValue.High : PinValue.Low);

        internal override int WaitForSignal(bool high, int timeoutMilliseconds)
        {
            GpioPin pin = _pins[(int)ControlLine.Signal]!;
            long start = DateTime.UtcNow.Ticks;
            long elapsed = 0;
            while ((pin.Read() == PinValue.High) != high)
            {
                // Negative if something has set the clock back meanwhile.
                elapsed = (DateTime.UtcNow.Ticks - start) / TimeSpan.TicksPerMillisecond;
                if (elapsed > timeoutMilliseconds || elapsed < 0)
                {
                    return -1;
                }
            }

            return timeoutMilliseconds - (int)elapsed;
        }

        internal override void Wait(int milliseconds) => Thread.Sleep(milliseconds + LongestTick);

        private void WriteWordsOnStm32(ushort[] words) => _device!.TransferFullDuplex(words, _noWords);

        private void OpenPin(ControlLine line, int number, PinMode mode)
        {
            if (number == Wiring.NoPin)
            {
                return;
            }

            try
            {
                // In two steps, because OpenPin(number, mode) keeps hold of a pin whose mode it cannot set.
                GpioPin pin = _gpio.OpenPin(number);
                _pins[(int)line] = pin;
                pin.SetPinMode(mode);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException("Pin " + number + " does not exist or cannot do its job.", error);
            }
        }
    }
}
