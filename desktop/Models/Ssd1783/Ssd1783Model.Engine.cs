namespace NfDisplayDrivers.Models;

// The drawing engine (Table 7). Its figures do not fix the pixels of lines, circles and gradients: those are inferred.
internal sealed partial class Ssd1783Model
{
    // For a supply of 2.4 to 3.0 V, the slower case.
    private const int NanosecondsPerPixel = 340;

    private long _drawingUntil;
    private long _busyUntil;
    private int _pixelsDrawn;

    /// <summary>BUSY. It stays high for the slowest reading of "per pixel": the bounding box, twice over for a copy.</summary>
    public override bool SignalLevel => Clock.Nanoseconds < _busyUntil;

    /// <summary>Drawing commands carried out so far.</summary>
    public int EngineCommands { get; private set; }

    private int FillOptions => Stored(Op.FillOptions)[0];

    private bool Fills => (FillOptions & 1) != 0;

    protected override bool Accepts(RegisterInfo command)
    {
        bool usesRam = command.Opcode is Op.Write or Op.Line or Op.Rectangle or Op.Circle or Op.Copy or Op.Dim or Op.Clear;
        if (usesRam && Clock.Nanoseconds < _drawingUntil)
        {
            Report("8.25", $"{command} came {_drawingUntil - Clock.Nanoseconds} ns before the drawing engine had finished");
            return false;
        }

        if (SignalLevel && (usesRam || command.Opcode is Op.Columns or Op.Pages or Op.DataControl or Op.FillOptions or Op.Sleep))
        {
            Caution("8.25", $"{command} came while the drawing engine may still have been busy");
        }

        return true;
    }

    private string? Draw(byte opcode, ReadOnlySpan<byte> p)
    {
        Box box = opcode == Op.Circle ? new(p[0] - p[2], p[1] - p[2], p[0] + p[2], p[1] + p[2]) : new(p[0], p[1], p[2], p[3]);
        if (CheckShape(opcode, box, p) is string rule)
        {
            return rule;
        }

        CheckEngineSettings();
        _pixelsDrawn = 0;
        switch (opcode)
        {
            case Op.Line:
                DrawLine(box, EngineColor(p[4..]));
                break;
            case Op.Rectangle:
                DrawRectangle(box, EngineColor(p[4..]), EngineColor(p[6..]), p[4], p[5]);
                break;
            case Op.Circle:
                DrawCircle(box, p[2], EngineColor(p[3..]), EngineColor(p[5..]));
                break;
            case Op.Copy:
                Copy(box, p[4] - box.Left, p[5] - box.Top);
                break;
            default:
                Paint(box, opcode == Op.Dim ? Dimmed : (_, _) => 0);
                break;
        }

        StartBusyTime(box.Clipped, passes: opcode == Op.Copy ? 2 : 1);
        return null;
    }

    private string? CheckShape(byte opcode, Box box, ReadOnlySpan<byte> p) => opcode switch
    {
        Op.Circle => p[2] == 0 ? "the radius must be 1 to 255" : null,
        _ when box.Left >= box.Right || box.Top >= box.Bottom || box != box.Clipped => "need x1 < x2 <= 131 and y1 < y2 <= 159",
        Op.Rectangle when (FillOptions & 0x0C) != 0 && !box.Contains(p[4], p[5]) => "the gradient must start inside the box",
        _ => null,
    };

    private void CheckEngineSettings()
    {
        if (ReversesColumns || ReversesPages || AdvancesPagesFirst)
        {
            Caution("Table 7", "the drawing engine is not said to follow the scan directions of BCh");
        }

        if (UsesLookUpTable)
        {
            Caution("Table 7", "the drawing engine is not said to use the look-up table");
        }

        if (IsAsleep || !IsOscillatorOn)
        {
            Caution("Table 7", "the drawing engine is not said to run in sleep or without the oscillator");
        }
    }

    private void StartBusyTime(Box box, int passes)
    {
        EngineCommands++;
        _drawingUntil = Clock.Nanoseconds + ((long)_pixelsDrawn * NanosecondsPerPixel);
        _busyUntil = Clock.Nanoseconds + ((long)box.Area * passes * NanosecondsPerPixel);

        // The engine may well borrow the address counters.
        if (box.Area > 0)
        {
            _columns = new Axis(box.Left, box.Right, IsLeftByEngine: true);
            _pages = new Axis(box.Top, box.Bottom, IsLeftByEngine: true);
        }
    }

