using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Bench.Tests;

/// <summary>
/// Follows every call from some methods, except on the way to a throw, and lists what would allocate on nanoCLR.
/// </summary>
/// <param name="dispatch">The code.</param>
/// <param name="isExempt">Given a class's name, a method's, or "caller > callee": whether to leave it out.</param>
internal sealed class AllocationWalk(Dispatch dispatch, Func<string, bool> isExempt)
{
    private readonly HashSet<MethodDefinition> _seen = [];
    private readonly Queue<(MethodDefinition Method, string Route)> _waiting = [];

    public static string NameOf(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    /// <summary>A line for each allocation, with the shortest route to it.</summary>
    public List<string> From(IEnumerable<MethodDefinition> roots)
    {
        foreach (MethodDefinition root in roots)
        {
            Reach(root, "");
        }

        List<string> found = [];
        while (_waiting.TryDequeue(out (MethodDefinition Method, string Route) next))
        {
            found.AddRange(Inspect(next.Method, next.Route).Select(what => $"{what}: {next.Route}"));
        }

        return found;
    }

    private void Reach(MethodDefinition method, string route)
    {
        if (!isExempt(NameOf(method)) && _seen.Add(method))
        {
            _waiting.Enqueue((method, route + NameOf(method)));
        }
    }

    private IEnumerable<string> Inspect(MethodDefinition method, string route)
    {
        if (!dispatch.IsOurs(method) || !method.HasBody)
        {
            return FrameworkCosts.Of(method) is { Objects: 0 }
                ? []
                : [$"{FrameworkCosts.NameOf(method)} is not known to be free"];
        }

        method.Body.SimplifyMacros();
        List<Instruction> live = [.. method.Body.Instructions.Except(ThrowPaths.Of(method.Body))];
        foreach (Instruction call in live.Where(instruction => instruction.OpCode.Code is Code.Call or Code.Callvirt))
        {
            if (!isExempt($"{NameOf(method)} > {NameOf((MethodReference)call.Operand)}"))
            {
                foreach (MethodDefinition target in dispatch.TargetsOf(call, type => !isExempt(type.Name)))
                {
                    Reach(target, route + " > ");
                }
            }
        }

        return live.Count == 0
            ? []
            : HeapRules.StructLocals(method.Body)
                .Select(local => $"local of struct {local.VariableType.Name}")
                .Concat(live.Select(HeapRules.AllocationOf).OfType<string>());
    }
}
