namespace NfDisplayDrivers.Bench;

/// <summary>A module on a board, with the default buffers.</summary>
internal sealed record Target(
    string Name, string Preset = "st7789-240x320", Platform Platform = Platform.Esp32,
    bool ThreeWire = false, ColorDepth Depth = ColorDepth.Rgb565)
{
    /// <summary>The one that the budgets are set for.</summary>
    public static Target Main { get; } = new("ESP32");

    /// <summary>The main module in the other ways of driving it.</summary>
    public static IReadOnlyList<Target> Ways { get; } =
    [
        Main,
        new("STM32", Platform: Platform.Stm32),
        new("Portable", Platform: Platform.Portable),
        new("9-bit", ThreeWire: true),
        new("RGB666", Depth: ColorDepth.Rgb666),
        new("RGB444", Depth: ColorDepth.Rgb444),
    ];

    public static IReadOnlyList<Target> OtherChips { get; } =
    [
        new("ST7735R", "st7735r-black-128x160"),
        new("GC9102", "gc9102-128x160"),
        new("SSD1783", "ssd1783-132x160"),
        new("PT6891", "pt6891-128x32"),
        new("PT6891 grey", "pt6891-mono-128x96", Depth: ColorDepth.Gray64),
        new("PT6891 1-bit", "pt6891-mono-128x96", Depth: ColorDepth.Monochrome),
    ];

    public Simulation PowerOn()
    {
        Panel panel = Presets.Find(Preset) ?? throw new InvalidOperationException($"There is no preset {Preset}.");
        panel.ColorDepth = Depth;
        return new Simulation(panel, Simulation.DefaultWiring(Platform, ThreeWire));
    }
}
