using System;
using System.Device.Gpio;

namespace NfDisplayDrivers
{
    // The control lines: each is a pin, a switch of the user's, or missing.
    internal sealed partial class SpiLink
    {
        private readonly ControlPin?[] _pins = new ControlPin?[(int)ControlLine.Power + 1];
        private readonly bool _backlightActiveLow;

        // Null if the wiring has none.
        private SwitchHandler?[]? _switches;

        /// <summary>Takes the pins. If it throws, <see cref="Dispose"/> gives back what it had taken.</summary>
        /// <param name="wiring">The pins.</param>
        /// <param name="attaches">Whether the chip and its backlight have to stay as they are.</param>
        internal void OpenLines(Wiring wiring, bool attaches)
        {
            int[] numbers = wiring.PinsWith(wiring.ChipSelect);
            for (int line = 0; line <= (int)ControlLine.ChipSelect; line++)
            {
                ControlPin.CheckFree((ControlLine)line, numbers[line]);
            }

            for (int line = 0; line < (int)ControlLine.ChipSelect; line++)
            {
                _pins[line] = numbers[line] == Wiring.NoPin ? null : ControlPin.Take((ControlLine)line, numbers[line], this);
            }

            // Opening a device clocks out four bytes. The chip is in reset by then, or takes them as data.
            _isInReset = !attaches && Has(ControlLine.Reset);
            Set(ControlLine.Reset, !_isInReset);
            if (!attaches)
            {
                Set(ControlLine.PanelSupply, false);
                Set(ControlLine.Backlight, false);
            }

            _pins[(int)ControlLine.Signal]?.Gpio.SetPinMode(PinMode.Input);
            _dataCommand = _pins[(int)ControlLine.DataCommand];
            _dataCommand?.Unfinished?.EndFailedCall();
            Set(ControlLine.DataCommand, true);

            // Last, so that the user's code is called only in start-up's own order.
            if ((wiring.ResetSwitch ?? wiring.BacklightSwitch ?? wiring.PowerSwitch) != null)
            {
                _switches = new SwitchHandler?[_pins.Length];
                _switches[(int)ControlLine.Reset] = wiring.ResetSwitch;
                _switches[(int)ControlLine.Backlight] = wiring.BacklightSwitch;
                _switches[(int)ControlLine.Power] = wiring.PowerSwitch;
            }
        }

        // A reset pin that another display shares is as good as none: a pulse would blank that one too.
        internal override bool Has(ControlLine line) =>
            _pins[(int)line] is ControlPin pin ? line != ControlLine.Reset || pin.Users == 1 : _switches?[(int)line] != null;

        internal override void Set(ControlLine line, bool high)
        {
            if (line == ControlLine.DataCommand)
            {
                _isSendingCommand = false;
            }

            _switches?[(int)line]?.Invoke(high != (line == ControlLine.Reset));
            ControlPin? pin = _pins[(int)line];
            bool isInverted = line == ControlLine.Backlight && _backlightActiveLow;
            if (isInverted ? !high : high && line == ControlLine.Reset)
            {
                pin?.RestHigh();
            }
            else
            {
                pin?.Write(high != isInverted);
            }
        }

        internal override int WaitForSignal(bool high, int timeoutMilliseconds)
        {
            GpioPin pin = _pins[(int)ControlLine.Signal]!.Gpio;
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

        private void Close(ControlLine line)
        {
            ControlPin? pin = _pins[(int)line];
            _pins[(int)line] = null;
            pin?.Release(this);
        }
    }
}
