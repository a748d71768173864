namespace NfDisplayDrivers.Models;

/// <summary>
/// The two resistive sheets of a four-wire touch screen, which a press joins at one point. They reach beyond the picture, so
/// they are described by what the chip reads at its edges. The resistances are inferred: they are of the usual size, and give
/// the weak far corner that users report (PaulStoffregen/XPT2046_Touchscreen#40).
/// </summary>
/// <param name="Left">The X channel's reading at the left edge.</param>
/// <param name="Right">The same at the right edge.</param>
/// <param name="Top">The Y channel's reading at the top edge.</param>
/// <param name="Bottom">The same at the bottom edge.</param>
internal sealed record TouchPlates(int Left, int Right, int Top, int Bottom)
{
    public const int FullScale = 4096;

    private const double XOhms = 300;
    private const double YOhms = 550;
    private const double TouchOhms = 400;

    // The top sheet is glued down at its rim, so the same force makes a poorer contact there.
    private const double RimStiffness = 0.3;

    /// <summary>The sheets lie the other way, so that the Y channel reads across and the X channel down.</summary>
    public bool SwapsAxes { get; init; }

    /// <summary>The share of the X sheet that lies between the contact and XN.</summary>
    public double X(Contact contact) => SwapsAxes ? Down(contact) : Across(contact);

    /// <summary>The share of the Y sheet that lies between the contact and YN.</summary>
    public double Y(Contact contact) => SwapsAxes ? Across(contact) : Down(contact);

    /// <summary>With YP high and XN low, the voltage on the X sheet's side of the contact, as a share of the whole.</summary>
    public double Z1(Contact contact) => XOhms * X(contact) / PathOhms(contact);

    /// <summary>The same on the Y sheet's side.</summary>
    public double Z2(Contact contact) => Z1(contact) + (ContactOhms(contact) / PathOhms(contact));

    /// <summary>From XP to YN, which is the path that pulls PENIRQ down.</summary>
    public double InterruptOhms(Contact contact) => (XOhms * (1 - X(contact))) + ContactOhms(contact) + (YOhms * Y(contact));

    private static double ContactOhms(Contact contact) =>
        TouchOhms / contact.Pressure * (1 + (RimStiffness * (NearRim(contact.Across) + NearRim(contact.Down))));

    private static double NearRim(double place) => Math.Pow((2 * place) - 1, 4);

    private double Across(Contact contact) => double.Lerp(Left, Right, contact.Across) / FullScale;

    private double Down(Contact contact) => double.Lerp(Top, Bottom, contact.Down) / FullScale;

    private double PathOhms(Contact contact) => (YOhms * (1 - Y(contact))) + ContactOhms(contact) + (XOhms * X(contact));
}
