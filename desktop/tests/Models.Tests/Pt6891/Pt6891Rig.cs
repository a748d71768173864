using NfDisplayDrivers.Models;

namespace Models.Tests;

internal static class Pt6891Rig
{
    /// <summary>With the line of 250 clocks set below, 96 lines take 8 ms.</summary>
    public const int FrameMicroseconds = 8000;

    public static Glass ColorGlass { get; } = new(128, 32, 128, 32);

    public static Glass MonoGlass { get; } = new(128, 96, 128, 96);

    public static Glass ModuleGlass { get; } = new(95, 28, 128, 32) { X = 33, WrappedRows = 4 };

    public static Pt6891Model Powered() => new(ColorGlass, new VirtualClock());

    /// <summary>A chip showing a black RGB565 screen, after the script.</summary>
    public static Pt6891Model Lit(string script = "", Glass? glass = null) =>
        new Pt6891Model(glass ?? ColorGlass, new VirtualClock())
            .Play("wait 700; AA; low; wait 15; high; wait 100; 31; wait 100; D8 B9 00; 83 00*8192; 80 00; 5B")
            .Play(script);

    public static string Gamma(int first, int count = 64) =>
        string.Join(' ', Enumerable.Range(first, count).Select(value => $"{value:X2}"));

    public static byte[] Read(this Pt6891Model chip, int count)
    {
        Assert.True(chip.IsReplying);
        byte[] reply = new byte[count];
        for (int bit = 0; bit < 8 * count; bit++)
        {
            reply[bit / 8] |= (byte)(chip.NextReplyBit() ? 0x80 >> (bit % 8) : 0);
        }

        chip.Deselect();
        Assert.False(chip.IsReplying);
        return reply;
    }
}
