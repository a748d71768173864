namespace Tool.Tests;

public class CommandLineTests
{
    [Fact]
    public void PanelsListsEachPresetOnALineWithItsNameFirst()
    {
        string[] lines = ToolRun.Of("panels").AssertFine().Output.TrimEnd().Split('\n');

        Assert.Equal(Presets.Names, lines.Select(line => line.Split(' ')[0]));
        Assert.Contains(lines, line => line.Contains("135x240 at (52, 40) in 240x320 RAM, RGB, inverted"));
    }

    [Fact]
    public void NoArgumentsGiveTheHelp() => Assert.Contains("panels", ToolRun.Of().AssertFine().Output);

    [Fact]
    public void AnUnknownFlagIsRefused() => ToolRun.Of("panels", "--colour").AssertRefused("--colour");
}
