namespace Library.Tests;

public class ModeTests
{
    public static TheoryData<Chip> Chips => [Chip.St7735R, Chip.St7735S, Chip.St7789, Chip.Gc9102];

    [Theory]
    [MemberData(nameof(Chips))]
    public void PartialModeShowsTheSameScreenLinesInEveryRotation(Chip chip)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        foreach ((int first, int last) in new[] { (2, 11), (29, 29), (25, 3) })
        {
            rig.Display.StartPartialMode(first, last);
            foreach (Rotation rotation in Glasses.Rotations)
            {
                rig.Display.Rotation = rotation;
                rig.DrawPattern();
                rig.AssertLines(line =>
                    (first <= last ? line >= first && line <= last : line >= first || line <= last) ? line : null);
            }
        }

        rig.Display.StopPartialMode();
        rig.AssertLines(line => line);
        rig.AssertRefused<ArgumentOutOfRangeException>(() => rig.Display.StartPartialMode(0, 30));
        rig.AssertRefused<ArgumentOutOfRangeException>(() => rig.Display.StartPartialMode(-1, 3));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void ModesSurviveSleepAndALossOfPower(Chip chip)
    {
        var rig = new DcsRig(DcsRig.OffsetGlass(chip));
        rig.Display.StartPartialMode(4, 8);
        rig.Display.IsIdle = true;
        rig.Display.StartTearingSignal();
        rig.Display.StartTearingSignal(everyLine: true);
        rig.Display.SetGammaCurve(4);
        foreach (Action upset in new[] { () => { }, rig.SleepAndWake, rig.LosePowerAndRestart })
        {
            upset();
            rig.Display.FillRectangle(0, 0, 12, 30, 0x8210);
            rig.Simulation.AssertShows(12, 30, (_, y) => y is >= 4 and <= 8 ? Rgb565.Magenta : Rgb565.Black);
            Assert.Equal((true, "01", "08"), (rig.Model.IsTearingOn, rig.Register(0x35), rig.Register(0x26)));
        }

        rig.Display.IsIdle = false;
        Assert.False(rig.Model.IsIdle);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void WaitsOneFrameForEachTearingPulseOrTimesOut(Chip chip)
    {
        var rig = DcsRig.Readable(DcsRig.OffsetGlass(chip));
        rig.Display.StartTearingSignal();
        Assert.True(rig.Display.WaitForTearingSignal(50));
        TimeSpan first = rig.Model.Clock.Now;
        Assert.True(rig.Display.WaitForTearingSignal(50));
        Assert.Equal(1000 / rig.Model.FrameRateHz, (rig.Model.Clock.Now - first).TotalMilliseconds, 0.2);

        rig.Display.StopTearingSignal();
        Assert.False(rig.Display.WaitForTearingSignal(50));
        var unwired = new DcsRig(DcsRig.OffsetGlass(chip));
        unwired.AssertRefused<InvalidOperationException>(() => unwired.Display.WaitForTearingSignal(50));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void AStartWithoutAResetPinLeavesNothingOfTheLastProgram(Chip chip)
    {
        var wiring = new Wiring(Platform.Esp32, 1, 16) { ChipSelect = 5 };
        var rig = new DcsRig(DcsRig.OffsetGlass(chip), wiring);
        string[] Registers() => [.. rig.Model.Commands.Keys.Where(opcode => opcode is not (0x2A or 0x2B)).Select(rig.Register)];
        string[] cold = Registers();
        rig.Display.Rotation = Rotation.Degrees90;
        rig.Display.ColorDepth = ColorDepth.Rgb444;
        rig.Display.IsInverted = rig.Display.IsIdle = true;
        rig.Display.StartPartialMode(1, 2);
        rig.Display.StartTearingSignal(everyLine: true);
        rig.Display.SetGammaCurve(2);
        rig.DrawPattern();

        rig.Simulation.Board.HostReboot();
        rig.Simulation.Open();
        Assert.Equal(cold, Registers());
        Assert.True(rig.Model is { IsPartial: false, IsIdle: false, IsTearingOn: false, IsInverted: false });
        rig.Simulation.AssertShows(12, 30, (_, _) => Rgb565.Black);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void TheNextCallDrawsCorrectlyWhicheverTransferOrPinCallThrew(Chip chip)
    {
        foreach ((Platform platform, bool threeWire) in new[] { (Platform.Esp32, false), (Platform.Stm32, true) })
        {
            var rig = DcsRig.Readable(DcsRig.OffsetGlass(chip), platform, threeWire);
            Faults faults = rig.Simulation.Board.Faults;
            foreach (Action<int> fail in new Action<int>[] { number => faults.FailTransfer(number), faults.FailGpioCall })
            {
                int number = 0;
                do
                {
                    fail(++number);
                }
                while (ThrowsAndRecovers(rig));
                faults.Clear();
                Assert.True(number > 10);
            }
        }
    }

    private static bool ThrowsAndRecovers(DcsRig rig)
    {
        DcsDisplay display = rig.Display;
        Exception error = Record.Exception(() =>
        {
            if (display.TryStartBandScroll(2, 20, 1))
            {
                display.ScrollBandTo(5);
                display.StopBandScroll();
            }

            display.StartPartialMode(3, 9);
            display.ReadPixels(1, 1, 2, 2, new ushort[4]);
            display.ReadRegister(DcsRegister.Id2);
        });
        if (error is null)
        {
            rig.Simulation.Board.Faults.Clear();
        }
        else
        {
            Assert.IsType<InjectedFaultException>(error);
        }

        display.StopBandScroll();
        display.StopPartialMode();
        display.Clear(Rgb565.Red);
        rig.DrawPattern();
        rig.AssertLines(line => line);
        return error is not null;
    }
}
