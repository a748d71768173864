namespace Library.Tests;

public class PresetPictureTests
{
    public static TheoryData<string> AllPresets => [.. Presets.Names];

    [Theory]
    [MemberData(nameof(AllPresets))]
    public void ShowsThePictureInEveryRotationDepthAndSerialModeOnEveryPlatform(string preset)
    {
        foreach ((Platform platform, bool threeWire) in Glasses.Platforms.SelectMany(p => new[] { (p, false), (p, true) }))
        {
            Panel panel = Presets.Find(preset);
            Simulation simulation = Glasses.Wire(panel, platform, threeWire);
            using Display display = simulation.Open();
            simulation.AssertShows(display.Width, display.Height, (_, _) => Rgb565.Black);
            foreach (ColorDepth depth in Enum.GetValues<ColorDepth>().Where(depth => panel.Spec.Supports(panel, depth)))
            {
                display.ColorDepth = depth;
                foreach (Rotation rotation in Glasses.Rotations)
                {
                    display.Rotation = rotation;
                    Glasses.DrawProbe(display);
                    simulation.AssertShows(Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe), depth);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(AllPresets))]
    public void MirrorsLeftToRightInEveryRotationOnPlainAndOnMirroredGlass(string preset)
    {
        foreach (bool mirroredGlass in new[] { false, true })
        {
            Panel panel = Presets.Find(preset);
            panel.NeedsMirroring = mirroredGlass;
            Simulation simulation = Glasses.Wire(panel);
            using Display display = simulation.Open();
            display.IsMirrored = true;
            foreach (Rotation rotation in Glasses.Rotations)
            {
                display.Rotation = rotation;
                Glasses.DrawProbe(display);
                Canvas plain = Glasses.Drawn(display.Width, display.Height, Glasses.DrawProbe);
                simulation.AssertShows(plain.Width, plain.Height, (x, y) =>
                    plain.GetPixel(plain.Width - 1 - x, y), display.ColorDepth);
            }
        }
    }
}
