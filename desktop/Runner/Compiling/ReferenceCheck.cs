using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// The tool compiles against all that it has, and a real build only against what the project references. This finds what such
/// a build would lack, and what would then be missing from the board, where the program would not start.
/// </summary>
internal static class ReferenceCheck
{
    /// <summary>A project that names none of the board's assemblies was never meant for a real build.</summary>
    public static bool Applies(Project project) => project.Visible.Any(BoardAssemblies.Images.ContainsKey);

    /// <summary>A line for each missing reference of a project that compiles.</summary>
    /// <param name="compilation">The project, with every assembly.</param>
    /// <param name="project">What it references.</param>
    /// <param name="isProgram">Whether it is deployed, and so has to bring what its references need.</param>
    public static IEnumerable<string> Problems(CSharpCompilation compilation, Project project, bool isProgram)
    {
        if (!Applies(project))
        {
            yield break;
        }

        string origin = InputFiles.Shown(project.Origin), file = Path.GetFileName(origin);
        Dictionary<string, MetadataReference> unlisted = compilation.References
            .ToDictionary(reference => compilation.GetAssemblyOrModuleSymbol(reference)!.Name)
            .ExceptBy(project.Visible, reference => reference.Key).ToDictionary();
        List<string> needed = [];
        if (FirstError(compilation.RemoveReferences(unlisted.Values)) is not null)
        {
            foreach ((string name, MetadataReference reference) in unlisted
                .IntersectBy(compilation.GetUsedAssemblyReferences(), each => each.Value).OrderBy(each => each.Key))
            {
                if (FirstError(compilation.RemoveReferences(reference)) is { Location: var where })
                {
                    needed.Add(name);
                    yield return $"{(where.IsInSource ? Compiler.PlaceOf(where) : origin)}: this needs {name}, which {file} does "
                        + $"not reference; {PackageLines.HowToAdd(name, project)}";
                }
            }
        }

        HashSet<string> deployed = [.. project.InBuildOrder.SelectMany(Deployed), .. needed];
        foreach (string user in isProgram ? deployed.Order(StringComparer.Ordinal).ToList() : [])
        {
            foreach (string name in BoardAssemblies.NeededBy(user).Where(deployed.Add))
            {
                yield return $"{origin}: the program would not start without {name}, which {user} needs; "
                    + PackageLines.HowToAdd(name, project);
            }
        }
    }

    // The library's own projects reference all that they need.
    private static IEnumerable<string> Deployed(Project project) => project.Visible.Concat(
        project.LibraryProjects.SelectMany(path => BoardAssemblies.NeededBy(Path.GetFileNameWithoutExtension(path))));

    private static Diagnostic? FirstError(CSharpCompilation compilation) =>
        Compiler.ErrorsAmong(compilation.GetDiagnostics()).FirstOrDefault();
}
