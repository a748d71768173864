namespace NfDisplayDrivers.Tool;

/// <summary>A character's picture.</summary>
/// <param name="Advance">How far the pen moves on.</param>
/// <param name="Left">From the pen to the first column: negative for ink before it.</param>
/// <param name="Top">From the baseline down to the first row: negative for ink above it.</param>
/// <param name="Width">Columns.</param>
/// <param name="Height">Rows.</param>
/// <param name="Levels">The pixels, row by row; 0 is no ink.</param>
internal sealed record Glyph(int Advance, int Left, int Top, int Width, int Height, ushort[] Levels)
{
    /// <summary>A character with no ink and no width.</summary>
    public static readonly Glyph Blank = new(0, 0, 0, 0, 0, []);

    /// <summary>To the nearest whole number, and halves outwards as FreeType rounds them.</summary>
    public static int Round(float value) => (int)MathF.Round(value, MidpointRounding.AwayFromZero);

    /// <summary>The same ink with no empty row or column around it.</summary>
    public Glyph Crop()
    {
        int[] ink = [.. Enumerable.Range(0, Levels.Length).Where(i => Levels[i] != 0)];
        if (ink.Length == 0)
        {
            return Blank with { Advance = Advance };
        }

        int left = ink.Min(i => i % Width);
        int width = ink.Max(i => i % Width) + 1 - left;
        int top = ink[0] / Width;
        int height = (ink[^1] / Width) + 1 - top;
        ushort[] levels = [.. Enumerable.Range(top, height).SelectMany(y => Levels.AsSpan((y * Width) + left, width).ToArray())];
        return new(Advance, Left + left, Top + top, width, height, levels);
    }

    public Glyph CenterIn(int advance) => this with { Advance = advance, Left = Left + ((advance - Advance) / 2) };

    /// <summary>The fewest empty columns, in any row, between this glyph's ink and that of the next one.</summary>
    public int GapTo(Glyph next)
    {
        int gap = short.MaxValue;
        for (int y = Math.Max(Top, next.Top); y < Math.Min(Top + Height, next.Top + next.Height); y++)
        {
            if (Row(y).LastIndexOfAnyExcept((ushort)0) is >= 0 and int last
                && next.Row(y).IndexOfAnyExcept((ushort)0) is >= 0 and int first)
            {
                gap = Math.Min(gap, Advance + next.Left + first - (Left + last + 1));
            }
        }

        return gap;
    }

    private ReadOnlySpan<ushort> Row(int y) => Levels.AsSpan((y - Top) * Width, Width);
}
