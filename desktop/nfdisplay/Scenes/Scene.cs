using System.Globalization;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>Drawing calls from a text file, all checked before any is made. docs/tool.md has the format.</summary>
internal sealed class Scene
{
    public const long MostFileBytes = 16 * InputFile.Megabyte;
    public const int MostCalls = 200_000;

    private Scene(List<SceneCall> calls) => Calls = calls;

    public IReadOnlyList<SceneCall> Calls { get; }

    public static Scene Load(string path)
    {
        using TextFile file = TextFile.Open(path, MostFileBytes);
        return Read(file);
    }

    public static Scene Read(TextFile file)
    {
        List<SceneCall> calls = [];
        SceneShadow shadow = new();
        foreach (string[] words in LineFormat.ReadWords(file, "scene"))
        {
            calls.Add(calls.Count < MostCalls
                ? new SceneCall(file.LineNumber, ReadCall(file, words, shadow))
                : throw file.Error($"a scene may have {MostCalls:N0} calls at most"));
        }

        return new Scene(calls);
    }

    public void Draw(Surface surface)
    {
        foreach (SceneCall call in Calls)
        {
            call.Draw(surface);
        }
    }

    private static Action<Surface> ReadCall(TextFile file, string[] words, SceneShadow shadow)
    {
        SceneVerb verb = SceneVerb.Find(words[0])
            ?? throw file.Error($"{Quote(words[0])} is not a verb; there are {string.Join(", ", SceneVerb.Names)}");
        string[] parameters = verb.Parameters;
        if (words.Length - 1 != parameters.Length)
        {
            string wanted = parameters.Length == 1 ? "1 value" : $"{parameters.Length} values";
            string hint = parameters.ElementAtOrDefault(words.Length - 1) is ['C', ..]
                ? "; a colour is RGB565 as in f800, and # starts a comment"
                : "";
            throw file.Error($"{verb.Name} takes {wanted}, not {words.Length - 1}: {verb.Usage}{hint}");
        }

        bool endsWithText = parameters is [.., ['"', ..]];
        SceneValues values = new(
            [.. parameters.SkipLast(endsWithText ? 1 : 0).Select((name, i) => ReadValue(file, name, words[i + 1]))],
            endsWithText ? ReadText(file, words[^1]) : "");
        shadow.IsNeeded |= verb.IsSmooth;
        return surface => shadow.Draw(surface, verb, values);
    }

    private static string ReadText(TextFile file, string word)
    {
        file.CheckDecoded(word);
        return word is ['"', .. string text, '"']
            ? text.Replace("\"\"", "\"")
            : throw file.Error($"the text {Quote(word)} is not in double quotes");
    }

    private static int ReadValue(TextFile file, string name, string word)
    {
        if (name[0] == 'C')
        {
            return word.Length == 4 && int.TryParse(word, NumberStyles.AllowHexSpecifier, null, out int color)
                ? color
                : throw file.Error($"the colour {Quote(word)} is not four hex digits of RGB565, such as f800");
        }

        return int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw file.Error($"{name} is {Quote(word)}, which is not a decimal 32-bit integer");
    }
}

internal sealed record SceneCall(long Line, Action<Surface> Draw);
