using System.Text.RegularExpressions;

namespace Tool.Tests;

/// <summary>The start-ups of drivers that run on real panels, written out from their source. None may be called broken.</summary>
public class WorkingDriverTests : ReplayTest
{
    // The tables are abridged, and where the model only counts the bytes, the first stands for all.
    private const string IliPower =
        "CF 00C130, ED 64031281, E8 850078, CB 392C003402, F7 20, EA 0000, C0 23, C1 10, C5 3E28, C7 86";

    private const string IliGamma = "F2 00, 26 01, E0 0F *15, E1 00 *15";
    private const string TftESpiIli = $"00, 25ms, R, 150ms, EF 038002, {IliPower}, 36 48, 3A 55, B1 0013, B6 088227, {IliGamma}";
    private const string Ili9342Table = "C8 FF9342, C0 1212, C1 03, C5 F2, B0 E0, F6 010000, E0 00 *15, E1 00 *15, B6 08821D04";
    private const string St7796Table = "E8 408A00002919A533, C1 06, C2 A7, C5 18, E0 F0 *14, E1 E0 *14, F0 3C, F0 69";
    private const string St7735Rates = "B1 012C2D, B2 012C2D, B3 012C2D012C2D, B4 07";
    private const string St7735Power = "C0 A20284, C1 C5, C2 0A00, C3 8A2A, C4 8AEE";
    private const string St7735BTable = "B1 000603, B6 1502, B4 00, C0 0270, C1 05, C2 0102, C5 3C38, FC 1115, E0 09 *16";

    private const string Gc9A01Table =
        "EB 14, 84 40, 85 FF, 86 FF, 87 FF, 88 0A, 89 21, 8A 00, 8B 80, 8C 01, 8D 01, 8E FF, 8F FF, 90 08 *4, BD 06, BC 00, "
        + "FF 600104, C3 13, C4 13, C9 22, BE 11, E1 100E, DF 210C02, F0 45 *6, F1 43 *6, F2 45 *6, F3 43 *6, ED 1B0B, AE 77, "
        + "CD 63, 70 07 *9, E8 34, 62 18 *12, 63 18 *12, 64 28 *7, 66 3C *10, 67 00 *10, 74 10 *7, 98 3E07";

    private const string Gc9A01Start = $"EF, EB 14, FE, EF, {Gc9A01Table}, 3A 05";

    private const string Gc9107Table =
        "FE, 5ms, EF, 5ms, B0 C0, B2 2F, B3 03, B6 19, B7 01, AC CB, AB 0E, B4 04, A8 19, B8 08, E8 24, E9 48, EA 22, C6 30, "
        + "C7 18, F0 01 *14, F1 05 *14";

    private const string Ili9341 = "ili9341-240x320";
    private const string Ili9342 = "ili9342c-320x240";
    private const string Gc9A01 = "gc9a01-240x240";
    private const string Gc9107 = "gc9107-128x128";
    private const string St7796 = "st7796-320x480";
    private const string St7735 = "st7735r-red-128x160";
    private const string St7789 = "st7789-240x320";

    public static TheoryData<string> StoredTraces =>
    [
        "adafruit-st7789", "esp_lcd-st7789", "kbv-gc9102", "lovyan-st7789-read", "nfgraphics-st7789",
        "pt6891-gamma-64-working", "tft_espi-st7735-greentab3", "tft_espi-st7789", "esphome-gc9107",
        "circuitpython-gc9a01-dial",
    ];

