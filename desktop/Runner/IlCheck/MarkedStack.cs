using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// Follows a method's evaluation stack through its instructions, in their order, with a mark on the values of interest. Where
/// paths meet, a value is marked if it is on any of them.
/// </summary>
internal sealed class MarkedStack(MethodDefinition method)
{
    private readonly Dictionary<Instruction, bool[]> _atTarget = [];
    private List<bool> _marks = [];

    public int Depth => _marks.Count;

    /// <summary>Takes the instruction's operands, and returns their marks with the deepest first.</summary>
    public bool[] Pop(Instruction instruction)
    {
        _marks = Merged(instruction);
        int count = PopCount(instruction);

        // The stack is short at the start of a catch block, where the exception is not modelled.
        bool[] operands = [.. new bool[Math.Max(0, count - _marks.Count)], .. _marks.TakeLast(count)];
        _marks = [.. _marks.SkipLast(count)];
        return operands;
    }

    /// <summary>Adds the instruction's results, and moves on to the next instruction.</summary>
    public void Push(Instruction instruction, bool marked)
    {
        _marks.AddRange(Enumerable.Repeat(marked, PushCount(instruction)));
        foreach (var target in instruction.Operand is Instruction one ? [one] : instruction.Operand as Instruction[] ?? [])
        {
            _atTarget[target] = [.. Merged(target)];
        }

        if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
        {
            _marks.Clear();
        }
    }

    private static int ResultsOf(IMethodSignature callee) => callee.ReturnType.MetadataType == MetadataType.Void ? 0 : 1;

    private static int PushCount(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => ResultsOf((IMethodSignature)instruction.Operand),
        _ => 1,
    };

    private List<bool> Merged(Instruction target) => _atTarget.TryGetValue(target, out bool[]? other)
        ? [.. other.Select((marked, depth) => marked || _marks.ElementAtOrDefault(depth))]
        : _marks;

    private int PopCount(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.PopAll => _marks.Count,
        _ when instruction.OpCode == OpCodes.Ret => ResultsOf(method),
        StackBehaviour.Varpop when instruction.Operand is IMethodSignature callee =>
            callee.Parameters.Count + (callee.HasThis && instruction.OpCode != OpCodes.Newobj ? 1 : 0),

        // The other behaviours are named for what they pop, as in Popref_popi_popi.
        var behaviour => behaviour.ToString().AsSpan().Count('_') + 1,
    };
}
