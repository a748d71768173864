namespace Bench.Tests;

public class BaselineTests
{
    [Fact]
    public void DrawsEachOfItsRowsAsTheLibraryDoes()
    {
        var compared = Row.All.Where(row => row.Preset is null)
            .Select(row => (Row: row, Usual: row.Measure(Target.Main, usually: true)))
            .Where(pair => pair.Usual is not null)
            .ToList();

        Assert.InRange(compared.Count, 14, Row.All.Count);
        Assert.All(compared, pair => Assert.Equal(pair.Row.Measure(Target.Main).PictureHash, pair.Usual.PictureHash));
    }

    [Theory]
    [MemberData(nameof(BudgetTests.Scenes), MemberType = typeof(BudgetTests))]
    public void DrawsASceneAsTheLibraryDoes(string name) =>
        Assert.Equal(ReferenceScene.Named(name).Ours.PictureHash, ReferenceScene.Named(name).Usual.PictureHash);
}
