using System.Reflection;
using System.Runtime.Loader;

namespace NfDisplayDrivers.Runner;

/// <summary>A copy of a program and of the library, with static fields of their own.</summary>
internal sealed class LoadedProgram : AssemblyLoadContext
{
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private Assembly[] _assemblies;

    public LoadedProgram(BuiltProgram program)
        : base(isCollectible: true)
    {
        _assemblies = [.. program.Libraries.Select(Linker.LinkLibrary).Concat(program.Assemblies.Select(each => each.Image))
            .Select(image => LoadFromStream(new MemoryStream(image)))];

        // The runtime holds on to a context until its assemblies are gone, so it must not hold on to them in turn.
        Unloading += _ => _assemblies = [];
    }

    public IEnumerable<FieldInfo> StaticFields => Types.SelectMany(type => type.GetFields(Statics))
        .Where(each => !each.IsLiteral && !each.IsInitOnly);

    private IEnumerable<Type> Types => _assemblies.SelectMany(assembly => assembly.GetTypes());

    /// <summary>
    /// Does what a board does after a reset: clears the static fields, runs every static constructor, then Main.
    /// </summary>
    public void Run()
    {
        foreach (FieldInfo field in StaticFields)
        {
            field.SetValue(null, null);
        }

        // The compiler's classes go first: a program's own constructors may hand out its lambdas.
        foreach (Type type in Types.OrderBy(type => type.Name != "<>c"))
        {
            type.GetMethod(Linker.Initializer, Statics)?.CreateDelegate<Action>()();
        }

        MethodInfo main = _assemblies[^1].EntryPoint!;

        // Invoke would run the program's finally blocks before the thread sees an exception, and an expression tree would keep
        // the program loaded for good.
        Action start = (main.GetParameters().Length, main.ReturnType == typeof(void)) switch
        {
            (0, true) => main.CreateDelegate<Action>(),
            (0, false) => () => main.CreateDelegate<Func<int>>()(),
            (_, true) => () => main.CreateDelegate<Action<string[]>>()([]),
            (_, false) => () => main.CreateDelegate<Func<string[], int>>()([]),
        };
        start();
    }

    // The linked code names the runner's own assemblies, wherever the host has loaded those.
    protected override Assembly? Load(AssemblyName name) => Assemblies.FirstOrDefault(each => each.GetName().Name == name.Name)
        ?? GetLoadContext(typeof(LoadedProgram).Assembly)!.LoadFromAssemblyName(name);
}
