using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Bench.Tests;

/// <summary>Finds every method that a call can end up in.</summary>
internal sealed class Dispatch(IReadOnlyList<ModuleDefinition> modules)
{
    private readonly TypeDefinition[] _classes =
        [.. modules.SelectMany(module => module.GetTypes()).Where(type => !type.IsAbstract)];

    // A delegate is made by loading a method's address and, straight after it, calling the delegate's constructor.
    private readonly ILookup<string, Instruction> _addresses = modules
        .SelectMany(module => module.Methods())
        .SelectMany(method => method.Instructions())
        .Where(instruction => instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn)
        .ToLookup(address => ((MethodReference)address.Next.Operand).DeclaringType.FullName);

    public static IEnumerable<TypeDefinition> Lineage(TypeDefinition? type) =>
        type is null ? [] : Lineage(type.BaseType?.Resolve()).Prepend(type);

    public bool IsOurs(MethodDefinition method) => modules.Contains(method.Module);

    /// <summary>The targets, when the receiver is of one of the classes that <paramref name="exists"/> accepts.</summary>
    public IEnumerable<MethodDefinition> TargetsOf(Instruction call, Func<TypeDefinition, bool> exists)
    {
        MethodDefinition named = ((MethodReference)call.Operand).Resolve();
        if (FrameworkCosts.IsDelegateMember(named))
        {
            return _addresses[named.DeclaringType.FullName].SelectMany(address => TargetsOf(address, exists));
        }

        return call.OpCode.Code is Code.Callvirt or Code.Ldvirtftn && named.IsVirtual && IsOurs(named)
            ? _classes.Where(type => IsA(type, named.DeclaringType) && exists(type))
                .Select(type => Implementation(type, named)).Distinct()
            : [named];
    }

    private static bool IsA(TypeDefinition type, TypeDefinition other) =>
        Lineage(type).Any(each => each == other || each.Interfaces.Any(entry => entry.InterfaceType.Resolve() == other));

    // By name and signature, as nanoCLR does it.
    private static MethodDefinition Implementation(TypeDefinition type, MethodDefinition named) => Lineage(type)
        .SelectMany(each => each.Methods)
        .First(method => method.Overrides.Any(explicitly => explicitly.Resolve() == named)
            || (method.Name == named.Name && Signature(method) == Signature(named)));

    private static string Signature(MethodDefinition method) => string.Join(',', method.SignatureTypes());
}
