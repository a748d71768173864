using Xunit;

namespace Device.Tests;

/// <summary>The project's own limits on what it asks of a board's flash. SourcePackageTests has those for one chip.</summary>
public class SizeTests
{
    [Fact]
    public void TheLibraryTakesAtMost120Kilobytes() => Assert.InRange(EstimateOf(DeviceAssemblies.Library).Total, 1, 120_000);

    [Theory]
    [InlineData(DeviceAssemblies.Library)]
    [InlineData(DeviceAssemblies.Widgets)]
    public void EveryTableHasATenthToSpare(string name)
    {
        PeEstimate pe = EstimateOf(name);

        Assert.All(
            [pe.Strings, pe.Signatures, pe.ByteCode],
            size => Assert.InRange(size, 1, PeEstimate.TableLimit * 9 / 10));
    }

    [Fact]
    public void TheEstimateCoversTheRealPeOfCoreLibrary()
    {
        long real = new FileInfo(Path.Join(Repository.DeviceOutput, "mscorlib.pe")).Length;

        Assert.InRange(real, 1, EstimateOf("mscorlib").Total);
    }

    private static PeEstimate EstimateOf(string name) => new(DeviceAssemblies.Read(name));
}
