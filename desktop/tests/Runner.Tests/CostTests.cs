using NfDisplayDrivers.Bench;

namespace Runner.Tests;

public class CostTests : ProgramTest
{
    private const string Allocating = $$"""
        {{Open}} var style = new TextStyle(Fonts.Fixed6x8());
        for (int i = 0; ; i++)
        {
            display.DrawText(0, 0, "n=" + i, style);
            if (i == 3) { display.Clear(Rgb565.Blue); new Canvas(8, 8).Clear(); }
            new Canvas(4, 4).Clear();
            Thread.Sleep(100);
        }
        """;

    [Fact]
    public void TheLibraryCountsAsInTheBenchmarkAndTheUsersCodeIsAdded()
    {
        Cost alone = Counted.Run(
            (int radius) =>
            {
                Simulation simulation = new(Panels.St7735R_Mini_80x160());
                using Display display = simulation.Open();
                display.FillCircle(40, 80, radius, Rgb565.Red);
                return Cost.Of(simulation, () => display.FillCircle(40, 80, radius, Rgb565.Red));
            },
            30);

        FrameCost frame =
            Run(1, $"{Open} while (true) {{ display.FillCircle(40, 80, 30, Rgb565.Red); Thread.Sleep(100); }}").TypicalFrame;

        // The loop's own: five loads and a call, a load and a call, and the jump back.
        Assert.Equal((alone.Instructions + 9, 0, alone.Transfers), (frame.Instructions, frame.Objects, frame.Transfers));
        Assert.InRange(frame.MostTime - alone.Time.Most, TimeSpan.Zero, TimeSpan.FromMicroseconds(50));
    }

    [Fact]
    public void TheClockRunsAtTheMiddleOfTheModelledRange()
    {
        ProgramSimulation program = Run(2, $"{Open} while (true) {{ display.FillCircle(40, 80, 30, 1); Thread.Sleep(0); }}");
        (FrameCost one, FrameCost next) = (program.Frames[3], program.Frames[4]);

        Assert.Equal((next.LeastTime + next.MostTime).TotalMilliseconds / 2, (next.End - one.End).TotalMilliseconds, 0.01);
    }

    [Fact]
    public void OnlyLinesThatAllocateAgainAndAgainAreNamed()
    {
        ProgramSimulation program = Run(2, Allocating);

        Assert.Equal(["Program.cs:4", "Program.cs:6"], program.AllocatingLines.Select(line => line.Split(": ")[0]).Order());
        Assert.Contains(
            program.AllocatingLines, line => line.Contains("string literal, call of Int32.ToString, call of String.Concat"));
        Assert.Same(program.Frames[2], program.WorstFrame);
        Assert.True(program.TypicalFrame.MostTime < program.WorstFrame.MostTime);
    }

    [Fact]
    public void ACallIsBlamedOnlyForWhatItMakes() => Assert.Equal(
        ["(call of Fonts.Fixed6x8)", "(string literal)"],
        Run(2, $$"""
            {{Open}} var style = new TextStyle(Fonts.Fixed6x8());
            while (true) { display.DrawText(0, 0, "same", style);
                Fonts.Fixed6x8(); Thread.Sleep(100); }
            """).AllocatingLines.Select(line => line[line.IndexOf('(')..]).Order());

    [Fact]
    public void AFirstPaintThatNeverEndsIsCountedAsFarAsItGot()
    {
        ToolRun run = Tool($"{Open} display.Clear(Rgb565.Blue); while (true) {{ }}", "--seconds", "1");

        Assert.Contains("without sleeping", run.Error);
        Assert.Matches(@"in the first paint, by their own instructions:\n +[\d,]+ +(99|100)%  Program.Main", run.Output);
    }

