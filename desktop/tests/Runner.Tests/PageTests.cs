using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Runner.Tests;

public sealed class PageTests(Chromium chromium) : LiveTest, IClassFixture<Chromium>
{
    private const string Counting = $$"""
        {{Open}} display.Clear(Rgb565.Blue);
        for (int i = 0; ; i++)
        {
            Thread.Sleep(50);
            display.DrawPixel(1, 1, Rgb565.Blue); display.DrawPixel(2, 2, Rgb565.Red); display.DrawPixel(2, 2, Rgb565.Blue);
            Debug.WriteLine("frame " + i);
        }
        """;

    private readonly ConcurrentQueue<string> _requests = [];
    private readonly ConcurrentQueue<string> _errors = [];
    private IPage _page;

    [Fact]
    public async Task ItShowsTheDisplayAndItsCostAndCanPauseStepZoomAndMarkRepaints()
    {
        await using IPage page = await Show(Counting);
        await Until("pixel(0, 0) == '0,0,255' && text('costs').includes('worst frame')");
        await Until("text('allocations').includes('Program.cs:6')");
        await Until("/^[\\d,]{6} bytes$/.test(text('heap-bytes')) && text('holders').includes('Program.cs:1 (')");

        await page.ClickAsync("#step");
        await Until("text('status') == 'paused' && text('pause') == 'Resume'");
        int frame = await page.EvaluateExpressionAsync<int>("Number(text('frame-note').split(' ')[1])");
        await page.Keyboard.PressAsync("s");
        await Until($"text('frame-note') == 'frame {frame + 1}' && text('lines').endsWith('frame {frame}')");

        await page.ClickAsync("#overlay");
        await Until("pixel(0, 0) == '0,0,255' && pixel(1, 1) == '128,98,128' && pixel(2, 2) == '128,22,188'");
        await page.SelectAsync("#zoom", "8");
        await Until($"document.querySelector('canvas').clientWidth == 640 && text('frame-note') == 'frame {frame + 1}'");

        await page.ClickAsync("#restart");
        await Until("text('frame-note').startsWith('Nothing') && text('lines') == ''");
        await page.ClickAsync("#pause");
        await Until("text('lines').includes('frame 1')");
        Assert.Empty(_errors);
        Assert.All(_requests, url => Assert.StartsWith(page.Url, url));
    }

    [Fact]
    public async Task AnInputHasAButtonThatAClickOrAKeyPresses()
    {
        await using IPage page = await Show($$"""
            {{Open}} GpioPin pin = new GpioController().OpenPin(35, PinMode.Input);
            pin.DebounceTimeout = TimeSpan.FromMilliseconds(50);
            pin.ValueChanged += (_, e) => Debug.WriteLine(e.ChangeType == PinEventTypes.Falling ? "down" : "up");
            {{Forever}}
            """);
        const string printed = "text('lines').replace(/[\\d.]/g, '')";
        await page.WaitForSelectorAsync("#pin-35");

        await page.ClickAsync("#pin-35");
        await Until($"{printed} == 'downup'");
        await page.Keyboard.DownAsync("1");
        await Until($"{printed} == 'downupdown' && document.getElementById('pin-35').ariaPressed == 'true'");
        await page.Keyboard.UpAsync("1");
        await Until($"{printed} == 'downupdownup'");
        Assert.Empty(_errors);
    }

    [Fact]
    public async Task AClickOrADragTouchesTheGlass()
    {
        await using IPage page = await Show($"{TouchProgram.Sunton} {TouchProgram.Chip()} {TouchProgram.Poll}");
        await page.SelectAsync("#zoom", "1");
        await Until("document.querySelector('.touchable canvas')?.clientWidth == 240");
        BoundingBox glass = await (await page.QuerySelectorAsync("canvas")).BoundingBoxAsync();
        const string printed = "[...document.querySelectorAll('#lines span')].map(line => line.textContent).join()";

        await page.Mouse.ClickAsync(glass.X + 0.5m, glass.Y + 0.5m);
        await page.Mouse.ClickAsync(glass.X + 0.5m, glass.Y + 0.5m);
        const string taps = "down 3852 205,up 3852 205,down 3852 205,up 3852 205";
        await Until($"{printed} == '{taps}'");

        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(glass.X + 300, glass.Y + 330, new() { Steps = 4 });
        await page.Mouse.UpAsync();
        await Until($"{printed} == '{taps},down 3852 205,up 287 3694'");
        Assert.Empty(_errors);
    }