    [Theory]
    [InlineData("TFT_eSPI", Ili9341, 0, $"{TftESpiIli}, 11, 120ms, 29")]
    [InlineData("Adafruit", Ili9341, 0, $"01, 150ms, EF 038002, {IliPower}, 36 48, 37 00, 3A 55, B6 088227, 11, 150ms, 29")]
    [InlineData("LovyanGFX", Ili9341, 180, $"R, 64ms, EF 038002, {IliPower}, B6 08C227, 11, 120ms, 38, 29, 100ms, 3A 55, 36 08")]
    [InlineData("Arduino_GFX", Ili9341, 0, $"R, 150ms, {IliPower}, 3A 55, B1 001A, B6 088227, F2 00, 26 01, 11, 29, 20, 36 48")]
    [InlineData("esp_lcd", Ili9341, 0, "01, 20ms, 11, 100ms, 36 48, 3A 55, CF 00AAE0, ED 67031281, E8 8A0178, B7 07, 29")]
    [InlineData("mipidsi", Ili9341, 0, "R, 5ms, 36 48, B4 00, 20, 3A 55, 13, 120ms, 11, 140ms, 29")]
    [InlineData("nanoFramework", Ili9341, 0, "R, 10ms, 36 28, 3A 55, 2B 0000013F, 2C, B6 0A822700, 11, 20ms, 29, 00, 36 48, 2C")]
    [InlineData("TFT_eSPI", Ili9342, 0, $"{TftESpiIli}, 11, 120ms, 29, 21, 36 08")]
    [InlineData("LovyanGFX", Ili9342, 0, $"R, 64ms, {Ili9342Table}, 38, 29, 11, 120ms, 21, 3A 55, 36 08")]
    [InlineData("Arduino_GFX", Ili9342, 180, "R, 150ms, C0 23, C1 10, C5 3E28, C7 86, 37 00, 3A 55, 11, 150ms, 29, 21, 36 C8")]
    [InlineData("mipidsi", Ili9342, 0, "R, 5ms, 36 08, B4 00, 21, 3A 55, 13, 120ms, 11, 140ms, 29")]
    [InlineData("nanoFramework", Ili9342, 0, $"R, 10ms, {Ili9342Table}, 3A 55, 2C, 11, 20ms, 29, 200ms, 00, 21, 36 18")]
    [InlineData("TFT_eSPI", Gc9A01, 0, $"00, 25ms, R, 150ms, {Gc9A01Start}, B6 0020, 35, 21, 11, 120ms, 29, 20ms, 36 08")]
    [InlineData("Adafruit", Gc9A01, 0, $"01, 150ms, {Gc9A01Start}, B6 0000, 36 48, 35, 21, 11, 150ms, 29")]
    [InlineData("LovyanGFX", Gc9A01, 0, $"R, 64ms, {Gc9A01Start}, B6 0020, 35 00, 11, 120ms, 29, 21, 36 08, 2B FFFFFFFF")]
    [InlineData("esp_lcd", Gc9A01, 0, $"R, 10ms, 11, 100ms, 36 48, 3A 55, FE, EF, {Gc9A01Table}, 60 38 *8, 99 3E07, 21, 29")]
    [InlineData("LovyanGFX", Gc9107, 0, $"R, 64ms, {Gc9107Table}, 11, 120ms, 29, 3A 55, 36 08, 00")]
    [InlineData("mipidsi", Gc9107, 0, $"R, 200ms, {Gc9107Table}, 36 08, 3A 55, 20, 11, 120ms, 29")]
    [InlineData("Arduino_GFX", Gc9107, 0, $"R, 120ms, {Gc9A01Start}, B6 0020, 35, 21, 11, 120ms, 29, 20ms, 20, 36 08")]
    [InlineData("TFT_eSPI", St7796, 0, $"01, 120ms, 11, 120ms, F0 C3, F0 96, 36 48, 3A 55, B6 80023B, {St7796Table}, 29")]
    [InlineData("LovyanGFX", St7796, 0, $"R, 64ms, F0 C3, F0 96, B6 80223B, {St7796Table}, 11, 130ms, 38, 29, 3A 55, 36 08")]
    [InlineData("Adafruit", St7796, 0, "01, 150ms, F0 C3, F0 96, C5 1C, 36 48, 3A 55, B0 80, B7 C6, F0 69, F0 3C, 11, 150ms, 29")]
    [InlineData("esp_lcd", St7796, 0, $"R, 120ms, 11, 100ms, 36 48, 3A 55, F0 C3, F0 96, B4 01, B7 C6, {St7796Table}, 29")]
    [InlineData("mipidsi", St7796, 0, "R, 150ms, 11, 10ms, 36 48, 20, 3A 55, 10ms, 13, 10ms, 29")]
    [InlineData("Adafruit's initB", St7735, 0, $"01, 50ms, 11, 500ms, 3A 05, 36 08, {St7735BTable}, 2A 00020081, 13, 10ms, 29")]
    [InlineData("LovyanGFX", St7735, 0, $"R, 64ms, 01, 150ms, 11, 500ms, {St7735Rates}, {St7735Power}, 13, 29, 3A 55, 36 08")]
    [InlineData("mipidsi", St7735, 0, "R, 200ms, 11, 120ms, 20, B4 03, C0 620204, C1 C0, C2 0D00, C3 8D6A, 3A 55, 36 08, 29")]
    [InlineData("nanoFramework", St7735, 180, $"01, 50ms, 11, 500ms, 3A 55, {St7735Power}, C5 0EFFFF, 11, 29, 100ms, 00, 36 C8")]
    [InlineData("LovyanGFX", St7789, 0, "R, 64ms, B7 35, BB 28, C0 0C, C2 01FF, B0 00C0, 11, 130ms, 38, 29, 21, 3A 55, 36 08")]
    [InlineData("Arduino_GFX", St7789, 0, "R, 120ms, 11, 120ms, 3A 55, 36 00, B0 00F0, C0 2C, C2 01, C3 12, 13, 10ms, 29, 21")]
    [InlineData("Arduino_GFX 2", St7789, 0, "R, 120ms, 3A 55, B2 0C0C003333, B4 01, C0 2C2D, C5 2E, 11, 120ms, 29, 21")]
    [InlineData("mipidsi", St7789, 0, "01, 150ms, 11, 10ms, 36 00, 21, 3A 55, 10ms, 13, 10ms, 29")]
    [InlineData("CircuitPython", St7789, 0, "R, 1ms, 01, 150ms, 11, 500ms, 3A 55, 10ms, 36 08, 21, 10ms, 13, 10ms, 36 00, 29")]
    public void AStartUpIsNotCalledBrokenAndItsPictureIsRight(string driver, string preset, int rotation, string startUp)
    {
        Panel panel = Presets.Find(preset);
        string Fill(int width, int height, string color) => $"2A {panel.OffsetX:X4}{panel.OffsetX + width - 1:X4}, "
            + $"2B {panel.OffsetY:X4}{panel.OffsetY + height - 1:X4}, 2C {color} *{width * height}";

        string drawing = $"{Fill(panel.Width, panel.Height, "001F")}, {Fill(2, 1, "F800")}";
        ToolRun run = Play($"{startUp}, {drawing}", $"--panel {preset} --rotation {rotation}");

        Assert.True(run.Status == 0 && CauseIn(run).Contains("none"), $"{driver}:\n{run.Output}");
        Assert.Equal([Rgb565.Red, Rgb565.Blue], ColorsAt((1, 0), (0, 1)));
    }

