namespace Tool.Tests;

/// <summary>A test of draw or replay, with a folder of its own and a small panel.</summary>
public abstract class ToolTest : IDisposable
{
    protected const string SmallPanel = "st7735r-mini-80x160";

    private protected TempFolder Folder { get; } = new();

    protected string Png => Folder["out.png"];

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected ToolRun Draw(string scene, params string[] flags) => Run("draw", Folder.Write("in.scene", scene), flags);

    private protected ToolRun Replay(string name, string text, params string[] flags) =>
        Run("replay", Folder.Write(name, text), flags);

    private protected ToolRun Run(string command, string file, params string[] flags) =>
        ToolRun.Of([command, file, "--png", Png, .. flags.Contains("--panel") ? flags : ["--panel", SmallPanel, .. flags]]);

    protected void AssertShows(Action<Surface> draw) => Pictures.AssertShows(Png, 80, 160, draw);
}
