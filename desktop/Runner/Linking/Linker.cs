using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// Rewrites an assembly that was built for a board, so that it runs on the PC and reports to the <see cref="Meter"/> and
/// the <see cref="HeapProbes"/>.
/// </summary>
internal static class Linker
{
    /// <summary>What a static constructor is renamed to. A board runs them all at start-up, not on first use.</summary>
    public const string Initializer = "<Initialize>";

    private static readonly ConcurrentDictionary<string, Lazy<byte[]>> Libraries = [];

    // A board ignores checked: add.ovf.un is add, and conv.ovf.i4 is conv.i4.
    private static readonly Dictionary<OpCode, OpCode> Unchecked = (
        from code in AllOpCodes
        where code.Name.Contains(".ovf")
        select (code, AllOpCodes.Single(plain => plain.Name == code.Name.Replace(".ovf", "").Replace(".un", "")))).ToDictionary();

    private static IEnumerable<OpCode> AllOpCodes => typeof(OpCodes).GetFields().Select(each => (OpCode)each.GetValue(null)!);

    public static byte[] LinkProgram(ModuleDefinition module) => Link(module, isLibrary: false);

    public static byte[] LinkLibrary(string name) => Libraries.GetOrAdd(name, new Lazy<byte[]>(() =>
    {
        using BoardAssemblies assemblies = new();
        return Link(assemblies.Open(name), isLibrary: true);
    })).Value;

    private static byte[] Link(ModuleDefinition module, bool isLibrary)
    {
        Instrumenter instrumenter = new(module, typeof(Meter), BoardAssemblies.IsFramework, Prices.Of);
        HeapInstrumenter heap = new(module);
        foreach (MethodDefinition method in module.Methods().Where(method => method.HasBody).ToList())
        {
            heap.Instrument(method, () => instrumenter.Instrument(method, isLibrary ? null : SourceLines.Of(method)));
            if (!isLibrary)
            {
                CallerLines.Keep(method);
            }
        }

        foreach (MethodDefinition method in module.Methods().Where(method => method.HasBody))
        {
            // Each run loads its own copy, and optimising that would take longer than it saves.
            method.NoOptimization = true;
            Redirect(method.Body, isLibrary);
        }

        DriverProbes.Add(module);
        module.GetTypes().ToList().ForEach(Adapt);
        Retarget(module);
        using MemoryStream image = new();
        module.Write(image);
        return image.ToArray();
    }

    private static void Redirect(MethodBody body, bool isLibrary)
    {
        ModuleDefinition module = body.Method.Module;
        foreach (Instruction call in body.Instructions.ToList())
        {
            call.OpCode = Unchecked.GetValueOrDefault(call.OpCode, call.OpCode);
            if (call.Operand is not MethodReference callee || !BoardAssemblies.IsFramework(callee.DeclaringType))
            {
                continue;
            }

            var replacement = isLibrary && callee.FullName == "System.Void System.Threading.Thread::Sleep(System.Int32)"
                ? typeof(NanoThread).GetMethod(nameof(NanoThread.SleepInDriver))
                : FrameworkMap.ReplacementFor(callee);
            bool callsBase = call.OpCode == OpCodes.Call && callee.DeclaringType.FullName == "System.Object";
            if (replacement is null || callsBase || call.OpCode == OpCodes.Ldvirtftn)
            {
                continue;
            }

            if (call.Previous is { OpCode.Code: Code.Constrained, Operand: TypeReference valueType })
            {
                call.Previous.OpCode = OpCodes.Ldobj;
                body.GetILProcessor().InsertBefore(call, Instruction.Create(OpCodes.Box, valueType));
            }

            call.OpCode = call.OpCode == OpCodes.Ldftn ? OpCodes.Ldftn : OpCodes.Call;
            call.Operand = module.ImportReference(replacement);
        }
    }

    private static void Adapt(TypeDefinition type)
    {
        // Constants are in the code already, and Cecil could not write those of the framework's enums.
        type.Fields.Where(field => field.HasConstant && !type.IsEnum).ToList().ForEach(field => type.Fields.Remove(field));
        foreach (FieldDefinition field in type.Fields.Where(field => field.InitialValue.Length == 0))
        {
            field.IsInitOnly = false;
        }

        foreach (MethodDefinition method in type.Methods.ToList())
        {
            method.Parameters.ToList().ForEach(parameter => parameter.HasConstant = parameter.HasDefault = false);
            if (method.IsStaticConstructor())
            {
                (method.Name, method.IsSpecialName, method.IsRuntimeSpecialName) = (Initializer, false, false);
            }
            else if (method is { Name: "Finalize", IsVirtual: true, HasParameters: false })
            {
                // The PC would run it on a thread of its own, at a time of its own.
                type.Methods.Remove(method);
            }
        }
    }

    private static void Retarget(ModuleDefinition module)
    {
        CustomAttribute access = new(module.ImportReference(typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0]));
        access.ConstructorArguments.Add(new(module.TypeSystem.String, typeof(Linker).Assembly.GetName().Name));
        module.Assembly.CustomAttributes.Add(access);

        // What has no counterpart is left: the check has refused its use in code, and attributes are not loaded.
        var moves = module.GetTypeReferences().Where(type => !type.IsNested && BoardAssemblies.IsFramework(type))
            .Select(type => (From: type, To: FrameworkMap.TypeFor(type))).Where(move => move.To is not null).ToList();
        foreach ((TypeReference from, Type? to) in moves)
        {
            (from.Scope, from.Namespace, from.Name) = (module.ImportReference(to).Scope, to!.Namespace, to.Name);
        }
    }
}
