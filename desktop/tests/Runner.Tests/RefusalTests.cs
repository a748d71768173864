namespace Runner.Tests;

public class RefusalTests : ProgramTest
{
    [Theory]
    [InlineData("\nint n = \"\";", "", "Program.cs:2: error CS0029")]
    [InlineData("\nint[] a = [1];", "", "is not available in C# 9.0")]
    [InlineData("\nnew Missing();", "", "Program.cs:2: error CS0246")]
    [InlineData("\nnew CancellationTokenSource();", "", "CancellationTokenSource is misspelt, lacks its using line, or is not")]
    [InlineData("\nAction<int> a = _ => { }; a(1);", "", "Program.cs:2: a board cannot run generics")]
    [InlineData("\nnew List<int>();", "", "Program.cs:2: a board cannot run generics")]
    [InlineData("\nint? n = null;", "", "Program.cs:2: a board cannot run generics")]
    [InlineData("\nvar pair = (1, 2);", "", "Program.cs:2: a board cannot run generics")]
    [InlineData("", "class A {\nIEnumerable F() { yield return 1; } }", "Program.cs:3: a board cannot run generics")]
    [InlineData("", "namespace N {\nusing System.Collections.Generic; }", "Program.cs:3: a board cannot run generics")]
    [InlineData("", "\nclass Box<T> { }", "Program.cs:3: a board cannot run generics")]
    [InlineData("", "class A {\nFunc<int> F; }", "Program.cs:3: a board cannot run generics")]
    [InlineData("\n\nvar grid = new int[2, 2]; grid[0, 1] = 1;", "", "Program.cs:3: a board cannot run a multi-dimensional")]
    [InlineData(
        "", "class A {\nstatic int X = B.Y; } class B { public static int Y = 1; }", "Program.cs:3: A uses B.Y at start-up")]
    [InlineData("", "class A {\n\nnew string ToString() => null; }", "Program.cs:4: on a board, the hidden virtual")]
    [InlineData("", "class A {\nlong F(uint u) => (int)u; }", "Program.cs:3: a board widens a uint")]
    [InlineData("\nSleep.StartLightSleep();", "", "Program.cs:2: Sleep.StartLightSleep is misspelt, or is not modelled")]
    [InlineData("\nThread.SpinWait(9);", "", "Program.cs:2: Thread.SpinWait is not modelled on the PC")]
    [InlineData(
        "", "namespace N {\nusing System.Device.Adc; }", "Program.cs:3: System.Device.Adc is misspelt, or is not modelled")]
    public void WhatCannotRunIsRefusedWithItsLine(string main, string types, string message)
    {
        ToolRun.Of("run", Write(main, types), "--png", Folder["out.png"]).AssertRefused(message);
        Assert.Equal(["Program.cs"], Folder.Names);
    }

    [Fact]
    public void TheSymbolFencesOffWhatIsNotModelled() => Assert.Equal("21", Printed(1, """
        int degrees = 21;
        #if !NFDISPLAY
        degrees = new Iot.Device.Bmp180.Bmp180().Read();
        #endif
        Debug.WriteLine(degrees.ToString());
        """));

    [Fact]
    public void AProgramMayKeepTablesAndLambdasInStaticFields() => Assert.Equal("3", Printed(
        1,
        "A.Print();",
        """class A { static byte[] T = { 1, 2, 3, 4 }; public static Action Print = () => Debug.WriteLine("" + T[2]); }"""));

    [Fact]
    public void AUintThatIsOnlyPassedOnGetsAWarning() => Assert.Contains(
        "Program.cs:2: a board widens",
        Tool("\nint F(uint u) => (int)u; F(1);", "--seconds", "1").AssertFine().Error);

    [Theory]
    [InlineData("--seconds -1", "--seconds takes a number of seconds")]
    [InlineData("--seconds 1e99", "--seconds takes a number of seconds")]
    [InlineData("--seconds 1 --press 0", "--press takes a pin and a time")]
    [InlineData("--seconds 1 --press 0@2-1", "--press takes a pin and a time")]
    [InlineData("--seconds 1 --from 0", "--from needs --gif")]
    [InlineData("--seconds 1 --port 80", "--port is for the page")]
    [InlineData("--port 70000", "--port takes a number")]
    [InlineData("--second 1", "run has no option '--second'")]
    [InlineData("missing.cs --seconds 1", "missing.cs: there is no such file")]
    [InlineData("other.nfproj --seconds 1", "one .nfproj, or else .cs files alone")]
    public void ABadCommandIsRefused(string flags, string message) => Tool("", flags.Split(' ')).AssertRefused(message);

    [Fact]
    public void AMissingFolderIsFoundBeforeTheProgramRuns()
    {
        ToolRun run = Tool($"""{Open} Debug.WriteLine("ran");""", "--png", Folder["a.png"], "--gif", Folder["no/a.gif"]);

        run.AssertRefused("its folder does not exist");
        Assert.Equal("", run.Output);
        Assert.Equal(["Program.cs"], Folder.Names);
    }

    [Fact]
    public void APictureMayNotReplaceASource() =>
        Tool(Open, "--png", Folder["Program.cs"]).AssertRefused("the output would replace the input");
}
