namespace Library.Tests;

public class PatternTests
{
    // Generated C# with large digits relies on this very order.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void ThePatternsFollowMartinsRule(int bits)
    {
        List<int> patterns = [0];
        while (patterns.Count < 256)
        {
            patterns.Add(Enumerable.Range((patterns[^1] << bits) & 255, 1 << bits).Except(patterns).Max());
        }

        Assert.Equal(Enumerable.Range(0, 256), patterns.Select(pattern => (int)PatternStarts.For(bits)[pattern]));
    }
}
