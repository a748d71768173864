namespace NfDisplayDrivers.Tool;

/// <summary>A font whose large digits are the tables of their <see cref="Strokes"/>.</summary>
/// <param name="Data">The font, without the bitmaps of those digits.</param>
/// <param name="Tables">The tables.</param>
internal sealed record FontStrokes(byte[] Data, Array[] Tables) : IPreparedForm
{
    public IEnumerable<Array> Arrays => [Data, .. Tables];

    /// <summary>Null for a font that would not gain by them.</summary>
    public static FontStrokes? Of(Font font) =>
        DigitTracer.Trace(font) is [_, ..] tables ? new(font.WithoutDigitBitmaps(), tables) : null;

    public object Open() => Font.FromBytes(Data, Tables);
}
