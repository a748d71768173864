namespace Runner.Tests;

public class PinTests : ProgramTest
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(100);

    [Theory]
    [InlineData("InputPullUp", "High fell Low rose High")]
    [InlineData("Input", "High fell Low rose High")]
    [InlineData("InputPullDown", "Low rose High fell Low")]
    public void AButtonChangesTheLevelAndRaisesTheEvent(string mode, string expected)
    {
        ProgramSimulation program = Run(0.1, $$"""
            GpioPin pin = new GpioController().OpenPin(35, PinMode.{{mode}});
            Debug.WriteLine(pin.Read().ToString());
            pin.ValueChanged += (_, e) =>
                Debug.WriteLine((e.ChangeType == PinEventTypes.Rising ? "rose " : "fell ") + pin.Read().ToString());
            {{Forever}}
            """);
        Tap(program, 35, Moment);

        Assert.Equal(expected, string.Join(' ', program.DebugOutput));
        Assert.Contains("pin 34", Assert.Throws<ArgumentException>(() => program.Press(34)).Message);
    }

    [Fact]
    public void ATapShorterThanTheDebounceTimeIsIgnored()
    {
        ProgramSimulation program = Run(0.1, $$"""
            var gpio = new GpioController();
            gpio.OpenPin(0, PinMode.InputPullUp).DebounceTimeout = TimeSpan.FromMilliseconds(50);
            gpio.RegisterCallbackForPinValueChangedEvent(
                0, PinEventTypes.Falling, (_, e) => Debug.WriteLine("pin " + e.PinNumber));
            {{Forever}}
            """);
        Tap(program, 0, Moment / 4);
        Assert.Empty(program.DebugOutput);

        Tap(program, 0, Moment);
        Assert.Equal(["pin 0"], program.DebugOutput);
    }

    [Fact]
    public void PwmInTheBacklightSwitchDimsThePicture()
    {
        ProgramSimulation program = Run(1, """
            Debug.Assert(PwmChannel.CreateFromPin(4) == null);
            Configuration.SetPinFunction(4, DeviceFunction.PWM1);
            PwmChannel light = PwmChannel.CreateFromPin(4, 5000, 0); light.Start();
            var wiring = new Wiring(1, 21) { ChipSelect = 5, BacklightSwitch = on => light.DutyCycle = on ? 1 : 0 };
            Display display = Display.Open(Panels.St7735R_Mini_80x160(), wiring);
            display.Clear(Rgb565.White); Thread.Sleep(1000); light.DutyCycle = 0.22; Thread.Sleep(1000); light.Stop();
            """);
        Assert.Equal(0xFFFFFF, program.Look()[0, 0]);

        // Half the value gives 22% of the light.
        program.Run(TimeSpan.FromSeconds(1));
        Assert.Equal(0x808080, program.Look()[0, 0]);

        program.Run(TimeSpan.FromSeconds(1));
        Assert.Equal("the backlight is off", program.WhyDark());
    }

    [Fact]
    public void DeepSleepRestartsTheProgramAndKeepsThePicture()
    {
        ProgramSimulation program = Run(
            3,
            """
            var wiring = new Wiring(1, 21) { ChipSelect = 5, Reset = 22 };
            Sleep.WakeupCause cause = Sleep.GetWakeupCause();
            Display display = cause == 0
                ? Display.Open(Panels.St7789_135x240(), wiring)
                : Display.Attach(Panels.St7789_135x240(), wiring);
            display.DrawPixel((int)cause, 0, Rgb565.Red);
            Debug.WriteLine($"{cause}/{Memory.Starts++}");
            if (cause == 0) Sleep.EnableWakeupByTimer(TimeSpan.FromSeconds(1));
            if (cause != Sleep.WakeupCause.Ext0) Sleep.EnableWakeupByPin(Sleep.WakeupGpioPin.Pin35, 0);
            try { Sleep.StartDeepSleep(); } finally { Debug.WriteLine("finally"); }
            """,
            "class Memory { public static int Starts; }");
        Tap(program, 35, TimeSpan.FromSeconds(1));

        Assert.Equal(["0/0", "4/0", "2/0"], program.DebugOutput);
        Assert.All([0, 2, 4], x => Assert.Equal(Rgb565.Red, program.Look().GetRgb565(x, 0)));
        Assert.Empty(program.Violations);
    }

    [Fact]
    public void TheModuleIsWhereTheProgramsOwnDeviceAndSwitchesAre()
    {
        ProgramSimulation program = Run(1, """
            var device = new System.Device.Spi.SpiDevice(new(2, 11) { ClockFrequency = 9_000_000 });
            var wiring = new Wiring(Platform.Stm32, device, true, 118) { PowerSwitch = _ => { }, ResetSwitch = _ => { } };
            Display display = St7735R.Open(Panels.St7735R_Mini_80x160(), wiring);
            display.Rotation = Rotation.Degrees90;
            display.DrawPixel(159, 0, Rgb565.Blue); Thread.Sleep(1000); display.Sleep();
            """);
        Assert.Equal(Rgb565.Blue, program.Look().GetRgb565(159, 0));

        program.Run(TimeSpan.FromSeconds(1));
        Assert.Equal("its power is switched off", program.WhyDark());
        Assert.Empty(program.Violations);
    }

    private static void Tap(ProgramSimulation program, int pin, TimeSpan held)
    {
        program.Press(pin);
        program.Run(held);
        program.Release(pin);
        program.Run(Moment);
    }
}
