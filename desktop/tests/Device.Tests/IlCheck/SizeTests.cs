using Mono.Cecil;
using Xunit;

namespace Device.Tests;

/// <summary>The project's own limits on what it asks of a board's flash. SourcePackageTests has those for one chip.</summary>
public class SizeTests
{
    private static readonly string CoreLibraryPe = Path.Join(Repository.DeviceOutput, "mscorlib.pe");

    [Fact]
    public void TheLibraryTakesAtMost128Kilobytes() => Assert.InRange(EstimateOf(DeviceAssemblies.Library).Total, 1, 128_000);

    [Theory]
    [InlineData(DeviceAssemblies.Library, 97)]
    [InlineData(DeviceAssemblies.Widgets, 90)]
    public void EveryTableHasRoomToSpare(string name, int mostPercent)
    {
        PeEstimate pe = EstimateOf(name);

        Assert.All(
            [pe.Strings, pe.Signatures, pe.ByteCode],
            size => Assert.InRange(size, 0, PeEstimate.TableLimit * mostPercent / 100));
    }

    [Fact]
    public void TheEstimateCoversTheRealPeOfCoreLibrary() =>
        Assert.InRange(new FileInfo(CoreLibraryPe).Length, 1, EstimateOf("mscorlib").Total);

    [Fact]
    public void NamesThatTheFirmwareKnowsCostNothing()
    {
        int Saved(string body)
        {
            ModuleDefinition module = DeviceAssemblies.Compile($"class A {{ object F(string s) => {body}; }}");
            return new PeEstimate(module).Strings - EstimateOf(module).Strings;
        }

        Assert.Equal("Trim\0".Length, Saved("s.Trim()") - Saved("s.PadLeft(2)"));
    }

    internal static PeEstimate EstimateOf(ModuleDefinition module) => new(module, File.ReadAllBytes(CoreLibraryPe));

    private static PeEstimate EstimateOf(string name) => EstimateOf(DeviceAssemblies.Read(name));
}
