namespace Bench.Tests;

public class BaselineTests
{
    [Fact]
    public void DrawsEveryBudgetedRowAndEachOfItsRowsAsTheLibraryDoes() => Assert.All(Row.All, row =>
    {
        Outcome usual = row.Measure(Target.Main, usually: true);
        if (usual is not null || row.Budget is not null)
        {
            Assert.Equal(row.Measure(Target.Main).PictureHash, usual?.PictureHash);
        }
    });

    [Theory]
    [MemberData(nameof(BudgetTests.Scenes), MemberType = typeof(BudgetTests))]
    public void DrawsASceneAsTheLibraryDoes(string name) =>
        Assert.Equal(ReferenceScene.Named(name).Ours.PictureHash, ReferenceScene.Named(name).Usual.PictureHash);
}
