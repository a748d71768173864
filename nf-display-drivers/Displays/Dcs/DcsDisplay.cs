using System;

namespace NfDisplayDrivers
{
    /// <summary>What all chips with the MIPI Display Command Set (DCS) have in common.</summary>
    /// <remarks>
    /// A setting in real units takes the nearest value that the chip has, and throws
    /// <see cref="ArgumentOutOfRangeException"/> beyond the chip's range, before anything is sent.
    /// A member whose command is among a chip's <see cref="DcsChip.MissingOpcodes"/> throws <see cref="NotSupportedException"/>.
    /// </remarks>
    public abstract partial class DcsDisplay : Display
    {
        // MADCTL's bits (ST7789H2 9.1.28).
        private const int RowsReversed = 0x80;
        private const int ColumnsReversed = 0x40;
        private const int AxesSwapped = 0x20;
        private const int BlueFirst = 0x08;

        // COLMOD's values. The high digit concerns only the ST7789's RGB interface, which has no 12-bit mode (ST7789H2 9.1.32).
        private const byte TwelveBits = 0x53;
        private const byte SixteenBits = 0x55;
        private const byte EighteenBits = 0x66;

        private bool _isIdle;

        private protected DcsDisplay(Panel panel, Link link, BusDialect dialect, bool scrolls)
            : base(panel, link, dialect) => Scrolling = scrolls ? new DcsScroller(this) : null;

        /// <summary>Whether the glass shows only eight colours, from the top bit of each channel, which saves power.</summary>
        public bool IsIdle
        {
            get => _isIdle;
            set
            {
                RequireCommand(Dcs.IdleOn);
                BeginChange();
                _isIdle = value;
                WriteIdle();
                EndChange();
            }
        }

        private protected DcsSpec Spec => (DcsSpec)Panel.Spec;

        /// <summary>Makes the chip's TE pin go high between frames.</summary>
        /// <param name="everyLine">Whether it goes high between lines too.</param>
        public void StartTearingSignal(bool everyLine = false)
        {
            RequireCommand(Dcs.TearingOn);

            // TEON is ignored while the signal is on (GC9102 6.2.27).
            Set(Dcs.TearingOff, new byte[0]);
            Set(Dcs.TearingOn, everyLine ? 1 : 0);
        }

        /// <summary>Keeps the TE pin low.</summary>
        public void StopTearingSignal() => SetInSlot(RequireCommand(Dcs.TearingOn), Dcs.TearingOff);

        /// <summary>
        /// Waits for the next pulse after <see cref="StartTearingSignal"/>: the moment to start drawing.
        /// It polls <see cref="Wiring.Signal"/>, for which the framework allocates.
        /// </summary>
        /// <returns>False if the time ran out first.</returns>
        /// <exception cref="InvalidOperationException">The wiring has no signal pin.</exception>
        public bool WaitForTearingSignal(int timeoutMilliseconds) => WaitForEdge(true, timeoutMilliseconds);

        /// <summary>Chooses one of the chip's four gamma curves.</summary>
        /// <param name="curve">
        /// 1 to 4. On an ST7789 they are gamma 2.2, 1.8, 2.5 and 1.0; on the others it depends on the module.
        /// </param>
        public void SetGammaCurve(int curve) =>
            Set(RequireCommand(Dcs.GammaCurve), 1 << Codes.Step(curve, 1, 4, 1, nameof(curve)));

        private protected override void ResetChip()
        {
            DcsSpec spec = Spec;
            if (!TryResetByPin(spec.SettleMilliseconds))
            {
                // The chip may just have been powered, or a host that rebooted may just have woken it (ST7789H2 9.1.2).
                Wait(spec.SettleMilliseconds);
                if (spec.Lacks(Dcs.SoftwareReset))
                {
                    Send(Dcs.DisplayOff);
                    ForgetModes();
                }
                else
                {
                    Send(Dcs.SoftwareReset);
                }
            }

            if (spec.ReloadsOnSleepOut)
            {
                Unlock();
                SendInitTable();
            }

            Send(Dcs.SleepOut);
            Unlock();
        }

        /// <summary>Opens the maker's registers to the init table, on a chip whose table does not do that itself.</summary>
        private protected virtual void Unlock()
        {
        }

        private protected override void EnterSleep() => Send(Dcs.SleepIn);

        private protected override void LeaveSleep()
        {
            Send(Dcs.SleepOut);
            if (!Spec.ReloadsOnSleepOut)
            {
                WriteRowModes();
                return;
            }

            // A table may hold more than the maker's registers, so all settings follow it.
            Unlock();
            SendInitTable();
            WriteSettings();
            WriteDisplayOn(IsOn);
        }

        private protected override void ForgetModes()
        {
            if (!Spec.Lacks(Dcs.TearingOn))
            {
                Send(Dcs.TearingOff);
            }

            if (Scrolling != null)
            {
                Send(Dcs.NormalMode);
                Send(Dcs.ScrollArea, Codes.Words(0, Panel.RamHeight, 0));
                Send(Dcs.ScrollStart, 0, 0);
            }
        }

        private protected override void WriteSettings()
        {
            base.WriteSettings();
            WriteIdle();
            WriteRowModes();
        }

        private protected override void WriteOrientation()
        {
            Send(
                Dcs.AddressMode,
                (ReversesRows ? RowsReversed : 0)
                    | (ReversesColumns ? ColumnsReversed : 0)
                    | (SwapsAxes ? AxesSwapped : 0)
                    | (Panel.SubpixelOrder == SubpixelOrder.Bgr ? BlueFirst : 0));
            WritePartialMode();
        }

        private protected override void WriteColorDepth() => SendOutsidePartialMode(
            Dcs.PixelFormat,
            Codes.Bytes(
                ColorDepth == ColorDepth.Rgb565 ? SixteenBits : ColorDepth == ColorDepth.Rgb666 ? EighteenBits : TwelveBits));

        private protected override void WriteInversion(bool on) => Send(on ? Dcs.InversionOn : Dcs.InversionOff);

        private protected override void WriteDisplayOn(bool on) => Send(on ? Dcs.DisplayOn : Dcs.DisplayOff);

        /// <summary>
        /// Sets a mode's bit in a register with one for each: normal in bit 2, idle in bit 1 and partial in bit 0.
        /// </summary>
        private protected void SetModeBit(int opcode, byte afterReset, DcsDisplayMode mode, bool on) =>
            SetBits(opcode, afterReset, 4 >> Codes.Mode(mode), on ? 7 : 0);

        /// <summary>Returns the opcode if the chip has it.</summary>
        private protected int RequireCommand(int opcode) => Spec.Lacks(opcode) ? throw NoCommand(opcode) : opcode;

        private protected Exception NoCommand(int opcode) =>
            new NotSupportedException($"The {Spec.Name} has no command {Codes.Hex(opcode)}.");

        private void WriteIdle()
        {
            if (!Spec.Lacks(Dcs.IdleOn))
            {
                SendOutsidePartialMode(_isIdle ? Dcs.IdleOn : Dcs.IdleOff);
            }
        }
    }
}
