namespace Runner.Tests;

/// <summary>The sizes here were measured on a 32-bit build of the real interpreter, nf-interpreter a3e8139a1.</summary>
public sealed class HeapTests : ProgramTest
{
    // With its header of 20 bytes, this array is a whole number of blocks.
    private const string Large = "new byte[29_980]";
    private const int LargeBytes = 30_000;

    // More than the calls of a short program take, and much less than the array.
    private const int Slack = 3_000;

    private const string Types = """
        class Three { public byte A; public long B; public object C; }
        class Four : Three { public Pair D; }
        class List : ArrayList { }
        class Table : Hashtable { }
        struct Pair { public int X; public object Held; }
        static class Help
        {
            public static object Kept;
            public static byte[] Make() => new byte[29_980];
            public static void Fill(out byte[] array) => array = Make();
            public static void Use(object one, object other = null) => Thread.Sleep(1);
            public static void Hold() { byte[] array = Make(); Thread.Sleep(500); Use(array); }
            public static void Fail() { byte[] array = Make(); Use(array); throw new Exception(array.Length > 0 ? "a" : "b"); }
            public static void Dive(int depth) { if (depth > 0) Dive(depth - 1); }
        }
        """;

    [Theory]
    [InlineData("new byte[2952]", 2_976)]
    [InlineData("new ushort[2048]", 4_116)]
    [InlineData("new int[451]", 1_824)]
    [InlineData("new object[37]", 468)]
    [InlineData("new Three()", 48)]
    [InlineData("new Four()", 96)]
    [InlineData("new Pair[10]", 504)]
    [InlineData("(object)7", 24)]
    [InlineData("new ThreadStart(Help.Hold)", 36)]
    [InlineData("new string('é', 30)", 84)]
    [InlineData("new[] { \"The characters of a literal stay in flash.\" }", 48)]
    public void AnObjectHasItsSizeOnABoardAndItsLine(string creation, int bytes)
    {
        ProgramSimulation program = Run(1, $"\nHelp.Kept = {creation};\nHelp.Use({Large});", Types);

        Assert.EndsWith($": {bytes:N0} bytes", Assert.Single(program.HeapHolders, line => line.StartsWith("Program.cs:2 ")));
    }

    [Theory]
    [InlineData(1, $"for (int i = 0; i < 50; i++) Help.Use({Large});")]
    [InlineData(1, "Help.Hold(); Help.Hold();")]
    [InlineData(1, "try { Help.Fail(); } catch (Exception) { Help.Make(); }")]
    [InlineData(1, "Help.Kept = Help.Make(); Help.Kept = null; Help.Make();")]
    [InlineData(2, "Help.Kept = Help.Make(); Help.Kept = Help.Make();")]
    [InlineData(2, "Help.Use(Help.Make(), Help.Make());")]
    [InlineData(2, "Help.Use(Help.Kept == null ? Help.Make() : null, Help.Make());")]
    [InlineData(2, "Help.Fill(out byte[] array); Help.Make();")]
    [InlineData(2, "var pair = new Pair(); pair.Held = Help.Make(); Help.Make();")]
    [InlineData(2, "SpanByte span = Help.Make(); Help.Make(); span[0] = 1;")]
    [InlineData(2, "var list = new ArrayList { Help.Make() }; Help.Make(); list.Clear();")]
    [InlineData(2, "var table = new Hashtable { [1] = Help.Make() }; Help.Make(); table.Clear();")]
    [InlineData(2, "Help.Use(new List { Help.Make() }, new Table { [1] = Help.Make() });")]
    [InlineData(2, "byte[] array = Help.Make(); Help.Kept = new ThreadStart(() => Help.Use(array)); Help.Make();")]
    [InlineData(2, "new Thread(Help.Hold).Start(); Thread.Sleep(100); Help.Make();")]
    [InlineData(2, "Help.Use(Help.Make().Clone());")]
    public void OnlyWhatIsAliveAtOnceCounts(int arrays, string main)
    {
        long empty = Run(1, "", Types).PeakHeap;

        Assert.InRange(Run(2, main, Types).PeakHeap - empty - (arrays * LargeBytes), 0, 2 * Slack);
    }

    [Fact]
    public void AListThatGrowsHasBothItsArraysForAMoment()
    {
        ProgramSimulation program = Run(5, "var list = new ArrayList(); for (int i = 0; i < 712; i++) list.Add(null);");

        Assert.Equal($"Program.cs:1 (ArrayList): {36 + 12_816 + 8_556:N0} bytes", program.HeapHolders[0]);
    }

