namespace NfDisplayDrivers.Trimmer;

/// <summary>
/// Lets the library use its own fields in place of the properties that only read or write them, so that a property which the
/// user's code does not name can go. A call and a field access have the same size and the same effect on the stack.
/// </summary>
internal static class Accessors
{
    public static void Bypass(ModuleDefinition module, LibraryCode library)
    {
        HashSet<MethodDefinition> methods =
            [.. module.Methods().Where(method => library.Declares(method.DeclaringType) && !library.IsAddition(method))];
        foreach (Instruction call in methods.SelectMany(method => method.Instructions()))
        {
            if (call.OpCode.Code is Code.Call or Code.Callvirt && call.Operand is MethodDefinition callee
                && methods.Contains(callee) && OnlyAccessIn(callee) is { Operand: FieldDefinition field } access)
            {
                (call.OpCode, call.Operand) = (access.OpCode, field);
                if (!field.IsPublic)
                {
                    field.IsFamilyOrAssembly = true;
                }
            }
        }
    }

    private static Instruction? OnlyAccessIn(MethodDefinition method)
    {
        Code[] shape =
            method.IsGetter ? [Code.Ldarg_0, Code.Ldfld, Code.Ret] : [Code.Ldarg_0, Code.Ldarg_1, Code.Stfld, Code.Ret];
        return method is { IsStatic: false, IsVirtual: false, DeclaringType.IsValueType: false }
            && (method.IsGetter || method.IsSetter) && method.Parameters.Count == (method.IsGetter ? 0 : 1)
            && method.Instructions().Select(instruction => instruction.OpCode.Code).SequenceEqual(shape)
            ? method.Body.Instructions[shape.Length - 2]
            : null;
    }
}
