using System.IO.Compression;

namespace Device.Tests;

/// <summary>A temporary folder outside the checkout, to pack into and unpack in.</summary>
public class PackingFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("nf display ").FullName;

    public void Dispose()
    {
        Directory.Delete(Root, recursive: true);
        GC.SuppressFinalize(this);
    }

    internal Dotnet Pack(string project, params string[] options) =>
        Dotnet.Run(["pack", Repository.PathOf(project), "--artifacts-path", Path.Join(Root, "build"), "-o", Root, .. options]);

    /// <summary>Unpacks a package where a restore of packages.config would, and returns that folder.</summary>
    internal string Unpack(string id)
    {
        string name = $"{id}.{Repository.Version}";
        string folder = Path.Join(Root, "packages", name);
        ZipFile.ExtractToDirectory(Path.Join(Root, name + ".nupkg"), folder);
        return folder;
    }

    internal string Write(string relativePath, string text)
    {
        string path = Path.Join(Root, relativePath);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }
}
