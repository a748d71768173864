using System.Reflection;

namespace NfDisplayDrivers.Runner;

[StandsFor("System.Resources.ResourceManager")]
internal sealed class NanoResourceManager(string baseName, Assembly assembly)
{
    public ResourceSet Set { get; } =
        Find(baseName, [.. Machine.Current.Program.Resources.Where(set => set.Assembly == assembly.GetName().Name)]);

    private static ResourceSet Find(string name, ResourceSet[] all)
    {
        ResourceSet[] alike = Array.FindAll(all, set => $".{name}".EndsWith($".{set.Name}", StringComparison.Ordinal));
        return Array.Find(all, set => set.BuiltName == name) ?? Array.Find(alike, set => set.BuiltName is null)
            ?? throw new ArgumentException($"There are no resources {name}: " + (alike is [var other, ..]
                ? $"a build would store {other.Name}.resx as {other.BuiltName}. Add ManifestResourceName=\"{name}\" to its "
                    + "EmbeddedResource in the .nfproj."
                : "run the .nfproj that lists their .resx file."));
    }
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
