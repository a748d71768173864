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
    private static readonly Counted Context = new();

    private readonly Dictionary<string, Assembly> _copies = [];

    /// <summary>Whether the caller is one of the second copies.</summary>
    public static bool IsActive => GetLoadContext(typeof(Counted).Assembly) != Default;

    /// <summary>Calls the second copy of a static method, or of a lambda that captures nothing.</summary>
    public static TResult Run<TArgument, TResult>(Func<TArgument, TResult> function, TArgument argument)
    {
        MethodInfo original = function.Method;
        Type type = Context.CopyOf(original.Module.Assembly).GetType(original.DeclaringType!.FullName!, throwOnError: true)!;
        MethodInfo method = type.GetMethod(original.Name, (BindingFlags)~0 & ~BindingFlags.IgnoreCase)!;
        object? result = method.Invoke(
            method.IsStatic ? null : Activator.CreateInstance(type),
            BindingFlags.DoNotWrapExceptions,
            null,
            [Convert(argument, method.GetParameters()[0].ParameterType)],
            null);
        return (TResult)Convert(result, typeof(TResult))!;
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        Array.Find([typeof(Display).Assembly, typeof(Simulation).Assembly, typeof(Counted).Assembly], each => each.GetName().Name == assemblyName.Name)
            is { } original ? CopyOf(original) : null;

    private static object? Convert(object? value, Type type) => JsonSerializer.SerializeToElement(value).Deserialize(type);

    private Assembly CopyOf(Assembly original)
    {
        lock (_copies)
        {
            string path = original.Location;
            return _copies[path] = _copies.GetValueOrDefault(path) ?? (
                original == typeof(Display).Assembly ? LoadFromStream(Instrumenter.Rewrite(path, _ => true))
                : original == typeof(Counted).Assembly ? LoadFromStream(Instrumenter.Rewrite(path, type => type.Name == nameof(UsualDriver)))
                : LoadFromAssemblyPath(path));
        }
    }
}
