using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;

namespace NfDisplayDrivers.Bench;

/// <summary>
/// Runs code against the instrumented library. That copy is loaded apart, with second copies of the assemblies that use it,
/// so arguments and results cross over as JSON.
/// </summary>
internal sealed class Counted : AssemblyLoadContext
{
    private const BindingFlags AnyMethod =
        BindingFlags.Static | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Assembly Bench = typeof(Counted).Assembly;
    private static readonly Counted Context = new();

    private readonly Dictionary<string, Assembly> _copies = [];

    /// <summary>Whether the caller is one of the second copies.</summary>
    public static bool IsActive => GetLoadContext(Bench) != Default;

    /// <summary>Whether an assembly is one that users put on a board.</summary>
    public static bool IsLibrary(string? name) => name is "NfDisplayDrivers" or "NfDisplayDrivers.Widgets";

    /// <summary>Calls the second copy of a static method, or of a lambda that captures nothing.</summary>
    public static TResult Run<TArgument, TResult>(Func<TArgument, TResult> function, TArgument argument)
    {
        MethodInfo original = function.Method;
        Type type = Context.CopyOf(original.Module.Assembly).GetType(original.DeclaringType!.FullName!, throwOnError: true)!;
        MethodInfo method = type.GetMethod(original.Name, AnyMethod)!;
        lock (Context)
        {
            Context.ForgetSharedState();
            object? result = method.Invoke(
                method.IsStatic ? null : Activator.CreateInstance(type),
                BindingFlags.DoNotWrapExceptions,
                null,
                [Convert(argument, method.GetParameters()[0].ParameterType)],
                null);
            return (TResult)Convert(result, typeof(TResult))!;
        }
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name is { } name && name.StartsWith("NfDisplayDrivers", StringComparison.Ordinal) && !IsShared(name)
            ? CopyOf(Default.LoadFromAssemblyName(assemblyName))
            : null;

    // These know nothing of the library.
    private static bool IsShared(string name) => name is "NfDisplayDrivers.VirtualBoard" or "NfDisplayDrivers.Models";

    private static object? Convert(object? value, Type type) => JsonSerializer.SerializeToElement(value).Deserialize(type);

    // Styles, brushes and assets in flash share caches. Each job starts without them, as a program does.
    private void ForgetSharedState()
    {
        IEnumerable<FieldInfo> shared = Assemblies.Where(assembly => IsLibrary(assembly.GetName().Name))
            .SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.NonPublic))
            .Where(field => field.Name.StartsWith("s_", StringComparison.Ordinal));
        shared.ToList().ForEach(field => field.SetValue(null, null));
    }

    private Assembly CopyOf(Assembly original)
    {
        lock (_copies)
        {
            string path = original.Location;
            return _copies[path] = _copies.GetValueOrDefault(path) ?? (
                IsLibrary(original.GetName().Name) ? LoadFromStream(CountedCopy.Of(path, _ => true))
                : original == Bench ? LoadFromStream(CountedCopy.Of(path, type => type.Name == nameof(UsualDriver)))
                : LoadFromAssemblyPath(path));
        }
    }
}
