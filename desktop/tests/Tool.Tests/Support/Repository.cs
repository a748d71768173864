using System.Reflection;

namespace Tool.Tests;

internal static class Repository
{
    private static readonly string Root = typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "RepositoryRoot").Value;

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>A file of the reference data, kept beside the repository. Skips the test if the data is absent.</summary>
    public static string Reference(string relative, string set = "reference")
    {
        string folder = PathOf($"../shared/{set}");
        Assert.SkipUnless(Directory.Exists(folder), "The reference data is not beside the repository.");
        return Path.Join(folder, relative);
    }
}
