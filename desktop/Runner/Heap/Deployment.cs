using System.Collections.Concurrent;
using Mono.Cecil;

namespace NfDisplayDrivers.Runner;

/// <summary>The assemblies that go to a board with a program, and the heap that they take before any of it runs.</summary>
internal sealed class Deployment
{
    private static readonly ConcurrentDictionary<string, long> Embedded = [];

    // The stand-ins hold only a part of each package, so these were measured on the real interpreter: an assembly's tables, and
    // what its static constructors make. CoreLibrary's include the culture, which the first number that is printed makes.
    private static readonly Dictionary<string, long> Packages = new()
    {
        [BoardAssemblies.CoreLibrary] = 4_440,
        ["nanoFramework.Hardware.Esp32"] = 1_956,
        ["nanoFramework.ResourceManager"] = 312,
        ["nanoFramework.Runtime.Events"] = 972,
        ["nanoFramework.Runtime.Native"] = 372,
        ["nanoFramework.System.Collections"] = 672,
        ["nanoFramework.System.Text"] = 636,
        ["System.Device.Gpio"] = 1_152,
        ["System.Device.Pwm"] = 264,
        ["System.Device.Spi"] = 468,
        ["System.Math"] = 288,
    };

    // The library, and all that it needs.
    private readonly HashSet<string> _names =
    [
        BoardAssemblies.Drivers, BoardAssemblies.CoreLibrary,
        "nanoFramework.Runtime.Events", "System.Device.Gpio", "System.Device.Spi",
    ];

    private readonly Dictionary<string, long> _own = [];
    private readonly List<(string Method, string Place)> _boards = [];

    public long Bytes => _names.Sum(name => BytesOf(name) ?? 0);

    /// <summary>The packages that a project lists, and whose size is not known.</summary>
    public IEnumerable<string> Unknown => _names.Where(name => BytesOf(name) is null).Order(StringComparer.Ordinal);

    /// <summary>The methods of <see cref="Esp32Board"/> that the program takes a board from, with the line of each.</summary>
    public IEnumerable<(string Method, string Place)> NamedBoards => _boards.DistinctBy(board => board.Method);

    /// <summary>Whether the program compiles the library itself, so that a build may remove some of what is counted.</summary>
    public bool MayBeTrimmed { get; private set; }

    public bool Has(string assembly) => _names.Contains(assembly);

    /// <summary>A board loads all that a project refers to, used or not.</summary>
    public void Add(Project project, ModuleDefinition module)
    {
        MayBeTrimmed |= module.EntryPoint is not null && project.CompiledLibraries is not [];
        _own[project.Name] = TablesOf(module);
        _names.UnionWith([project.Name, .. project.Visible, .. module.AssemblyReferences.Select(reference => reference.Name)]);
        _boards.AddRange(
            from method in module.Methods()
            from call in method.Instructions()
            where call.Operand is MethodReference { HasThis: false } callee
                && callee.DeclaringType.FullName == typeof(Esp32Board).FullName
            let line = SourceLines.Of(method).GetValueOrDefault(call)
            where line is not null
            select (((MethodReference)call.Operand).Name, $"{Path.GetFileName(line.Document.Url)}:{line.StartLine}"));
    }

    // Each array initialiser has a static field of an empty struct, and so an object.
    private static long TablesOf(ModuleDefinition module) => new PeEstimate(module).HeapBytes + (HeapBlocks.Object(fields: 0)
        * module.GetTypes().SelectMany(type => type.Fields).Count(each => each is { HasConstant: false, InitialValue: [_, ..] }
            && HeapRules.IsStruct(each.FieldType)));

    private long? BytesOf(string name) =>
        _own.TryGetValue(name, out long bytes) || Packages.TryGetValue(name, out bytes) ? bytes
        : BoardAssemblies.Images.ContainsKey(name) ? Embedded.GetOrAdd(name, _ =>
        {
            using BoardAssemblies assemblies = new();
            return TablesOf(assemblies.Open(name));
        })
        : null;
}
