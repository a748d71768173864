using System.Text.RegularExpressions;
using SkiaSharp;

namespace Runner.Tests;

/// <summary>What a run says and shows about things that would surprise somebody on a board.</summary>
public class NoteTests : ProgramTest
{
    private const string Style = "var style = new TextStyle(Fonts.Fixed6x8());";

    [Theory]
    [InlineData("""display.DrawText(0, 0, "a?Ж語", style);""", "'Ж' (U+0416), '語' (U+8A9E), and")]
    [InlineData("""new TextField(display, 0, 0, 60, style).Show("Ж");""", "'Ж' (U+0416), and")]
    [InlineData("""new TextConsole(display, style).WriteLine("Ж");""", "'Ж' (U+0416), and")]
    [InlineData("""display.DrawText(0, 0, "😀", style);""", "a character beyond U+FFFF, and")]
    public void ACharacterThatTheFontLacksIsNamedWithItsLine(string drawing, string characters) => Assert.Contains(
        $"Program.cs:2: the font lacks {characters}", Tool($"{Open} {Style}\n{drawing}", "--seconds", "1").Output);

    [Theory]
    [InlineData("--public")]
    [InlineData("--in-flash")]
    public void SoIsAPartOfANumberButOnlyOnceItIsDrawn(string form)
    {
        string source = Repository.PathOf("desktop/tests/Tool.Tests/Assets/Samples/latin1.bdf");
        ToolRun.Of("font", source, "--text", "A", "--fallback", "A", form, "-o", Folder["Few.cs"]).AssertFine();
        string program = Write($"""
            {Open} var style = new TextStyle(Assets.Few.Load()); display.DrawText(0, 0, "A", style);
            display.DrawNumber(0, 0, -7, style, decimals: 1);
            display.DrawText(0, 0, "Ж", style);
            """);

        Assert.Equal(
            ["2: the font lacks '-' (U+002D), '.' (U+002E), '0' (U+0030), '7' (U+0037)", "3: the font lacks 'Ж' (U+0416)"],
            Regex.Matches(ToolRun.Of("run", program, Folder["Few.cs"], "--seconds", "1").AssertFine().Output, @"\d: the font.*\)")
                .Select(note => note.Value));
    }

    [Fact]
    public void TextThatTheFontHasGetsNoNote() => Assert.DoesNotContain(
        "lacks",
        Tool($"""{Open} {Style} display.DrawText(0, 0, 30, 8, "Is this\ntoo long?", style);""", "--seconds", "1")
            .AssertFine().Output);

    [Fact]
    public void RoundGlassHidesItsCorners()
    {
        Tool(
            "Display.Open(Panels.Gc9A01_240x240(), new Wiring(1, 21) { ChipSelect = 5 }).Clear(Rgb565.Red);",
            "--png",
            Folder["a.png"]).AssertFine();
        SKColor[] pixels = Film.Of(Folder["a.png"]).Frames[0].Pixels;

        Assert.Equal(Math.PI * 120.5 * 120.5, pixels.Count(pixel => pixel == SKColors.Red), 200.0);
        Assert.Equal((false, true), (pixels[0] == SKColors.Red, pixels[120] == SKColors.Red));
    }

    [Fact]
    public void PinsCanBeAssignedToI2cAndSerialPorts() => Assert.Equal("22 -1 34", Printed(1, """
        Configuration.SetPinFunction(22, DeviceFunction.I2C1_CLOCK); Configuration.SetPinFunction(34, DeviceFunction.COM2_RX);
        foreach (DeviceFunction each in new[] { DeviceFunction.I2C1_CLOCK, DeviceFunction.I2C2_DATA, DeviceFunction.COM2_RX })
            Debug.WriteLine(Configuration.GetFunctionPin(each).ToString());
        """));

    [Fact]
    public void AMistypedFolderIsSaidNotToExist() =>
        ToolRun.Of("run", Folder["MyAp"], "--seconds", "1").AssertRefused("MyAp: there is no such file or folder");

    [Fact]
    public void ATextTooLongForAQrCodeIsToldItsCapacity() => Assert.Equal("True", Printed(2, $$"""
        {{Open}} var code = new NfDisplayDrivers.Widgets.QrCode(display, 0, 0, 80);
        try { code.Show(new string('a', 300)); }
        catch (ArgumentException error) { Debug.WriteLine(error.Message.Contains(" " + code.Capacity + " ").ToString()); }
        """));
}
