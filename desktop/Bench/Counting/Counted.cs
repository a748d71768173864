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

    private static readonly Assembly Library = typeof(Display).Assembly;
    private static readonly Assembly Bench = typeof(Counted).Assembly;
    private static readonly Assembly[] Copied = [Library, Bench, typeof(Simulation).Assembly];
    private static readonly Counted Context = new();

    private readonly Dictionary<string, Assembly> _copies = [];

    /// <summary>Whether the caller is one of the second copies.</summary>
    public static bool IsActive => GetLoadContext(Bench) != Default;

    /// <summary>Calls the second copy of a static method, or of a lambda that captures nothing.</summary>
    public static TResult Run<TArgument, TResult>(Func<TArgument, TResult> function, TArgument argument)
    {
        MethodInfo original = function.Method;
        Type type = Context.CopyOf(original.Module.Assembly).GetType(original.DeclaringType!.FullName!, throwOnError: true)!;
        MethodInfo method = type.GetMethod(original.Name, AnyMethod)!;
        object? result = method.Invoke(
            method.IsStatic ? null : Activator.CreateInstance(type),
            BindingFlags.DoNotWrapExceptions,
            null,
            [Convert(argument, method.GetParameters()[0].ParameterType)],
            null);
        return (TResult)Convert(result, typeof(TResult))!;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Array.Find(Copied, each => each.GetName().Name == assemblyName.Name) is { } original ? CopyOf(original) : null;

    private static object? Convert(object? value, Type type) => JsonSerializer.SerializeToElement(value).Deserialize(type);

    private Assembly CopyOf(Assembly original)
    {
        lock (_copies)
        {
            string path = original.Location;
            return _copies[path] = _copies.GetValueOrDefault(path) ?? (
                original == Library ? LoadFromStream(Instrumenter.Rewrite(path, _ => true))
                : original == Bench ? LoadFromStream(Instrumenter.Rewrite(path, type => type.Name == nameof(UsualDriver)))
                : LoadFromAssemblyPath(path));
        }
    }
}
