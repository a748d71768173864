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

    [Theory]
    [InlineData("panels --colour", "panels has no option '--colour'")]
    [InlineData("image x.png --size 48", "image has no option '--size'")]
    [InlineData("image --size 48 x.png", "image has no option '--size'")]
    [InlineData("draw a.scene --pannel x", "draw has no option '--pannel'")]
    [InlineData("font a.ttf --size 9 --sise 9", "font has no option '--sise'")]
    [InlineData("draw a.scene --panel -a stray", "'stray'")]
    [InlineData("font a.ttf --size 12pt", "--size takes a whole number, not '12pt'")]
    [InlineData("font a.ttf --bits two", "--bits takes a whole number, 1|2|4, not 'two'")]
    [InlineData("image x.png --bits 1.5", "--bits takes a whole number")]
    [InlineData("image x.png --width 50%", "--width takes a whole number")]
    [InlineData("image x.png --height 99999999999", "--height takes a whole number of fewer digits")]
    [InlineData("image x.png --width", "--width")]
    [InlineData("image x.png --width 1 --width 2", "--width")]
    [InlineData("replay a.csv --panel x --sample-rate 24M", "--sample-rate takes a whole number")]
    [InlineData("image x.png --encoding rle", "--encoding takes packed|run-length, not 'rle'")]
    [InlineData("image", "image needs a FILE")]
    [InlineData("demo --panel 135X240", "try st7789-135x240")]
    public void TheWrongWordIsNamed(string line, string message) => ToolRun.Of(line.Split(' ')).AssertRefused(message);
}
