using Mono.Cecil;

namespace Device.Tests;

internal static class PublicApi
{
    /// <summary>A line for each public type and member, with what a caller's IL depends on.</summary>
    public static SortedSet<string> Of(IEnumerable<TypeDefinition> types) =>
        [.. types.Where(type => type.IsPublic).SelectMany(LinesOf)];

    private static IEnumerable<string> LinesOf(TypeDefinition type) =>
    [
        $"{(type.IsSealed ? "sealed " : "")}{type} : {type.BaseType}",
        .. type.Interfaces.Select(entry => $"{type} : {entry.InterfaceType}"),
        .. type.Fields.Where(field => field.IsPublic).Select(field => $"{field} = {field.Constant}"),
        .. type.Methods.Where(method => method.IsPublic).Select(method =>
            $"{(method.IsStatic ? "static " : "")}{method} ({string.Join(", ", method.Parameters.Select(Describe))})"),
    ];

    private static string Describe(ParameterDefinition parameter) =>
        parameter.HasConstant ? $"{parameter.Name} = {parameter.Constant}" : parameter.Name;
}
