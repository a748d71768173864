using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace NfDisplayDrivers.Tool;

/// <summary>Serves the live page to browsers on this machine, and to no other site that they may have open.</summary>
internal sealed class LiveServer : IDisposable
{
    public const int UsualPort = 7789;

    private static readonly Dictionary<string, (string File, string Type)> Files = new()
    {
        ["/"] = ("index.html", "text/html"),
        ["/page.css"] = ("page.css", "text/css"),
        ["/page.js"] = ("page.js", "text/javascript"),
        ["/displays.js"] = ("displays.js", "text/javascript"),
        ["/panels.js"] = ("panels.js", "text/javascript"),
        ["/dom.js"] = ("dom.js", "text/javascript"),
        ["/icon.svg"] = ("icon.svg", "image/svg+xml"),
    };

    private readonly LiveSession _session;
    private readonly WebApplication _app;

    /// <param name="session">What to show.</param>
    /// <param name="port">Null for the usual one, or any other if that is taken.</param>
    public LiveServer(LiveSession session, int? port)
    {
        _session = session;
        _app = Listen(port ?? UsualPort) ?? (port is null ? Listen(0) : null)
            ?? throw new BadInputException($"port {port ?? UsualPort} is in use or not allowed; choose another with --port");
        Address = new Uri(_app.Urls.Single());
    }

    public Uri Address { get; }

    public void WaitForShutdown() => _app.WaitForShutdown();

    public void Dispose() => ((IDisposable)_app).Dispose();

    // Another site can make a browser send requests here, and can point a name of its own at this address.
    private static bool IsFromOwnPage(HttpRequest request) =>
        request.Host.Host is "127.0.0.1" or "localhost"
        && (request.Host.Port ?? 80) == request.HttpContext.Connection.LocalPort
        && request.Headers.Origin.All(origin => origin == $"http://{request.Host}")
        && (request.Path == "/" || request.Headers["Sec-Fetch-Site"].All(site => site is "same-origin" or "none"));

    private static int? NumberIn(HttpRequest request, string name) =>
        int.TryParse(request.Query[name], CultureInfo.InvariantCulture, out int number) ? number : null;

    private WebApplication? Listen(int port)
    {
        // An empty builder takes no addresses from the environment or from files in the user's folder.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        WebApplication app = builder.Build();
        app.Run(Answer);
        try
        {
            app.Start();
            return app;
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            ((IDisposable)app).Dispose();
            return null;
        }
    }

    private async Task Answer(HttpContext context)
    {
        (HttpRequest request, HttpResponse response) = (context.Request, context.Response);
        string path = request.Path.Value ?? "";
        response.Headers.ContentSecurityPolicy = "default-src 'self'; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (!IsFromOwnPage(request))
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
        }
        else if (request.Method == HttpMethods.Get && path == "/state")
        {
            await response.WriteAsJsonAsync(_session.Look(NumberIn(request, "line") ?? 0, $"{request.Query["have"]}".Split(',')));
        }
        else if (request.Method == HttpMethods.Get && Files.TryGetValue(path, out var file))
        {
            response.ContentType = $"{file.Type}; charset=utf-8";
            await using Stream content = typeof(LiveServer).Assembly.GetManifestResourceStream($"page/{file.File}")!;
            await content.CopyToAsync(response.Body);
        }
        else
        {
            (int, int)? pixel = (NumberIn(request, "x"), NumberIn(request, "y")) is (int x, int y) ? (x, y) : null;
            bool obeyed = request.Method == HttpMethods.Post
                && _session.Obey(path.TrimStart('/'), NumberIn(request, "value") ?? -1, pixel);
            response.StatusCode = obeyed ? StatusCodes.Status204NoContent : StatusCodes.Status404NotFound;
        }
    }
}
