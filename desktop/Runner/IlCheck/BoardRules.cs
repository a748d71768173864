using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>Finds what compiles for nanoFramework and then fails on a board. docs/building.md has the reasons.</summary>
internal static class BoardRules
{
    public const string Generics = "generics";
    public const string MultiDimensionalArray = "multi-dimensional array";
    public const string DefaultInterfaceMethod = "default interface method";
    public const string Size = "size";
    public const string Count = "count";
    public const string StaticTable = "static table";
    public const string StaticOrder = "static order";
    public const string HiddenVirtual = "hidden virtual";
    public const string UintAsInt = "uint as int";

    public static List<Breach> Check(ModuleDefinition module) =>
    [
        .. GenericMethods(module),
        .. UsesOf(module, Generics, type => type.IsGenericInstance || type.HasGenericParameters),
        .. UsesOf(module, MultiDimensionalArray, type => type is ArrayType { Rank: > 1 }),
        .. DefaultInterfaceMethods(module),
        .. new PeEstimate(module).Excesses().Select(excess => new Breach(Size, excess)),
        .. Counts(module),
        .. StaticTables(module),
        .. StaticDependencies(module),
        .. HiddenVirtuals(module),
        .. UnsignedEscapes(module),
    ];

    private static IEnumerable<Breach> GenericMethods(ModuleDefinition module) =>
        module.Methods().Where(method => method.HasGenericParameters)
            .Select(method => new Breach(Generics, method.FullName, method));

    /// <summary>Each member that names a refused type, alone or inside an array or a reference.</summary>
    private static IEnumerable<Breach> UsesOf(ModuleDefinition module, string rule, Func<TypeReference, bool> isRefused)
    {
        bool Holds(TypeReference? type) =>
            type is not null && (isRefused(type) || (type is TypeSpecification outer && Holds(outer.ElementType)));

        bool Names(Instruction instruction) => instruction.Operand switch
        {
            TypeReference type => Holds(type),
            MethodReference callee => callee.IsGenericInstance || callee.SignatureTypes().Append(callee.DeclaringType).Any(Holds),
            FieldReference field => Holds(field.DeclaringType),
            _ => false,
        };

        IEnumerable<IMemberDefinition> types = module.GetTypes()
            .Where(type => type.Interfaces.Select(entry => entry.InterfaceType).Append(type.BaseType).Append(type).Any(Holds));
        IEnumerable<IMemberDefinition> fields = module.GetTypes().SelectMany(type => type.Fields)
            .Where(field => Holds(field.FieldType));
        return types.Concat(fields).Select(member => new Breach(rule, member.FullName, member)).Concat(
            from method in module.Methods()
            let use = method.Instructions().FirstOrDefault(Names)
            where use is not null || method.SignatureTypes().Concat(method.LocalTypes()).Any(Holds)
            select new Breach(rule, method.FullName, method, use));
    }

    private static IEnumerable<Breach> DefaultInterfaceMethods(ModuleDefinition module) =>
        module.Methods().Where(method => method.DeclaringType.IsInterface && method.HasBody)
            .Select(method => new Breach(DefaultInterfaceMethod, method.FullName, method));

    // A .pe keeps each of these counts in a byte.
    private static IEnumerable<Breach> Counts(ModuleDefinition module)
    {
        IEnumerable<(string What, IMemberDefinition Owner)> counted =
        [
            .. module.Methods().Select(method =>
                ($"{(method.IsStatic ? "static" : method.IsVirtual ? "virtual" : "instance")} methods", method.DeclaringType)),
            .. module.GetTypes().SelectMany(type => type.StoredFields())
                .Select(field => ($"{(field.IsStatic ? "static" : "instance")} fields", field.DeclaringType)),
            .. module.Methods().SelectMany(method => method.LocalTypes().Select(_ => ("locals", method))),
        ];
        return counted.CountBy(each => each).Where(count => count.Value > byte.MaxValue)
            .Select(count => new Breach(Count, $"{count.Value} {count.Key.What} in {count.Key.Owner}", count.Key.Owner));
    }

    private static IEnumerable<Breach> StaticTables(ModuleDefinition module) =>
        from constructor in module.Methods().Where(ModuleExtensions.IsStaticConstructor)
        from method in Reached(constructor)
        where method.Instructions().Any(instruction => instruction.OpCode == OpCodes.Newarr)
        select new Breach(StaticTable, $"{constructor.DeclaringType} makes an array at start-up, in {method.Name}", constructor);

    // The compiler's own classes only keep the targets of lambdas, which no lambda reads.
    private static IEnumerable<Breach> StaticDependencies(ModuleDefinition module) =>
        from constructor in module.Methods().Where(ModuleExtensions.IsStaticConstructor)
        from method in Reached(constructor)
        from instruction in method.Instructions()
        where instruction.OpCode.Code is Code.Ldsfld or Code.Ldsflda or Code.Stsfld
        let owner = ((FieldReference)instruction.Operand).Resolve().DeclaringType
        where owner != constructor.DeclaringType && owner.Name != "<>c" && owner.Methods.Any(ModuleExtensions.IsStaticConstructor)
        let detail = $"{constructor.DeclaringType} uses {owner.Name}.{((FieldReference)instruction.Operand).Name} at start-up"
        select method.Module == module
            ? new Breach(StaticOrder, detail, method, instruction)
            : new Breach(StaticOrder, detail, constructor);

    private static IEnumerable<Breach> HiddenVirtuals(ModuleDefinition module) =>
        from method in module.Methods()
        where !method.IsVirtual || method.IsNewSlot
        from inherited in method.DeclaringType.BaseTypes().SelectMany(type => type.Methods)
        where inherited.IsVirtual && inherited.Name == method.Name
            && inherited.SignatureTypes().Select(type => type.FullName)
                .SequenceEqual(method.SignatureTypes().Select(type => type.FullName))
        select new Breach(HiddenVirtual, $"{method} takes over from {inherited.DeclaringType}", method);

    private static IEnumerable<Breach> UnsignedEscapes(ModuleDefinition module) =>
        from method in module.Methods()
        from escape in UnsignedFlow.Escapes(method)
        select new Breach(UintAsInt, method.FullName, method, escape);

    /// <summary>A method and all that it calls by name, outside mscorlib.</summary>
    private static List<MethodDefinition> Reached(MethodDefinition start)
    {
        List<MethodDefinition> reached = [start];
        for (int next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. reached[next].Instructions()
                .Where(instruction => instruction.OpCode.FlowControl == FlowControl.Call)
                .Select(instruction => (instruction.Operand as MethodReference)?.Resolve()).OfType<MethodDefinition>()
                .Where(callee => callee.Module.Assembly.Name.Name != "mscorlib")
                .Except(reached)]);
        }

        return reached;
    }
}
