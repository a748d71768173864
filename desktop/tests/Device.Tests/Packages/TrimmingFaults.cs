using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Device.Tests;

/// <summary>Judges a trimmed assembly against the whole library, by the rules of C# rather than the trimmer's.</summary>
internal static class TrimmingFaults
{
    public static IEnumerable<string> Of(ModuleDefinition trimmed) =>
        [.. Unresolved(trimmed), .. LostOverrides(trimmed), .. LostBodies(trimmed)];

    /// <summary>The types, fields and methods that someone wrote. The compiler numbers its own anew in each assembly.</summary>
    public static IEnumerable<string> MembersOf(ModuleDefinition module) => module.GetTypes()
        .SelectMany(type => type.Fields.Concat<IMemberDefinition>(type.Methods).Append(type))
        .Select(member => member.FullName)
        .Where(name => !name.Contains('<') && !name.Contains("System.Runtime.CompilerServices") && !name.Contains("Microsoft."));

    private static IEnumerable<string> Unresolved(ModuleDefinition module) => module.GetTypes()
        .SelectMany(type => type.Fields.Select(field => field.FieldType)
            .Concat(type.Interfaces.Select(entry => entry.InterfaceType)).Append(type.BaseType ?? type)
            .Concat(type.Methods.SelectMany(method => method.SignatureTypes().Concat(method.LocalTypes())))
            .Concat(type.Methods.SelectMany(method => method.Instructions()).Select(use => use.Operand)
                .OfType<MemberReference>()))
        .Where(member => member.Resolve() is not MemberReference { Module: not null }).Select(member => $"{member} is missing");

    // Such a loss gives no error on a board: the base type's method runs instead.
    private static IEnumerable<string> LostOverrides(ModuleDefinition trimmed) =>
        from assembly in new[] { DeviceAssemblies.Library, DeviceAssemblies.Widgets }
        from whole in DeviceAssemblies.Read(assembly).GetTypes()
        let type = trimmed.GetType(whole.FullName)
        where type is not null && HasInstances(type)
        from method in whole.Methods
        where method.IsVirtual && !type.Methods.Any(kept => kept.FullName == method.FullName)
        let above = type.BaseTypes().Concat(type.Interfaces.Select(entry => entry.InterfaceType.Resolve()))
        where above.SelectMany(each => each.Methods).Any(slot => slot.IsVirtual && Fills(method, slot))
        select $"{method} is missing";

    // No code of ours is "throw null", so that is a body which the trimmer took away.
    private static IEnumerable<string> LostBodies(ModuleDefinition trimmed) =>
        from method in trimmed.Methods()
        where method.Instructions().Select(instruction => instruction.OpCode).SequenceEqual([OpCodes.Ldnull, OpCodes.Throw])
        where method.IsStatic || HasInstances(method.DeclaringType)
        select $"{method} is empty";

    private static bool HasInstances(TypeDefinition type) =>
        type.IsValueType || type.Methods.Any(method => method.IsConstructor && !method.IsStatic);

    private static bool Fills(MethodDefinition method, MethodDefinition slot) =>
        method.Overrides.Any(named => named.FullName == slot.FullName)
        || (method.Name == slot.Name && string.Join(',', method.SignatureTypes()) == string.Join(',', slot.SignatureTypes()));
}
