namespace Tool.Tests;

public class ExampleTests
{
    [Theory]
    [InlineData("ChargingScreen.cs")]
    [InlineData("ChargingScreenTests.cs")]
    public void TheManualShowsTheExampleAsItIsCompiled(string name) => Assert.Contains(
        File.ReadAllText(Repository.PathOf($"desktop/tests/Example.Tests/{name}")),
        File.ReadAllText(Repository.PathOf("docs/testing-screens.md")));
}