    [Fact]
    public void ALeakIsFoundAmongMuchGarbage()
    {
        ProgramSimulation program = Run(
            60,
            "for (int i = 0; i < 5000; i++) {\nHelp.Kept = new Three { C = Help.Kept };\nHelp.Use(new byte[100]); }",
            Types);

        long leaked = long.Parse(string.Concat(program.HeapHolders[0].Split(": ")[1].Where(char.IsDigit)), provider: null);
        Assert.StartsWith("Program.cs:2 (Three)", program.HeapHolders[0]);
        Assert.InRange(leaked, 0.99 * 5000 * 48, 5000 * 48);
    }

    [Fact]
    public void EachCallTakesAFrameAndAtFirstAsMuchAgainInGaps()
    {
        long Peak(int depth) => Run(1, $"Help.Dive({depth});", Types).PeakHeap;

        Assert.Equal((2 * 10 * 204, 50 * 204), (Peak(15) - Peak(5), Peak(90) - Peak(40)));
    }

    [Fact]
    public void AProgramThatDoesNothingHasTheRuntimesTables() => Assert.InRange(Run(1, "").PeakHeap, 12_000, 18_000);

    [Fact]
    public void TheToolPrintsTheSimulationsFigureAndTheBoardsThatHaveIt()
    {
        const string main = $"{Open}\nHelp.Kept = new byte[40_000];\n{Forever}";
        ProgramSimulation program = Run(1, main, Types);

        ToolRun run = ToolRun.Of("run", Write(main, Types), "--seconds", "1").AssertFine();

        Assert.Contains($"Peak heap: {program.PeakHeap:N0} bytes", run.Output);
        Assert.Matches(@"40,020 +\d+%  Program.cs:2 \(Byte\[\]\)", run.Output);
        Assert.Matches("It fits an ESP32 without PSRAM .*, but not .* an ESP32-C3 ", run.Output);
    }

    [Fact]
    public void ALimitFailsAtTheLineThatPassesIt()
    {
        const string main = $"Help.Kept = new byte[100];\nHelp.Kept = {Large};\nDebug.WriteLine(\"on\");";
        long peak = Run(1, main, Types).PeakHeap;
        ToolRun Limited(long bytes) => ToolRun.Of("run", Write(main, Types), "--seconds", "1", "--heap", $"{bytes}");

        Limited(peak).AssertFine();
        Assert.Equal(1, Limited(peak - 1).Status);
        ToolRun run = Limited(peak - Slack);
        Assert.Equal(1, run.Status);
        Assert.StartsWith("nfdisplay: Program.cs:2: out of memory", run.Error);
        Assert.DoesNotContain("] on", run.Output);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("64K")]
    public void ALimitIsANumberOfBytes(string limit)
    {
        ToolRun run = Tool("", "--seconds", "1", "--heap", limit);

        Assert.Equal(2, run.Status);
        Assert.Contains("--heap takes", run.Error);
    }

    [Theory]
    [InlineData("Sunton2432S028", 40_000, null)]
    [InlineData("Sunton2432S028", 70_000, "the Sunton2432S028 is an ESP32 without PSRAM")]
    [InlineData("Sunton2424S012", 40_000, "the Sunton2424S012 is an ESP32-C3")]
    [InlineData("M5Cardputer", 70_000, "the M5Cardputer has no PSRAM")]
    [InlineData("M5Core2", 70_000, null)]
    public void ABoardThatIsTooSmallGetsAWarning(string board, int bytes, string? warning)
    {
        ToolRun run = Tool($"\nEsp32Board.{board}();\nnew byte[{bytes}].GetType();", "--seconds", "1");

        Assert.Equal(0, run.Status);
        Assert.Matches(warning is null ? "^$" : $"^nfdisplay: warning: Program.cs:2: .*{warning}", run.Error);
    }

    [Fact]
    public void EveryBoardHasItsHeapListed() => Assert.All(
        typeof(Esp32Board).GetMethods().Where(method => method.IsStatic),
        board => Assert.Contains(board.Name, StockHeap.ByBoard));

    [Fact]
    public void TheBoardThatTheCommandNamesGetsTheWarningToo() => Assert.Contains(
        "an ESP32-C3 has 54,472", Tool("new byte[50_000].GetType();", "--seconds", "1", "--board", "esp32-c3").Error);
}
