namespace NfDisplayDrivers.Bench;

/// <summary>A job on the targets whose pixels are converted, with the most instructions that it may take on each.</summary>
/// <param name="Name">That of a <see cref="Row"/>.</param>
/// <param name="Budgets">In the order of <see cref="Targets"/>.</param>
internal sealed record DepthRow(string Name, params int[] Budgets)
{
    public static IReadOnlyList<Target> Targets { get; } =
        [.. Target.Ways.Concat(Target.OtherChips).Where(target => target.ThreeWire || target.Depth != ColorDepth.Rgb565)];

    public static IReadOnlyList<DepthRow> All { get; } =
    [
        new("8x16 text, a glyph: mixed line", 3_340, 3_300, 2_900, 3_000, 3_500),
        new("8x16 text, a glyph: capitals and digits", 4_100, 4_200, 3_550, 3_550, 4_250),
        new("16 px smooth text, a glyph", 4_950, 4_900, 4_250, 4_000, 5_600),
        new("RGB565 image 100x100", 330_000, 360_000, 285_000, 255_000, 620_000),
        new("1-bit image 100x100, a pixel", 37, 40, 33, 31, 34),
        new("keyed sprite 32x32", 44_000, 26_000, 24_000, 28_000, 32_000),
    ];
}
