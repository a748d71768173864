using System.Text;

namespace Tool.Tests;

/// <summary>A damaged file gives a picture or a one-line refusal, and never an exception.</summary>
public class FuzzTests : ToolTest
{
    private const int Rounds = 300;

    private static readonly string[] Scraps =
    [
        "", " ", "\n", "\r", "\0", "#", "\"", ",", ";", "*", "-", ".", "0", "1", "X", "ff", "\uFEFF", "é",
        "1e28", "-1e28", "1e-28", "2147483647", "-2147483648", "99999999999999999999999999999",
    ];

    private static readonly Analyzer Wires = new("R\nW 120\nC 11\nC 36\nD 08");

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["a.scene"] = "clip 1 2 70 90\narc 4 5 30 6 45 200 ffff\nfilltriangle 1 2 50 9 20 70 f800\ntext 1 2 ffff 0000 \"a\"\n"
            + "roundrect 1 2 30 40 7 ffff\nellipse 20 30 9 15 ffff\nhgradient 1 2 30 40 f800 001f\nline 1 2 3 4 ffff",
        ["a.trace"] = TraceTests.RedSquare.Replace("*20480", "*4"),
        ["saleae.csv"] = string.Join('\n', Wires.Saleae().Split('\n')[..30]),
        ["a.vcd"] = string.Join('\n', CaptureFiles.Vcd(Wires).Split('\n')[..40]),
        ["sigrok.csv"] = Analyzer.Join(
            "; Channels (5/8): CLK, MOSI, DC, CS, RST\n; Samplerate: 1 MHz\nmicroseconds,logic,logic,logic,logic,logic",
            Wires.Rows.Take(24).Select(row => $"{row.Microseconds + 1},{row.Levels}")),
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ADamagedFileIsReadOrRefused(string name)
    {
        Random random = new(1);
        int refused = 0;
        for (int round = 0; round < Rounds; round++)
        {
            string text = Damage(Samples[name], random);
            ToolRun run = null;
            Exception crash = Record.Exception(() =>
                run = ToolRun.Of(name == "a.scene" ? "draw" : "replay", Folder.Write(name, text), "--panel", SmallPanel));

            Assert.True(crash is null, $"{crash}\n{text}");
            if (run.Status == ExitStatus.BadInput)
            {
                run.AssertRefused($"{name}:");
                refused++;
            }
        }

        Assert.InRange(refused, Rounds / 20, Rounds - (Rounds / 20));
    }

    // Half of the edits replace a whole value, so that many files stay valid and reach the drawing or the model.
    private static string Damage(string sample, Random random)
    {
        StringBuilder text = new(sample);
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int start = random.Next(text.Length);
            int end = Math.Min(start + random.Next(3), text.Length);
            if (random.Next(2) == 0)
            {
                start = text.ToString().LastIndexOfAny([' ', ',', '\n'], start) + 1;
                end = $"{text}\n".IndexOfAny([' ', ',', '\n'], start);
            }

            text.Remove(start, end - start).Insert(start, Scraps[random.Next(Scraps.Length)]);
        }

        return text.ToString();
    }
}
