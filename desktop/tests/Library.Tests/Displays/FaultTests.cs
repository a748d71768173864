namespace Library.Tests;

/// <summary>Each transfer and each GPIO call fails in turn, before any byte or part of the way through.</summary>
public class FaultTests
{
    private static readonly Action<Faults, int>[] Kinds =
    [
        (faults, n) => faults.FailTransfer(n),
        (faults, n) => faults.FailTransfer(n, afterBytes: 1 + (n % 4)),
        (faults, n) => faults.FailGpioCall(n),
    ];

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void AFailedOpenHoldsNothingAndTheNextOneWorks(string preset, Platform platform, bool threeWire)
    {
        Wiring wiring = Simulation.DefaultWiring(platform, threeWire);
        wiring.BufferBytes = 32768;
        var simulation = new Simulation(Presets.Find(preset), wiring);
        HashSet<byte> opcodes = WatchOpcodes(simulation);
        simulation.Open().Dispose();
        byte[] usual = [.. opcodes];

        int failures = FailEachInTurn(simulation, () => simulation.Open().Dispose(), (n, _) =>
        {
            Assert.Empty(simulation.Board.Pins.Held);
            Assert.Empty(simulation.Board.OpenDevices);
            if (n % 8 == 1)
            {
                using Display display = simulation.Open();
                AssertNextCallsDrawCorrectly(simulation, display, n);
                Assert.Equal(Rgb565.Black, simulation.Look().GetRgb565(20, 20));
            }
        });

        Assert.InRange(failures, 20, 1000);
        AssertNoPixelWasTakenForACommand(simulation, opcodes, usual, threeWire);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void AfterAFailureInDrawingOrInASettingTheNextCallDrawsCorrectly(string preset, Platform platform, bool threeWire)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset), platform, threeWire);
        HashSet<byte> opcodes = WatchOpcodes(simulation);
        using Display display = simulation.Open();
        void Work()
        {
            // F8h, the first byte of red, burns an SSD1783's OTP.
            display.FillRectangle(1, 1, 7, 3, Rgb565.Red);
            display.DrawPixels(2, 2, 3, 1, [0xF8F8, 0xDFDF, 0xFAC4]);
            display.Rotation = Rotation.Degrees270;
            display.ColorDepth = ColorDepth.Rgb666;
            display.DrawPixels(2, 2, 3, 1, [0xF8F8, 0xDFDF, 0xFAC4]);
            display.Sleep();
            display.Wake();
            display.ColorDepth = ColorDepth.Rgb565;
            display.Rotation = Rotation.Degrees0;
        }

        Work();
        byte[] usual = [.. opcodes];

        int failures = FailEachInTurn(simulation, Work, (n, partWay) =>
        {
            // The firmware fails before the first bit. Were a 3-wire word ever cut, its remainder could make any odd command.
            if (threeWire && partWay)
            {
                display.Restart();
            }

            display.Wake();
            AssertNextCallsDrawCorrectly(simulation, display, n);
            display.ColorDepth = ColorDepth.Rgb565;
            display.Rotation = Rotation.Degrees0;
        });

        Assert.InRange(failures, 20, 2000);
        AssertNoPixelWasTakenForACommand(simulation, opcodes, usual, threeWire);
    }

    [Theory]
    [MemberData(nameof(Setups.EachChipPlatformAndSerialMode), MemberType = typeof(Setups))]
    public void AnImageWhoseReaderFailsHalfWayLeavesTheDisplayUsable(string preset, Platform platform, bool threeWire)
    {
        Panel panel = Presets.Find(preset);
        Simulation simulation = Glasses.Wire(panel, platform, threeWire);
        using Display display = simulation.Open();
        ImageReader file = TestImage.ReaderOf(new TestImage(7, 9, 16, false, false, true, 1).Bytes());
        int length = int.MaxValue;
        Image image = Image.FromReader((position, buffer, count) => position < length ? file(position, buffer, count) : 0);
        length = 12 + (3 * 14);

        foreach (ColorDepth depth in Setups.DepthsOf(panel))
        {
            display.ColorDepth = depth;
            Refusals.Check<IOException>("reader", () => display.DrawImage(0, 0, image, Flip.Horizontal));
            AssertNextCallsDrawCorrectly(simulation, display, (int)depth);
        }
    }

    [Theory]
    [MemberData(nameof(Setups.EachChip), MemberType = typeof(Setups))]
    public void ARestartThatFailedIsFinishedByTheNextCall(string preset)
    {
        Simulation simulation = Glasses.Wire(Presets.Find(preset));
        using Display display = simulation.Open();
        simulation.Board.Faults.FailTransfer(4);
        Assert.Throws<InjectedFaultException>(display.Restart);

        AssertNextCallsDrawCorrectly(simulation, display, 1);
    }

    private static HashSet<byte> WatchOpcodes(Simulation simulation)
    {
        HashSet<byte> opcodes = [];
        simulation.Port.Received += e => _ = e.Kind == SerialEventKind.Command && opcodes.Add(e.Value);
        return opcodes;
    }

    private static int FailEachInTurn(Simulation simulation, Action work, Action<int, bool> afterFailure)
    {
        Faults faults = simulation.Board.Faults;
        int failures = 0;
        foreach (Action<Faults, int> arm in Kinds)
        {
            for (int n = 1; ; n++, failures++)
            {
                arm(faults, n);
                Exception error = Record.Exception(work);
                if (faults.IsPending)
                {
                    Assert.Null(error);
                    faults.Clear();
                    break;
                }

                Assert.IsType<InjectedFaultException>(error?.GetBaseException());
                afterFailure(n, arm == Kinds[1]);
            }
        }

        return failures;
    }

    // First the window that the failed call may have half set, then another.
    private static void AssertNextCallsDrawCorrectly(Simulation simulation, Display display, int n)
    {
        (ushort outer, ushort inner) = n % 2 == 0 ? (Rgb565.White, Rgb565.Black) : (Rgb565.Black, Rgb565.White);
        display.FillRectangle(1, 1, 7, 3, outer);
        display.DrawPixels(2, 2, 3, 1, [inner, inner, outer]);

        Picture glass = simulation.Look();
        Assert.All(PlainShapes.Box(1, 1, 7, 3), p => Assert.Equal(p is (2 or 3, 2) ? inner : outer, glass.GetRgb565(p.X, p.Y)));
    }

    // A 3-wire word that was cut short is completed with ones. That can make an odd opcode, but it is never a pixel's.
    private static void AssertNoPixelWasTakenForACommand(
        Simulation simulation, HashSet<byte> opcodes, byte[] usual, bool threeWire)
    {
        Assert.DoesNotContain(opcodes.Except(usual), opcode => !threeWire || opcode % 2 == 0);
        Assert.DoesNotContain(opcodes, opcode =>
            simulation.Model.Commands.GetValueOrDefault(opcode)?.Kind == CommandKind.Dangerous);
    }
}
