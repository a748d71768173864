namespace Library.Tests;

public class DemoTests
{
    [Theory]
    [MemberData(nameof(PresetPictureTests.AllPresets), MemberType = typeof(PresetPictureTests))]
    public void TheDashboardShowsOnEveryPresetUprightAndOnItsSide(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();
        foreach (Rotation rotation in new[] { Rotation.Degrees0, Rotation.Degrees270 })
        {
            display.Rotation = rotation;
            RunFor(display, 40);
            simulation.AssertShows(
                Glasses.Drawn(display.Width, display.Height, canvas => RunFor(canvas, 40)), display.ColorDepth);
        }
    }

    [Theory]
    [InlineData(240, 320)]
    [InlineData(320, 240)]
    [InlineData(240, 240)]
    [InlineData(128, 160)]
    [InlineData(80, 160)]
    public void AFrameRepaintsLittleAndNothingTwice(int width, int height)
    {
        var screen = new StrictSurface(width, height, 2048);
        var dashboard = new Demo.Dashboard(screen);
        dashboard.Update();
        for (int frame = 0; frame < 250; frame++)
        {
            screen.ForgetPaints();
            dashboard.Update();
            Assert.Equal(1, screen.MostPaints);
            Assert.InRange(screen.Paints, 1, width * height / (width < 240 ? 4 : 8));
        }
    }

    private static void RunFor(Surface screen, int frames)
    {
        var dashboard = new Demo.Dashboard(screen);
        for (int frame = 0; frame < frames; frame++)
        {
            dashboard.Update();
        }
    }
}
