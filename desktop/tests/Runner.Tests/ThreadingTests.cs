namespace Runner.Tests;

public class ThreadingTests : ProgramTest
{
    [Theory]
    [InlineData("", true)]
    [InlineData("lock (display)", false)]
    public void ThreadsThatDrawAtOnceAreToldToTakeALock(string guard, bool isTold) => Assert.Equal(isTold, Tool(
        $$"""
        {{Open}} void Draw() { while (true) { {{guard}} display.DrawCircle(40, 40, 38, Rgb565.Red); Thread.Sleep(0); } }
        new Thread(Draw).Start(); Draw();
        """,
        "--seconds",
        "1").Output.Contains("Two threads drew on one display at once", StringComparison.Ordinal));

    [Fact]
    public void ThreadsInterleaveByTheirSleeps() => Assert.Equal("b a b joined", Printed(1, """
        var a = new Thread(() => { Thread.Sleep(150); Debug.WriteLine("a"); });
        var b = new Thread(() =>
            { for (int i = 0; i < 2; i++) { Thread.Sleep(TimeSpan.FromMilliseconds(100)); Debug.WriteLine("b"); } });
        a.Start(); b.Start(); a.Join(); b.Join();
        Debug.WriteLine(a.IsAlive || b.IsAlive ? "alive" : "joined");
        """));

    [Fact]
    public void AOneSecondTimerFiresTenTimesInTenSeconds() => Assert.Equal("1 2 3 4 5 6 7 8 9 10", Printed(10.5, $$"""
        DateTime start = DateTime.UtcNow;
        var timer = new Timer(
            _ => Debug.WriteLine(((int)((DateTime.UtcNow - start).TotalSeconds + 0.01)).ToString()), null, 1000, 1000);
        {{Forever}}
        """));

    [Fact]
    public void ATimerFollowsChangeAndDispose() => Assert.Equal("2 3 3", Printed(3, """
        int fired = 0;
        var timer = new Timer(_ => fired++, null, 0, 100);
        Thread.Sleep(150); Debug.WriteLine(fired.ToString());
        timer.Change(200, Timeout.Infinite); Thread.Sleep(900); Debug.WriteLine(fired.ToString());
        timer.Change(50, 50); timer.Dispose(); Thread.Sleep(900); Debug.WriteLine(fired.ToString());
        """));

    [Fact]
    public void ALockIsHeldThroughASleep() => Assert.Equal("out in", Printed(1, """
        object gate = new();
        lock (gate)
        {
            new Thread(() => { lock (gate) { Debug.WriteLine("in"); } }).Start();
            lock (gate) { Thread.Sleep(100); }
            Thread.Sleep(100); Debug.WriteLine("out");
        }
        """));

    [Fact]
    public void AnAutomaticEventLetsOneThroughAndAManualOneAll() => Assert.Equal("False 1 2 12 1", Printed(2, """
        var one = new AutoResetEvent(false); var all = new ManualResetEvent(false); int passed = 0;
        for (int i = 0; i < 2; i++) new Thread(() => { one.WaitOne(); passed++; all.WaitOne(); passed += 5; }).Start();
        Debug.WriteLine(all.WaitOne(50, false).ToString());
        one.Set(); Thread.Sleep(50); Debug.WriteLine(passed.ToString());
        one.Set(); Thread.Sleep(50); Debug.WriteLine(passed.ToString());
        all.Set(); Thread.Sleep(50); Debug.WriteLine(passed.ToString());
        Debug.WriteLine(WaitHandle.WaitAny(new WaitHandle[] { one, all }).ToString());
        """));

    [Fact]
    public void ABusyThreadIsInterruptedAndCanBeSuspendedAndAborted() => Assert.Equal("True finally False", Printed(2, """
        long turns = 0;
        var busy = new Thread(() => { try { while (true) turns++; } finally { Debug.WriteLine("finally"); } });
        busy.Start(); Thread.Sleep(100); busy.Suspend();
        long before = turns; Thread.Sleep(100); Debug.WriteLine((before > 0 && turns == before).ToString());
        busy.Resume(); busy.Abort(); busy.Join(); Debug.WriteLine(busy.IsAlive.ToString());
        """));

