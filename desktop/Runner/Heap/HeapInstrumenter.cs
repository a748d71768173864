using System.Collections;
using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace NfDisplayDrivers.Runner;

/// <summary>Rewrites methods so that they call the <see cref="HeapProbes"/>.</summary>
internal sealed class HeapInstrumenter(ModuleDefinition module)
{
    // How deep the framework's own calls are taken to go, at most.
    private const int MostNestedCalls = 3;

    private static readonly string[] Growing =
        [nameof(ArrayList), nameof(Queue), nameof(Stack), nameof(Hashtable), nameof(StringBuilder)];

    private readonly TypeReference _frameType = module.ImportReference(typeof(CallFrame));

    private readonly Dictionary<string, MethodReference> _probes = typeof(HeapProbes).GetMethods()
        .Where(probe => probe.IsStatic).ToDictionary(probe => probe.Name, probe => module.ImportReference(probe));

    /// <param name="method">It must have a body.</param>
    /// <param name="addCounters">
    /// Adds the counters, and returns the method's own instructions. It runs in between, so that neither sees the other's code.
    /// </param>
    public void Instrument(MethodDefinition method, Func<List<Instruction>> addCounters)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        Plan plan = new(this, method);
        var places = addCounters().Zip(plan.Steps).ToDictionary();
        Instruction[] counted = [.. body.Instructions];
        body.Variables.Add(plan.Frame);
        body.Instructions.Clear();
        foreach (Instruction instruction in plan.Entry.Concat(counted.SelectMany(each =>
            places.TryGetValue(each, out Step? step) ? [.. step.Before, each, .. step.After] : new[] { each })))
        {
            body.Instructions.Add(instruction);
        }
    }

    private static bool IsReference(TypeReference type) =>
        type is { IsValueType: false, IsByReference: false, IsPointer: false, IsPinned: false }
        && type.MetadataType is not (MetadataType.Void or MetadataType.RequiredModifier);

    private static bool IsSpan(TypeReference type) => type.FullName == typeof(SpanByte).FullName;

    private static IEnumerable<TypeReference> FieldTypes(TypeReference type) =>
        type.Resolve().Fields.Where(field => !field.IsStatic).Select(field => field.FieldType);

    private static bool HoldsObjects(TypeReference type) => IsReference(type) || IsSpan(type)
        || (HeapRules.IsStruct(type) && !BoardAssemblies.IsFramework(type) && FieldTypes(type).Any(HoldsObjects)
            && type.Resolve().CustomAttributes.All(attribute => attribute.AttributeType.Name != "IsByRefLikeAttribute"));

    // A variable of a struct type points at an object of its own.
    private static int StructBytes(TypeReference type) => HeapRules.IsStruct(type)
        ? HeapBlocks.Object(Math.Max(1, FieldTypes(type).Count())) + FieldTypes(type).Sum(StructBytes)
        : 0;

    private static int BytesInside(MethodReference framework)
    {
        Price price = Prices.Of(framework);
        return ((1 + Math.Min(price.Calls, MostNestedCalls)) * HeapBlocks.SmallestFrame)
            + (price.Objects * HeapBlocks.Object(fields: 2));
    }

    /// <summary>The code to put around one instruction.</summary>
    private sealed record Step(List<Instruction> Before, List<Instruction> After);

    /// <summary>An argument or a local that can keep objects alive.</summary>
    private sealed record Variable(object Operand, TypeReference Type, int Slot);

    /// <summary>The code to add to one method.</summary>
    private sealed class Plan
    {
        private readonly HeapInstrumenter _owner;
        private readonly Dictionary<object, Variable> _variables;
        private readonly Variable[] _changedByAddress;
        private readonly HashSet<Instruction> _handlers;

        // Marks the new objects, which no variable may hold yet.
        private readonly MarkedStack _stack;
        private int _deepest;

        public Plan(HeapInstrumenter owner, MethodDefinition method)
        {
            MethodBody body = method.Body;
            _owner = owner;
            _stack = new MarkedStack(method);
            Frame = new VariableDefinition(owner._frameType);
            (object Operand, TypeReference Type)[] all =
            [
                .. method.Parameters.Prepend(method.HasThis ? body.ThisParameter : null).OfType<ParameterDefinition>()
                    .Select(argument => (argument, argument.ParameterType)),
                .. body.Variables.Select(local => (local, local.VariableType)),
            ];
            _variables = all.Where(each => HoldsObjects(each.Type))
                .Select((each, slot) => new Variable(each.Operand, each.Type, slot)).ToDictionary(each => each.Operand);
            _changedByAddress = [.. body.Instructions.Where(each => each.OpCode.Code is Code.Ldloca or Code.Ldarga)
                .Select(each => _variables.GetValueOrDefault(each.Operand)).OfType<Variable>().Distinct()];
            _handlers = [.. body.ExceptionHandlers.Select(handler => handler.HandlerStart)];
            foreach (Instruction instruction in body.Instructions)
            {
                Add(instruction);
            }

            int bytes = HeapBlocks.Frame(body.Variables.Count, _deepest) + all.Sum(each => StructBytes(each.Type));
            Entry =
            [
                Number(bytes), Number(_variables.Count + _deepest), Call(nameof(HeapProbes.Enter)),
                Instruction.Create(OpCodes.Stloc, Frame),
                .. _variables.Values.Where(each => each.Operand is ParameterDefinition).SelectMany(Keep),
                .. method is { IsConstructor: true, HasThis: true, DeclaringType.IsValueType: false }
                    ? Probe(nameof(HeapProbes.Made), Instruction.Create(OpCodes.Ldarg, body.ThisParameter))
                    : [],
                .. Probe(nameof(HeapProbes.Need), number: 0),
            ];
        }

        public VariableDefinition Frame { get; }

        public Instruction[] Entry { get; }

        /// <summary>One for each of the method's instructions.</summary>
        public List<Step> Steps { get; } = [];

        private static Instruction Number(int value) => Instruction.Create(OpCodes.Ldc_I4, value);

        private static Instruction Copy() => Instruction.Create(OpCodes.Dup);

        private static bool IsPrefix(Instruction? instruction) => instruction?.OpCode is { } code
            && (code.OpCodeType == OpCodeType.Prefix || code.Code is Code.Ldftn or Code.Ldvirtftn);

        private void Add(Instruction instruction)
        {
            Code code = instruction.OpCode.Code;
            var callee = instruction.OpCode.FlowControl == FlowControl.Call ? instruction.Operand as MethodReference : null;
            bool isFramework = callee is not null && BoardAssemblies.IsFramework(callee.DeclaringType);
            bool isDelegate = callee is { Name: "Invoke" or ".ctor" } && FrameworkCosts.IsDelegateMember(callee);
            bool givesObject = code is Code.Newarr or Code.Box
                || (callee is not null && IsReference(code == Code.Newobj ? callee.DeclaringType : callee.ReturnType));

            bool[] operands = _stack.Pop(instruction);
            int slot = _variables.Count + _stack.Depth;
            bool passesOn = code is Code.Dup or Code.Castclass or Code.Isinst;
            _stack.Push(instruction, passesOn ? operands[0] : givesObject);
            _deepest = Math.Max(_deepest, Math.Max(_stack.Depth, slot - _variables.Count + operands.Length));

            // Nothing may stand between a prefix and its instruction.
            Step step = new([], []);
            List<Instruction> before = IsPrefix(instruction.Previous) ? Steps[^1].Before : step.Before, after = step.After;
            Steps.Add(step);
            if (_handlers.Contains(instruction))
            {
                before.AddRange(Probe(nameof(HeapProbes.Unwind), number: _variables.Count));
            }

            if (givesObject || callee is not null)
            {
                before.AddRange(_changedByAddress.SelectMany(Keep));
            }

            if (isFramework && !isDelegate)
            {
                before.AddRange(Probe(nameof(HeapProbes.Need), number: BytesInside(callee!)));
            }

            // The program's own constructors and methods report what they make themselves.
            if (givesObject && (callee is null || isFramework || (isDelegate && code == Code.Newobj)))
            {
                after.AddRange(Probe(nameof(HeapProbes.Made), Copy()));
            }

            if (isFramework && MayGrow(callee!))
            {
                after.AddRange(Probe(nameof(HeapProbes.Grew)));
            }

            // A method of the program's keeps its arguments itself.
            (isFramework ? after : before).AddRange(Enumerable.Range(0, passesOn || code == Code.Ret ? 0 : operands.Length)
                .Where(depth => operands[depth])
                .SelectMany(depth => Probe(nameof(HeapProbes.Keep), Instruction.Create(OpCodes.Ldnull), slot + depth)));
            after.AddRange(code switch
            {
                _ when givesObject => Probe(nameof(HeapProbes.Keep), Copy(), slot),
                Code.Stloc or Code.Starg when _variables.TryGetValue(instruction.Operand, out var changed) => Keep(changed),
                Code.Ldstr => Probe(nameof(HeapProbes.Literal), Copy()),
                _ => [],
            });
            before.AddRange(code == Code.Ret ? Probe(nameof(HeapProbes.Leave)) : []);
        }

        private static bool MayGrow(MethodReference framework) => Growing.Contains(framework.DeclaringType.Name)
            && framework.HasParameters && framework.Name is not ("get_Item" or "get_Chars" or "Contains" or "IndexOf");

        private Instruction[] Keep(Variable variable) =>
        [
            variable.Operand is VariableDefinition local
                ? Instruction.Create(OpCodes.Ldloc, local)
                : Instruction.Create(OpCodes.Ldarg, (ParameterDefinition)variable.Operand),
            .. Probe(
                nameof(HeapProbes.Keep),
                IsReference(variable.Type) ? null
                    : IsSpan(variable.Type) ? Call(nameof(HeapProbes.ArrayOf))
                    : Instruction.Create(OpCodes.Box, variable.Type),
                variable.Slot),
        ];

        /// <summary>A probe takes an object if it needs one, then the frame, then a number if it needs one.</summary>
        private Instruction[] Probe(string name, Instruction? item = null, int? number = null) =>
        [
            .. new[] { item, Instruction.Create(OpCodes.Ldloc, Frame), number is { } value ? Number(value) : null }
                .OfType<Instruction>(),
            Call(name),
        ];

        private Instruction Call(string probe) => Instruction.Create(OpCodes.Call, _owner._probes[probe]);
    }
}
