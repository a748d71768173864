using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>What a call to the framework costs: as measured, or else as far as CoreLibrary's own IL tells.</summary>
internal static class Prices
{
    // These depend on their arguments. Each was measured on the real interpreter with one short value.
    private static readonly Price NumberToText = new(50, 10, 3, IsPartial: true);
    private static readonly Price DateToText = new(405, 43, 12, IsPartial: true);
    private static readonly Price Formatting = new(394, 49, 26, IsPartial: true);

    public static Price Of(MethodReference method) => FrameworkCosts.Of(method) ?? (method.DeclaringType.Name, method.Name) switch
    {
        ("String", "Format") => Formatting,
        ("DateTime", "ToString") => DateToText,
        (not ("Boolean" or "Char"), "ToString") when method.DeclaringType.Resolve().IsPrimitive => NumberToText,
        _ => Estimate(method.Resolve()),
    };

    private static Price Estimate(MethodDefinition method)
    {
        bool makesResult = method.ReturnType is { IsArray: true } or { MetadataType: MetadataType.String };
        Price result = new(0, 0, makesResult ? 1 : 0);
        if (method.IsInternalCall)
        {
            return result;
        }

        // A stand-in has no body, and the path through a body with branches is not known.
        if (method.Instructions().ToList() is not [.. var steps, { OpCode.Code: Code.Ret }]
            || steps.Exists(step => step.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Call or FlowControl.Meta)))
        {
            return result with { IsPartial = true };
        }

        Price[] inner = [.. steps.Where(step => step.OpCode.FlowControl == FlowControl.Call)
            .Select(step => Of((MethodReference)step.Operand))];
        return new Price(
            steps.Count + 1 + inner.Sum(price => price.Instructions),
            inner.Length + inner.Sum(price => price.Calls),
            steps.Count(step => HeapRules.AllocationOf(step) is not null) + inner.Sum(price => price.Objects),
            Array.Exists(inner, price => price.IsPartial));
    }
}
