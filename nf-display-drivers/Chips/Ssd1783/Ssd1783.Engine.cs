using System;
using Op = NfDisplayDrivers.Ssd1783Op;

namespace NfDisplayDrivers
{
    // The drawing engine (Table 7). A point is a RAM address as the engine takes it: the column, then the row, in one word.
    public sealed partial class Ssd1783
    {
        // Options (92h). Between calls the chip holds Filled, so that an ordinary fill has no odd byte to send.
        private const byte Outlined = 0x00;
        private const byte Filled = 0x01;
        private const byte DimsToBlack = 0x40;

        // At 15 MHz a word takes 1,067 ns and the engine 340 ns a pixel, so a word of NOPs outlasts three pixels: a full screen
        // takes 7.5 ms in place of 22.5. Thread.Sleep would add 10 ms to the engine's 7.2, and polling BUSY allocates.
        private const int PixelsPerWord = 3;
        private const int PixelsPerMillisecond = 2900;

        // From here the engine saves 1.5 ms, an estimate of what refilling the buffers and resending the window may cost.
        private const int FewestEnginePixels = 2048;

        // For a word of parameters that a shape does not have.
        private const int None = -1;

        private bool _fillsByEngine;
        private bool _engineMayBeBusy;

        // The words take long enough only within the rating, and 9-bit NOPs would have to be packed one by one.
        private bool CanIdleOnTheWire => Bus.CarriesPlainWords && !Bus.IsExact && !Panel.AllowOverclock;

        /// <summary>
        /// Has the chip draw a line, with pixels of its own choosing. The engine has only lines that run down and to the right
        /// on the glass; any other, and any that needs clipping, is left to <see cref="Surface.DrawLine"/>.
        /// </summary>
        public void EngineDrawLine(int x0, int y0, int x1, int y1, ushort color)
        {
            int from = PointAt(x0, y0);
            int to = PointAt(x1, y1);
            int columns = (to >> 8) - (from >> 8);
            int rows = (byte)to - (byte)from;
            if (!IsInsideClip(x0, y0, 1, 1) || !IsInsideClip(x1, y1, 1, 1) || columns * rows <= 0)
            {
                DrawLine(x0, y0, x1, y1, color);
                return;
            }

            int pixels = (columns * rows) + (columns > 0 ? columns + rows : -columns - rows) + 1;
            Run(Op.Line, Filled, pixels, columns > 0 ? from : to, columns > 0 ? to : from, EngineColor(color));
        }

        /// <summary>Has the chip outline a rectangle.</summary>
        /// <exception cref="ArgumentException">The shape is under 2 by 2, or not wholly inside the clip rectangle.</exception>
        public void EngineDrawRectangle(int x, int y, int width, int height, ushort color) =>
            RunOnBox(Op.Rectangle, Outlined, x, y, width, height, EngineColor(color), 0);

        /// <summary>Has the chip fill a rectangle, with a border one pixel wide.</summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineFillRectangle(int x, int y, int width, int height, ushort border, ushort fill) =>
            RunOnBox(Op.Rectangle, Filled, x, y, width, height, EngineColor(border), EngineColor(fill));

        /// <summary>
        /// As <see cref="EngineFillRectangle"/>, with a fill that changes by one level for every <paramref
        /// name="pixelsPerLevel"/> (1, 2, 4 or 8) from a point inside the rectangle, measured along x, along y or along both.
        /// </summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineFillGradient(
            int x, int y, int width, int height, ushort border, ushort fill,
            int fromX, int fromY, bool alongX, bool alongY, int pixelsPerLevel)
        {
            CheckBox(x, y, width, height);
            Require.InRange(fromX, x, x + width - 1, nameof(fromX));
            Require.InRange(fromY, y, y + height - 1, nameof(fromY));
            int axes = ((SwapsAxes ? alongY : alongX) ? 4 : 0) | ((SwapsAxes ? alongX : alongY) ? 8 : 0);
            int slope = Codes.Halvings(pixelsPerLevel, nameof(pixelsPerLevel)) << 4;

            // The border's two bytes carry the starting point, so the border needs a second pass.
            RunOnBox(Op.Rectangle, Filled | axes | slope, x, y, width, height, PointAt(fromX, fromY), EngineColor(fill));
            EngineDrawRectangle(x, y, width, height, border);
        }

        /// <summary>Has the chip outline a circle, with pixels of its own choosing.</summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineDrawCircle(int centerX, int centerY, int radius, ushort color) =>
            RunCircle(Outlined, centerX, centerY, radius, color, color);

        /// <summary>Has the chip fill a circle, with a border one pixel wide.</summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineFillCircle(int centerX, int centerY, int radius, ushort border, ushort fill) =>
            RunCircle(Filled, centerX, centerY, radius, border, fill);

        /// <summary>Has the chip copy a rectangle of the screen, so that its top left corner is at another place.</summary>
        /// <exception cref="ArgumentException">
        /// The rectangle is under 2 by 2 pixels, it or its copy is not wholly inside the clip rectangle, or the two overlap.
        /// </exception>
        public void EngineCopy(int x, int y, int width, int height, int toX, int toY)
        {
            int from = CheckBox(x, y, width, height);
            int to = CheckBox(toX, toY, width, height);
            if (toX < x + width && x < toX + width && toY < y + height && y < toY + height)
            {
                throw new ArgumentException("The copy overlaps its source.");
            }

            // Twice the time, in case reading a pixel takes as long as writing it.
            Run(Op.Copy, Filled, 2 * width * height, from, from + Diagonal(width, height), to);
        }

