using System;
using System.Collections;
using System.Device.Gpio;

namespace NfDisplayDrivers
{
#pragma warning disable CA1001 // Disposing a GpioController would close the whole program's pins: its list is static.
    /// <summary>An open GPIO pin. Displays that name the same D/C or reset pin share one, and the last closes it.</summary>
    internal sealed class ControlPin
#pragma warning restore CA1001
    {
        internal readonly GpioPin Gpio;
        internal int Users;

        /// <summary>The link that opened the pin, while it uses it. Any other has known from the start that it shares.</summary>
        internal SpiLink? FirstUser;

        /// <summary>On a shared D/C pin, the link that is in the middle of a call. Found set, that call threw.</summary>
        internal SpiLink? Unfinished;

        private readonly GpioController _controller = new();
        private readonly ArrayList _all = All;
        private readonly ControlLine _line;
        private bool _isOutput;

        private ControlPin(int number, ControlLine line, SpiLink user)
        {
            _line = line;
            FirstUser = user;

            // Without a mode, because OpenPin(number, mode) keeps hold of a pin whose mode it cannot set.
            Gpio = _controller.OpenPin(number);
            _all.Add(this);
        }

#if VIRTUAL_BOARD
        // One process runs many virtual boards, and reboots them.
        private static ArrayList All => Simulator.Board.Current.OpenControlPins;
#else
        private static ArrayList? _everyPin;

        private static ArrayList All => _everyPin ??= new ArrayList();
#endif

        /// <summary>Whether some display drives its CS pin by hand, and so has a device without one.</summary>
        internal static bool IsAnyChipSelect => Find(ControlLine.ChipSelect, Wiring.NoPin) != null;

        /// <summary>
        /// Throws unless a pin is free or can be shared. The firmware harms a pin's owner even as it refuses the pin: a GpioPin
        /// that did not open still makes it an input when it is finalized, and an ESP32 drives a CS pin before it checks it.
        /// </summary>
        internal static void CheckFree(ControlLine line, int number)
        {
            if (number != Wiring.NoPin && FindShared(line, number) == null && new GpioController().IsPinOpen(number))
            {
                throw new InvalidOperationException("Pin " + number + " is in use or does not exist.");
            }
        }

        /// <summary>Opens or joins a pin, and leaves its level as it is.</summary>
        internal static ControlPin Take(ControlLine line, int number, SpiLink user)
        {
            if (!new GpioController().IsPinModeSupported(number, line == ControlLine.Signal ? PinMode.Input : PinMode.Output))
            {
                throw new InvalidOperationException("Pin " + number + " does not exist or cannot do its job.");
            }

            ControlPin pin = FindShared(line, number) ?? new ControlPin(number, line, user);
            pin.Users++;
            return pin;
        }

        internal void Write(bool high)
        {
            if (!_isOutput)
            {
                Gpio.SetPinMode(PinMode.Output);
                _isOutput = true;
            }

            Gpio.Write(high ? PinValue.High : PinValue.Low);
        }

        /// <summary>
        /// Goes high without a moment low, which would reset a chip or flash a backlight. The firmware starts every output low,
        /// so a pin that is not one yet is only pulled up.
        /// </summary>
        internal void RestHigh()
        {
            if (_isOutput)
            {
                Write(true);
            }
            else
            {
                Gpio.SetPinMode(PinMode.InputPullUp);
            }
        }

        internal void Release(SpiLink user)
        {
            if (FirstUser == user)
            {
                FirstUser = null;
            }

            if (--Users == 0)
            {
                _all.Remove(this);
                Gpio.Dispose();
                _controller.ClosePin(Gpio.PinNumber);
            }
        }

        private static ControlPin? FindShared(ControlLine line, int number) =>
            line == ControlLine.DataCommand || line == ControlLine.Reset ? Find(line, number) : null;

        // NoPin matches any number.
        private static ControlPin? Find(ControlLine line, int number)
        {
            for (int i = 0; i < All.Count; i++)
            {
                var pin = (ControlPin)All[i]!;
                if (pin._line == line && (number == Wiring.NoPin || pin.Gpio.PinNumber == number))
                {
                    return pin;
                }
            }

            return null;
        }
    }
}
