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
    private readonly Dictionary<Instruction, bool[]> _stackAtTarget = [];

    // True for each value that the interpreter holds as a uint.
    private List<bool> _stack = [];

    private UnsignedFlow(MethodDefinition method) => _method = method;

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
        _stack = Merged(instruction);
        bool[] operands = Pop(PopCount(instruction));
        _stack.AddRange(Enumerable.Repeat(IsUnsigned(instruction, operands), PushCount(instruction)));
        foreach (var target in instruction.Operand is Instruction one ? [one] : instruction.Operand as Instruction[] ?? [])
        {
            _stackAtTarget[target] = [.. Merged(target)];
        }

        if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
        {
            _stack.Clear();
        }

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

    private List<bool> Merged(Instruction target) => _stackAtTarget.TryGetValue(target, out bool[]? other)
        ? [.. other.Select((unsigned, depth) => unsigned || _stack.ElementAtOrDefault(depth))]
        : _stack;

    // The stack is short at the start of a catch block, where the exception is not modelled.
    private bool[] Pop(int count)
    {
        bool[] operands = [.. new bool[Math.Max(0, count - _stack.Count)], .. _stack.TakeLast(count)];
        _stack = [.. _stack.SkipLast(count)];
        return operands;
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

    private int PopCount(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.PopAll => _stack.Count,
        _ when instruction.OpCode == OpCodes.Ret => Is(_method.ReturnType, MetadataType.Void) ? 0 : 1,
        StackBehaviour.Varpop when instruction.Operand is IMethodSignature callee =>
            callee.Parameters.Count + (callee.HasThis && instruction.OpCode != OpCodes.Newobj ? 1 : 0),

        // The other behaviours are named for what they pop, as in Popref_popi_popi.
        var behaviour => behaviour.ToString().Split('_').Length,
    };

    private static int PushCount(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => Is(((IMethodSignature)instruction.Operand).ReturnType, MetadataType.Void) ? 0 : 1,
        _ => 1,
    };
}
