namespace Tool.Tests;

public class ExampleTests
{
    [Fact]
    public void TheManualShowsTheExampleAsItIsCompiled() => Assert.Contains(
        File.ReadAllText(Repository.PathOf("desktop/tests/Example.Tests/ChargingScreenTests.cs")),
        File.ReadAllText(Repository.PathOf("docs/testing-screens.md")));
}
