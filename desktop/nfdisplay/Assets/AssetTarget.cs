namespace NfDisplayDrivers.Tool;

/// <summary>Where a converted asset goes.</summary>
/// <param name="Path">The .cs or .bin file.</param>
/// <param name="Namespace">The C# class's namespace.</param>
/// <param name="Name">The class's name.</param>
/// <param name="IsResource">Whether the class reads its data from a .resx file beside it.</param>
internal sealed record AssetTarget(string Path, string Namespace, string Name, bool IsResource)
{
    public bool IsCSharp { get; } = System.IO.Path.GetExtension(Path).ToLowerInvariant() switch
    {
        ".cs" => true,
        ".bin" when IsResource => throw new BadInputException(Path, "--resource writes a .cs file, and a .resx file beside it"),
        ".bin" => false,
        _ => throw new BadInputException(Path, "the output's name must end in .cs (C#) or .bin (a binary resource)"),
    };

    /// <summary>Whether the data counts against an assembly's 64 KB of array initialisers.</summary>
    public bool HoldsArrays => IsCSharp && !IsResource;

    public string? ResourcePath => IsResource ? SharedResx.PathBeside(Path) : null;

    public string ResourceKey => SharedResx.KeyOf(Namespace, Name);

    public bool Is(string path) => path != "" && System.IO.Path.GetFullPath(path) == System.IO.Path.GetFullPath(Path);
}
