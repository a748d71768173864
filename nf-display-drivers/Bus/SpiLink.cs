using System;
using System.Device.Spi;
using System.Threading;

namespace NfDisplayDrivers
{
    /// <summary>A <see cref="Link"/> on the board's SPI device and GPIO pins, with the firmware's quirks kept here.</summary>
    internal sealed partial class SpiLink : Link
    {
        // Thread.Sleep counts from the last system tick, and an ESP32's tick is 10 ms.
        private const int LongestTick = 10;

        private readonly bool _ownsDevice;

        // STM32 firmware keeps the bus's last read length and clocks that much after every write, unless the write comes with
        // an empty read buffer. ESP32 firmware fills such a buffer whatever its length, so the portable one has room.
        private readonly ushort[] _noWords = new ushort[0];
        private readonly byte[] _noBytes;

        private SpiDevice? _device;
        private BusDialect _dialect = null!;
        private bool _isInReset;

        internal SpiLink(Wiring wiring, Platform platform, int bytesKeptByDriver)
            : base(
                platform,
                (int)Numbers.Max(Wiring.LeastBufferBytes, wiring.BufferBytes - bytesKeptByDriver),
                wiring.CommandFraming)
        {
            _backlightActiveLow = wiring.BacklightActiveLow;
            _canRead = wiring.RepliesOnMiso;
            _device = wiring.Device;
            _ownsDevice = wiring.OwnsDevice || _device == null;
            _noBytes = new byte[Platform == Platform.Portable ? ByteBufferLength : 1];
            CutsPowerInSleep = wiring.CutsPowerInSleep;
        }

        /// <summary>Follows <see cref="OpenLines"/>. If it throws, <see cref="Dispose"/> gives back what it had taken.</summary>
        internal void OpenDevice(Wiring wiring, int clockHz, SpiMode mode, DisplayBus bus, bool attaches)
        {
            ControlPin? dataCommand = _dataCommand;
            _dialect = bus.Dialect;
            _bus = wiring.SpiBus;
            _mode = mode;
            _writeHz = clockHz;
            if (dataCommand != null)
            {
                ToggleDataCommand = dataCommand.Gpio.Toggle;
            }

            if (_device == null && (_canRead || MindsOpening(wiring, attaches)))
            {
                OpenWithOwnChipSelect(wiring.ChipSelect);
            }
            else
            {
                if (_device == null && attaches && dataCommand != null && !ControlPin.IsAnyChipSelect)
                {
                    // A running chip may still be taking pixels, and the bytes that opening clocks out would be two more.
                    // So it is first sent a command through a device that opens while CS is high.
                    OpenWithOwnChipSelect(wiring.ChipSelect);
                    bus.Send(_dialect.Filler, _noBytes, 0, 0);
                    CloseDevice();
                }

                _device ??= SpiSettings.Open(Platform, _bus, wiring.ChipSelect, clockHz, mode);
                WriteStraightToDevice();
            }

            Firmware.CheckBusPin(wiring.Clock);
            Firmware.CheckBusPin(wiring.Mosi);
            if (dataCommand != null && dataCommand.Users > 1)
            {
                dataCommand.FirstUser?.StartSharing();
                StartSharing();
            }
        }

        public override void Dispose()
        {
            try
            {
                if (_dataCommand?.Unfinished == this)
                {
                    EndFailedCall();
                }
            }
            finally
            {
                CloseDevice();
                for (int line = 0; line <= (int)ControlLine.ChipSelect; line++)
                {
                    Close((ControlLine)line);
                }
            }
        }

        internal override void WriteBytes(byte[] bytes, int offset, int count)
        {
            ControlPin? shared = _writeUnsharedWords == null || _isSendingCommand ? null : _dataCommand;
            if (shared != null)
            {
                shared.Unfinished = this;
            }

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

            if (shared != null)
            {
                shared.Unfinished = null;
            }
        }

        internal override void Wait(int milliseconds) => Thread.Sleep(milliseconds + LongestTick);

        // On three wires the bytes that opening clocks out are commands 00h, which not every chip takes for a NOP. Only one
        // device on a bus can do without CS, so a second display that has no reset either is left to its software reset.
        private bool MindsOpening(Wiring wiring, bool attaches) =>
            _dataCommand == null && _dialect.Nop != 0 && !_isInReset
            && (attaches || wiring.HasReset || !ControlPin.IsAnyChipSelect);

        private void CloseDevice()
        {
            if (_ownsDevice)
            {
                _device?.Dispose();
            }

            _device = null;
            _chipSelect = null;
            Close(ControlLine.ChipSelect);
        }

        private void WriteStraightToDevice() =>
            WriteWords = Platform == Platform.Esp32 ? new WordTransfer(_device!.Write) : new WordTransfer(WriteWordsOnStm32);

        private void WriteWordsOnStm32(ushort[] words) => _device!.TransferFullDuplex(words, _noWords);
    }
}
