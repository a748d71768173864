using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Trimmer;

/// <summary>
/// Tells the library's code from the user's. The namespace cannot: users may put their own types in it, and add to the
/// library's partial classes.
/// </summary>
internal sealed class LibraryCode
{
    private static readonly Regex Namespace = new(@"^namespace ([\w.]+)", RegexOptions.Multiline);

    private static readonly Regex Declaration =
        new(@"^ *(?:[a-z]+ )*(?:class|struct|enum|interface|delegate \S+) (\w+)", RegexOptions.Multiline);

    private readonly HashSet<(string Namespace, string Name)> _types = [];
    private readonly HashSet<string> _files = new(StringComparer.OrdinalIgnoreCase);

    public LibraryCode(IEnumerable<string> sources)
    {
        foreach (string source in sources)
        {
            string text = File.ReadAllText(source);
            string space = Namespace.Match(text).Groups[1].Value;
            _types.UnionWith(Declaration.Matches(text).Cast<Match>().Select(match => (space, match.Groups[1].Value)));
            _files.Add(EndOf(source));
        }
    }

    /// <summary>C# cannot spell the names of the compiler's own types, so only the code that they serve reaches them.</summary>
    public static bool IsGenerated(TypeDefinition type) =>
        type.Name.StartsWith("<", StringComparison.Ordinal) || (type.IsNested && IsGenerated(type.DeclaringType));

    public bool Declares(TypeDefinition type) =>
        _types.Contains((NamespaceOf(type), type.Name)) && (!type.IsNested || Declares(type.DeclaringType));

    /// <summary>Whether a method of one of the library's types has a line in a file of the user's.</summary>
    public bool IsAddition(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.Any(point => !_files.Contains(EndOf(point.Document.Url)));

    private static string NamespaceOf(TypeDefinition type) => type.IsNested ? NamespaceOf(type.DeclaringType) : type.Namespace;

    // PathMap changes how a path begins in the symbols, so only its last three names are compared.
    private static string EndOf(string path) => string.Join("/", path.Split('/', '\\').AsEnumerable().Reverse().Take(3));
}
