namespace Runner.Tests;

public sealed class TimeModelTests : ProgramTest
{
    private const string OpenStm32 = "Display display = Display.Open("
        + "Panels.St7735R_Mini_80x160(), new Wiring(Platform.Stm32, 2, 21) { ChipSelect = 5 });";

    // A byte takes 0.75 to 5 of the processor's instructions, at 240 MHz.
    [Theory]
    [InlineData("ushort", "Array.Copy(from, to, {0})", 2)]
    [InlineData("byte", "Array.Copy(from, 0, to, 0, {0})", 1)]
    [InlineData("int", "Array.Clear(to, 0, {0})", 4)]
    public void ACopyTakesTimeByItsBytes(string type, string call, int bytesEach)
    {
        FrameCost Frame(int length) => Run(
            1,
            $"{Open} {type}[] from = new {type}[10_000], to = new {type}[10_000]; while (true) "
                + $"{{ {call.Replace("{0}", $"{length}")}; display.DrawPixel(0, 0, 1); Thread.Sleep(100); }}").TypicalFrame;

        (FrameCost few, FrameCost many) = (Frame(400), Frame(10_000));

        Assert.Equal(few.Instructions, many.Instructions);
        Assert.Equal(9_600 * bytesEach * 0.75 / 240, (many.LeastTime - few.LeastTime).TotalMicroseconds, 0.2);
        Assert.Equal(9_600 * bytesEach * 5.0 / 240, (many.MostTime - few.MostTime).TotalMicroseconds, 0.2);
    }

    [Fact]
    public void AnStm32RunsAtItsOwnSpeed()
    {
        const string loop = "while (true) { for (int i = 0; i < 5000; i++) { } display.DrawPixel(0, 0, 1); Thread.Sleep(0); }";
        ProgramSimulation program = Run(1, $"{OpenStm32} {loop}");
        (FrameCost one, FrameCost next) = (program.Frames[3], program.Frames[4]);

        // 49 Thumb-2 instructions for each, of 3 to 6 cycles at 216 MHz.
        Assert.Equal(0.68, next.LeastTime.TotalMicroseconds / next.Instructions, 0.02);
        Assert.Equal(1.36, next.MostTime.TotalMicroseconds / next.Instructions, 0.04);
        Assert.Equal((next.LeastTime + next.MostTime).TotalMilliseconds / 2, (next.End - one.End).TotalMilliseconds, 0.01);
    }
}
