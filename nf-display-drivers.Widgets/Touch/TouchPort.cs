using System;
using System.Device.Spi;

namespace NfDisplayDrivers.Touch
{
    /// <summary>
    /// The SPI device of a slow chip beside a display. On an ESP32 the first device on a bus sets the clock for all, so on the
    /// display's bus the device is open only for each exchange, while the display's is closed.
    /// </summary>
    internal sealed class TouchPort : IDisposable
    {
        // The XPT2046's 125,000 conversions a second, of 16 clocks each.
        private const int ClockHz = 2_000_000;

        // Long enough for its time on the wire, a millisecond, to stand out from the interpreter's.
        private const int ProbeBytes = 256;
        private const long ShortestProbeTicks = ProbeBytes * 8L * TimeSpan.TicksPerSecond / 2_500_000;

        /// <summary>The <see cref="ByteOrder"/> of the words that are sent and received.</summary>
        internal readonly int Order;

        internal readonly ushort[] Sent;
        internal readonly ushort[] Received;

        private readonly Display _display;
        private readonly int _bus;
        private readonly int _chipSelect;
        private readonly bool _isOnEsp32;
        private readonly bool _borrowsBus;

        // Whether nothing else is wired to the chip's pins.
        private readonly bool _isAlone;

        private readonly bool _sendsBytes;
        private SpiDevice? _device;

        /// <summary>Each exchange is of <paramref name="words"/>, an even number: an ESP32 stores replies in fours.</summary>
        internal TouchPort(Display display, int bus, int chipSelect, bool hasInterrupt, bool isAlone, int words)
        {
            var link = (SpiLink)display.Link;
            SpiConnectionSettings settings = link.Settings ?? throw new InvalidOperationException("The display is not open.");
            _display = display;
            _isAlone = isAlone;
            _bus = bus;
            _chipSelect = chipSelect;
            _isOnEsp32 = Firmware.PlatformFor(new Wiring(bus, Wiring.NoPin)) == Platform.Esp32;
            _borrowsBus = _isOnEsp32 && link.OwnBus == bus && settings.ClockFrequency > ClockHz;
            _sendsBytes = link.Platform == Platform.Portable;
            Order = link.Platform == Platform.Esp32 ? ByteOrder.Swapped : ByteOrder.Plain;
            Sent = new ushort[words];
            Received = new ushort[words];
            if (settings.BusId == bus && WhyNotShare(settings, hasInterrupt) is string reason)
            {
                throw new ArgumentException("The touch chip cannot share SPI bus " + bus + " with the display: " + reason);
            }

            if (!_borrowsBus)
            {
                OpenDevice();
            }
        }

        public void Dispose()
        {
            _device?.Dispose();
            _device = null;
        }

        internal void Exchange()
        {
            if (_borrowsBus)
            {
                BorrowBus();
            }
            else
            {
                Transfer();
            }
        }

        private string? WhyNotShare(SpiConnectionSettings display, bool hasInterrupt) =>
            display.ChipSelectLine == Wiring.NoPin && !_display.Link.Has(ControlLine.ChipSelect) ? "the display has no CS pin."
            : !_borrowsBus ? null
            : !hasInterrupt ? "an ESP32 has to reopen the bus for each reading, so name the interrupt pin, or use the other bus."
            : !_display.Link.Has(ControlLine.DataCommand) && _display.Bus.Dialect.Nop != 0
                ? "on three wires, its chip would take the bytes that an ESP32 sends on opening for commands."
            : null;

        private void BorrowBus()
        {
            var link = (SpiLink)_display.Link;
            if (link.Settings == null)
            {
                OpenAndTransfer();
                return;
            }

            // A command ends the last write of pixels. A chip that sleeps has had one, and may have no power.
            if (!_display.Blocked)
            {
                _display.Bus.Send(_display.Bus.Dialect.Filler, new byte[0], 0, 0);
            }

            link.LendBus(OpenAndTransfer);
        }

        private void OpenAndTransfer()
        {
            OpenDevice();
            try
            {
                Transfer();
            }
            finally
            {
                Dispose();
            }
        }

        private void OpenDevice()
        {
            _device = SpiSettings.Open(_isOnEsp32 ? Platform.Esp32 : Platform.Stm32, _bus, _chipSelect, ClockHz, SpiMode.Mode0);
            try
            {
                if (_isOnEsp32 && !_isAlone)
                {
                    ProveClock();
                }
            }
            catch
            {
                Dispose();
                throw;
            }
        }

        // No call tells whether another device has set the clock, but a transfer that ends too soon does. The chip ignores zeros.
        // A clock that counts whole milliseconds proves nothing.
        private void ProveClock()
        {
            ushort[] zeros = new ushort[ProbeBytes / 2];
            long start = DateTime.UtcNow.Ticks;
            _device!.Write(zeros);
            long elapsed = DateTime.UtcNow.Ticks - start;
            if (elapsed < ShortestProbeTicks && elapsed % TimeSpan.TicksPerMillisecond > 0)
            {
                throw new InvalidOperationException(
                    "Another device keeps SPI bus " + _bus + " faster than the touch chip's 2 MHz: on an ESP32, the first that "
                    + "is opened sets the clock for all. Give the touch chip the other bus.");
            }
        }

        private void Transfer()
        {
            if (_sendsBytes)
            {
                ExchangeBytes();
            }
            else
            {
                _device!.TransferFullDuplex(Sent, Received);
            }
        }

        private void ExchangeBytes()
        {
            byte[] sent = new byte[2 * Sent.Length];
            byte[] received = new byte[sent.Length];
            for (int i = 0; i < Sent.Length; i++)
            {
                sent[2 * i] = (byte)(Sent[i] >> 8);
                sent[(2 * i) + 1] = (byte)Sent[i];
            }

            _device!.TransferFullDuplex(new SpanByte(sent), new SpanByte(received));
            for (int i = 0; i < Received.Length; i++)
            {
                Received[i] = (ushort)((received[2 * i] << 8) | received[(2 * i) + 1]);
            }
        }
    }
}
