using NfDisplayDrivers.Touch;

namespace Library.Tests;

public class CalibrationTests
{
    [Theory]
    [InlineData(300, 3600, 500, 3800, false, Rotation.Degrees0)]
    [InlineData(3700, 250, 3500, 400, false, Rotation.Degrees90)]
    [InlineData(300, 3600, 3800, 200, true, Rotation.Degrees180)]
    [InlineData(3000, 900, 700, 3300, true, Rotation.Degrees270)]
    public void FourTapsFitGlassOfAnyMountingInEveryRotation(int left, int right, int top, int bottom, bool swaps, Rotation turn)
    {
        TouchRig rig = OnGlass(left, right, top, bottom, swaps);
        rig.Display.Rotation = turn;
        rig.Display.IsMirrored = swaps;
        TouchRig.TapTheMarks(rig.Simulation, () => turn, _ => 0);
        int[] stored = rig.Touch.Calibrate();

        // After a restart, the stored numbers are enough.
        rig = OnGlass(left, right, top, bottom, swaps);
        rig.Touch.SetCalibration(stored);
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            rig.Display.Rotation = rotation;
            rig.AssertFindsEverywhere(1);
        }
    }

    [Fact]
    public void ASlipStartsItAgain()
    {
        TouchRig rig = OnGlass(300, 3600, 500, 3800, false);
        int taps = 0;
        TouchRig.TapTheMarks(rig.Simulation, () => Rotation.Degrees0, tap => (taps = tap + 1) == 3 ? 50 : 0);

        int[] numbers = rig.Touch.Calibrate();

        Assert.Equal(8, taps);
        Assert.InRange(numbers[0], 300, 330);
    }

    [Fact]
    public void WithoutATapItGivesUpAndChangesNothing()
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());

        Assert.Null(rig.Touch.Calibrate(500));

        rig.AssertFindsEverywhere(3);
    }

    [Theory]
    [InlineData(0, 0, 0, 0, 0, 0)]
    [InlineData(-1, -1, -1, -1, -1, -1)]
    [InlineData(1, 1, 2, 2, 3, 3)]
    [InlineData(0, 0, int.MaxValue, 0, 0, 100)]
    [InlineData(300, 3600, 500, 3800, 7)]
    public void NumbersThatAreNoCalibrationAreRefused(params int[] numbers)
    {
        var rig = TouchRig.Of(Esp32Board.Sunton2432S028());

        Assert.Throws<ArgumentException>(() => rig.Touch.SetCalibration(numbers));

        rig.AssertFinds(10, 20, 3);
    }

    [Fact]
    public void AnotherChipsPixelsFollowTheRotationAndStayInsideThePicture()
    {
        Simulation simulation = new(Panels.St7789_135x240());
        Display display = simulation.Open();
        (int X, int Y) finger = (20, 200);
        TouchScreen touch = new(display, (out x, out y) =>
        {
            (x, y) = finger;
            return true;
        });
        for (int way = 0; way < 8; way++)
        {
            display.Rotation = (Rotation)(90 * (way % 4));
            display.IsMirrored = way >= 4;
            touch.Read();
            display.DrawPixel(touch.X, touch.Y, (ushort)(0x1234 + way));
            Assert.Equal(0x1234 + way, simulation.Look(Rotation.Degrees0).GetRgb565(20, 200));
        }

        display.Rotation = Rotation.Degrees0;
        display.IsMirrored = false;
        finger = (65535, -9);
        touch.Read();
        Assert.Equal((134, 0), (touch.X, touch.Y));
    }

    private static TouchRig OnGlass(int left, int right, int top, int bottom, bool swaps)
    {
        var rig = TouchRig.Sharing(Simulation.DefaultWiring(Platform.Stm32), Wiring.NoPin);
        rig.Finger.SetEdgeReadings(left, right, top, bottom, swaps);
        return rig;
    }
}
