using Op = NfDisplayDrivers.Pt6891Op;

namespace NfDisplayDrivers
{
    /// <summary>An OLED display with a Princeton PT6891: colour on 128x32 of RAM, or mono on 128x96.</summary>
    public sealed partial class Pt6891 : Display
    {
        // The datasheet gives no time for VHA. This allows for a boost converter's soft start.
        private const int SupplyMilliseconds = 100;

        // Whether a setting may have to wait for the next frame, and not only for the next line (section 5).
        private bool _mayBeScanning;

        internal Pt6891(Panel panel, Link link)
            : base(panel, link, new BusDialect { Nop = BusDialect.None })
        {
            SplitsAreas = true;
            _framePulse = link.Has(ControlLine.Signal);
            Bus.Dialect.Filler = Op.FramePulse + (_framePulse ? 1 : 0);
            if (panel.RamHeight == Pt6891Spec.MonoRows)
            {
                // 1-bit mode overwrites the start of this table, so the driver has to know it.
                _gamma[Red] = RedGammaOf(InitTable());
            }
        }

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new Pt6891 Open(Panel panel, Wiring wiring) =>
            (Pt6891)Display.Open(ChipList.Expect(panel, Chip.Pt6891, Chip.Pt6891), wiring);

        // The values of RiTdisplay's application note for its P43202, the one module whose values are published.
        private protected override byte[] DefaultInitTable()
        {
            const int GammaBytes = CommandTable.Overhead + GammaLevels + CommandTable.Overhead;
            byte[] oneColor =
            {
                // The note's curve is a power of 1.8 that ends at 250, lifted at the start so that it always rises.
                Op.RedGamma, GammaLevels,
                1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 15, 17, 19, 22, 24, 27, 29, 32, 35,
                38, 41, 45, 48, 51, 55, 59, 62, 66, 70, 74, 79, 83, 87, 92, 96, 101, 106, 111, 116, 121,
                126, 132, 137, 142, 148, 154, 160, 165, 171, 177, 184, 190, 196, 203, 209, 216, 223, 229, 236, 243, 250,
                0,
                Op.ApplyGamma, 0, 0,
                Op.Voltage, 1, 0x87, 0, // The internal regulator, at 0.86 of VHA.
                Op.LineTime, 2, 0x25, 0x01, 0, // 358 clocks.
                Op.Brightness, 3, 0x1C, 0x09, 0x12, 0, // For a VHA of 15 V.
                Op.PrechargeCurrent, 1, 0, 0,
            };

            // Green and blue have the same curve. Each copy overwrites all of the one before it but that.
            var table = new byte[(Red * GammaBytes) + oneColor.Length];
            for (int color = 0; color <= Red; color++)
            {
                oneColor[0] = (byte)(Op.GreenGamma + color);
                oneColor.CopyTo(table, color * GammaBytes);
            }

            return table;
        }

        // In standby the chip heeds neither reset, and for up to a frame before it, not even wake-up (6.3).
        private protected override void ResetChip()
        {
            if (!TryResetByPin(Pt6891Spec.LongestFrameMilliseconds))
            {
                Wait(Pt6891Spec.LongestFrameMilliseconds);
            }

            WakeUp();
            if (Link.Has(ControlLine.PanelSupply))
            {
                PowerDown();
            }

            Send(Op.SoftwareReset);
            _mayBeScanning = false;
        }

        private protected override void WriteSettings()
        {
            WriteFramePulse();
            base.WriteSettings();
        }

        private protected override void SwitchOn()
        {
            if (Link.Has(ControlLine.PanelSupply))
            {
                Link.Set(ControlLine.PanelSupply, true);
                Wait(SupplyMilliseconds);
            }

            base.SwitchOn();
        }

        private protected override void EnterSleep()
        {
            PowerDown();
            Send(Op.Standby);
        }

        private protected override void LeaveSleep()
        {
            WakeUp();
            WriteFramePulse();
            WriteMotion();
            SwitchOn();
        }

        // The supply's pin floated while the board was down, and the scan may be running.
        private protected override void ForgetModes()
        {
            _mayBeScanning = true;
            Link.Set(ControlLine.PanelSupply, true);
        }

        // A closed pin floats, and VHA has to fall before VDD does (9.10).
        private protected override void BeforeRelease()
        {
            if (Link.Has(ControlLine.PanelSupply) && !IsAsleep)
            {
                PowerDown();
            }
        }

        private protected override PixelWriter CreateWriter(ColorDepth depth) =>
            depth == ColorDepth.Monochrome ? new Pt6891Bitmap(Bus)
            : depth == ColorDepth.Rgb565 ? base.CreateWriter(depth)
            : new PixelEncoder(Bus, depth, 0);

        // A new mode resets the row count, the panning and the effect's rows, once it has taken effect (6.7).
        private protected override void WriteColorDepth()
        {
            Send(Op.EffectOff);
            ColorDepth depth = ColorDepth;
            int mode = depth == ColorDepth.Rgb666 ? 0 : depth == ColorDepth.Rgb565 ? 1 : depth == ColorDepth.Gray64 ? 2 : 3;
            Send(Op.ColorMode + mode);
            Wait(_mayBeScanning ? Pt6891Spec.LongestFrameMilliseconds : Pt6891Spec.LongestLineMilliseconds);
            Send(Op.RowCount, Panel.OffsetY + Panel.Height - 1);
            WriteGamma();
            _bitmap = Pixels as Pt6891Bitmap;
            if (_bitmap != null)
            {
                SendBitmap(0, 0, Pt6891Spec.Columns, Pt6891Spec.MonoRows);
            }

            WriteMotion();
        }

        private protected override void WriteOrientation()
        {
            _firstRow = SwapsAxes ? OriginX : OriginY;

            // The top rows of split glass are the last of its RAM, or the first when mirrored.
            int wrapped = Panel.WrappedRows;
            _seam = ReversesRows || wrapped == 0 ? Panel.Height - wrapped : wrapped;
            Send(Op.Mirror + (ReversesColumns ? 2 : 0) + (ReversesRows ? 1 : 0));
            Send(Op.SubpixelOrder + (Panel.SubpixelOrder == SubpixelOrder.Bgr ? 1 : 0));
            WriteMotion();
        }

        private protected override void WriteInversion(bool on) => Send(Op.Inversion + (on ? 1 : 0));

        private protected override void WriteDisplayOn(bool on)
        {
            _mayBeScanning = true;
            Send(on ? Op.DisplayOn - (int)_output : Op.DisplayOff);
        }

        // There is no NOP, so a 3-wire filler has to restate a setting. In standby one is sure to hold: the display is off.
        private void WakeUp()
        {
            Bus.Dialect.Filler = Op.DisplayOff;
            Send(Op.WakeUp);
        }

        private void WriteFramePulse() => Send(Bus.Dialect.Filler = Op.FramePulse + (_framePulse ? 1 : 0));

        private void PowerDown()
        {
            try
            {
                Send(Op.DisplayOff);
                Wait(Pt6891Spec.LongestFrameMilliseconds);
            }
            finally
            {
                Link.Set(ControlLine.PanelSupply, false);
            }
        }
    }
}
