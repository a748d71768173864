namespace Tool.Tests;

/// <summary>Files as release 1.0.0 read and wrote them. Never regenerate the samples: add new ones for a new version.</summary>
public class CompatibilityTests : ToolTest
{
    [Theory]
    [InlineData("draw", "version-1.scene")]
    [InlineData("replay", "version-1.trace")]
    public void AStoredFileStillGivesItsPicture(string command, string sample)
    {
        Run(command, Repository.PathOf($"desktop/tests/Tool.Tests/Samples/{sample}")).AssertFine();

        Pictures.AssertSame(Repository.PathOf("desktop/tests/Tool.Tests/Samples/version-1.png"), Png);
    }
}
