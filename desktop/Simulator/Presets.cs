using System.Reflection;

namespace NfDisplayDrivers.Simulator;

/// <summary>The presets of <see cref="Panels"/> by name. The names are derived here, so a board need not store them.</summary>
internal static class Presets
{
    private static readonly MethodInfo[] Methods = [.. typeof(Panels).GetMethods(BindingFlags.Public | BindingFlags.Static)
        .OrderBy(method => ((Panel)method.Invoke(null, null)!).Chip).ThenBy(method => method.MetadataToken)];

    public static IReadOnlyList<string> Names { get; } = [.. Methods.Select(NameOf)];

    /// <summary>A new panel, or null if there is no such preset. Its name in C# will do too, in any letter case.</summary>
    public static Panel? Find(string name) =>
        (Panel?)Array.Find(Methods, method => NameOf(method) == Normalize(name))?.Invoke(null, null);

    private static string NameOf(MethodInfo method) => Normalize(method.Name);

    private static string Normalize(string name) => name.ToLowerInvariant().Replace('_', '-');
}
