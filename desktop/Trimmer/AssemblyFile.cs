using Mono.Cecil.Pdb;

namespace NfDisplayDrivers.Trimmer;

/// <summary>An assembly on disk, with its symbols and the assemblies that it was compiled against.</summary>
internal sealed class AssemblyFile(string path, string[] references) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> _opened = [];

    public PeEstimate Measure() => new(Read(path));

    /// <summary>Replaces the assembly and its symbols. However that ends, the assembly is whole or absent.</summary>
    public void Rewrite(Action<ModuleDefinition> change)
    {
        using ModuleDefinition module = Read(path);
        ReadSymbols(module);
        change(module);

        // The assembly goes first and comes back last, so that the next build compiles again if this one stops between.
        // The symbols take their name from the draft, and their format from those that were read.
        string draft = Path.ChangeExtension(path, ".tmp");
        File.Delete(path);
        try
        {
            module.Write(draft, new WriterParameters { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
            File.Move(draft, path);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // Cecil's own resolver would answer a request for mscorlib with the PC's.
    public AssemblyDefinition Resolve(AssemblyNameReference name)
    {
        if (!_opened.TryGetValue(name.Name, out AssemblyDefinition? assembly))
        {
            string file = references.FirstOrDefault(
                reference => Path.GetFileNameWithoutExtension(reference).Equals(name.Name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InvalidOperationException($"It needs {name.Name}, which the project does not reference.");
            _opened[name.Name] = assembly = Read(file).Assembly;
        }

        return assembly;
    }

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose() => _opened.Clear();

    // From memory, because MSBuild outlives the build and must not hold a file open.
    private static MemoryStream Load(string file) => new(File.ReadAllBytes(file));

    private void ReadSymbols(ModuleDefinition module)
    {
        string symbols = Path.ChangeExtension(path, ".pdb");
        ImageDebugType[] kinds = [.. module.GetDebugHeader().Entries.Select(entry => entry.Directory.Type)];
        if (kinds.Contains(ImageDebugType.EmbeddedPortablePdb))
        {
            module.ReadSymbols(new EmbeddedPortablePdbReaderProvider().GetSymbolReader(module, path));
        }
        else if (kinds.Contains(ImageDebugType.CodeView) && File.Exists(symbols))
        {
            module.ReadSymbols(new PdbReaderProvider().GetSymbolReader(module, Load(symbols)));
        }
    }

    private ModuleDefinition Read(string file) =>
        ModuleDefinition.ReadModule(Load(file), new ReaderParameters { AssemblyResolver = this });
}
