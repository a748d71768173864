using System;

namespace NfDisplayDrivers
{
    public abstract partial class Display
    {
        private readonly SettingsLog _settings = new();
        private Rotation _rotation;
        private ColorDepth _colorDepth;
        private bool _mirrored;
        private bool _inverted;
        private bool _isOn = true;
        private bool _backlightOn = true;

        /// <summary>
        /// How the picture is turned. Setting it resets the clip rectangle and stops scrolling; redraw afterwards.
        /// </summary>
        public Rotation Rotation
        {
            get => _rotation;
            set
            {
                Orientation.Check(value);
                Reorient(value, _mirrored);
            }
        }

        /// <summary>
        /// Whether the picture is mirrored left to right, in any rotation; with a half turn that makes top to bottom.
        /// Setting it has the side effects of setting <see cref="Rotation"/>.
        /// </summary>
        public bool IsMirrored
        {
            get => _mirrored;
            set => Reorient(_rotation, value);
        }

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
        /// <exception cref="InvalidOperationException">It is set, and the wiring has no backlight pin.</exception>
        public bool IsBacklightOn
        {
            get => _backlightOn;
            set
            {
                EnsureReady();
                RequirePin(ControlLine.Backlight, nameof(Wiring.Backlight));
                Bus.Link.Set(ControlLine.Backlight, value);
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
                EnsureReady();
                PixelWriter writer = CreateWriter(value);
                BeginChange();
                _colorDepth = value;
                Pixels = writer;
                Bus.ForgetArea();
                WriteColorDepth();
                EndChange();
            }
        }

        /// <summary>
        /// Sends a command that has no member of its own. The driver does not look at its effect, so it is not repeated by
        /// <see cref="Restart"/>; put lasting settings in <see cref="NfDisplayDrivers.Panel.InitTable"/>.
        /// </summary>
        /// <exception cref="ArgumentException">
        /// The opcode programs this chip's NVM or OTP, enters a test mode, resets it or puts it to sleep.
        /// </exception>
        public void SendCommand(byte opcode, params byte[] parameters)
        {
            Require.InRange(
                (parameters ?? throw Require.Missing(nameof(parameters))).Length, 0, byte.MaxValue, "The parameter count");
            Panel.Spec.CheckCommand(opcode, parameters, 0, parameters.Length);
            EnsureReady();
            if (!Panel.Spec.IsSkipped(opcode))
            {
                Bus.ForgetArea();
                Send(opcode, parameters);
            }
        }

        /// <summary>Sends a command, then keeps the silence that the chip needs after it.</summary>
        internal void Send(int opcode, params byte[] parameters) => SendAndWait(opcode, parameters, 0, parameters.Length, 0);

        /// <summary>Makes a setting, and remembers it for <see cref="Restart"/>. The array is kept.</summary>
        internal void Set(int opcode, params byte[] parameters) => SetInSlot(opcode, opcode, parameters);

        /// <summary>
        /// As <see cref="Set"/>, for one of several opcodes that undo each other; any one of them names the slot.
        /// </summary>
        internal void SetInSlot(int slot, int opcode, params byte[] parameters)
        {
            BeginChange();
            _settings.Put(slot, opcode, parameters);
            Send(opcode, parameters);
            EndChange();
        }

        internal void RequirePin(ControlLine line, string name)
        {
            if (!Bus.Link.Has(line))
            {
                throw new InvalidOperationException("This needs a pin in Wiring." + name + ".");
            }
        }

        /// <summary>Waits for the chip's output to go to a level from the other one. False if the time ran out first.</summary>
        private protected bool WaitForEdge(bool rising, int timeoutMilliseconds)
        {
            Require.InRange(timeoutMilliseconds, 0, int.MaxValue, nameof(timeoutMilliseconds));
            EnsureReady();
            RequirePin(ControlLine.Signal, nameof(Wiring.Signal));
            int left = Bus.Link.WaitForSignal(!rising, timeoutMilliseconds);
            return left >= 0 && Bus.Link.WaitForSignal(rising, left) >= 0;
        }

        // In this order, so that a refusal leaves the display ready.
        private protected void BeginReads()
        {
            EnsureReady();
            Bus.Link.BeginReads();
            BeginChange();
        }

        private protected void CheckReadArea(int x, int y, int width, int height, ushort[] pixels)
        {
            Require.InRange(x, 0, Width, nameof(x));
            Require.InRange(y, 0, Height, nameof(y));
            Require.InRange(width, 0, Width - x, nameof(width));
            Require.InRange(height, 0, Height - y, nameof(height));
            Require.Pixels(pixels, width * height);
        }

        private protected abstract byte[] DefaultInitTable();

        /// <summary>Sends <see cref="Orientation"/> and the panel's colour order.</summary>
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
            for (int i = 0; i < _settings.Count; i++)
            {
                Send(_settings[i].Opcode, _settings[i].Parameters);
            }
        }

        private protected void SendInitTable() => SendTable(Panel.InitTable ?? DefaultInitTable());

        private protected void SendTable(byte[] table)
        {
            for (int at = 0; at < table.Length; at += CommandTable.Overhead + table[at + 1])
            {
                if (!Panel.Spec.IsSkipped(table[at]))
                {
                    SendAndWait(table[at], table, at + 2, table[at + 1], table[at + 2 + table[at + 1]]);
                }
            }
        }

        /// <summary>
        /// What a register holds, so that a setting can change a part of it: the last setting, or else the init table's entry,
        /// or else the value after reset, whose array is the one returned.
        /// </summary>
        private protected byte[] Held(int opcode, params byte[] afterReset)
        {
            byte[] table = Panel.InitTable ?? DefaultInitTable();
            for (int at = 0; at < table.Length; at += CommandTable.Overhead + table[at + 1])
            {
                if (table[at] == opcode)
                {
                    Array.Copy(table, at + 2, afterReset, 0, (int)Numbers.Min(table[at + 1], afterReset.Length));
                }
            }

            for (int i = 0; i < _settings.Count; i++)
            {
                if (_settings[i].Opcode == opcode)
                {
                    Array.Copy(_settings[i].Parameters, afterReset, afterReset.Length);
                }
            }

            return afterReset;
        }

        private void SendAndWait(int opcode, byte[] parameters, int offset, int count, int wait)
        {
            wait = (int)Numbers.Max(wait, Panel.Spec.WaitAfter(opcode));
            try
            {
                Bus.Send(opcode, parameters, offset, count);
            }
            finally
            {
                // Also after a failure: the chip may have had the command all the same.
                if (wait > 0)
                {
                    Bus.Link.Wait(wait);
                }
            }
        }

        private void Reorient(Rotation rotation, bool mirrored)
        {
            EnsureReady();
            StopBandScroll();
            BeginChange();
            Turn(rotation, mirrored);
            Bus.ForgetArea();
            WriteOrientation();
            EndChange();
        }

        private void Turn(Rotation rotation, bool mirrored)
        {
            _rotation = rotation;
            _mirrored = mirrored;
            Orientation.Set(Panel, rotation, mirrored);
            bool swapped = Orientation.SwapsAxes;
            OriginX = swapped ? Orientation.FirstRow : Orientation.FirstColumn;
            OriginY = swapped ? Orientation.FirstColumn : Orientation.FirstRow;
            Resize(swapped ? Panel.Height : Panel.Width, swapped ? Panel.Width : Panel.Height);
        }
    }
}
