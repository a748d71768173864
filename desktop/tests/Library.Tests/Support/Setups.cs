namespace Library.Tests;

/// <summary>The most awkward presets of each chip, and the ways to wire them.</summary>
internal static class Setups
{
    private static readonly string[] Awkward =
        ["st7735r-ips-80x160", "st7789-135x240", "gc9102-128x160", "ssd1783-132x160", "pt6891-95x28", "gc9107-128x128"];

    // These have the GC9107's driver, and most are large, so they get one wiring of each kind and not every pairing.
    private static readonly string[] Alike =
        ["ili9341-240x320", "ili9342c-320x240", "ili9342e-320x240", "gc9a01-240x240", "gc9107-inset-128x128", "st7796-320x480"];

    public static TheoryData<string> EachChip => [.. Awkward, .. Alike];

    public static TheoryData<string, Platform, bool> EachChipPlatformAndSerialMode => [..
        from preset in Awkward.Concat(Alike)
        from platform in Glasses.Platforms
        from threeWire in new[] { false, true }
        where Awkward.Contains(preset) || (platform, threeWire) is (Platform.Esp32, false) or (Platform.Stm32, true)
        select (preset, platform, threeWire)];

    public static ColorDepth[] DepthsOf(Panel panel) =>
        [.. Enum.GetValues<ColorDepth>().Where(depth => panel.Spec.Supports(panel, depth))];
}
