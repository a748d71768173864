using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>A rectangle of a chip's addresses.</summary>
internal readonly record struct Area(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public long Pixels => (long)Width * Height;

    public static Area GlassOf(Panel panel) => new(panel.OffsetX, panel.OffsetY, panel.Width, panel.Height);

    public static Area RamOf(Panel panel) => new(0, 0, panel.RamWidth, panel.RamHeight);

    public Area Union(Area other)
    {
        (int x, int y) = (Math.Min(X, other.X), Math.Min(Y, other.Y));
        return new(x, y, Math.Max(Right, other.Right) - x, Math.Max(Bottom, other.Bottom) - y);
    }

    public bool Contains(Area other) => Union(other) == this;

    /// <summary>Where a window lies with the chip's addressing as it is after reset, which is how a panel is described.</summary>
    public Area Unturned(AddressMode orientation, Panel panel)
    {
        Area area = orientation.HasFlag(AddressMode.Exchange) ? new(Y, X, Height, Width) : this;
        return area with
        {
            X = orientation.HasFlag(AddressMode.MirrorColumns) ? panel.RamWidth - area.Right : area.X,
            Y = orientation.HasFlag(AddressMode.MirrorRows) ? panel.RamHeight - area.Bottom : area.Y,
        };
    }

    public override string ToString() => $"{Width}x{Height} at ({X}, {Y})";
}
