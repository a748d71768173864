using System;

namespace NfDisplayDrivers
{
    /// <summary>
    /// A display of any chip: a <see cref="Surface"/> that can also turn, sleep and restart. For what only one chip can do,
    /// open it through that chip's class, as in <c>St7789.Open</c>.
    /// </summary>
    /// <remarks>
    /// If a transfer throws, the exception reaches the caller and the next call starts afresh.
    /// While the display sleeps, drawing and settings throw <see cref="InvalidOperationException"/>.
    /// </remarks>
    public abstract partial class Display : Surface, IDisposable
    {
        internal readonly DisplayBus Bus;
        internal readonly Link Link;
        internal readonly Panel Panel;

        private protected PixelWriter Pixels = null!;

        /// <summary>Null on a chip without one. A text console borrows it.</summary>
        private protected Scroller? Scrolling;

        /// <summary>Whether the driver sends an area in pieces, and so has to see all of its pixels.</summary>
        private protected bool SplitsAreas;

        private protected Display(Panel panel, Link link, BusDialect dialect)
        {
            Panel = panel;
            Link = link;
            Bus = DisplayBus.For(link, dialect);
            _colorDepth = panel.ColorDepth;
            Turn(panel.Rotation, false);
        }

        internal override void FillArea(int x, int y, int width, int height, int color)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            Bus.SelectArea(x + OriginX, y + OriginY, width, height);
            Pixels.Fill(color, width * height);
        }

        internal override void OpenArea(int x, int y, int width, int height)
        {
            if (IsWatched)
            {
                NoteArea(x, y, width, height);
            }

            Bus.SelectArea(x + OriginX, y + OriginY, width, height);
            Pixels.Begin(width * height);
        }

        internal override void WritePixels(ushort[] source, int offset, int count) => Pixels.Write(source, offset, count);

        internal override void WritePixelBytes(byte[] bytes, int offset, int count)
        {
            if (Pixels == Bus.Sink && !SplitsAreas)
            {
                Bus.WriteManyBytes(bytes, offset, 2 * count);
            }
            else
            {
                base.WritePixelBytes(bytes, offset, count);
            }
        }

        internal override ushort[] BorrowScratch() =>
            SharedBand?.Target is Band { IsFreeForScratch: true } band ? band.Canvas.Ram! : Bus.Sink.BorrowScratch();

        internal override void GiveUpScratch() => Bus.Sink.Shorten();

        internal override bool TryStartBandScroll(int top, int height, int step) =>
            Scrolling != null && Scrolling.TryLend(top, height, step);

        internal override void ScrollBandTo(int offset) => Scrolling!.Move(offset);

        internal override void StopBandScroll() => Scrolling?.Halt();

        /// <summary>The writer for a depth. The default wants 6-bit channels at the top of their bytes.</summary>
        private protected virtual PixelWriter CreateWriter(ColorDepth depth) =>
            depth != ColorDepth.Rgb565 ? new PixelEncoder(Bus, depth, 2)
            : Bus.CarriesPlainWords ? Bus.Sink
            : new NineBitWriter(Bus);

        /// <summary>Blackens all of the RAM, in view or not.</summary>
        private protected virtual void ClearRam()
        {
            int columns = Panel.RamWidth;
            int rows = Panel.RamHeight;
            Bus.SelectArea(0, 0, SwapsAxes ? rows : columns, SwapsAxes ? columns : rows);
            Pixels.Fill(Rgb565.Black, columns * rows);
        }
    }
}
