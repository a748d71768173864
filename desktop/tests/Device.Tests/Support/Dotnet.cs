using System.Diagnostics;

namespace Device.Tests;

internal sealed record Dotnet(int ExitCode, string Output)
{
    /// <summary>Runs a build command of the SDK, leaving no build node behind.</summary>
    public static Dotnet Run(params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [.. arguments, "-nodeReuse:false"]) { RedirectStandardOutput = true };
        using var process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Dotnet(process.ExitCode, output);
    }

    public void MustSucceed() => Xunit.Assert.True(ExitCode == 0, Output);
}
