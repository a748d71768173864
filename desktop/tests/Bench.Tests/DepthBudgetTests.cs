namespace Bench.Tests;

public class DepthBudgetTests
{
    public static TheoryData<string> Rows => [.. DepthRow.All.Select(row => row.Name)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void AJobKeepsItsBudgetWherePixelsAreConverted(string name)
    {
        int[] budgets = DepthRow.All.Single(row => row.Name == name).Budgets;
        Assert.Equal(DepthRow.Targets.Count, budgets.Length);
        Assert.All(DepthRow.Targets, (target, index) =>
        {
            Outcome outcome = Row.Named(name).Measure(target);
            Assert.NotEqual(0, outcome.ChangedPixels);
            Assert.True(
                outcome.InstructionsPerUnit <= budgets[index],
                $"{name} on {target.Name}: {outcome.InstructionsPerUnit:F1} IL\n{outcome.Cost.Profile}");
        });
    }
}
