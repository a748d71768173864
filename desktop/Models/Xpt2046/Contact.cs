namespace NfDisplayDrivers.Models;

/// <summary>Where something presses on the glass, and how hard.</summary>
/// <param name="Across">From 0 at the picture's left edge to 1 at its right, with the module unturned.</param>
/// <param name="Down">From 0 at its top edge to 1 at its bottom.</param>
/// <param name="Pressure">1 for an ordinary press.</param>
internal readonly record struct Contact(double Across, double Down, double Pressure = 1);
