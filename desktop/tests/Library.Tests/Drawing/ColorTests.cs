namespace Library.Tests;

public class ColorTests
{
    [Theory]
    [InlineData(255, 165, 0, 0xFD20)]
    [InlineData(7, 3, 7, 0x0000)]
    [InlineData(8, 4, 8, 0x0821)]
    [InlineData(256, -1, int.MaxValue, 0xF81F)]
    public void ChannelsAreClampedAndPacked(int red, int green, int blue, int packed) =>
        Assert.Equal(packed, Rgb565.FromRgb(red, green, blue));

    [Theory]
    [InlineData(-1, 0xF800)]
    [InlineData(0, 0xF800)]
    [InlineData(128, 0x7C10)]
    [InlineData(255, 0x07FF)]
    [InlineData(256, 0x07FF)]
    public void ABlendRunsFromOneColourToTheOther(int amount, int mixed) =>
        Assert.Equal(mixed, Rgb565.Blend(Rgb565.Red, Rgb565.Cyan, amount));
}
