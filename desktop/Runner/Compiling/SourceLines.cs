using Microsoft.CodeAnalysis;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>Finds the file and line that a piece of a compiled program came from.</summary>
internal static class SourceLines
{
    /// <summary>The statement of each instruction. What the compiler adds counts for the statement before it.</summary>
    public static Dictionary<Instruction, SequencePoint> Of(MethodDefinition method)
    {
        IDictionary<Instruction, SequencePoint> starts = method.DebugInformation.GetSequencePointMapping();
        SequencePoint? current = method.DebugInformation.SequencePoints.FirstOrDefault(point => !point.IsHidden);
        Dictionary<Instruction, SequencePoint> lines = [];
        foreach (Instruction instruction in current is null ? [] : method.Instructions())
        {
            lines[instruction] = current = starts.TryGetValue(instruction, out var start) && !start.IsHidden ? start : current!;
        }

        return lines;
    }

    /// <summary>"File.cs:12", or null for what has no place in the source.</summary>
    public static string? PlaceOf(IMemberDefinition? member, Instruction? at, Compilation compilation)
    {
        if (member is null)
        {
            return null;
        }

        Dictionary<Instruction, SequencePoint> lines = member is MethodDefinition method ? Of(method) : [];
        return (at is null ? null : PlaceOf(lines.GetValueOrDefault(at)))
            ?? Declaration(member, compilation)
            ?? PlaceOf(lines.Values.FirstOrDefault())
            ?? PlaceOf(member.DeclaringType, null, compilation);
    }

    private static string? PlaceOf(SequencePoint? point) => point is null ? null : $"{point.Document.Url}:{point.StartLine}";

    private static string? Declaration(IMemberDefinition member, Compilation compilation)
    {
        TypeDefinition owner = member as TypeDefinition ?? member.DeclaringType;
        INamedTypeSymbol? type = compilation.Assembly.GetTypeByMetadataName(owner.FullName.Replace('/', '+'));
        ISymbol? symbol = member == owner ? type : type?.GetMembers(member.Name).FirstOrDefault(candidate =>
            candidate is not IMethodSymbol overload || (member is MethodDefinition method
                && overload.Parameters.Select(each => each.Name).SequenceEqual(method.Parameters.Select(each => each.Name))));
        return symbol?.Locations.FirstOrDefault(location => location.IsInSource) is { } found ? Compiler.PlaceOf(found) : null;
    }
}
