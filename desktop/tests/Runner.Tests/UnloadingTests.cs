using System.Runtime.Loader;

namespace Runner.Tests;

/// <summary>The live page loads a program for each save, and must not grow with them or with time.</summary>
public class UnloadingTests : ProgramTest
{
    [Theory]
    [InlineData("void Main()", "")]
    [InlineData("void Main(string[] args)", "")]
    [InlineData("int Main()", "return 0;")]
    [InlineData("int Main(string[] args)", "return args.Length;")]
    public void AProgramThatIsOverIsUnloaded(string signature, string end)
    {
        string source = File.ReadAllText(Write($$"""
            {{Open}} display.DrawText(0, 0, "Ж" + DayOfWeek.Monday, new TextStyle(Fonts.Fixed6x8()));
            new Timer(_ => display.DrawPixel(0, 0, 1), null, 100, 100); new Thread(() => Thread.Sleep(9000)).Start();
            {{Forever}} {{end}}
            """));
        WeakReference code = RunAndDispose(Folder.Write("Program.cs", source.Replace("void Main()", signature)));

        for (int attempt = 0; code.IsAlive && attempt < 100; attempt++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            Thread.Sleep(10);
        }

        Assert.False(code.IsAlive);
    }

    [Fact]
    public void AnEndlessRunCountsItsFramesWithoutKeepingThemAll()
    {
        string path = Write($"{Open} for (int i = 0; i <= 25_000; i++) {{ display.DrawPixel(0, 0, 1); Thread.Sleep(0); }}");
        using Machine machine = new RunSetup([path]).PowerOn(new BuiltProgram([path], new InputFiles()));
        machine.RunAndFinish(TimeSpan.FromMinutes(1));

        Assert.Equal((25_000, 15_000), (machine.Profile.FrameCount, machine.Profile.Frames.Count));
    }

    // On a thread of its own, since a thread remembers its newest board.
    private static WeakReference RunAndDispose(string path)
    {
        WeakReference code = null;
        Thread thread = new(() =>
        {
            using Machine machine = new(new BuiltProgram([path], new InputFiles()));
            machine.RunAndFinish(TimeSpan.FromSeconds(1));
            code = new(AssemblyLoadContext.GetLoadContext(machine.Screens.All[0].BoardDisplay.GetType().Assembly), true);
        });
        thread.Start();
        thread.Join();
        return code;
    }
}
