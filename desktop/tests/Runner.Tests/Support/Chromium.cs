using PuppeteerSharp;

namespace Runner.Tests;

/// <summary>The machine's own Chromium, started when the first test of a class needs it.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private IBrowser _browser;

    public async Task<IPage> NewPage()
    {
        string program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, "chromium")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(program is null, "Chromium is not installed.");

        // The sandbox does not start as root, and the only page is our own. No name resolves, so nothing leaves the machine.
        _browser ??= await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = program,
            Args = ["--no-sandbox", "--no-proxy-server", "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\""],
            DefaultViewport = new ViewPortOptions { Width = 1280, Height = 800 },
            Timeout = 120_000,
        });
        IPage page = await _browser.NewPageAsync();
        page.DefaultTimeout = 60_000;
        return page;
    }

    public ValueTask DisposeAsync() => _browser?.DisposeAsync() ?? default;
}
