namespace NfDisplayDrivers
{
    /// <summary>What the ST7735R, ST7789 and GC9102 have in common.</summary>
    public abstract partial class DcsDisplay : Display
    {
        // MADCTL's bits (ST7789H2 9.1.28).
        private const int RowsReversed = 0x80;
        private const int ColumnsReversed = 0x40;
        private const int AxesSwapped = 0x20;
        private const int BlueFirst = 0x08;

        private protected DcsDisplay(Panel panel, Link link, BusDialect dialect)
            : base(panel, link, dialect)
        {
        }

        private protected override void ResetChip()
        {
            if (!TryResetByPin(DcsSpec.SettleMilliseconds))
            {
                // The chip may just have been powered, or a host that rebooted may just have woken it (ST7789H2 9.1.2).
                Bus.Link.Wait(DcsSpec.SettleMilliseconds);
                Send(Dcs.SoftwareReset);
            }

            Send(Dcs.SleepOut);
        }

        private protected override void EnterSleep() => Send(Dcs.SleepIn);

        private protected override void LeaveSleep() => Send(Dcs.SleepOut);

        private protected override void WriteOrientation() => Send(
            Dcs.AddressMode,
            (byte)((Orientation.ReversesRows ? RowsReversed : 0)
                | (Orientation.ReversesColumns ? ColumnsReversed : 0)
                | (Orientation.SwapsAxes ? AxesSwapped : 0)
                | (Panel.ColorOrder == ColorOrder.Bgr ? BlueFirst : 0)));

        // The high digit concerns only the ST7789's RGB interface, which has no 12-bit mode (ST7789H2 9.1.32).
        private protected override void WriteColorDepth() =>
            Send(Dcs.PixelFormat, (byte)(ColorDepth == ColorDepth.Rgb565 ? 0x55 : ColorDepth == ColorDepth.Rgb666 ? 0x66 : 0x53));

        private protected override void WriteInversion(bool on) => Send(on ? Dcs.InversionOn : Dcs.InversionOff);

        private protected override void WriteDisplayOn(bool on) => Send(on ? Dcs.DisplayOn : Dcs.DisplayOff);
    }
}