        /// <summary>Has the chip take a rectangle 75% of the way to black or to white. Doing it again changes nothing.</summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineDim(int x, int y, int width, int height, bool toBlack) =>
            RunOnBox(Op.Dim, toBlack ? DimsToBlack : 0, x, y, width, height);

        /// <summary>Has the chip make a rectangle black.</summary>
        /// <inheritdoc cref="EngineDrawRectangle" path="/exception"/>
        public void EngineClear(int x, int y, int width, int height) => RunOnBox(Op.Clear, Filled, x, y, width, height);

        // Only while the data control register is all zeros: then no reading of the datasheet tells this from a RAM write.
        private void FillByEngine(int column, int row, int width, int height, int color)
        {
            DisplayBus bus = Bus;
            BeginShape();
            int corner = (column << 8) | row;
            bus.Command(Op.Rectangle);
            bus.Word(corner);
            bus.Word(corner + Diagonal(width, height));
            bus.Word(color);
            bus.Word(color);
            IdleOnTheWire(width * height);
            EndShape();
        }

        private void RunCircle(int options, int x, int y, int radius, int border, int fill)
        {
            Require.InRange(radius, 1, byte.MaxValue, nameof(radius));
            int size = (2 * radius) + 1;
            CheckBox(x - radius, y - radius, size, size);
            Run(Op.Circle, options, size * size, PointAt(x, y), radius, EngineColor(border), EngineColor(fill));
        }

        private void RunOnBox(int opcode, int options, int x, int y, int width, int height, int border = None, int fill = None)
        {
            int corner = CheckBox(x, y, width, height);
            Run(opcode, options, width * height, corner, corner + Diagonal(width, height), border, fill);
        }

        // The engine is not said to follow the scan directions or the grey table, so it runs with neither.
        private void Run(int opcode, int options, int pixels, int first, int second, int third, int fourth = None)
        {
            byte[] parameters = Codes.Words(Codes.Ints(first, second, third, fourth));
            int count = third == None ? 4 : fourth == None ? 6 : 8;
            if (opcode == Op.Circle)
            {
                // Its radius is the only parameter of one byte.
                Array.Copy(parameters, 3, parameters, 2, --count - 2);
            }

            BeginShape();
            WriteDataControl(true);
            Send(Op.EngineOptions, options);
            Bus.Send(opcode, parameters, 0, count);
            int milliseconds = (pixels / PixelsPerMillisecond) + 1;
            if (Link.Has(ControlLine.Signal))
            {
                // If BUSY stays high, the datasheet's time has passed all the same.
                Link.WaitForSignal(false, milliseconds);
            }
            else if (CanIdleOnTheWire)
            {
                IdleOnTheWire(pixels);
            }
            else
            {
                Link.Wait(milliseconds);
            }

            Send(Op.EngineOptions, Filled);
            WriteDataControl(false);
            EndShape();
        }

        private void IdleOnTheWire(int pixels)
        {
            Bus.Unsettled = true;
            Link.ToggleDataCommand();
            Bus.Sink.Fill((Op.Nop << 8) | Op.Nop, (pixels / PixelsPerWord) + 1);
            Link.ToggleDataCommand();
            Bus.Unsettled = false;
        }

        // The engine may borrow the address counters.
        private void BeginShape()
        {
            BeginChange();
            Bus.ForgetArea();
            _engineMayBeBusy = true;
        }

        private void EndShape()
        {
            _engineMayBeBusy = false;
            EndChange();
        }

        private bool IsInsideClip(int x, int y, int width, int height) =>
            x >= ClipLeft && y >= ClipTop && x <= ClipRight - width && y <= ClipBottom - height;

        /// <summary>Returns the box's corner with the lowest addresses.</summary>
        private int CheckBox(int x, int y, int width, int height)
        {
            if (width < 2 || height < 2 || !IsInsideClip(x, y, width, height))
            {
                throw new ArgumentException("The engine needs a shape of 2x2 or more, wholly inside the clip rectangle.");
            }

            Revoke(x, y, x + width, y + height, null);
            return PointAt(x, y, width, height);
        }

        private int PointAt(int x, int y, int width = 1, int height = 1)
        {
            bool swapped = SwapsAxes;
            int column = swapped ? y : x;
            column = Panel.OffsetX + (ReversesColumns ? Panel.Width - column - (swapped ? height : width) : column);
            return (column << 8) | RamRowOf(swapped ? x : y, swapped ? width : height);
        }

        private int Diagonal(int width, int height) =>
            SwapsAxes ? ((height - 1) << 8) | (width - 1) : ((width - 1) << 8) | (height - 1);

        // At 8 bits too the engine takes 12, as RRRRGGGG xxxxBBBB.
        private int EngineColor(int color) => ColorDepth <= ColorDepth.Rgb666
            ? color
            : (color & 0xF000) | ((color << 1) & 0x0F00) | ((color >> 1) & 0x000F);
    }
}
