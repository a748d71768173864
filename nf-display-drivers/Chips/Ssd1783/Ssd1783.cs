using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    /// <summary>A colour STN display with a Solomon Systech SSD1783.</summary>
    public sealed partial class Ssd1783 : Display
    {
        // The datasheet gives no waits. These are the ones that drivers of its relatives keep.
        private const int ResetMilliseconds = 5;
        private const int BoosterMilliseconds = 100;

        private const int BlockRows = Ssd1783Spec.BlockRows;
        private const int FewestScannedRows = 32;
        private const int DefaultInversionLines = 17;

        private readonly int _scannedRows;

        // The power circuits as they are while awake.
        private byte _power;

        // The pixels that the last area still lacks. 5Ch is not said to rewind the counter, so the window is then set again.
        private int _unwritten;

        // 1 at 12 bits, else 0.
        private int _pairsPixels;

        internal Ssd1783(Panel panel, Link link)
            : base(panel, link, Dialect())
        {
            int rows = (int)Numbers.Max(FewestScannedRows, panel.OffsetY + panel.Height);

            // An init table's own duty counts: the inversion has to suit the rows that are really scanned.
            _scannedRows = ((Held(Op.Duty, Codes.Bytes(0, (rows - 1) / BlockRows))[1] & 63) + 1) * BlockRows;
            _power = HeldByte(Op.Power, 0);
            Scrolling = new Ssd1783Scroller(this);
        }

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new Ssd1783 Open(Panel panel, Wiring wiring) =>
            (Ssd1783)Display.Open(ChipList.Expect(panel, Chip.Ssd1783, Chip.Ssd1783), wiring);

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            int count = width * height;
            if (count >= FewestEnginePixels && _fillsByEngine && width > 1 && height > 1)
            {
                FillByEngine(x + OriginX, y + OriginY, width, height, color);
                return;
            }

            Select(x, y, width, height);
            Pixels.Fill(color, count);
            _unwritten -= count;
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            Select(x, y, width, height);
            Pixels.Begin(width * height);
        }

        internal override void WritePixels(ushort[] source, int offset, int count)
        {
            Pixels.Write(source, offset, count);
            _unwritten -= count;
        }

        // The datasheet's one sample (11.26): 15.4 V at a bias of 1/9, from the 7X booster.
        private protected override byte[] DefaultInitTable() => new byte[]
        {
            Op.Contrast, 2, 0x14, 0x05, 0,
            Op.Power, 1, 0x0F, 0,
        };

        // There is no reset command, so without the pin each register has to be given its value of 9.2.
        private protected override void ResetChip()
        {
            if (!TryResetByPin(ResetMilliseconds))
            {
                Wait(Ssd1783Spec.LongestShapeMilliseconds);
            }

            PowerDown();
            StartClock();
            Send(Op.Duty, 0, (_scannedRows / BlockRows) - 1, 0);

            // Neither 17 nor 13 lines suit every duty (11.24), but no duty is a multiple of both.
            Send(Op.Frame, 8, (_scannedRows % DefaultInversionLines == 0 ? 13 : DefaultInversionLines) - 1);
            Send(Op.Contrast, 32, 0);
            Send(Op.Bias, 2);
            Send(Op.Temperature, 2);
            Send(Op.ComDirection, 0);
            Send(Op.ComSequence, 0xC0, 0, 0);
            Send(Op.Modulation, 0x28, 0x0E, 0x05);
        }

        private protected override void WriteSettings()
        {
            if (_engineMayBeBusy)
            {
                // A call threw in the middle of a shape.
                Wait(Ssd1783Spec.LongestShapeMilliseconds);
                _engineMayBeBusy = false;
            }

            base.WriteSettings();
            Send(Op.EngineOptions, Filled);
            Scroller.Write();
        }

        private protected override void ClearRam()
        {
            Bus.SelectArea(0, 0, Ssd1783Spec.Columns, Ssd1783Spec.Pages);
            Pixels.Fill(Rgb565.Black, Ssd1783Spec.Columns * Ssd1783Spec.Pages);
        }

        private protected override void SwitchOn()
        {
            Wait(BoosterMilliseconds);
            base.SwitchOn();
        }

        private protected override void EnterSleep()
        {
            PowerDown();
            Send(Op.SleepIn);
            Send(Op.OscillatorOff);
        }

        private protected override void LeaveSleep()
        {
            StartClock();
            Send(Op.Power, _power);
            Scroller.Write();
            SwitchOn();
        }

        private protected override void WriteOrientation()
        {
            WriteDataControl(false);
            WritePartialMode();
        }

        private protected override void WriteColorDepth()
        {
            WriteDataControl(false);
            WriteGrayTable();
        }

        private protected override void WriteInversion(bool on) => Send(on ? Op.Inverse : Op.Normal);

        private protected override void WriteDisplayOn(bool on) => Send(on ? Op.DisplayOn : Op.DisplayOff);

        private static BusDialect Dialect() => new()
        {
            Nop = Op.Nop,
            Filler = Op.Nop,
            SetColumns = Op.Columns,
            SetRows = Op.Pages,
            WriteRam = Op.WriteRam,
            HasByteAddresses = true,
        };

        // Unlike a DCS chip's, the column range stays the RAM's columns when the axes are exchanged.
        private void Select(int x, int y, int width, int height)
        {
            x += OriginX;
            y += OriginY;
            if (_unwritten != 0)
            {
                Bus.ForgetArea();
            }

            // At 12 bits an odd last pixel gets a partner, which may move the counter on: such an area never comes out even.
            _unwritten = (width * height) + (width & height & _pairsPixels);
            if (SwapsAxes)
            {
                Bus.SelectArea(y, x, height, width);
            }
            else
            {
                Bus.SelectArea(x, y, width, height);
            }
        }

        /// <summary>
        /// Direction, colour arrangement and depth share a command (11.4). The engine gets plain addresses and colours.
        /// </summary>
        private void WriteDataControl(bool forEngine)
        {
            int direction =
                (ReversesRows ? 1 : 0) | (ReversesColumns ? 2 : 0) | (SwapsAxes ? 4 : 0);
            int arrangement = (Panel.SubpixelOrder == SubpixelOrder.Bgr ? 1 : 0) | _alternation;
            ColorDepth colors = ColorDepth;
            int depth = colors == ColorDepth.Rgb565 ? 0 : colors == ColorDepth.Rgb332 ? 1 : colors == ColorDepth.Rgb444 ? 2 : 3;
            int table = _grayTable == null ? 0 : 4;
            _pairsPixels = colors == ColorDepth.Rgb444 ? 1 : 0;
            _fillsByEngine = (direction | arrangement | depth | table) == 0 && CanIdleOnTheWire;
            Send(Op.DataControl, forEngine ? 0 : direction, arrangement, forEngine ? depth : depth | table);
        }

        private void PowerDown()
        {
            Send(Op.DisplayOff);
            Send(Op.Power, 0);
        }

        private void StartClock()
        {
            Send(Op.OscillatorOn);
            Send(Op.SleepOut);
        }
    }
}
