using System.Reflection;

namespace NfDisplayDrivers.Runner;

[StandsFor("System.Resources.ResourceManager")]
internal sealed class NanoResourceManager(string baseName, Assembly assembly)
{
    public ResourceSet Set { get; } = Machine.Current.Program.Resources.FirstOrDefault(set =>
        set.Assembly == assembly.GetName().Name && $".{baseName}".EndsWith($".{set.Name}", StringComparison.Ordinal))
        ?? throw new ArgumentException($"There are no resources {baseName}: run the .nfproj that lists their .resx file.");
}

[StandsFor("nanoFramework.Runtime.Native.ResourceUtility")]
internal static class NanoResourceUtility
{
    public static object GetObject(NanoResourceManager manager, Enum id) =>
        Find(manager, id) is var value && value is byte[] bytes ? bytes.Clone() : value;

    public static object GetObject(NanoResourceManager manager, Enum id, int offset, int length) =>
        ((byte[])Find(manager, id)).AsSpan(offset, length).ToArray();

    // The generator puts an underscore before a name that could not be an identifier.
    private static object Find(NanoResourceManager manager, Enum id) =>
        manager.Set.Values.GetValueOrDefault($"{id}") ?? manager.Set.Values.GetValueOrDefault($"{id}"[1..])
        ?? throw new ArgumentException($"{manager.Set.Name}.resx has no resource {id}: generate its class again.");
}
