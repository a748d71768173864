using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace NfDisplayDrivers.Runner;

/// <summary>Compiles a project for a board, so that its errors and its IL are those of a real build.</summary>
internal static class Compiler
{
    /// <summary>Defined on the PC alone, to fence off what is not modelled.</summary>
    public const string Symbol = "NFDISPLAY";

    public const string FenceItOff = $"is not modelled on the PC; put its uses between #if !{Symbol} and #endif";

    private const int MostErrors = 20;
    private const int MostUnlisted = 5;
    private const string UnknownType = "CS0246";
    private const LanguageVersion ToolchainsDefault = LanguageVersion.CSharp9;

    private static readonly string[] PackageRoots = ["System", "nanoFramework", "Iot", "Windows", "UnitsNet"];

    // The errors for a type, a namespace or a member that does not exist.
    private static readonly string[] UnknownNames = ["CS0103", "CS0117", "CS0234", UnknownType, "CS1061"];

    // The errors for a type or member that a feature of the language needs, as int?, tuples and yield do.
    private static readonly string[] MissingSupport = ["CS0518", "CS0656", "CS8179"];

    private static readonly string[] GenericNamespaces = ["System.Collections.Generic", "System.Linq"];

    private static readonly MetadataReference[] Given =
        [.. BoardAssemblies.Images.Values.Select(image => MetadataReference.CreateFromImage(image))];

    public static CSharpCompilation Parse(Project project, IEnumerable<byte[]> references, bool isProgram, InputFiles files)
    {
        // DEBUG keeps Debug.WriteLine. The code is optimised all the same, as it is in the build that gets deployed.
        CSharpParseOptions language = new(
            LanguageVersionFacts.TryParse(project.Language, out LanguageVersion version) ? version : ToolchainsDefault,
            preprocessorSymbols: [Symbol, "NANOFRAMEWORK_1_0", "DEBUG", "TRACE", .. project.Symbols]);
        return CSharpCompilation.Create(
            project.Name,
            [.. project.Sources.Select(path => CSharpSyntaxTree.ParseText(
                SourceText.From(files.ReadText(path, project.CodePage), Encoding.UTF8), language, InputFiles.Shown(path)))],
            [.. Given, .. references.Select(image => MetadataReference.CreateFromImage(image))],
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release));
    }

    /// <summary>The assembly, with its line numbers inside.</summary>
    public static byte[] Emit(CSharpCompilation compilation, Project project)
    {
        using MemoryStream image = new();
        EmitResult result = compilation.Emit(image, options: new(debugInformationFormat: DebugInformationFormat.Embedded));
        if (result.Success)
        {
            bool isProgram = compilation.Options.OutputKind == OutputKind.ConsoleApplication;
            return ReferenceCheck.Problems(compilation, project, isProgram).ToList() is [_, ..] missing
                ? throw new ProgramException(missing)
                : image.ToArray();
        }

        Diagnostic[] errors = [.. ErrorsAmong(result.Diagnostics)];
        string origin = InputFiles.Shown(project.Origin);
        List<string> lines = [.. errors.Select(error => Describe(error, compilation, origin)).Distinct()];
        if (lines.Count > MostErrors)
        {
            lines = [.. lines.Take(MostErrors), $"{origin}: there are {lines.Count - MostErrors} more errors"];
        }

        if (errors.Any(error => UnknownNames.Contains(error.Id)))
        {
            lines.AddRange(project.Packages.Where(IsMissing).Select(package => $"{origin}: the package {package} {FenceItOff}"));
            lines.AddRange(project.UnlistedSources().Take(MostUnlisted).Select(file =>
                $"{origin}: {file} is not in the project; to use it, add <Compile Include=\"{file}\" /> to an ItemGroup"));
        }

        throw new ProgramException(lines);
    }

    /// <summary>The errors, in the order of the source.</summary>
    public static IEnumerable<Diagnostic> ErrorsAmong(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)
            .OrderBy(error => error.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(error => error.Location.SourceSpan.Start);

    public static string PlaceOf(Location location) =>
        $"{location.SourceTree!.FilePath}:{location.GetLineSpan().StartLinePosition.Line + 1}";

    // Gpio needs Runtime.Events, so nearly every project lists it.
    private static bool IsMissing(string package) =>
        !BoardAssemblies.Images.ContainsKey(package) && package != BoardAssemblies.Events;

    private static string Describe(Diagnostic error, Compilation compilation, string origin)
    {
        string message = $"error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
        if (error.Location.SourceTree is not { } tree)
        {
            return $"{origin}: {message}";
        }

        SyntaxNode name = tree.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        string? absent = UnknownNames.Contains(error.Id) ? PackagesName(name, compilation.GetSemanticModel(tree)) : null;
        bool needsGenerics = MissingSupport.Contains(error.Id) ? message.Contains('`')
            : (error.Id == UnknownType && name is GenericNameSyntax) || GenericNamespaces.Contains(absent);
        string problem = needsGenerics ? Refusals.GenericsInSource
            : absent is not null ? $"{absent} is misspelt, or {FenceItOff}"
            : error.Id == UnknownType ? $"error {error.Id}: {name} is misspelt, lacks its using line, or {FenceItOff}"
            : message;
        return $"{PlaceOf(error.Location)}: {problem}";
    }

    /// <summary>The unknown name in full, if it would belong to a package; null if it would be the program's own.</summary>
    private static string? PackagesName(SyntaxNode name, SemanticModel model)
    {
        SyntaxNode? whole = name.FirstAncestorOrSelf<UsingDirectiveSyntax>()?.Name
            ?? name.AncestorsAndSelf().Take(2)
                .FirstOrDefault(node => node is QualifiedNameSyntax or MemberAccessExpressionSyntax);
        if (whole is MemberAccessExpressionSyntax access && model.GetTypeInfo(access.Expression).Type is { } owner)
        {
            bool isStandIn = owner.ContainingAssembly is { Name: var assembly and not BoardAssemblies.CoreLibrary }
                && BoardAssemblies.IsFramework(assembly);
            return isStandIn ? $"{owner.Name}.{access.Name}" : null;
        }

        return whole is not null && PackageRoots.Contains(whole.GetFirstToken().Text) ? whole.ToString() : null;
    }
}
