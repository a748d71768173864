using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Counting;

/// <summary>Has the native methods whose time grows with a length report that length.</summary>
/// <param name="module">Holds the calls.</param>
/// <param name="counter">Gets the reports through its static method <c>Copied(array, elements)</c>.</param>
internal sealed class CopyCounter(ModuleDefinition module, Type counter)
{
    private readonly Dictionary<string, MethodDefinition> _wrappers = [];

    /// <summary>What so many of an array's elements take on a board.</summary>
    public static long BytesOf(Array array, int elements) => (long)elements * array switch
    {
        byte[] => sizeof(byte),
        ushort[] => sizeof(ushort),
        _ when array.GetType().GetElementType() is { IsPrimitive: true } number => RuntimeHelpers.SizeOf(number.TypeHandle),
        _ => HeapBlocks.Block,
    };

    /// <summary>If the instruction calls such a method, points it at one that also reports.</summary>
    public void Redirect(Instruction instruction)
    {
        if (instruction is { OpCode.Code: Code.Call, Operand: MethodReference callee }
            && (callee.DeclaringType.FullName, callee.Name) is ("System.Array", nameof(Array.Copy) or nameof(Array.Clear))
                or ("System.Runtime.CompilerServices.RuntimeHelpers", nameof(RuntimeHelpers.InitializeArray)))
        {
            instruction.Operand = _wrappers.GetValueOrDefault(callee.FullName) ?? (_wrappers[callee.FullName] = Wrap(callee));
        }
    }

    // Each takes an array first. An initialiser fills all of it, and the others take their length last.
    private MethodDefinition Wrap(MethodReference callee)
    {
        MethodDefinition wrapper = new(callee.Name, MethodAttributes.Static | MethodAttributes.Assembly, callee.ReturnType);
        ILProcessor il = wrapper.Body.GetILProcessor();
        foreach (ParameterDefinition parameter in callee.Parameters)
        {
            wrapper.Parameters.Add(new ParameterDefinition(parameter.ParameterType));
            il.Emit(OpCodes.Ldarg, wrapper.Parameters[^1]);
        }

        il.Emit(OpCodes.Call, callee);
        il.Emit(OpCodes.Ldarg_0);
        if (callee.Name == nameof(RuntimeHelpers.InitializeArray))
        {
            il.Emit(OpCodes.Dup);
            il.Emit(OpCodes.Ldlen);
            il.Emit(OpCodes.Conv_I4);
        }
        else
        {
            il.Emit(OpCodes.Ldarg, wrapper.Parameters[^1]);
        }

        il.Emit(OpCodes.Call, module.ImportReference(counter.GetMethod("Copied")));
        il.Emit(OpCodes.Ret);
        module.GetType("<Module>").Methods.Add(wrapper);
        return wrapper;
    }
}
