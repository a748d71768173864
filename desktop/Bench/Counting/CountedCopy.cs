using System.Runtime.InteropServices;
using Mono.Cecil;

namespace NfDisplayDrivers.Bench;

/// <summary>Makes a copy of a desktop assembly that reports to <see cref="Tally"/>.</summary>
internal static class CountedCopy
{
    public static MemoryStream Of(string path, Func<TypeDefinition, bool> counted)
    {
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(Path.GetDirectoryName(path));
        resolver.AddSearchDirectory(RuntimeEnvironment.GetRuntimeDirectory());
        using var module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        Instrumenter instrumenter = new(
            module,
            typeof(Tally),
            type => type.Scope != module && !Counted.IsLibrary(type.Scope.Name),
            method => FrameworkCosts.Of(method) ?? new Price(0, 0, 0, IsPartial: true));
        module.GetTypes().Where(counted).SelectMany(type => type.Methods).Where(method => method.HasBody).ToList()
            .ForEach(method => instrumenter.Instrument(method));

        MemoryStream image = new();
        module.Write(image);
        image.Position = 0;
        return image;
    }
}
