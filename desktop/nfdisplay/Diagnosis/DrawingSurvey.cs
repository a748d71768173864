using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Notes which commands a recording holds and, on a MIPI DCS chip, where it draws and at what depth.</summary>
internal sealed class DrawingSurvey
{
    private const int FewestPixelsToJudgeDepth = 4;
    private const int WindowParameters = 4;

    private static readonly int[] Depths = [16, 18, 12];

    // Areas that start at the first address are kept apart, since each may be the whole RAM of some module.
    private readonly HashSet<(AddressMode Orientation, Area Area)> _fromOrigin = [];
    private readonly Dictionary<AddressMode, Area> _drawn = [];
    private readonly Dictionary<int, long> _bytesByDepth = [];
    private DcsModel? _chip;
    private Write? _write;
    private byte _opcode;
    private long _bytes;
    private long _sinceCommand;
    private long _bytesAtChipDepth;

    public HashSet<byte> Opcodes { get; } = [];

    /// <summary>The number of bytes that last followed each command.</summary>
    public Dictionary<byte, long> Lengths { get; } = [];

    /// <summary>The first window that was filled as if it were one pixel narrower or wider, and the size that was sent.</summary>
    public (Area Window, Area Sent)? Shear { get; private set; }

    public bool HasResetPulse { get; private set; }

    /// <summary>The orientation of the last write that had pixels.</summary>
    public AddressMode? Orientation { get; private set; }

    /// <summary>The depth at which the writes fill their windows exactly, if they do not at the chip's.</summary>
    public int? OtherDepth =>
        _bytesByDepth.Where(depth => depth.Value > _bytesAtChipDepth).OrderBy(depth => depth.Value)
            .Select(depth => (int?)depth.Key).LastOrDefault();

    /// <summary>The chip's depth during those writes.</summary>
    public int MismatchedChipDepth { get; private set; }

    /// <summary>CASET or RASET had some of its parameters, but not all.</summary>
    public bool HasShortWindow { get; private set; }

    public void Follow(SerialPort port)
    {
        _chip = port.Chip as DcsModel;
        port.Received += Take;
    }

    /// <summary>A write filled all of a module's RAM. Some drivers clear it so on any glass, so that is not drawing.</summary>
    public bool HasFilledRamOf(Panel panel) =>
        _fromOrigin.Any(one => one.Area.Unturned(one.Orientation, panel) == Area.RamOf(panel));

    /// <summary>The smallest area that holds all drawing, in the RAM of a module, whose size moves what is mirrored.</summary>
    public Area? DrawnOn(Panel panel) =>
        _fromOrigin.Select(one => one.Area.Unturned(one.Orientation, panel)).Where(area => area != Area.RamOf(panel))
            .Concat(_drawn.Select(one => one.Value.Unturned(one.Key, panel)))
            .Aggregate((Area?)null, (all, area) => all?.Union(area) ?? area);

    /// <summary>Counts the write that is under way.</summary>
    public void EndWrite()
    {
        if (_write is { Window: { Width: > 0, Height: > 0 } window, Depth: > 0 } write && PixelsIn(_bytes, write.Depth) > 0)
        {
            // Too few bytes for the chip's depth still say which window the host meant to fill.
            long pixels = PixelsIn(_bytes, DepthThatFills(write));
            if (SentOffByOne(window, pixels) is { } sent)
            {
                Shear ??= (window, sent);
                window = sent;
            }

            Orientation = write.Orientation;
            NoteArea(write.Orientation, window with
            {
                Width = (int)Math.Min(window.Width, pixels),
                Height = (int)Math.Min(window.Height, (pixels + window.Width - 1) / window.Width),
            });
        }

        (_write, _bytes) = (null, 0);
    }

    private static long PixelsIn(long bytes, int depth) => 8 * bytes / (depth == 18 ? 24 : depth);

    // A window's ends are both included, which is easily got wrong on one axis or on both.
    private static Area? SentOffByOne(Area window, long pixels) =>
    (
        from error in (int[])[-1, 1]
        from rows in (int[])[window.Height, window.Height + error]
        let sent = window with { Width = window.Width + error, Height = rows }
        where sent is { Width: > 1, Height: > 1 } && sent.Pixels == pixels && pixels % window.Width != 0
        select (Area?)sent
    ).FirstOrDefault();

    private void Take(SerialEvent received)
    {
        if (received.Kind == SerialEventKind.Data)
        {
            _bytes++;
            _sinceCommand++;
            return;
        }

        HasResetPulse |= received.Kind == SerialEventKind.ResetReleased;
        if (received.Kind == SerialEventKind.Command)
        {
            HasShortWindow |= _opcode is Op.Columns or Op.Rows && _bytes is > 0 and < WindowParameters;
            Lengths[_opcode] = _sinceCommand;
            _sinceCommand = 0;
            Opcodes.Add(_opcode = received.Value);
        }

        if (received.Value != Op.ContinueWrite)
        {
            EndWrite();
        }

        if (received is { Kind: SerialEventKind.Command, Value: Op.WriteRam } && _chip is { IsWindowKnown: true })
        {
            ((int left, int right), (int top, int bottom)) = _chip.Window;
            _write = new(new Area(left, top, right - left + 1, bottom - top + 1), _chip.Orientation, _chip.BitsPerPixel);
        }
    }

    private int DepthThatFills(Write write)
    {
        long area = write.Window.Pixels;

        // An odd window of 12-bit pixels ends with a pair.
        bool Fills(int depth) => PixelsIn(_bytes, depth) == area || (depth == 12 && PixelsIn(_bytes, 12) == area + 1);
        if (Fills(write.Depth) || PixelsIn(_bytes, write.Depth) % area == 0)
        {
            _bytesAtChipDepth += _bytes;
        }
        else if (area >= FewestPixelsToJudgeDepth && Array.Find(Depths, Fills) is > 0 and int depth)
        {
            _bytesByDepth[depth] = _bytesByDepth.GetValueOrDefault(depth) + _bytes;
            MismatchedChipDepth = write.Depth;
            return depth;
        }

        return write.Depth;
    }

    private void NoteArea(AddressMode orientation, Area area)
    {
        if (area is { X: 0, Y: 0 })
        {
            _fromOrigin.Add((orientation, area));
        }
        else
        {
            _drawn[orientation] = _drawn.TryGetValue(orientation, out Area before) ? before.Union(area) : area;
        }
    }

    private sealed record Write(Area Window, AddressMode Orientation, int Depth);
}
