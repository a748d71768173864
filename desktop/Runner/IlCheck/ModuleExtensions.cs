using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

internal static class ModuleExtensions
{
    public static IEnumerable<MethodDefinition> Methods(this ModuleDefinition module) =>
        module.GetTypes().SelectMany(type => type.Methods);

    public static bool IsStaticConstructor(this MethodDefinition method) => method.IsConstructor && method.IsStatic;

    public static IEnumerable<TypeDefinition> BaseTypes(this TypeDefinition type)
    {
        for (TypeDefinition? next = type.BaseType?.Resolve(); next is not null; next = next.BaseType?.Resolve())
        {
            yield return next;
        }
    }

    /// <summary>The fields that reach a .pe: constants do not.</summary>
    public static IEnumerable<FieldDefinition> StoredFields(this TypeDefinition type) =>
        type.Fields.Where(field => !field.HasConstant);

    public static IEnumerable<Instruction> Instructions(this MethodDefinition method) =>
        method.HasBody ? method.Body.Instructions : [];

    public static IEnumerable<TypeReference> LocalTypes(this MethodDefinition method) =>
        method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];

    /// <summary>The return type, then the parameters' types.</summary>
    public static IEnumerable<TypeReference> SignatureTypes(this MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Prepend(method.ReturnType);
}
