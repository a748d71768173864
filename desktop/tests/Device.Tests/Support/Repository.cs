using System.Reflection;

namespace Device.Tests;

internal static class Repository
{
    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string DeviceOutput { get; } = Metadata("DeviceOutput");

    /// <summary>The version as MSBuild read it, without the commit.</summary>
    public static string Version { get; } = typeof(Repository).Assembly.GetName().Version.ToString(3);

    public static string PathOf(string relativePath) => Path.GetFullPath(relativePath.Replace('\\', '/'), Root);

    /// <summary>The files under a folder, without build output.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
            .Where(file => !Relative(file).Split('/').Any(part => part is "bin" or "obj"));

    public static string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value;
}
