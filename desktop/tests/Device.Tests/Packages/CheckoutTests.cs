using Xunit;

namespace Device.Tests;

/// <summary>A user's solution, with its packages beside it, references the projects of this checkout.</summary>
public sealed class CheckoutTests : IDisposable
{
    private readonly PackingFolder _solution = new();

    public void Dispose() => _solution.Dispose();

    [Theory]
    [InlineData(DeviceAssemblies.Library)]
    [InlineData(DeviceAssemblies.Widgets)]
    public void TheProjectFindsThePackagesBesideTheSolution(string name)
    {
        Restore(name);

        Dotnet result = CheckPackages(name, "-getItem:Reference");

        result.MustSucceed();
        Assert.Contains(Path.GetFileName(_solution.Root), result.Output);
    }

    [Fact]
    public void AMissingPackageIsNamed()
    {
        File.Delete(Restore(DeviceAssemblies.Library).Single(file => Path.GetFileName(file) == "System.Device.Spi.dll"));

        Dotnet result = CheckPackages(DeviceAssemblies.Library);

        Assert.NotEqual(0, result.ExitCode);
        Assert.Contains("System.Device.Spi.dll is missing. Add nf-display-drivers.nfproj to your solution", result.Output);
    }

    // Unoptimised, the library's code overflows its table.
    [Theory]
    [InlineData(DeviceAssemblies.Library)]
    [InlineData(DeviceAssemblies.Widgets)]
    public void ADebugBuildIsOptimised(string name) => Assert.Equal(
        "true",
        Dotnet.Run("msbuild", Repository.PathOf(NanoProject.Of(name).File), "-p:Configuration=Debug", "-getProperty:Optimize")
            .Output.Trim());

    private string[] Restore(string name) => [.. NanoProject.Of(name).HintPaths.Select(path => _solution.Write(path, ""))];

    private Dotnet CheckPackages(string name, params string[] options) => Dotnet.Run(
    [
        "msbuild", Repository.PathOf(NanoProject.Of(name).File), "-t:RequireRestoredPackages",
        $"-p:SolutionDir={_solution.Root}/", .. options,
    ]);
}
