using System.CommandLine;
using System.Text;
using NfDisplayDrivers.Bench;
using SkiaSharp;

namespace NfDisplayDrivers.Tool;

/// <summary>What the two converters share: the options for their output, writing it, and the report of its cost.</summary>
internal sealed class AssetOutput
{
    // Array initialisers share an assembly's 64 KB signature table, which overflows without a message. 1 KB is left for the code.
    public const int MostBytesInCSharp = 63 * 1024;

    // nanoCLR's largest object is 65,535 blocks of 12 bytes, and an array's header takes 20 of them.
    private const int LargestArray = (65535 * 12) - 20;

    private const int MostListedConstants = 12;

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

    public void AddOptionsTo(Command command)
    {
        foreach (Option option in (Option[])[_output, _name, _namespace, _public, _preview])
        {
            command.Add(option);
        }
    }

    /// <summary>Whether the asset is small enough for the kind of file that was asked for.</summary>
    public bool Fits(ParseResult parsed, Asset asset) => Misfit(asset, WritesCSharp(parsed)) is null;

    public bool WritesCSharp(ParseResult parsed) => IsCSharp(parsed.GetValue(_output) ?? ".cs");

    /// <param name="parsed">The command line.</param>
    /// <param name="asset">What to write.</param>
    /// <param name="stem">What to name it after, if no option does.</param>
    /// <param name="inputs">The files that were read, the converted one first.</param>
    public void Write(ParseResult parsed, Asset asset, string stem, params string?[] inputs)
    {
        string source = inputs[0]!;
        string? path = parsed.GetValue(_output);
        string space = CSharpNames.CheckNamespace(parsed.GetRequiredValue(_namespace));
        string name = parsed.GetValue(_name) is { } given
            ? CSharpNames.CheckClass(given)
            : CSharpNames.FromFileName(Path.GetFileNameWithoutExtension(path) ?? stem, asset.Type);
        path ??= name + ".cs";
        bool isCSharp = IsCSharp(path);
        if (Misfit(asset, isCSharp) is { } misfit)
        {
            throw new BadInputException(source, $"the result takes {asset.Data.Length:N0} bytes, and {misfit}");
        }

        // A member may not have the name of its class, as when --icon wifi goes into Wifi.cs.
        asset = asset with { Constants = asset.Constants.ToDictionary(icon => Apart(icon.Key), icon => icon.Value) };
        byte[] content = isCSharp
            ? Encoding.UTF8.GetBytes(CSharpFile.Write(asset, Path.GetFileName(source), space, name, parsed.GetValue(_public)))
            : asset.Data;
        OutputFiles files = new OutputFiles(inputs).Add(path, content);
        if (isCSharp)
        {
            CheckNotHandWritten(path);
        }

        if (parsed.GetValue(_preview) is { } preview)
        {
            files.Add(CheckPng(preview), ToPng(asset.Preview()));
        }

        files.Commit();
        string use = isCSharp ? CSharpNames.Escape($"{space}.{name}") + ".Load()"
            : asset.Data.Length > LargestArray ? "Image.FromReader(reader)"
            : $"{asset.Type}.FromBytes(bytes)";
        Report(parsed.InvocationConfiguration.Output, asset, path, use);

        string Apart(string constant)
        {
            string free = constant;
            while (constant == name && asset.Constants.ContainsKey(free))
            {
                free += "Icon";
            }

            return free;
        }
    }

    private static void Report(TextWriter report, Asset asset, string path, string use)
    {
        bool isCSharp = IsCSharp(path);
        report.WriteLine($"{path}: {asset.Summary}");
        report.WriteLine($"Use:   {use}{(isCSharp ? ", once the file is added to your .nfproj" : "")}");
        report.WriteLine(
            isCSharp ? $"Flash: {asset.ArrayBytes:N0} bytes{ShareOfAssembly(asset)}" : $"Flash: {asset.Data.Length:N0} bytes");
        report.WriteLine($"RAM:   {DescribeRam(asset, isCSharp)}");

        // A .bin file has no room for names, so there the report is their only record.
        int listed = isCSharp ? MostListedConstants : int.MaxValue;
        foreach ((string name, char code) in asset.Constants.Take(listed))
        {
            report.WriteLine($"Icon:  {name} = {CSharpFile.Literal(code)}");
        }

        if (asset.Constants.Count > listed)
        {
            report.WriteLine($"Icon:  and {asset.Constants.Count - listed:N0} more");
        }

        foreach (string note in asset.Notes)
        {
            report.WriteLine($"Note:  {Terminal.OneLine(note)}");
        }
    }

    private static bool IsCSharp(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".cs" => true,
        ".bin" => false,
        _ => throw new BadInputException(path, "the output's name must end in .cs (C#) or .bin (a binary resource)"),
    };

    private static string CheckPng(string path) => path.EndsWith(".png", StringComparison.OrdinalIgnoreCase)
        ? path
        : throw new BadInputException(path, "the preview's name must end in .png");

    private static string? Misfit(Asset asset, bool isCSharp) =>
        !asset.CanStream && asset.Data.Length > LargestArray ? $"a board's largest array is {LargestArray:N0}; {asset.Remedy}"
        : isCSharp && asset.Data.Length > MostBytesInCSharp
            ? $"C# may hold {MostBytesInCSharp:N0} because an assembly has 64 KB for all its arrays; "
                + $"write a .bin file with --output, or {asset.Remedy}"
        : null;

    private static void CheckNotHandWritten(string path)
    {
        if (!File.Exists(path))
        {
            return;
        }

        using TextFile old = TextFile.Open(path, long.MaxValue);
        if (old.TryReadLine(out ReadOnlySpan<char> line) && !line.StartsWith(CSharpFile.FirstLine))
        {
            throw new BadInputException(path, "the file exists and is not generated code; name another with --output");
        }
    }

    private static string ShareOfAssembly(Asset asset) =>
        $", {Math.Ceiling(asset.ArrayBytes * 100.0 / 65536)}% of the 64 KB that an assembly has for all its arrays";

    private static string DescribeRam(Asset asset, bool isCSharp)
    {
        const string streamed = "one row, or up to 4 KB of rows, with Image.FromReader";
        if (asset.Data.Length > LargestArray)
        {
            return $"{streamed}; it is too large for one array";
        }

        if (isCSharp && asset.Words is { } words)
        {
            return About(Footprint.Of(words.Open()).HeapBytes);
        }

        object opened = asset.Open(asset.Data);
        int kept = Footprint.Of(opened).HeapBytes;
        int dropped = Footprint.Of(asset.Data, apart: opened).HeapBytes;
        return About(kept)
            + (About(kept + dropped) != About(kept) ? $", and {About(kept + dropped)} while it is unpacked" : "")
            + (asset.CanStream && !isCSharp ? $"; or {streamed}" : "");
    }

    private static string About(int bytes) => $"about {(bytes + 50) / 100 * 100:N0} bytes";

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
