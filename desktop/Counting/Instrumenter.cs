using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NfDisplayDrivers.Counting;

/// <summary>Rewrites methods so that each basic block reports what it would cost on nanoCLR.</summary>
/// <param name="module">Holds the methods.</param>
/// <param name="counter">
/// Gets the reports through its static methods: <c>Add(method, instructions, calls, objects)</c>, <c>Unpriced(method)</c>,
/// <c>Copied(array, elements)</c> and, if lines are given, <c>At(place, doing)</c>.
/// </param>
/// <param name="isFramework">Whether a type's methods are not instrumented, and so have a price.</param>
/// <param name="priceOf">That price.</param>
internal sealed class Instrumenter(
    ModuleDefinition module, Type counter, Func<TypeReference, bool> isFramework, Func<MethodReference, Price> priceOf)
{
    private readonly MethodReference _add = module.ImportReference(counter.GetMethod("Add"));
    private readonly MethodReference _unpriced = module.ImportReference(counter.GetMethod("Unpriced"));
    private readonly CopyCounter _copies = new(module, counter);

    /// <param name="method">It must have a body.</param>
    /// <param name="lines">The statement of each instruction, to have the code report where it is.</param>
    /// <returns>The method's own instructions, in their order.</returns>
    public List<Instruction> Instrument(MethodDefinition method, IReadOnlyDictionary<Instruction, SequencePoint>? lines = null)
    {
        MethodBody body = method.Body;
        string name = $"{method.DeclaringType.Name}.{method.Name}";
        body.SimplifyMacros();
        Instruction[] entry =
        [
            .. Locate(lines?.GetValueOrDefault(body.Instructions[0]), HeapRules.StructLocals(body).Select(Describe)),
            .. Charge(name, new Price(0, 0, HeapRules.StructLocals(body).Count())),
        ];
        List<Instruction> own = [];
        foreach (List<Instruction> block in BasicBlocks(body, lines).ToList())
        {
            int calls = block.Count(each => each.OpCode.FlowControl == FlowControl.Call);
            List<Instruction> code =
            [
                .. Locate(lines?.GetValueOrDefault(block[0]), block.Select(Describe)),
                .. Charge(name, new Price(block.Count, calls, block.Count(each => HeapRules.AllocationOf(each) is not null))),
            ];
            foreach (Instruction instruction in block)
            {
                if (instruction.Operand is not MethodReference callee || !HasPrice(callee))
                {
                    continue;
                }

                if (instruction.OpCode == OpCodes.Ldftn)
                {
                    instruction.Operand = Wrap(callee, method.DeclaringType);
                }
                else
                {
                    code.AddRange(Charge(FrameworkCosts.NameOf(callee), priceOf(callee)));
                }
            }

            // What a counted callee makes is for the call alone, and what the block has made so far is not for the call.
            if (block[^1] is { OpCode.Code: Code.Call or Code.Callvirt, Operand: MethodReference last } && !HasPrice(last))
            {
                code.AddRange(Locate(lines?.GetValueOrDefault(block[0]), [CallOf(last)]));
            }

            own.AddRange([InsertAt(body, block[0], code), .. block.Skip(1)]);
        }

        // In front of the first block and not in it, since a loop may start there.
        foreach (Instruction instruction in entry.Reverse())
        {
            body.Instructions.Insert(0, instruction);
        }

        own.ForEach(_copies.Redirect);
        return own;
    }

    // With lines, a block also ends with its statement, and after each call, which may have reported other lines.
    private static IEnumerable<List<Instruction>> BasicBlocks(
        MethodBody body, IReadOnlyDictionary<Instruction, SequencePoint>? lines)
    {
        HashSet<Instruction> starts =
        [
            .. body.Instructions.Select(each => each.Operand).OfType<Instruction>(),
            .. body.Instructions.Select(each => each.Operand).OfType<Instruction[]>().SelectMany(targets => targets),
            .. body.Instructions.Skip(1).Where(each => lines is { Count: > 0 }
                && (lines[each] != lines[each.Previous] || each.Previous.OpCode.FlowControl == FlowControl.Call)),
        ];
        List<Instruction> block = [];
        foreach (Instruction instruction in body.Instructions)
        {
            block.Add(instruction);
            bool jumps = instruction.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Call or FlowControl.Meta);
            if (jumps || starts.Contains(instruction.Next))
            {
                yield return block;
                block = [];
            }
        }
    }

    // The new code takes over the old instruction's identity, so that branches and handlers that point there run it too.
    private static Instruction InsertAt(MethodBody body, Instruction place, List<Instruction> code)
    {
        var moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (place.OpCode, place.Operand);
        (place.OpCode, place.Operand) = (OpCodes.Nop, null);
        int index = body.Instructions.IndexOf(place);
        foreach (Instruction instruction in code.Append(moved))
        {
            body.Instructions.Insert(++index, instruction);
        }

        return moved;
    }

    private static string? Describe(VariableDefinition local) => $"local struct {local.VariableType.Name}";

    private static string CallOf(MethodReference callee) => $"call of {callee.DeclaringType.Name}.{callee.Name}";

    private string? Describe(Instruction instruction) => HeapRules.AllocationOf(instruction) ?? (
        instruction is { OpCode.FlowControl: FlowControl.Call, Operand: MethodReference callee }
            && HasPrice(callee) && priceOf(callee).Objects > 0
            ? CallOf(callee)
            : null);

    private bool HasPrice(MethodReference callee) =>
        isFramework(callee.DeclaringType) && !FrameworkCosts.IsDelegateMember(callee);

    private Instruction[] Locate(SequencePoint? line, IEnumerable<string?> doings) => line is null ? [] :
    [
        Instruction.Create(OpCodes.Ldstr, $"{Path.GetFileName(line.Document.Url)}:{line.StartLine}"),
        Instruction.Create(OpCodes.Ldstr, string.Join(", ", doings.OfType<string>().Distinct())),
        Instruction.Create(OpCodes.Call, module.ImportReference(counter.GetMethod("At"))),
    ];

    private Instruction[] Unpriced(string method) =>
        [Instruction.Create(OpCodes.Ldstr, method), Instruction.Create(OpCodes.Call, _unpriced)];

    private Instruction[] Charge(string method, Price price) =>
    [
        .. price.IsPartial ? Unpriced(method) : [],
        Instruction.Create(OpCodes.Ldstr, method),
        Instruction.Create(OpCodes.Ldc_I4, price.Instructions),
        Instruction.Create(OpCodes.Ldc_I4, price.Calls),
        Instruction.Create(OpCodes.Ldc_I4, price.Objects),
        Instruction.Create(OpCodes.Call, _add),
    ];

    // A delegate that points straight at the framework has no call to count, so it is pointed at a method that has one.
    private MethodDefinition Wrap(MethodReference callee, TypeDefinition owner)
    {
        MethodDefinition wrapper = new($"<Counted>{owner.Methods.Count}", MethodAttributes.Static, callee.ReturnType);
        ILProcessor il = wrapper.Body.GetILProcessor();
        Array.ForEach(Charge(FrameworkCosts.NameOf(callee), priceOf(callee)), il.Append);
        IEnumerable<TypeReference> types = callee.Parameters.Select(parameter => parameter.ParameterType);
        foreach (TypeReference type in callee.HasThis ? types.Prepend(callee.DeclaringType) : types)
        {
            wrapper.Parameters.Add(new ParameterDefinition(type));
            il.Emit(OpCodes.Ldarg, wrapper.Parameters[^1]);
        }

        il.Emit(OpCodes.Call, callee);
        il.Emit(OpCodes.Ret);
        owner.Methods.Add(wrapper);
        return wrapper;
    }
}
