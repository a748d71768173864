using Mono.Cecil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// The assemblies that a program is built against, as the device build makes them: CoreLibrary's own mscorlib, this library,
/// and the stand-ins for other packages. An instance opens them, and a program's own, for Cecil.
/// </summary>
internal sealed class BoardAssemblies : IAssemblyResolver
{
    public const string CoreLibrary = "mscorlib";
    public const string Drivers = "nf-display-drivers";
    public const string Widgets = $"{Drivers}.Widgets";

    /// <summary>It has no stand-in, since programs seldom use it themselves.</summary>
    public const string Events = "nanoFramework.Runtime.Events";

    private const string Prefix = "board/";

    private readonly Dictionary<string, ModuleDefinition> _opened = [];

    public static IReadOnlyDictionary<string, byte[]> Images { get; } = typeof(BoardAssemblies).Assembly
        .GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..], Embedded);

    public static bool IsLibrary(string name) => name is Drivers or Widgets;

    /// <summary>Whether the PC takes the assembly's place, rather than running its code.</summary>
    public static bool IsFramework(string name) => Images.ContainsKey(name) && !IsLibrary(name);

    public static bool IsFramework(TypeReference type) => type.Scope is AssemblyNameReference scope && IsFramework(scope.Name);

    /// <summary>All that has to be on a board for an assembly to load, as far as it is known.</summary>
    public static IEnumerable<string> NeededBy(string name)
    {
        using BoardAssemblies assemblies = new();
        string[] direct =
        [
            .. Images.ContainsKey(name) ? assemblies.Open(name).AssemblyReferences.Select(reference => reference.Name) : [],
            .. name is "System.Device.Gpio" or "nanoFramework.Hardware.Esp32" ? [Events] : Array.Empty<string>(),
        ];
        return direct.Concat(direct.SelectMany(NeededBy)).Distinct();
    }

    public ModuleDefinition Open(string name) => _opened.GetValueOrDefault(name) ?? Open(Images[name]);

    public ModuleDefinition Open(byte[] image, bool withSymbols = false)
    {
        var module = ModuleDefinition.ReadModule(
            new MemoryStream(image), new ReaderParameters { AssemblyResolver = this, ReadSymbols = withSymbols });
        _opened.TryAdd(module.Assembly.Name.Name, module);
        return module;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name) => Open(name.Name).Assembly;

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose() => _opened.Clear();

    private static byte[] Embedded(string name)
    {
        using BinaryReader reader = new(typeof(BoardAssemblies).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }
}
