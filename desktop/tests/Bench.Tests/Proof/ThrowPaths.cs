using Mono.Cecil.Cil;

namespace Bench.Tests;

internal static class ThrowPaths
{
    /// <summary>The instructions from which every way leads to a throw. A loop is never among them.</summary>
    public static HashSet<Instruction> Of(MethodBody body)
    {
        HashSet<Instruction> doomed = [.. body.Instructions.Where(each => each.OpCode.FlowControl == FlowControl.Throw)];
        for (int before = 0; doomed.Count != before;)
        {
            before = doomed.Count;
            foreach (Instruction instruction in body.Instructions.Reverse())
            {
                if (Successors(instruction) is [_, ..] next && next.All(doomed.Contains))
                {
                    doomed.Add(instruction);
                }
            }
        }

        return doomed;
    }

    private static Instruction[] Successors(Instruction from) => (from.OpCode.FlowControl, from.Operand) switch
    {
        (FlowControl.Return or FlowControl.Throw, _) => [],
        (FlowControl.Branch, Instruction target) => [target],
        (_, Instruction target) => [target, from.Next],
        (_, Instruction[] targets) => [.. targets, from.Next],
        _ => [from.Next],
    };
}
