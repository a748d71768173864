using NfDisplayDrivers.Models;

namespace Models.Tests;

internal static class Ssd1783Rig
{
    public static Glass FullGlass { get; } = new(132, 160, 132, 168) { Inverted = true };

    public static Ssd1783Model Powered() => new(FullGlass, new VirtualClock());

    /// <summary>A chip showing a black RGB565 screen, after the script.</summary>
    public static Ssd1783Model Lit(string script = "", Glass? glass = null) =>
        new Ssd1783Model(glass ?? FullGlass, new VirtualClock())
            .Play("low; wait 10; high; D1; 94; 20 0F; 81 14 05; BC 00 00 00; A7; 15 00 83; 75 00 A7; 5C 00*44352; AF")
            .Play(script);
}
