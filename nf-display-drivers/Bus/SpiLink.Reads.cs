using System;
using System.Device.Gpio;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    // A read needs a slower clock, and the only way to change one is to open the device again, which clocks out four bytes.
    // So a link that reads drives CS itself, and the chip never hears those.
    internal sealed partial class SpiLink
    {
        // Long enough for its time on the wire to stand out from the interpreter's.
        private const int ProbeBytes = 4096;
        private const long ShortestProbeTicks = ProbeBytes * 8L * TimeSpan.TicksPerSecond / SpiSettings.FastestReadHz;

        private readonly bool _canRead;

        // Null if the device drives CS, and then it is never opened again.
        private GpioPin? _chipSelect;
        private bool _isSelected;
        private int _bus;
        private SpiMode _mode;
        private int _writeHz;
        private int _clockHz;
        private bool _isClockProven;

        internal override void BeginReads()
        {
            if (!_canRead)
            {
                base.BeginReads();
            }

            if (_chipSelect != null)
            {
                UseClock(_writeHz < SpiSettings.ReadHz ? _writeHz : SpiSettings.ReadHz);
                if (!_isClockProven && Platform != Platform.Stm32)
                {
                    ProveClock();
                }
            }
        }

        internal override void EndReads()
        {
            if (_chipSelect != null)
            {
                UseClock(_writeHz);
            }
        }

        internal override void Exchange(byte[] sent, byte[] received)
        {
            Select();
            Transfer(sent, received);
            Deselect();
        }

        private void OpenWithOwnChipSelect(int number)
        {
            var pin = ControlPin.Take(ControlLine.ChipSelect, number, this);
            _pins[(int)ControlLine.ChipSelect] = pin;
            pin.Write(true);
            _chipSelect = pin.Gpio;
            UseClock(_writeHz);
            WriteWords = WriteWordsSelected;
        }

        // Equal lengths, which every firmware clocks alike.
        private void Transfer(byte[] sent, byte[] received) =>
            _device!.TransferFullDuplex(new SpanByte(sent), new SpanByte(received, 0, sent.Length));

        private void WriteWordsSelected(ushort[] words)
        {
            Select();
            if (Platform == Platform.Esp32)
            {
                _device!.Write(words);
            }
            else
            {
                _device!.TransferFullDuplex(words, _noWords);
            }

            Deselect();
        }

        // After a call that threw, CS may still be low or the device closed.
        private void Select()
        {
            if (_chipSelect == null)
            {
                return;
            }

            if (_isSelected || _device == null)
            {
                UseClock(_clockHz);
            }

            _chipSelect.Toggle();
            _isSelected = true;
        }

        private void Deselect()
        {
            if (_isSelected)
            {
                _chipSelect!.Toggle();
                _isSelected = false;
            }
        }

        private void UseClock(int clockHz)
        {
            bool changes = clockHz != _clockHz;
            _clockHz = clockHz;
            if (changes)
            {
                _device?.Dispose();
                _device = null;
                _isClockProven = false;
            }

            Deselect();
            _device ??= SpiSettings.Open(Platform, _bus, Wiring.NoPin, clockHz, _mode);
        }

        // On an ESP32 the first device on a bus fixes the clock, and no call tells whether there is another. A transfer with CS
        // high that ends too soon does. Its time counts in microseconds; a board that counts whole milliseconds proves nothing.
        private void ProveClock()
        {
            byte[] probe = new byte[ProbeBytes];
            long start = DateTime.UtcNow.Ticks;
            Transfer(probe, probe);
            long elapsed = DateTime.UtcNow.Ticks - start;
            if (elapsed < ShortestProbeTicks && elapsed % TimeSpan.TicksPerMillisecond > 0)
            {
                throw new InvalidOperationException("Another device keeps the SPI bus too fast for reading.");
            }

            _isClockProven = true;
        }
    }
}
