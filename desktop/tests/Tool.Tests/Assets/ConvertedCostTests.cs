using NfDisplayDrivers.Bench;

namespace Tool.Tests;

/// <summary>What the converters write from real files keeps the budgets, with no flag given for the sake of speed.</summary>
public sealed class ConvertedCostTests : IDisposable
{
    private const string DejaVu = "truetype/dejavu/DejaVuSans.ttf";
    private const string Inter = "truetype/inter-vf/Inter.var.ttf";
    private const string Italic = "truetype/liberation2/LiberationSerif-Italic.ttf";
    private const string Digits = "0123456789";
    private const string Sentence = "Today: 21 °C, wind from the West";

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(DejaVu, "1")]
    [InlineData(DejaVu, "4")]
    [InlineData(Inter, "1")]
    [InlineData(Inter, "4")]
    [InlineData(Italic, "1")]
    [InlineData(Italic, "4")]
    public void AKernedSentenceCostsAFifthMoreAtMost(string name, string bits)
    {
        byte[] kerned = Convert(name, "--size", "16", "--bits", bits);
        byte[] plain = Convert(name, "--size", "16", "--bits", bits, "--no-kerning");

        Assert.True(Workbench.Width(Font.FromBytes(kerned), Sentence) < Workbench.Width(Font.FromBytes(plain), Sentence));
        Assert.InRange((double)Counted.Run(CostOfSentence, kerned) / Counted.Run(CostOfSentence, plain), 1, 1.2);
    }

    [Theory]
    [InlineData(DejaVu, Digits)]
    [InlineData(DejaVu, Digits + "°C:%")]
    [InlineData(Inter, Digits)]
    [InlineData(Inter, Digits + "°C:%")]
    public void ALargeDigitChangesWithinItsBudget(string name, string text)
    {
        byte[] data = Convert(name, "--size", "64", "--text", text);
        Array[] tables = DigitTracer.Trace(Font.FromBytes(data));

        Assert.InRange(
            Counted.Run(DearestChangeOfDigit, new Generated(data, [.. tables.OfType<ushort[]>()], [.. tables.OfType<byte[]>()])),
            1,
            Row.Named("64 px smooth field, one digit changed, the costliest").Ceiling.Value);
    }

    [Theory]
    [InlineData(true, Digits)]
    [InlineData(false, Digits, "--equal-digits", "false")]
    [InlineData(false, Digits + "abc")]
    [InlineData(false, "14")]
    public void OnlyAFontForNumbersGetsEqualDigitsUnasked(bool isEqual, string text, params string[] flags)
    {
        Font font = Font.FromBytes(Convert(Inter, ["--size", "24", "--text", text, .. flags]));

        Assert.Equal(isEqual, Workbench.Width(font, "1") == Workbench.Width(font, "4"));
        Assert.Equal(isEqual, _bench.Report.Contains("--equal-digits false"));
    }

    // The benchmark's row "loading a converted RGB565 image 100x100" counts the call that is looked for here.
    [Theory]
    [InlineData(true, "sky", 100)]
    [InlineData(true, "sky", 100, "--bits", "16")]
    [InlineData(true, "grey", 100)]
    [InlineData(false, "sky", 100, "--encoding", "run-length")]
    [InlineData(false, "grey", 100, "--bits", "8")]
    [InlineData(false, "grey", 129)]
    [InlineData(false, "stripes", 100)]
    public void APhotographInCSharpIsReadyToSend(bool isWords, string picture, int side, params string[] flags)
    {
        Random random = new(1);
        byte Noise() => (byte)random.Next(256);
        string png = _bench.WritePng(side, side, (_, y) => (picture, Noise()) switch
        {
            ("grey", byte level) => new(level, level, level),
            ("sky", byte red) when y > side / 3 => new(red, Noise(), Noise()),
            _ => new(40, (byte)(2 * y), 220),
        });

        ToolRun run = ToolRun.Of(["image", png, "-o", _bench.Folder["Photo.cs"], .. flags]).AssertFine();

        Assert.Equal(isWords, File.ReadAllText(_bench.Folder["Photo.cs"]).Contains("Image.FromWords("));
        Assert.Equal(isWords, run.Output.Contains("loads and draws fastest"));
    }

    private static long CostOfSentence(byte[] font)
    {
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        display.Rotation = Rotation.Degrees90;
        TextStyle style = new(Font.FromBytes(font), Jobs.Ink, Jobs.Paper);
        display.DrawNumber(0, 100, 0, style);
        return Cost.Of(simulation, () => display.DrawText(4, 0, Sentence, style)).Instructions;
    }

    private static long DearestChangeOfDigit(Generated font)
    {
        Simulation simulation = Target.Main.PowerOn();
        using Display display = simulation.Open();
        TextStyle style = new(font.Load(), Jobs.Ink, Jobs.Paper) { Alignment = TextAlignment.Center };
        TextField field = new(display, 20, 80, 200, style);
        field.Show(219, 1);
        return Enumerable.Range(210, 10).Max(value => Cost.Of(simulation, () => field.Show(value, 1)).Instructions);
    }

    private byte[] Convert(string name, params string[] flags) =>
        _bench.Convert("font", RealFontTests.Installed(name), flags);

    // What generated C# holds, in a form that crosses over to the counted library.
    private sealed record Generated(byte[] Data, ushort[][] Words, byte[][] Lengths)
    {
        public Font Load() => Font.FromBytes(Data, [.. Words.Chunk(3).Zip(Lengths, InOrder).SelectMany(tables => tables)]);

        private static Array[] InOrder(ushort[][] words, byte[] lengths) => [words[0], words[1], lengths, words[2]];
    }
}
