using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// A cast from uint to int emits no instruction, so nanoCLR goes on treating the value as unsigned and later widens it without
/// its sign. This follows such values over one method's stack. Storing one in a variable converts it.
/// </summary>
internal sealed class UnsignedFlow
{
    private readonly MethodDefinition _method;

    // Marks each value that the interpreter holds as a uint.
    private readonly MarkedStack _stack;

    private UnsignedFlow(MethodDefinition method) => (_method, _stack) = (method, new MarkedStack(method));

    /// <summary>Where such a value is widened as an int, or leaves the method as one to be widened elsewhere.</summary>
    public static Instruction[] Escapes(MethodDefinition method)
    {
        if (!method.HasBody)
        {
            return [];
        }

        // Gives every ldarg and ldloc its operand.
        method.Body.SimplifyMacros();
        Instruction[] escapes = [.. method.Body.Instructions.Where(new UnsignedFlow(method).Step)];
        method.Body.OptimizeMacros();
        return escapes;
    }

    private static bool Is(TypeReference type, MetadataType kind) => type.MetadataType == kind;

    private bool Step(Instruction instruction)
    {
        bool[] operands = _stack.Pop(instruction);
        _stack.Push(instruction, IsUnsigned(instruction, operands));
        return instruction.OpCode.Code switch
        {
            Code.Conv_I8 => operands[0],
            Code.Ret => Is(_method.ReturnType, MetadataType.Int32) && operands[0],
            Code.Call or Code.Callvirt or Code.Newobj => instruction.Operand is MethodReference callee && operands
                .TakeLast(callee.Parameters.Count).Zip(callee.Parameters)
                .Any(argument => argument.First && Is(argument.Second.ParameterType, MetadataType.Int32)),
            _ => false,
        };
    }

    private static bool IsUnsigned(Instruction instruction, bool[] operands) => instruction.OpCode.Code switch
    {
        Code.Ldelem_U4 or Code.Ldind_U4 or Code.Conv_U4 => true,
        Code.Ldarg => Is(((ParameterReference)instruction.Operand).ParameterType, MetadataType.UInt32),
        Code.Ldloc => Is(((VariableReference)instruction.Operand).VariableType, MetadataType.UInt32),
        Code.Ldfld or Code.Ldsfld => Is(((FieldReference)instruction.Operand).FieldType, MetadataType.UInt32),
        Code.Call or Code.Callvirt => Is(((MethodReference)instruction.Operand).ReturnType, MetadataType.UInt32),

        // A result has the type of its left operand.
        Code.Dup or Code.Add or Code.Sub or Code.Mul or Code.Div or Code.Div_Un or Code.Rem or Code.Rem_Un or Code.And or Code.Or
            or Code.Xor or Code.Shl or Code.Shr or Code.Shr_Un or Code.Neg or Code.Not => operands[0],
        _ => false,
    };
}