    [Theory]
    [MemberData(nameof(StoredTraces))]
    public void AStoredTraceIsNotCalledBrokenAndItsPictureIsRight(string name)
    {
        string path = Sample($"{name}.trace");
        string flags = Regex.Match(File.ReadAllText(path), "Replay: (.*)").Groups[1].Value;

        Assert.Contains("none", CauseIn(Run("replay", path, flags.Trim().Split(' ')).AssertFine()));
        Assert.Equal([Rgb565.Red, Rgb565.Green, Rgb565.Blue], ColorsAt((15, 7), (-8, 7), (16, 8)));
    }

    [Theory]
    [InlineData($"{TftESpiIli}, 11, 120ms, 29", St7796, Ili9341)]
    [InlineData($"{TftESpiIli}, 11, 120ms, 29", St7789, Ili9341)]
    [InlineData($"R, 150ms, {Gc9A01Start}, 11, 120ms, 29", Ili9341, Gc9A01)]
    [InlineData($"R, 150ms, 11, 120ms, {St7735Rates}, {St7735Power}, 3A 55, 29", Ili9341, "st7735")]
    [InlineData($"R, 150ms, 11, 120ms, {St7735Rates}, {St7735Power}, 3A 55, 29", St7789, "st7735")]
    [InlineData($"R, 150ms, 11, 120ms, {St7735Rates}, {St7735Power}, 3A 55, 29", St7796, "st7735")]
    [InlineData($"R, 150ms, 11, 120ms, F0 C3, F0 96, 3A 55, B6 80023B, {St7796Table}, 29", St7789, St7796)]
    public void OnAnotherChipTheLastLineNamesTheOneThatWasMeant(string startUp, string preset, string meant) =>
        Assert.Matches(
            $"not meant for .* fit the chip of .*{meant}",
            CauseIn(Play($"{startUp}, 2A 0000007F, 2B 0000007F, 2C 001F *16384", $"--panel {preset}")));

    [Fact]
    public void ASecondFrameMayFollowOneWriteCommand()
    {
        Assert.Contains("new frame", Run("replay", Sample("stream-frames.trace"), "--panel", St7789).AssertFine().Output);
        Assert.Equal([Rgb565.Blue, Rgb565.Blue], ColorsAt((0, 0), (-1, -1)));
    }

    [Theory]
    [InlineData("st7735", "st7735r-green-128x128", Rgb565.Black)]
    [InlineData("st7735_unknown_command", St7735, Rgb565.Green)]
    public void ARecordingOfARealModuleIsNotCalledBroken(string name, string preset, ushort color)
    {
        ToolRun run = Run("replay", Repository.Reference($"captures/real/{name}.sr", "cases"), "--panel", preset).AssertFine();

        Assert.Equal([color], Pictures.Load(Png).Pixels.Distinct());
        Assert.Contains(color == Rgb565.Black ? "every pixel in view is black" : "none", CauseIn(run));
        Assert.Contains("read 50% of", run.Error);
    }
}
