namespace NfDisplayDrivers.Tool;

/// <summary>An image with alpha as the library keeps it in RAM.</summary>
/// <param name="Image">The image.</param>
/// <param name="LowByteFirst">Whether the board sends a word's low byte first, as an ESP32 does.</param>
internal sealed record ImageRuns(AlphaImage Image, bool LowByteFirst) : IPreparedForm
{
    public byte[] Runs => Image.Runs[..Image.RowStarts[2 * Image.Height]];

    /// <summary>Null for an icon.</summary>
    public ushort[]? Colors =>
        Image.IsIcon ? null : ImageWords.InOrder(Image.Rgb!, LowByteFirst != (Image.Order == ByteOrder.Swapped));

    public IEnumerable<Array> Arrays => [Image.RowStarts, Runs, Colors ?? []];

    public object Open() =>
        NfDisplayDrivers.Image.FromRuns(Image.Width, Image.Height, Image.RowStarts, Runs, Colors, LowByteFirst);
}
