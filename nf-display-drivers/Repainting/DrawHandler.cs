namespace NfDisplayDrivers
{
    /// <summary>
    /// Draws a picture, for <see cref="BandRenderer.Draw"/>. It runs once a band, and must draw the same each time.
    /// </summary>
    /// <param name="surface">
    /// What to draw on. It has the target's size and coordinates; <see cref="Surface.IsVisible"/> and
    /// <see cref="Surface.ClipX"/> with its fellows tell which part is being painted.
    /// </param>
    public delegate void DrawHandler(Surface surface);
}
