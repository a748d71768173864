using System.Runtime.InteropServices;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NfDisplayDrivers.Bench;

/// <summary>Rewrites an assembly so that each basic block tells <see cref="Tally"/> what it would cost on nanoCLR.</summary>
internal sealed class Instrumenter(ModuleDefinition module)
{
    private readonly MethodReference _add = module.ImportReference(typeof(Tally).GetMethod(nameof(Tally.Add)));
    private readonly MethodReference _refuse = module.ImportReference(typeof(Tally).GetMethod(nameof(Tally.RefuseUnpriced)));

    public static MemoryStream Rewrite(string path, Func<TypeDefinition, bool> counted)
    {
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(Path.GetDirectoryName(path));
        resolver.AddSearchDirectory(RuntimeEnvironment.GetRuntimeDirectory());
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        Instrumenter instrumenter = new(module);
        foreach (MethodDefinition method in module.GetTypes().Where(counted).SelectMany(type => type.Methods).ToList())
        {
            if (method.HasBody)
            {
                instrumenter.Instrument(method);
            }
        }

        MemoryStream image = new();
        module.Write(image);
        image.Position = 0;
        return image;
    }

    private static IEnumerable<List<Instruction>> BasicBlocks(MethodBody body)
    {
        HashSet<Instruction> starts =
        [
            .. body.Instructions.Select(each => each.Operand).OfType<Instruction>(),
            .. body.Instructions.Select(each => each.Operand).OfType<Instruction[]>().SelectMany(targets => targets),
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
    private static void InsertAt(MethodBody body, Instruction place, List<Instruction> code)
    {
        var moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (place.OpCode, place.Operand);
        (place.OpCode, place.Operand) = (OpCodes.Nop, null);
        int index = body.Instructions.IndexOf(place);
        foreach (Instruction instruction in code.Append(moved))
        {
            body.Instructions.Insert(++index, instruction);
        }
    }

    private void Instrument(MethodDefinition method)
    {
        MethodBody body = method.Body;
        string name = $"{method.DeclaringType.Name}.{method.Name}";
        body.SimplifyMacros();
        foreach (List<Instruction> block in BasicBlocks(body).ToList())
        {
            int calls = block.Count(each => each.OpCode.FlowControl == FlowControl.Call);
            List<Instruction> code =
                [.. Charge(name, block.Count, calls, block.Count(each => HeapRules.AllocationOf(each) is not null))];
            foreach (Instruction instruction in block)
            {
                if (instruction.Operand is not MethodReference callee || !IsFramework(callee))
                {
                    continue;
                }

                if (instruction.OpCode == OpCodes.Ldftn)
                {
                    instruction.Operand = Wrap(callee, method.DeclaringType);
                }
                else
                {
                    code.AddRange(Charge(callee));
                }
            }

            InsertAt(body, block[0], code);
        }

        // In front of the first block and not in it, since a loop may start there.
        foreach (Instruction instruction in Charge(name, 0, 0, HeapRules.StructLocals(body).Count()).Reverse())
        {
            body.Instructions.Insert(0, instruction);
        }
    }

    private bool IsFramework(MethodReference callee) =>
        callee.DeclaringType.Scope != module && !Counted.IsLibrary(callee.DeclaringType.Scope.Name)
        && !FrameworkCosts.IsDelegateMember(callee);

    private Instruction[] Charge(string method, int instructions, int calls, int objects) =>
    [
        Instruction.Create(OpCodes.Ldstr, method),
        Instruction.Create(OpCodes.Ldc_I4, instructions),
        Instruction.Create(OpCodes.Ldc_I4, calls),
        Instruction.Create(OpCodes.Ldc_I4, objects),
        Instruction.Create(OpCodes.Call, _add),
    ];

    private Instruction[] Charge(MethodReference callee) => FrameworkCosts.Of(callee) is var (instructions, calls, objects)
        ? Charge(FrameworkCosts.NameOf(callee), instructions, calls, objects)
        : [Instruction.Create(OpCodes.Ldstr, FrameworkCosts.NameOf(callee)), Instruction.Create(OpCodes.Call, _refuse)];

    // A delegate that points straight at the framework has no call to count, so it is pointed at a method that has one.
    private MethodDefinition Wrap(MethodReference callee, TypeDefinition owner)
    {
        MethodDefinition wrapper = new($"<Counted>{owner.Methods.Count}", MethodAttributes.Static, callee.ReturnType);
        ILProcessor il = wrapper.Body.GetILProcessor();
        Array.ForEach(Charge(callee), il.Append);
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
