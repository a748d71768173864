using SkiaSharp;

namespace Runner.Tests;

/// <summary>A GIF or a PNG as Skia reads it: the pixels of each frame, and its milliseconds.</summary>
internal sealed record Film(int Width, List<(SKColor[] Pixels, int Duration)> Frames)
{
    public static Film Of(string path)
    {
        using var codec = SKCodec.Create(new MemoryStream(File.ReadAllBytes(path)));
        using SKBitmap bitmap = new(codec.Info.Width, codec.Info.Height);
        SKCodecFrameInfo[] frames = codec.FrameInfo;
        return new Film(bitmap.Width, [.. Enumerable.Range(0, Math.Max(1, frames.Length)).Select(index =>
        {
            Assert.Equal(
                SKCodecResult.Success, codec.GetPixels(bitmap.Info, bitmap.GetPixels(), new SKCodecOptions(index, index - 1)));
            return (bitmap.Pixels, frames.ElementAtOrDefault(index).Duration);
        })]);
    }
}
