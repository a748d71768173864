namespace Tool.Tests;

/// <summary>What the repository stores of a test's results. With UPDATE_FIGURES=1 it is written before it is compared.</summary>
internal static class Stored
{
    private const string Variable = "UPDATE_FIGURES";

    private static bool IsRefreshing => Environment.GetEnvironmentVariable(Variable) == "1";

    public static string Page(string name) => File.ReadAllText(Repository.PathOf(name)).ReplaceLineEndings("\n");

    public static void AssertPage(string name, string current)
    {
        if (IsRefreshing)
        {
            File.WriteAllText(Repository.PathOf(name), current);
        }

        string page = Page(name);
        Assert.True(
            page == current,
            $"Refresh {name} by running this test with -e {Variable}=1. Its new lines are:\n"
                + string.Join('\n', current.Split('\n').Except(page.Split('\n'))));
    }

    /// <summary>The path of the stored picture that <paramref name="drawn"/> is to be compared with.</summary>
    public static string Picture(string name, string drawn)
    {
        if (IsRefreshing)
        {
            File.Copy(drawn, Repository.PathOf(name), overwrite: true);
        }

        return Repository.PathOf(name);
    }
}
