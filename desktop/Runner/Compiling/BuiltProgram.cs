using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>A user's program, compiled for a board, checked, and linked to run on the virtual one.</summary>
internal sealed class BuiltProgram
{
    private readonly List<(string Name, byte[] Image)> _assemblies = [];
    private readonly List<ResourceSet> _resources = [];
    private readonly List<(string Assembly, int Bytes)> _arrayBytes = [];
    private readonly List<string> _warnings = [];
    private readonly HashSet<string> _referenced = [];
    private bool _namesStm32;

    /// <exception cref="ProgramException">A file is missing or wrong, or holds what a board or the PC cannot run.</exception>
    public BuiltProgram(IReadOnlyList<string> paths, InputFiles files)
    {
        var program = Project.From(paths, files);
        Name = Path.GetFileNameWithoutExtension(program.Origin);
        using BoardAssemblies assemblies = new();
        List<byte[]> compiled = [];
        if (program.IsProjectFile && !ReferenceCheck.Applies(program))
        {
            _warnings.Add($"{InputFiles.Shown(program.Origin)}: without references, it would not build for a board");
        }

        foreach (Project project in program.InBuildOrder)
        {
            if (BoardAssemblies.Images.ContainsKey(project.Name) || _assemblies.Exists(other => other.Name == project.Name))
            {
                throw new ProgramException(InputFiles.Shown(project.Origin), $"there is another assembly named {project.Name}");
            }

            CSharpCompilation compilation = Compiler.Parse(project, compiled, isProgram: project == program, files);
            compiled.Add(Compiler.Emit(compilation, project));
            ModuleDefinition module = assemblies.Open(compiled[^1], withSymbols: true);
            Check(module, compilation, project);
            NoteBoard(module, compilation);
            _arrayBytes.Add((project.Name, new PeEstimate(module).Signatures));
            Deployment.Add(project, module);
            AddResources(project, files);

            // Linking changes a module, and the projects that follow need this one as it is.
            _assemblies.Add((project.Name, Linker.LinkProgram(assemblies.Open(compiled[^1], withSymbols: true))));
        }

        _warnings.AddRange(files.Warnings);
    }

    public string Name { get; }

    /// <summary>The program's own assemblies, each after those that it needs.</summary>
    public IReadOnlyList<(string Name, byte[] Image)> Assemblies => _assemblies;

    /// <summary>The library's assemblies that it needs.</summary>
    public IEnumerable<string> Libraries =>
        _referenced.Where(BoardAssemblies.IsLibrary).Prepend(BoardAssemblies.Drivers).Distinct();

    public Deployment Deployment { get; } = new();

    /// <summary>What each of its assemblies takes of the table that holds array initialisers.</summary>
    public IReadOnlyList<(string Assembly, int Bytes)> ArrayBytes => _arrayBytes;

    public IReadOnlyList<ResourceSet> Resources => _resources;

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The board that it seems to be written for.</summary>
    public BoardKind Board =>
        _namesStm32 && !_referenced.Contains("nanoFramework.Hardware.Esp32") ? BoardKind.AnyStm32 : BoardKind.AnyEsp32;

    private void Check(ModuleDefinition module, CSharpCompilation compilation, Project project)
    {
        string PlaceOf(IMemberDefinition? member, Instruction? at) =>
            SourceLines.PlaceOf(member, at, compilation) ?? InputFiles.Shown(project.Origin);

        ILookup<bool, string> byWarning = BoardRules.Check(module).Where(Refusals.Matters)
            .ToLookup(Refusals.IsWarning, breach => $"{PlaceOf(breach.Member, breach.At)}: {Refusals.Explain(breach)}");
        _warnings.AddRange(byWarning[true].Distinct());
        IEnumerable<string> refusals = byWarning.Contains(false) ? byWarning[false] :
            from method in module.Methods()
            from instruction in method.Instructions()
            where instruction.Operand is MemberReference member && !FrameworkMap.IsModelled(member)
            let name = FrameworkMap.NameOf((MemberReference)instruction.Operand)
            select $"{PlaceOf(method, instruction)}: {name} {Compiler.FenceItOff}";
        if (refusals.Distinct().ToList() is [_, ..] lines)
        {
            throw new ProgramException(lines);
        }
    }

    private void AddResources(Project project, InputFiles files)
    {
        ResourceSet[] sets = [.. project.ResourceFiles.Select(
            resx => ResourceSet.Read(project.Name, resx.Path, files) with { BuiltName = resx.BuiltName })];
        _resources.AddRange(sets);

        // The metadata processor mixes up the resources of several (nanoframework/Home#1377). A name such as Texts.de is a
        // translation, which gets an assembly of its own.
        if (Array.FindAll(sets, set => set.Values.Count > 0 && !set.Name.Contains('.')) is [var first, var second, ..])
        {
            throw new ProgramException(
                InputFiles.Shown(project.Origin),
                $"a board can read only one .resx file of a project, and this has {first.Name}.resx and {second.Name}.resx; "
                + "merge them, or move one into a class library");
        }
    }

    private void NoteBoard(ModuleDefinition module, CSharpCompilation compilation)
    {
        _referenced.UnionWith(module.AssemblyReferences.Select(reference => reference.Name));
        _namesStm32 |= compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes())
            .Any(node => node is MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Platform.Stm32) });
    }
}
