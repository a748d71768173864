namespace NfDisplayDrivers.Tool;

/// <summary>One whole picture of an animation.</summary>
/// <param name="Raster">The picture.</param>
/// <param name="Delay">For how many milliseconds it is shown; 0 for a still picture.</param>
internal sealed record Frame(Raster Raster, int Delay);
