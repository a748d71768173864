namespace NfDisplayDrivers.Bench;

/// <summary>
/// What the jobs share. A job is the work of a <see cref="Row"/>, through the public API. Its fonts, styles and images are made
/// beforehand, as a program makes them once.
/// </summary>
internal static class Jobs
{
    /// <summary>What the screen holds beforehand. No job draws in it.</summary>
    public const ushort OldPicture = 0x18C3;

    /// <summary>The colour that the driver has just drawn in. For every job but the budgeted pixel, the colour is new.</summary>
    public const ushort LastColor = Rgb565.Cyan;

    public const ushort Ink = Rgb565.Orange;
    public const ushort Paper = Rgb565.Blue;
}
