using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Device.Tests;

internal sealed record Breach(string Rule, string Detail);

/// <summary>Finds what compiles for nanoFramework and then fails on a board. docs/building.md has the reasons.</summary>
internal static class BoardRules
{
    private static readonly (string Name, Func<ModuleDefinition, IEnumerable<string>> Find)[] Rules =
    [
        ("generics", Generics),
        ("multi-dimensional array", MultiDimensionalArrays),
        ("default interface method", DefaultInterfaceMethods),
        ("size", module => new PeEstimate(module).Excesses()),
        ("count", Counts),
        ("static table", StaticTables),
        ("static order", StaticDependencies),
        ("hidden virtual", HiddenVirtuals),
        ("uint as int", module => module.Methods().Where(UnsignedFlow.Escapes).Select(method => method.FullName)),
    ];

    public static List<Breach> Check(ModuleDefinition module) =>
        [.. Rules.SelectMany(rule => rule.Find(module).Select(detail => new Breach(rule.Name, detail))).Distinct()];

    private static IEnumerable<string> Generics(ModuleDefinition module) =>
        module.GetTypes().Concat(module.GetTypeReferences()).Select(type => type.FullName).Where(name => name.Contains('`'))
            .Concat(module.Methods().Where(method => method.HasGenericParameters).Select(method => method.FullName));

    private static IEnumerable<string> MultiDimensionalArrays(ModuleDefinition module)
    {
        static bool IsOne(TypeReference type) =>
            type is ArrayType { Rank: > 1 } || (type is TypeSpecification outer && IsOne(outer.ElementType));

        static IEnumerable<TypeReference> TypesIn(MethodDefinition method) => method.Instructions()
            .Select(instruction => instruction.Operand).OfType<MemberReference>()
            .Select(member => member as TypeReference ?? member.DeclaringType)
            .Concat(method.SignatureTypes()).Concat(method.LocalTypes());

        return module.GetTypes().SelectMany(type => type.Fields).Where(field => IsOne(field.FieldType))
            .Select(field => field.FullName)
            .Concat(module.Methods().Where(method => TypesIn(method).Any(IsOne)).Select(method => method.FullName));
    }

    private static IEnumerable<string> DefaultInterfaceMethods(ModuleDefinition module) =>
        module.Methods().Where(method => method.DeclaringType.IsInterface && method.HasBody).Select(method => method.FullName);

    // A .pe keeps each of these counts in a byte.
    private static IEnumerable<string> Counts(ModuleDefinition module)
    {
        var methods = module.Methods().CountBy(method =>
            $"{(method.IsStatic ? "static" : method.IsVirtual ? "virtual" : "instance")} methods in {method.DeclaringType}");
        var fields = module.GetTypes().SelectMany(type => type.StoredFields())
            .CountBy(field => $"{(field.IsStatic ? "static" : "instance")} fields in {field.DeclaringType}");
        var locals = module.Methods().Select(method => KeyValuePair.Create($"locals in {method}", method.LocalTypes().Count()));
        return methods.Concat(fields).Concat(locals).Where(count => count.Value > byte.MaxValue)
            .Select(count => $"{count.Value} {count.Key}");
    }

    private static IEnumerable<string> StaticTables(ModuleDefinition module) =>
        from constructor in module.Methods().Where(IsStaticConstructor)
        from method in Reached(constructor)
        where method.Instructions().Any(instruction => instruction.OpCode == OpCodes.Newarr)
        select $"{constructor.DeclaringType} makes an array at start-up, in {method.Name}";

    private static IEnumerable<string> StaticDependencies(ModuleDefinition module) =>
        from constructor in module.Methods().Where(IsStaticConstructor)
        from instruction in Reached(constructor).SelectMany(method => method.Instructions())
        where instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
        let field = ((FieldReference)instruction.Operand).Resolve()
        where field.DeclaringType != constructor.DeclaringType && field.DeclaringType.Methods.Any(IsStaticConstructor)
        select $"{constructor.DeclaringType} uses {field} at start-up";

    private static IEnumerable<string> HiddenVirtuals(ModuleDefinition module) =>
        from method in module.Methods()
        where !method.IsVirtual || method.IsNewSlot
        from inherited in BaseTypes(method.DeclaringType).SelectMany(type => type.Methods)
        where inherited.IsVirtual && inherited.Name == method.Name
            && inherited.SignatureTypes().Select(type => type.FullName)
                .SequenceEqual(method.SignatureTypes().Select(type => type.FullName))
        select $"{method} takes over from {inherited.DeclaringType}";

    private static IEnumerable<TypeDefinition> BaseTypes(TypeDefinition type)
    {
        while ((type = type.BaseType?.Resolve()) != null)
        {
            yield return type;
        }
    }

    private static bool IsStaticConstructor(MethodDefinition method) => method.IsConstructor && method.IsStatic;

    /// <summary>A method and all that it calls by name, outside mscorlib.</summary>
    private static List<MethodDefinition> Reached(MethodDefinition start)
    {
        List<MethodDefinition> reached = [start];
        for (int next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. reached[next].Instructions()
                .Where(instruction => instruction.OpCode.FlowControl == FlowControl.Call)
                .Select(instruction => (instruction.Operand as MethodReference)?.Resolve())
                .Where(callee => callee != null && callee.Module.Assembly.Name.Name != "mscorlib")
                .Except(reached)]);
        }

        return reached;
    }
}
