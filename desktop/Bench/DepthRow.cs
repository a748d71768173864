namespace NfDisplayDrivers.Bench;

/// <summary>A job on the targets whose pixels have to be converted, with the most instructions that it may take on each.</summary>
/// <param name="Name">That of a <see cref="Row"/>.</param>
/// <param name="Budgets">In the order of <see cref="Targets"/>.</param>
internal sealed record DepthRow(string Name, params int[] Budgets)
{
    public static IReadOnlyList<Target> Targets { get; } =
        [.. Target.Ways.Concat(Target.OtherChips).Where(target => target.ThreeWire || target.Depth != ColorDepth.Rgb565)];

    public static IReadOnlyList<DepthRow> All { get; } =
    [
        new("8x16 text, a glyph: mixed line", 3_300, 3_300, 2_800, 2_850, 3_100),
        new("8x16 text, a glyph: capitals and digits", 4_000, 4_150, 3_450, 3_400, 3_450),
        new("16 px smooth text, a glyph", 4_850, 4_950, 4_200, 3_850, 5_500),
        new("RGB565 image 100x100", 325_000, 360_000, 280_000, 245_000, 280_000),
        new("1-bit image 100x100, a pixel", 38, 41, 33, 31, 38),
        new("keyed sprite 32x32", 42_000, 26_000, 24_000, 29_000, 35_000),
    ];
}
