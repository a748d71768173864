namespace NfDisplayDrivers.Models;

/// <summary>GA[2:0] of section 6.16.</summary>
internal enum Pt6891Effect
{
    HorizontalScroll,
    VerticalScroll,
    DiagonalScroll,
    FadeOut,
    Blink,
    Zoom,
    None,
}
