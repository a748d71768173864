using System.Buffers.Binary;

namespace Library.Tests;

/// <summary>Pixels that come as bytes, the high one first.</summary>
public class PixelByteTests
{
    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void TheyShowFromAnyPlaceInAnArrayOfAnyLength(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset), platform, threeWire);
        using Display display = simulation.Open();
        int count = display.Width * display.Height;
        foreach (int offset in new[] { 1, 70_001 })
        {
            byte[] bytes = new byte[offset + (2 * count)];
            new Random(offset).NextBytes(bytes);

            display.OpenArea(0, 0, display.Width, display.Height);
            display.WritePixelBytes(bytes, offset, 7);
            display.WritePixelBytes(bytes, offset + 14, count - 7);

            simulation.AssertShows(display.Width, display.Height, (x, y) =>
                BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(offset + (2 * ((y * display.Width) + x)))));
        }
    }
}