    private int EngineColor(ReadOnlySpan<byte> p) =>
        BitsPerPixel >= 16
            ? Decode((p[0] << 8) | p[1], 16, lookUp: false)
            : Decode((p[0] << 4) | (p[1] & 0x0F), 12, lookUp: false);

    private void DrawLine(Box box, int color)
    {
        int across = box.Right - box.Left;
        int down = box.Bottom - box.Top;
        int steps = Math.Max(across, down);
        for (int i = 0; i <= steps; i++)
        {
            Plot(box.Left + (((i * across) + (steps / 2)) / steps), box.Top + (((i * down) + (steps / 2)) / steps), color);
        }
    }

    private void DrawRectangle(Box box, int border, int fill, int originX, int originY)
    {
        var inside = new Box(box.Left + 1, box.Top + 1, box.Right - 1, box.Bottom - 1);
        Paint(box, (x, y) => !inside.Contains(x, y) ? border : Fills ? Graded(fill, x - originX, y - originY) : null);
    }

    /// <summary>Each channel loses one of its 64 levels for every 1, 2, 4 or 8 pixels from the gradient's start.</summary>
    private int Graded(int color, int across, int down)
    {
        int distance = ((FillOptions & 4) != 0 ? Math.Abs(across) : 0) + ((FillOptions & 8) != 0 ? Math.Abs(down) : 0);
        int loss = 4 * (distance >> ((FillOptions >> 4) & 3));
        return Channel(16) | Channel(8) | Channel(0);

        int Channel(int shift) => Math.Max(0, ((color >> shift) & 0xFF) - loss) << shift;
    }

    private void DrawCircle(Box box, int radius, int border, int fill)
    {
        Paint(box, (x, y) =>
        {
            int across = Math.Abs(x - box.Left - radius);
            int down = Math.Abs(y - box.Top - radius);
            bool isInterior = IsInDisc(across + 1, down) && IsInDisc(across, down + 1);
            return !IsInDisc(across, down) ? null : !isInterior ? border : Fills ? fill : null;
        });

        bool IsInDisc(int across, int down) => (across * across) + (down * down) <= radius * (radius + 1);
    }

    private void Copy(Box from, int right, int down)
    {
        if (Math.Abs(right) <= from.Right - from.Left && Math.Abs(down) <= from.Bottom - from.Top)
        {
            Caution("11.31", "a copy that overlaps its source superimposes on it");
        }

        var to = new Box(from.Left + right, from.Top + down, from.Right + right, from.Bottom + down);
        Paint(to, (x, y) => RamAt(x - right, y - down));
    }

    /// <summary>Forcing each channel's top two bits moves it 75% of the way, and a repeat changes nothing (11.32).</summary>
    private int? Dimmed(int x, int y) => (FillOptions & 0x40) != 0 ? RamAt(x, y) & 0x3F3F3F : RamAt(x, y) | 0xC0C0C0;

    private void Paint(Box shape, Func<int, int, int?> colorAt)
    {
        Box box = shape.Clipped;
        if (box != shape)
        {
            Caution("Table 7", "the drawing engine is not said to clip at the edge of the screen");
        }

        for (int y = box.Top; y <= box.Bottom; y++)
        {
            for (int x = box.Left; x <= box.Right; x++)
            {
                if (colorAt(x, y) is int color)
                {
                    Plot(x, y, color);
                }
            }
        }
    }

    private void Plot(int x, int y, int color)
    {
        _ram[(y * RamWidth) + x] = color | WrittenFlag;
        _pixelsDrawn++;
    }

    private readonly record struct Box(int Left, int Top, int Right, int Bottom)
    {
        /// <summary>The part that the engine can reach, which leaves out the eight hidden rows.</summary>
        public Box Clipped =>
            new(Math.Max(Left, 0), Math.Max(Top, 0), Math.Min(Right, RamWidth - 1), Math.Min(Bottom, ComLines - 1));

        public int Area => Math.Max(0, Right - Left + 1) * Math.Max(0, Bottom - Top + 1);

        public bool Contains(int x, int y) => x >= Left && x <= Right && y >= Top && y <= Bottom;
    }
}
