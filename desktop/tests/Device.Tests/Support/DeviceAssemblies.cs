using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;

namespace Device.Tests;

/// <summary>Opens assemblies whose references are those of the device build.</summary>
internal static class DeviceAssemblies
{
    /// <summary>The library's assembly. It has the package's name, which is where VS Code looks for it.</summary>
    public const string Library = "nf-display-drivers";

    public const string Widgets = "nf-display-drivers.Widgets";

    private static readonly string[] References =
    [
        "mscorlib", Library, Widgets, "System.Device.Gpio", "System.Device.Spi", "System.Device.Pwm",
        "nanoFramework.Hardware.Esp32",
    ];

    public static string PathOf(string name) => Path.Join(Repository.DeviceOutput, name + ".dll");

    public static ModuleDefinition Read(string name) => ReadFile(PathOf(name));

    public static ModuleDefinition ReadFile(string path) => Read(File.ReadAllBytes(path), new Resolver());

    /// <summary>Compiles a few lines as the device build would, against mscorlib, the library and the stand-ins.</summary>
    public static ModuleDefinition Compile(string source)
    {
        var compilation = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9))],
            References.Select(name => MetadataReference.CreateFromFile(PathOf(name))),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        return result.Success
            ? Read(image.ToArray(), new Resolver())
            : throw new ArgumentException(string.Join('\n', result.Diagnostics), nameof(source));
    }

    private static ModuleDefinition Read(byte[] image, Resolver resolver) =>
        ModuleDefinition.ReadModule(new MemoryStream(image), new ReaderParameters { AssemblyResolver = resolver });

    // Cecil's own resolver would answer a request for mscorlib with the desktop's.
    private sealed class Resolver : IAssemblyResolver
    {
        private readonly Dictionary<string, AssemblyDefinition> _opened = [];

        public AssemblyDefinition Resolve(AssemblyNameReference name) =>
            _opened.GetValueOrDefault(name.Name)
            ?? (_opened[name.Name] = Read(File.ReadAllBytes(PathOf(name.Name)), this).Assembly);

        public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

        public void Dispose() => _opened.Clear();
    }
}
