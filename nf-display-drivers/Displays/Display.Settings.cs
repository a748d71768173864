using System;
using System.Collections;

namespace NfDisplayDrivers
{
    public abstract partial class Display
    {
        // The last value of each setting that the program made, in the order of making, so that a chip that has lost them can
        // be given them again. Each is an array of its slot, its opcode and its parameters.
        private const int SettingHeader = 2;
        private ArrayList? _settings;

        private ColorDepth _colorDepth;
        private bool _inverted;
        private bool _isOn = true;
        private bool _backlightOn = true;

        /// <summary>Whether the picture is shown as a negative.</summary>
        public bool IsInverted
        {
            get => _inverted;
            set
            {
                BeginChange();
                _inverted = value;
                WriteInversion(value != Panel.NeedsInversion);
                EndChange();
            }
        }

        /// <summary>Whether the glass shows the picture. Drawing goes on while it does not.</summary>
        public bool IsOn
        {
            get => _isOn;
            set
            {
                BeginChange();
                _isOn = value;
                WriteDisplayOn(value);
                EndChange();
            }
        }

        /// <summary>Whether the backlight is lit while the display is awake.</summary>
        /// <exception cref="InvalidOperationException">It is set, and the wiring has no backlight pin or switch.</exception>
        public bool IsBacklightOn
        {
            get => _backlightOn;
            set
            {
                EnsureReady();
                RequirePin(ControlLine.Backlight, nameof(Wiring.Backlight));
                Link.Set(ControlLine.Backlight, value);
                _backlightOn = value;
            }
        }

        /// <summary>How pixels travel to the chip.</summary>
        /// <exception cref="ArgumentException">The chip does not have that depth.</exception>
        public ColorDepth ColorDepth
        {
            get => _colorDepth;
            set
            {
                Panel.Spec.CheckDepth(Panel, value);
                BeginChange();
                UseDepth(value);
                WriteColorDepth();
                EndChange();
            }
        }

        private int SettingCount => _settings == null ? 0 : _settings.Count;

        /// <summary>Makes a setting, and remembers it for <see cref="Restart"/>.</summary>
        internal void Set(int opcode, byte[] parameters) => SetInSlot(opcode, opcode, parameters);

        // For the usual numbers of parameters. Only the low byte of each counts.
        internal void Set(int opcode, int parameter) => Set(opcode, Codes.Bytes(parameter));

        internal void Set(int opcode, int first, int second) => Set(opcode, Codes.Bytes(first, second));

        internal void Set(int opcode, int first, int second, int third) => Set(opcode, Codes.Bytes(first, second, third));

        /// <summary>
        /// As <see cref="Set(int, byte[])"/>, for one of several opcodes that undo each other; any one of them names the slot.
        /// </summary>
        internal void SetInSlot(int slot, int opcode, params byte[] parameters)
        {
            BeginChange();
            _settings ??= new ArrayList();
            for (int i = _settings.Count - 1; i >= 0; i--)
            {
                if (SettingAt(i)[0] == slot)
                {
                    _settings.RemoveAt(i);
                }
            }

            var setting = new byte[SettingHeader + parameters.Length];
            setting[0] = (byte)slot;
            setting[1] = (byte)opcode;
            parameters.CopyTo(setting, SettingHeader);
            _settings.Add(setting);
            Send(opcode, parameters);
            EndChange();
        }

        /// <summary>What a register of one byte holds. See <see cref="Held"/>.</summary>
        private protected byte HeldByte(int opcode, int afterReset) => Held(opcode, Codes.Bytes(afterReset))[0];

        /// <summary>Replaces the masked bits of a register of one byte.</summary>
        private protected void SetBits(int opcode, int afterReset, int mask, int bits) =>
            Set(opcode, (HeldByte(opcode, afterReset) & ~mask) | (bits & mask));

        internal void RequirePin(ControlLine line, string name)
        {
            if (!Link.Has(line))
            {
                throw new InvalidOperationException("This needs a pin in Wiring." + name + ".");
            }
        }

        /// <summary>Sends the direction of each axis, and the panel's colour order.</summary>
        private protected abstract void WriteOrientation();

        private protected abstract void WriteColorDepth();

        private protected abstract void WriteInversion(bool on);

        private protected abstract void WriteDisplayOn(bool on);

        /// <summary>Sends everything that the driver and the program have set. A chip with more state adds its own.</summary>
        private protected virtual void WriteSettings()
        {
            WriteColorDepth();
            WriteOrientation();
            WriteInversion(_inverted != Panel.NeedsInversion);
            for (int i = 0; i < SettingCount; i++)
            {
                byte[] setting = SettingAt(i);
                SendAndWait(setting[1], setting, SettingHeader, setting.Length - SettingHeader, 0);
            }
        }

        /// <summary>
        /// What a register holds, so that a setting can change a part of it: the last setting, or else the init table's entry,
        /// or else the value after reset, whose array is the one returned.
        /// </summary>
        private protected byte[] Held(int opcode, byte[] afterReset)
        {
            byte[] table = InitTable();
            for (int at = 0; at < table.Length; at += CommandTable.Overhead + table[at + 1])
            {
                if (table[at] == opcode)
                {
                    Array.Copy(table, at + 2, afterReset, 0, (int)Numbers.Min(table[at + 1], afterReset.Length));
                }
            }

            for (int i = 0; i < SettingCount; i++)
            {
                if (SettingAt(i)[1] == opcode)
                {
                    Array.Copy(SettingAt(i), SettingHeader, afterReset, 0, afterReset.Length);
                }
            }

            return afterReset;
        }

        private byte[] SettingAt(int index) => (byte[])_settings![index]!;

        private void UseDepth(ColorDepth depth)
        {
            Pixels = CreateWriter(depth);
            PixelOrder = Pixels.Order;
            _colorDepth = depth;
            Bus.ForgetArea();
        }
    }
}
