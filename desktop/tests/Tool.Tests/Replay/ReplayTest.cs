namespace Tool.Tests;

/// <summary>A test of replay's verdict.</summary>
public abstract class ReplayTest : ToolTest
{
    protected static string Sample(string name) => Repository.PathOf($"desktop/tests/Tool.Tests/Replay/Samples/{name}");

    /// <summary>
    /// A trace from steps between commas: "R", "120ms", or a command and its data in hex, such as "2C F800 *4".
    /// </summary>
    protected static string TraceOf(string steps) => string.Concat(steps.Split(", ").Select(step => step.Split(' ') switch
    {
        ["R"] => "R\n",
        [[.. string wait, 'm', 's']] => $"W {wait}\n",
        [string opcode] => $"C {opcode}\n",
        [string opcode, .. string[] data] => $"C {opcode}\nD {string.Join(' ', data.SelectMany(BytesOf))}\n",
        _ => throw new ArgumentException(step),
    }));

    private protected static string CauseIn(ToolRun run)
    {
        string last = run.Output.TrimEnd().Split('\n')[^1];
        Assert.StartsWith("Likeliest cause: ", last);
        return last;
    }

    private protected ToolRun Play(string steps, string flags) => Replay("a.trace", TraceOf(steps), flags.Split(' '));

    /// <summary>The colours of the picture at some points, where a negative coordinate counts from the far edge.</summary>
    protected ushort[] ColorsAt(params (int X, int Y)[] points)
    {
        (int width, int height, ushort[] pixels) = Pictures.Load(Png);
        return [.. points.Select(point => pixels[((point.Y + height) % height * width) + ((point.X + width) % width)])];
    }

    private static IEnumerable<string> BytesOf(string word) =>
        word[0] == '*' ? [word] : word.Chunk(2).Select(pair => new string(pair));
}
