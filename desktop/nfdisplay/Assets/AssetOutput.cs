using System.CommandLine;
using System.Text;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>What the two converters share: the options for their output, and writing it.</summary>
internal sealed class AssetOutput
{
    // Array initialisers share an assembly's 64 KB signature table, which overflows without a message. 1 KB is left for the code.
    public const int MostBytesInCSharp = 63 * 1024;

    // nanoCLR's largest object is 65,535 blocks of 12 bytes, and an array's header takes 20 of them.
    public const int LargestArray = (65535 * 12) - 20;

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "The file to write: .cs for C#, .bin for a binary resource. Default: NAME.cs.",
        HelpName = "FILE",
    };

    private readonly Option<string> _name = new("--name")
    {
        Description = "The C# class. Default: made from the file's name.",
        HelpName = "NAME",
    };

    private readonly Option<string> _namespace = new("--namespace")
    {
        Description = "The C# namespace.",
        HelpName = "NAME",
        DefaultValueFactory = _ => "Assets",
    };

    private readonly Option<bool> _public = new("--public")
    {
        Description = "Make the C# class public, for a class library of assets.",
    };

    private readonly Option<string> _preview = new("--preview")
    {
        Description = "Also write a PNG of the result, drawn by the library.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _inFlash = new("--in-flash")
    {
        Description = "Leave it in flash and fetch its pieces as they are drawn, so that it takes almost no RAM.",
    };

    private readonly Option<bool> _resource = new("--resource")
    {
        Description = "As --in-flash, with the data in a .resx file, which does not count against an assembly's 64 KB.",
    };

    public void AddOptionsTo(Command command)
    {
        foreach (Option option in (Option[])[_inFlash, _resource, _output, _name, _namespace, _public, _preview])
        {
            command.Add(option);
        }
    }

    public bool StaysInFlash(ParseResult parsed) => parsed.GetValue(_inFlash) || parsed.GetValue(_resource);

    /// <param name="parsed">The command line.</param>
    /// <param name="type">Font or Image.</param>
    /// <param name="stem">What to name the asset after, if no option does.</param>
    public AssetTarget ChooseTarget(ParseResult parsed, string type, string stem)
    {
        string? path = parsed.GetValue(_output);
        string space = CSharpNames.CheckNamespace(parsed.GetRequiredValue(_namespace));
        string name = parsed.GetValue(_name) is { } given
            ? CSharpNames.CheckClass(given)
            : CSharpNames.FromFileName(Path.GetFileNameWithoutExtension(path) ?? stem, type);
        return new(path ?? name + ".cs", space, name, parsed.GetValue(_resource));
    }

    /// <summary>Why the asset is too large for the kind of file that was asked for; null if it is not.</summary>
    public static string? Misfit(Asset asset, AssetTarget target) =>
        !asset.CanStream && asset.Data.Length > LargestArray
            ? $"a board's largest array is {LargestArray:N0}; add --in-flash, or {asset.Remedy}"
        : asset.Pieces is not null && asset.Data.Length > PieceFileWriter.MostBytes
            ? $"an asset in flash may have {PieceFileWriter.MostBytes:N0}; {asset.Remedy}"
        : target.HoldsArrays && asset.ArrayBytes > MostBytesInCSharp
            ? $"C# may hold {MostBytesInCSharp:N0} because an assembly has 64 KB for all its arrays; "
                + $"{(asset.Pieces is null ? "try --in-flash, " : "")}"
                + $"add --resource, write a .bin file with --output, or {asset.Remedy}"
        : null;

    /// <param name="parsed">The command line.</param>
    /// <param name="asset">What to write.</param>
    /// <param name="target">Where to.</param>
    /// <param name="inputs">The files that were read, the converted one first.</param>
    public void Write(ParseResult parsed, Asset asset, AssetTarget target, params string?[] inputs)
    {
        string source = inputs[0]!;
        if (Misfit(asset, target) is { } misfit)
        {
            throw new BadInputException(source, $"the result takes {asset.Data.Length:N0} bytes, and {misfit}");
        }

        // A member may not have the name of its class, as when --icon wifi goes into Wifi.cs.
        asset = asset with { Constants = asset.Constants.ToDictionary(icon => Apart(icon.Key), icon => icon.Value) };
        string origin = asset.Origin ?? Path.GetFileName(source);
        byte[] content = target.IsCSharp
            ? Encoding.UTF8.GetBytes(CSharpFile.Write(asset, origin, target, parsed.GetValue(_public)))
            : asset.Data;
        OutputFiles files = new OutputFiles(inputs).Add(target.Path, content);
        if (target.IsCSharp)
        {
            CheckNotHandWritten(target.Path, CSharpFile.FirstLine);
        }

        if (target.ResourcePath is { } resource)
        {
            CheckNotHandWritten(resource, SharedResx.FirstLine);
            files.Add(resource, Encoding.UTF8.GetBytes(SharedResx.With(resource, target.ResourceKey, asset.Data)));
        }

        if (parsed.GetValue(_preview) is { } preview)
        {
            files.Add(CheckPng(preview), ToPng(asset.Preview()));
        }

        files.Commit();
        AssetReport.Print(parsed.InvocationConfiguration.Output, asset, target);

        string Apart(string constant)
        {
            string free = constant;
            while (constant == target.Name && asset.Constants.ContainsKey(free))
            {
                free += "Icon";
            }

            return free;
        }
    }

    private static string CheckPng(string path) => path.EndsWith(".png", StringComparison.OrdinalIgnoreCase)
        ? path
        : throw new BadInputException(path, "the preview's name must end in .png");

    private static void CheckNotHandWritten(string path, string firstLine)
    {
        if (!File.Exists(path))
        {
            return;
        }

        using TextFile old = TextFile.Open(path, long.MaxValue);
        if (old.TryReadLine(out ReadOnlySpan<char> line) && !line.StartsWith(firstLine))
        {
            throw new BadInputException(path, "the file exists and is not generated code; name another with --output");
        }
    }

    private static byte[] ToPng(Canvas canvas)
    {
        using SKBitmap bitmap = new(canvas.Width, canvas.Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        Span<byte> bytes = bitmap.GetPixelSpan();
        for (int i = 0; i < canvas.Width * canvas.Height; i++)
        {
            Rgba.FromRgb565(canvas.GetPixel(i % canvas.Width, i / canvas.Width)).CopyTo(bytes[(4 * i)..]);
        }

        using SKData png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }
}