    [Fact]
    public void TimersEndWithTheLastThread() =>
        Assert.Equal(
            "tick", Printed(5, """var t = new Timer(_ => Debug.WriteLine("tick"), null, 100, 100); Thread.Sleep(150);"""));

    [Fact]
    public void ARunIsTheSameEveryTimeAndHoweverItIsPaused()
    {
        BuiltProgram program = new([Write($$"""
            {{Open}} int shared = 0; var table = new Hashtable { ["a"] = 1, ["b"] = 2, [new object()] = 3 };
            for (int t = 0; t < 3; t++) new Thread(() =>
            {
                var random = new Random();
                while (true)
                    { for (int i = random.Next(9000); i > 0; i--) shared = shared * 3 + 1; Thread.Sleep(random.Next(30)); }
            }).Start();
            var timer = new Timer(
                _ => Debug.WriteLine($"{shared} {DateTime.UtcNow.Ticks} {Guid.NewGuid()} {"a".GetHashCode()}"), null, 0, 70);
            foreach (DictionaryEntry entry in table) Debug.WriteLine(entry.Value.ToString());
            """)], new InputFiles());

        List<string> Output(int stepMicroseconds)
        {
            using Machine machine = new(program);
            List<string> lines = [];
            machine.Output.LineEnded += lines.Add;
            for (int time = stepMicroseconds; time <= 1_500_000; time += stepMicroseconds)
            {
                machine.RunUntil(TimeSpan.FromMicroseconds(time));
            }

            return lines;
        }

        List<string> whole = Output(1_500_000);
        Assert.True(whole.Count > 10);
        Assert.Equal(whole, Output(1_500));
    }

    [Fact]
    public void DisposingRunsNoCatchOrFinally()
    {
        ProgramSimulation program = Run(1, """
            while (true) try { Thread.Sleep(100); } catch { Debug.WriteLine("caught"); } finally { Debug.WriteLine("finally"); }
            """);
        string[] before = [.. program.DebugOutput];
        program.Dispose();

        Assert.Equal(before, program.DebugOutput);
        Assert.DoesNotContain("caught", before);
    }

    [Theory]
    [InlineData("int n = 0;\nwhile (true) n++;", "Program.cs:2: a thread has run for 10 s without sleeping")]
    [InlineData("int[] a = new int[1];\nnew Thread(() => a[1]++).Start();", "Program.cs:2: IndexOutOfRangeException")]
    [InlineData("\n\nnew Canvas(-1, 1);", "Program.cs:3: ArgumentOutOfRangeException")]
    [InlineData(
        "\nDisplay.Open(new Panel(Chip.St7789, 999, 9), new Wiring(1, 21));", "Program.cs:2: ArgumentOutOfRangeException")]
    [InlineData("\nDebug.Assert(DateTime.UtcNow.Year > 2000, \"unset\");", "Program.cs:2: Debug.Assert failed. unset")]
    [InlineData("\nwhile (true) new Thread(() => Thread.Sleep(-1)).Start();", "Program.cs:2: 500 threads are alive")]
    [InlineData("\nint Deep(int n) => Deep(n + 1) + 1; Deep(0);", "Program.cs:2: calls are nested")]
    [InlineData(
        "object a = new(), b = new(); new Thread(() => { lock (a) { Thread.Sleep(50); lock (b) { } } }).Start();\n"
        + "lock (b) { Thread.Sleep(100); lock (a) { } }",
        "Program.cs:2: this lock is never given up: it is a deadlock with the thread that waits at Program.cs:1")]
    public void AFailureEndsTheRunWithItsLine(string main, string report) =>
        Assert.StartsWith(report, Assert.Throws<ProgramException>(() => Run(1, main)).Message);
}
