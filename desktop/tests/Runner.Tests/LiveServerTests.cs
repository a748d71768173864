using System.Net;
using System.Net.NetworkInformation;

namespace Runner.Tests;

public class LiveServerTests : LiveTest
{
    [Theory]
    [InlineData("GET", "/state", "Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("POST", "/step", "Origin", "http://127.0.0.1:PORT", HttpStatusCode.NoContent)]
    [InlineData("GET", "/", "Sec-Fetch-Site", "cross-site", HttpStatusCode.OK)]
    [InlineData("GET", "/state", "Host", "other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("GET", "/", "Host", "localhost.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("GET", "/state", "Host", "localhost", HttpStatusCode.Forbidden)]
    [InlineData("POST", "/step", "Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("POST", "/step", "Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("GET", "/state", "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("GET", "/state", "Sec-Fetch-Site", "same-site", HttpStatusCode.Forbidden)]
    [InlineData("GET", "/step", "Accept", "*/*", HttpStatusCode.NotFound)]
    [InlineData("GET", "/Program.cs", "Accept", "*/*", HttpStatusCode.NotFound)]
    [InlineData("POST", "/slow?value=0", "Accept", "*/*", HttpStatusCode.NotFound)]
    [InlineData("POST", "/press?value=x", "Accept", "*/*", HttpStatusCode.NotFound)]
    public async Task OnlyThePagesOwnRequestsAreAnswered(
        string method, string path, string header, string value, HttpStatusCode status)
    {
        Uri address = Unstarted(0).Address;
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
        using HttpRequestMessage request = new(new HttpMethod(method), new Uri(address, path));
        request.Headers.Add(header, value.Replace("PORT", $"{address.Port}"));

        using HttpResponseMessage response = await client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.Equal(status, response.StatusCode);
    }

    [Fact]
    public void AFoldersProjectIsFoundAgainAfterItWasAway()
    {
        const string Content = """<Project><ItemGroup><Compile Include="Program.cs" /></ItemGroup></Project>""";
        Write(Forever);
        string project = Folder.Write("App.nfproj", Content);
        LiveSession session = Own(new LiveSession(new RunSetup([Path.GetDirectoryName(project)]), TextWriter.Null));
        void Await(Func<LiveState, bool> holds) => Assert.True(SpinWait.SpinUntil(() => holds(session.Look(0, [])), 60_000));

        session.Start();
        Await(state => state.Run != "");
        File.Delete(project);
        Await(state => state.Errors is [_]);
        Folder.Write("App.nfproj", Content);
        Await(state => state.Errors is []);
    }

    [Fact]
    public void ItListensOnLoopbackAloneAndSaysIfItsPortIsTaken()
    {
        int port = Unstarted(0).Address.Port;

        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
                .Where(each => each.Port == port).Select(each => each.Address));
        Tool("", "--port", $"{port}").AssertRefused($"port {port} is in use");
    }

    private LiveServer Unstarted(int port) => Own(new LiveServer(Own(new LiveSession(new RunSetup([]), TextWriter.Null)), port));
}
