using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Device.Tests;

/// <summary>One source file's use of a type or member of another. Paths start below the library's folder.</summary>
internal sealed record Use(string From, string To, string What, bool IsPublic);

/// <summary>Compiles the library with symbols and reads from its IL which file uses which.</summary>
internal sealed class FolderMap
{
    private static readonly string[] References = ["mscorlib", "System.Device.Gpio", "System.Device.Spi"];

    private readonly CSharpCompilation _compilation;
    private readonly ModuleDefinition _module;
    private readonly Func<string, int> _rank;

    /// <param name="rank">A partial type belongs to its file of the lowest rank; each of its members to its own file.</param>
    /// <param name="planted">More files, by path and text.</param>
    public FolderMap(Func<string, int> rank, params (string Path, string Text)[] planted)
    {
        _rank = rank;
        string root = Repository.PathOf(DeviceAssemblies.Library);
        IEnumerable<(string Path, string Text)> files = Repository.Files(DeviceAssemblies.Library, "*.cs")
            .Select(file => (Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText(file)));
        _compilation = CSharpCompilation.Create(
            "Library",
            files.Concat(planted).Select(
                file => CSharpSyntaxTree.ParseText(file.Text, new(LanguageVersion.CSharp9), file.Path, Encoding.UTF8)),
            References.Select(name => MetadataReference.CreateFromFile(DeviceAssemblies.PathOf(name))),
            new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        var image = new MemoryStream();
        EmitResult result = _compilation.Emit(image, options: new(debugInformationFormat: DebugInformationFormat.Embedded));
        Xunit.Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        image.Position = 0;
        _module = ModuleDefinition.ReadModule(image, new ReaderParameters { ReadSymbols = true });
        Uses = [.. _module.GetTypes().SelectMany(UsesBy).Where(use => use.From != null && use.To != null).Distinct()];
    }

    public IReadOnlyList<Use> Uses { get; }

    private IEnumerable<Use> UsesBy(TypeDefinition type)
    {
        IEnumerable<(string From, object Target)> targets =
        [
            (FileOf(type), type.BaseType),
            .. type.Interfaces.Select(face => (FileOf(type), (object)face.InterfaceType)),
            .. type.Fields.Select(field => (FileOf(field), (object)field.FieldType)),
            .. type.Methods.SelectMany(TargetsOf),
        ];
        return
            from target in targets
            let member = (target.Target is TypeReference named ? named.GetElementType() : target.Target) as IMemberDefinition
            where member != null
            select new Use(target.From, FileOf(member), member.FullName, IsPublic(member));
    }

    private IEnumerable<(string, object)> TargetsOf(MethodDefinition method)
    {
        string file = FileOf(method);
        yield return (file, method.ReturnType);
        foreach (ParameterDefinition parameter in method.Parameters)
        {
            yield return (file, parameter.ParameterType);
        }

        // A constructor also holds the field initialisers of a partial type's other files.
        foreach (Instruction instruction in method.Body?.Instructions ?? [])
        {
            file = method.DebugInformation.GetSequencePoint(instruction)?.Document.Url ?? file;
            yield return (file, instruction.Operand);
        }
    }

    private static bool IsPublic(IMemberDefinition member) => member switch
    {
        TypeDefinition type => type.IsPublic || (type.IsNestedPublic && IsPublic(type.DeclaringType)),
        MethodDefinition method => method.IsPublic && IsPublic(method.DeclaringType),
        _ => ((FieldDefinition)member).IsPublic && IsPublic(member.DeclaringType),
    };

    private string FileOf(IMemberDefinition member) => member switch
    {
        MethodDefinition { DebugInformation.HasSequencePoints: true } method =>
            method.DebugInformation.SequencePoints[^1].Document.Url,
        TypeDefinition type => LowestFileOf(SymbolOf(type)),
        _ => LowestFileOf(SymbolOf(member.DeclaringType)?.GetMembers(member.Name).FirstOrDefault())
            ?? FileOf(member.DeclaringType),
    };

    // Null for what the compiler adds.
    private INamedTypeSymbol SymbolOf(TypeDefinition type) =>
        _compilation.Assembly.GetTypeByMetadataName(type.FullName.Replace('/', '+'));

    private string LowestFileOf(ISymbol symbol) => symbol?.Locations.Select(at => at.SourceTree.FilePath).MinBy(_rank);
}
