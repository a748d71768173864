using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>How much of an assembly's room for array initialisers its other files take, as far as their text shows.</summary>
/// <param name="Where">What was counted, in words.</param>
/// <param name="Taken">The bytes.</param>
internal sealed record ArrayRoom(string Where, int Taken)
{
    private const int MostFoldersUp = 3;

    /// <summary>Looks at the project that a C# file will be part of, or else at the generated files beside it.</summary>
    public static ArrayRoom Around(string path)
    {
        string full = Path.GetFullPath(path);
        string folder = Path.GetDirectoryName(full)!;
        try
        {
            string? project = ProjectAbove(folder, MostFoldersUp);
            string[] others = [.. Directory.GetFiles(folder, "*.cs")
                .Where(file => File.ReadLines(file).FirstOrDefault() == CSharpFile.FirstLine)
                .Union(project is null ? [] : Project.From([project], new InputFiles()).Sources)
                .Where(file => file != full && File.Exists(file))];
            string where = project is not null ? $"in {Path.GetFileName(project)}"
                : others is [] ? "for your other arrays"
                : "with the generated files beside it";
            return new(where, others.Sum(file => BytesIn(File.ReadAllText(file))));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ProgramException)
        {
            return new("for your other arrays", 0);
        }
    }

    private static string? ProjectAbove(string? folder, int levels) => folder is null || levels < 0 ? null
        : Directory.GetFiles(folder, "*.nfproj") is [string only] ? only
        : ProjectAbove(Path.GetDirectoryName(folder), levels - 1);

    private static int BytesIn(string code) => CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes()
        .OfType<InitializerExpressionSyntax>().Sum(list => list.Expressions.Count * list.Parent switch
        {
            ArrayCreationExpressionSyntax creation => SizeOfElement(creation.Type),
            { Parent.Parent: VariableDeclarationSyntax { Type: ArrayTypeSyntax type } } => SizeOfElement(type),
            _ => 0,
        });

    private static int SizeOfElement(ArrayTypeSyntax array) => array.RankSpecifiers.Count > 1 ? 0 : $"{array.ElementType}" switch
    {
        "byte" or "sbyte" or "bool" => 1,
        "ushort" or "short" or "char" => 2,
        "int" or "uint" or "float" => 4,
        "long" or "ulong" or "double" => 8,
        _ => 0,
    };
}