    [Fact]
    public void TheToolPrintsTheSimulationsCountsWhetherOrNotItFilms()
    {
        ProgramSimulation program = Run(2, Allocating);
        string report = Tool(Allocating, "--seconds", "2").AssertFine().Output;
        string filmed = Tool(Allocating, "--seconds", "2", "--gif", Folder["a.gif"]).AssertFine().Output;

        Assert.All(
            [("first paint", program.FirstPaint), ("typical frame", program.TypicalFrame), ("worst frame", program.WorstFrame)],
            row => Assert.Matches(
                $"{row.Item1} +{row.Item2.Instructions:N0} +{row.Item2.Objects:N0} +{row.Item2.Transfers:N0} +{row.Item2.Time}",
                report));
        Assert.All(program.AllocatingLines, line => Assert.Contains(line, report));
        Assert.Contains("Work inside Int32.ToString is counted only in part.", report);
        Assert.Equal(report.Split('\n')[1..], filmed.Split('\n')[1..]);
    }

    [Fact]
    public void TheUsersOwnSlowMethodIsTheCostliest() => Assert.Matches(
        @"after the first paint, by their own instructions:\n +[\d,]+ +(99|100)%  Slow in Main",
        Tool(
            $"{Open} static int Slow() {{ int sum = 0; for (int i = 0; i < 5000; i++) sum += i; return sum; }} "
            + "while (true) { display.DrawPixel(0, 0, (ushort)Slow()); Thread.Sleep(50); }",
            "--seconds",
            "1").AssertFine().Output);

    [Fact]
    public void TheLibrarysWorkCountsForTheLineThatAskedForIt() => Assert.Matches(
        @"lines after the first paint, with the library's work for them:\n +[\d,]+ +9\d%  Program.cs:3\n",
        Tool(
            $$"""
            {{Open}} while (true) {
                display.DrawPixel(0, 0, 1);
                display.FillCircle(40, 80, 39, 2);
                Thread.Sleep(50); }
            """,
            "--seconds",
            "1").AssertFine().Output);

    [Fact]
    public void WhatTheLibraryMakesAfterAHandlerIsBlamedOnItsCallerWithTheCause() => Assert.Matches(
        @"^Program.cs:4: [\d,]+ objects \(call of BandRenderer.Draw, which sends bytes as exact commands",
        Assert.Single(Run(2, """
            Display display = Display.Open(Panels.Gc9107_128x128(), new Wiring(1, 21) { ChipSelect = 5 });
            var bands = new BandRenderer(display, 16); DrawHandler paint = band => { band.DrawPixel(0, 0, 1);
            };
            while (true) { bands.Draw(paint, Rgb565.Black); Thread.Sleep(100); }
            """).AllocatingLines));

    [Fact]
    public void ARunEndsWithAWholePicture()
    {
        ProgramSimulation program =
            Run(0.6, $"{Open} for (int i = 0; i < 6400; i++) display.DrawPixel(i % 80, i / 80, 1); {Forever}");

        Assert.True(program.Time > TimeSpan.FromSeconds(0.7));
        Assert.Equal(1, program.Look().GetRgb565(79, 79));
    }

    [Theory]
    [InlineData("Degrees0", 5, 140)]
    [InlineData("Degrees180", 5, 140)]
    [InlineData("Degrees90", 145, 0)]
    public void RepaintsAreMarkedWhereAScrolledDisplayShowsThem(string rotation, int x, int y)
    {
        using Machine machine = new(new BuiltProgram([Write($$"""
            var display = St7789.Open(Panels.St7789_135x240(), new Wiring(1, 21) { ChipSelect = 5 });
            display.Rotation = Rotation.{{rotation}}; display.Scroller.Start(); display.Scroller.ScrollTo(100);
            display.DrawPixel(5, 0, Rgb565.Red); display.DrawPixel(5, 0, Rgb565.Red);
            """)], new InputFiles()));
        machine.Screens.TracksRepaints = true;
        machine.RunAndFinish(TimeSpan.FromSeconds(1));
        Screen screen = machine.Screens.All[0];

        Assert.Equal((Rgb565.Red, 2, 0), (screen.Look().GetRgb565(x, y), screen.Repaints[x, y], screen.Repaints[5, 0]));
    }
}
