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
        string folder = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path)), "trimming");
        string draft = Path.Combine(folder, Path.GetFileName(path));
        Directory.CreateDirectory(folder);
        try
        {
            using (ModuleDefinition module = Read(path))
            {
                // The symbols are written back in the format that they came in.
                if (HasSymbols(module))
                {
                    module.ReadSymbols(new PdbReaderProvider().GetSymbolReader(module, path));
                }

                change(module);
                module.Write(draft, new WriterParameters { WriteSymbols = module.HasSymbols, DeterministicMvid = true });
            }

            // The assembly goes first and comes back last, so that the next build compiles again if this one stops between.
            File.Delete(path);
            if (File.Exists(SymbolsOf(draft)))
            {
                File.Copy(SymbolsOf(draft), SymbolsOf(path), overwrite: true);
            }

            File.Move(draft, path);
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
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

    private static string SymbolsOf(string assembly) => Path.ChangeExtension(assembly, ".pdb");

    private bool HasSymbols(ModuleDefinition module) => module.GetDebugHeader().Entries.Any(entry =>
        entry.Directory.Type == ImageDebugType.EmbeddedPortablePdb
        || (entry.Directory.Type == ImageDebugType.CodeView && File.Exists(SymbolsOf(path))));

    // From memory, because MSBuild outlives the build and must not hold a file open.
    private ModuleDefinition Read(string file) =>
        ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes(file)), new ReaderParameters { AssemblyResolver = this });
}
