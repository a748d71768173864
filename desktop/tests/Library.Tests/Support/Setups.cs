namespace Library.Tests;

/// <summary>The most awkward presets of each chip, and the ways to wire them.</summary>
internal static class Setups
{
    private static readonly string[] Awkward =
    [
        "st7735r-ips-80x160", "st7789-135x240", "gc9102-128x160", "ssd1783-132x160", "pt6891-95x28",
        "ili9341-240x320", "ili9342c-320x240", "gc9a01-240x240", "gc9107-128x128", "gc9107-inset-128x128", "st7796-320x480",
    ];

    public static TheoryData<string> EachChip => [.. Awkward];

    public static TheoryData<string, Platform, bool> EachChipPlatformAndSerialMode => [..
        from preset in Awkward
        from platform in Glasses.Platforms
        from threeWire in new[] { false, true }
        select (preset, platform, threeWire)];

    public static ColorDepth[] DepthsOf(Panel panel) =>
        [.. Enum.GetValues<ColorDepth>().Where(depth => panel.Spec.Supports(panel, depth))];
}
