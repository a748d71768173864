using System.Xml.Linq;

namespace Device.Tests;

/// <summary>An .nfproj and its packages.config, read as text.</summary>
internal sealed class NanoProject(string path)
{
    private readonly XDocument _xml = XDocument.Load(path);

    /// <summary>The folders that hold code for a board.</summary>
    public static string[] Folders { get; } = [.. Directory.EnumerateDirectories(Repository.Root).Select(Repository.Relative)
        .Where(name => name == "examples" || name.StartsWith("nf-display-drivers", StringComparison.Ordinal)
            || name.StartsWith("demo-", StringComparison.Ordinal))];

    public static NanoProject[] All { get; } =
        [.. Folders.SelectMany(folder => Repository.Files(folder, "*.nfproj")).Order().Select(file => new NanoProject(file))];

    public string File { get; } = Repository.Relative(path);

    public string AssemblyName => Elements("AssemblyName").Single().Value;

    public bool IsExample => File.StartsWith("examples/", StringComparison.Ordinal);

    public string ProjectGuid => Elements("ProjectGuid").Single().Value;

    public IEnumerable<string> Sources => Elements("Compile").Select(item => Resolve((string)item.Attribute("Include")));

    /// <summary>As they are when the checkout's own solution is restored.</summary>
    public IEnumerable<string> HintPaths =>
        Elements("HintPath").Select(hint => Resolve(hint.Value.Replace("$(NfDisplayDriversPackages)", "../packages")));

    public IEnumerable<(string Id, string Version)> Packages =>
        XDocument.Load(Repository.PathOf(Resolve("packages.config"))).Descendants("package")
            .Select(package => ((string)package.Attribute("id"), (string)package.Attribute("version")));

    public static NanoProject Of(string assemblyName) => All.Single(project => project.AssemblyName == assemblyName);

    private IEnumerable<XElement> Elements(string name) => _xml.Descendants().Where(element => element.Name.LocalName == name);

    private string Resolve(string item) => Repository.Relative(Repository.PathOf(Path.Join(Path.GetDirectoryName(File), item)));
}
