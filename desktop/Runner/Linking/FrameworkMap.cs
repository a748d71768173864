using System.Reflection;
using Mono.Cecil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// What takes the place of each type and method of nanoFramework: a class of ours if there is one, else the PC's.
/// </summary>
internal static class FrameworkMap
{
    private const BindingFlags AnyMember =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly Type[] OwnTypes = typeof(FrameworkMap).Assembly.GetTypes();

    private static readonly Dictionary<string, Type> StandIns = OwnTypes
        .Where(type => type.IsDefined(typeof(StandsForAttribute))).ToDictionary(BoardName);

    private static readonly Dictionary<string, MethodInfo> Replacements = (
        from method in typeof(Replacements).GetMethods()
        from replaced in method.GetCustomAttributes<ReplacesAttribute>()
        let types = method.GetParameters().Select(parameter => BoardName(parameter.ParameterType))
        select (Signature($"{replaced.Type}.{replaced.Method}", types), method)).ToDictionary();

    private static readonly Assembly[] Homes =
        [typeof(Board).Assembly, typeof(object).Assembly, typeof(System.Collections.Queue).Assembly];

    public static string NameOf(MemberReference member) => member is TypeReference
        ? member.Name
        : $"{member.DeclaringType.Name}.{member.Name.Replace("get_", "").Replace("set_", "")}";

    public static Type? TypeFor(TypeReference type) => type.DeclaringType is { } outer
        ? TypeFor(outer)?.GetNestedType(type.Name, AnyMember)
        : StandIns.GetValueOrDefault(type.FullName)
            ?? Homes.Select(home => home.GetType(type.FullName)).FirstOrDefault(found => found is { IsPublic: true });

    public static MethodInfo? ReplacementFor(MethodReference method)
    {
        TypeReference owner = method.DeclaringType;
        IEnumerable<string> types = method.Parameters.Select(parameter => parameter.ParameterType.FullName);
        return Replacements.GetValueOrDefault(Signature(
            $"{owner}.{method.Name}", method.HasThis ? types.Prepend(IsValue(owner) ? $"{owner}&" : owner.FullName) : types));
    }

    /// <summary>False for a member of the framework that has nothing to take its place.</summary>
    public static bool IsModelled(MemberReference member)
    {
        TypeReference owner = (member as TypeReference ?? member.DeclaringType).GetElementType();
        return !BoardAssemblies.IsFramework(owner) || (TypeFor(owner) is { } type && member switch
        {
            MethodReference method => ReplacementFor(method) is not null
                || type.GetMember(method.Name, AnyMember).OfType<MethodBase>().Any(candidate => Fits(candidate, method)),
            FieldReference field => type.GetField(field.Name) is { IsLiteral: false },
            _ => true,
        });
    }

    private static bool IsValue(TypeReference type) => TypeFor(type)?.IsValueType == true;

    private static bool Fits(MethodBase candidate, MethodReference wanted) =>
        candidate.IsStatic != wanted.HasThis && (candidate.IsPublic || candidate.IsFamily) && candidate.GetParameters()
            .Select(parameter => parameter.ParameterType).Prepend((candidate as MethodInfo)?.ReturnType ?? typeof(void))
            .Select(BoardName).SequenceEqual(wanted.SignatureTypes().Select(type => type.FullName));

    private static string Signature(string name, IEnumerable<string> types) => $"{name}({string.Join(',', types)})";

    /// <summary>A type's full name on a board, in Cecil's spelling.</summary>
    public static string BoardName(Type type) =>
        type.HasElementType ? BoardName(type.GetElementType()!) + (type.IsArray ? "[]" : type.IsByRef ? "&" : "*")
        : type is { IsNested: true, IsGenericParameter: false } ? $"{BoardName(type.DeclaringType!)}/{type.Name}"
        : type.GetCustomAttribute<StandsForAttribute>()?.Type ?? type.ToString();
}
