using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Counting;

/// <summary>Which IL makes a heap object on nanoCLR, where a struct is an object too and every copy of it another.</summary>
internal static class HeapRules
{
    /// <summary>The locals that are made each time the method is entered.</summary>
    public static IEnumerable<VariableDefinition> StructLocals(MethodBody body) =>
        body.Variables.Where(local => IsStruct(local.VariableType));

    /// <summary>What an instruction allocates, or null. The body's macros must have been expanded.</summary>
    public static string? AllocationOf(Instruction instruction) => (instruction.OpCode.Code, instruction.Operand) switch
    {
        (Code.Newobj, MethodReference constructor) => $"new {constructor.DeclaringType.Name}",
        (Code.Newarr, TypeReference element) => $"new {element.Name}[]",
        (Code.Box, TypeReference boxed) => $"boxing of {boxed.Name}",
        (Code.Ldstr, _) => "string literal",
        (Code.Ldarg, ParameterDefinition argument) => CopyOf(argument.ParameterType),
        (Code.Ldloc, VariableDefinition local) => CopyOf(local.VariableType),
        (Code.Ldfld or Code.Ldsfld, FieldReference field) => CopyOf(field.FieldType),
        (Code.Ldobj or Code.Ldelem_Any or Code.Unbox_Any, TypeReference type) => CopyOf(type),
        _ => null,
    };

    private static string? CopyOf(TypeReference type) => IsStruct(type) ? $"copy of struct {type.Name}" : null;

    // The interpreter holds DateTime and TimeSpan as it does a long.
    public static bool IsStruct(TypeReference type) =>
        type is { IsValueType: true, IsPrimitive: false, FullName: not ("System.DateTime" or "System.TimeSpan") }
        && !type.Resolve().IsEnum;
}
