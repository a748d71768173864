namespace Runner.Tests;

public class RealTimerTests
{
    private readonly Simulation _simulation = new(Panels.St7735R_Mini_80x160());

    [Fact]
    public void RunRefusesCodeThatMakesATimerAndSaysWhatToUse()
    {
        var refusal = Assert.Throws<NotSupportedException>(() => _simulation.Run(() => Choose(2), TimeSpan.FromSeconds(1)));

        Assert.Contains("RealTimerTests.StartTimer makes a Timer", refusal.Message);
        Assert.Contains("Simulation.Load", refusal.Message);
    }

    [Fact]
    public void ASleepMayBeGivenAsATimeSpan()
    {
        _simulation.Run(() => BoardThread.Sleep(TimeSpan.FromSeconds(2)), TimeSpan.FromSeconds(5));

        Assert.InRange(_simulation.Board.Clock.Now.TotalSeconds, 1.99, 2);
    }

    // The jump table and the wide constants have to be stepped over.
    private static double Choose(int choice) => choice switch
    {
        0 => 0.5,
        1 => long.MaxValue,
        2 => StartTimer(),
        _ => 3,
    };

    private static int StartTimer()
    {
        using Timer timer = new(_ => { }, null, 1000, 1000);
        return 0;
    }
}