    [Fact]
    public async Task ItFitsRoundGlassToALowWindowNamesCostlyLinesAndLeavesSpaceForPausing()
    {
        await using IPage page = await Show("""
            Display display = Display.Open(Panels.Gc9A01_240x240(), new Wiring(1, 21) { ChipSelect = 5 });
            while (true) { display.FillCircle(120, 120, 9, Rgb565.Red); Thread.Sleep(50); }
            """);
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 700 });
        await Until("document.querySelector('canvas')?.clientWidth == 360 && text('costly-lines').includes('Program.cs:2')");
        await Until("getComputedStyle(document.querySelector('canvas')).borderRadius == '50%'");

        await page.ClickAsync("#restart");
        await page.Keyboard.PressAsync("Space");
        await Until("text('status') == 'paused'");
    }

    [Fact]
    public async Task SavingShowsTheNewProgramOrItsErrors()
    {
        await using IPage page = await Show("int broken");
        await Until("text('problem-lines').includes('Program.cs:1: error CS1002') && text('status') == 'cannot run'");

        Write($"{Open} display.Clear(Rgb565.Red); {Forever}");
        await Until("pixel(0, 0) == '255,0,0' && document.getElementById('problem').hidden");

        Write($"{Open}\nvar grid = new int[2, 2]; grid[0, 0] = 1;");
        await Until("text('problem-lines').includes('Program.cs:2: a board cannot run') && pixel(0, 0) == '255,0,0'");

        Write($"{Open} display.Clear(Rgb565.Blue); {Forever}");
        await Until("pixel(0, 0) == '0,0,255' && document.getElementById('problem').hidden");
        Assert.Empty(_errors);
    }

    [Fact]
    public async Task TheProgramsTextIsShownAsTextAndSoAreItsFailureAndItsBrokenRules()
    {
        const string markup = "<img id=injected src=x>";
        await using IPage page = await Show($"""
            {Open} display.SendCommand(0x3A, 0); display.Clear(); Thread.Sleep(200);
            Debug.WriteLine("{markup}"); throw new Exception("{markup}");
            """);

        await Until($"text('lines').includes('{markup}') && text('problem-lines').includes('{markup}')");
        await Until("text('status') == 'stopped' && text('rules').includes('; broken ')");
        Assert.Null(await page.QuerySelectorAsync("#injected"));
    }

    private async Task<IPage> Show(string main)
    {
        _page = await chromium.NewPage();
        _page.Request += (_, sent) => _requests.Enqueue(sent.Request.Url);
        _page.PageError += (_, error) => _errors.Enqueue(error.Message);
        await _page.GoToAsync(Serve(main).Address.ToString());
        await _page.EvaluateExpressionAsync("""
            window.text = id => document.getElementById(id).textContent;
            window.pixel = (x, y) =>
                document.querySelector('canvas')?.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3).join();
            """);
        return _page;
    }

    // Asked from outside, since the page's own policy forbids evaluating text.
    private async Task Until(string condition)
    {
        for (int attempt = 0; !await _page.EvaluateExpressionAsync<bool>($"Boolean({condition})"); attempt++)
        {
            if (attempt == 600)
            {
                Assert.Fail($"Never true: {condition}\n{await _page.EvaluateExpressionAsync<string>("document.body.innerText")}");
            }

            await Task.Delay(100, TestContext.Current.CancellationToken);
        }
    }
}
