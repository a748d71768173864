namespace NfDisplayDrivers.Runner;

/// <summary>How often each pixel of a display has been sent in a frame, whether or not that changed its colour.</summary>
internal sealed class RepaintMap(Panel panel)
{
    // A square, to hold the picture in any rotation.
    private readonly int _side = Math.Max(panel.Width, panel.Height);
    private byte[]? _current;
    private byte[]? _finished;

    /// <summary>Changes whenever the counts do.</summary>
    public long Version { get; private set; }

    /// <summary>The count in the frame that is under way, or else in the last one that painted.</summary>
    public byte this[int x, int y] => (_current ?? _finished)?[(y * _side) + x] ?? 0;

    /// <param name="display">The program's own <see cref="Display"/>.</param>
    /// <param name="x">The area's left edge, as the display is told it.</param>
    /// <param name="y">Its top edge.</param>
    /// <param name="width">Its width.</param>
    /// <param name="height">Its height.</param>
    public void Mark(object display, int x, int y, int width, int height)
    {
        _current ??= new byte[_side * _side];
        Version++;
        (Func<int, int> columnOf, Func<int, int> rowOf) = Scrolled(display);
        for (int row = Math.Max(y, 0); row < Math.Min(y + height, _side); row++)
        {
            for (int column = Math.Max(x, 0); column < Math.Min(x + width, _side); column++)
            {
                ref byte count = ref _current[(rowOf(row) * _side) + columnOf(column)];
                count = byte.CreateSaturating(count + 1);
            }
        }
    }

    public void EndFrame() => (_finished, _current) = (_current ?? _finished, null);

    // Drawing addresses the lines as they were before the chip scrolled them.
    private (Func<int, int> Column, Func<int, int> Row) Scrolled(object display)
    {
        static int Same(int line) => line;
        if (Twin.Read<object?>(display, "Scrolling") is not { } scroller
            || Twin.Read<int>(scroller, "Shift") is not (> 0 and var shift))
        {
            return (Same, Same);
        }

        bool reversed = Twin.Read<bool>(display, nameof(Display.ReversesRows));
        int length = Twin.Read<int>(scroller, "Length");
        int top = Twin.Read<int>(scroller, "Top") - panel.OffsetY;
        (top, shift) = reversed ? (panel.Height - top - length, length - shift) : (top, shift);
        int Moved(int line) => line >= top && line < top + length ? top + ((line - top + length - shift) % length) : line;
        return Twin.Read<bool>(display, nameof(Display.SwapsAxes)) ? (Moved, Same) : (Same, Moved);
    }
}
