using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace NfDisplayDrivers.Tool;

/// <summary>
/// What a method of the user's draws on a <see cref="Surface"/>. It is compiled for the PC, with the library's own sources, so
/// the pixels are a board's while none of a board's limits apply.
/// </summary>
internal sealed class DrawnPicture : IPictureSource
{
    private const long MostSourceBytes = 64 * InputFile.Megabyte;
    private const int MostErrors = 3;
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private static readonly Type[] Libraries = [typeof(Surface), typeof(Widgets.FlashImage), typeof(Board)];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly AssemblyLoadContext _context = new(name: null, isCollectible: true);
    private readonly string _path;
    private readonly MethodInfo _method;

    /// <param name="paths">The C# files.</param>
    /// <param name="method">The method's name, with as much of its class's name as tells it from others.</param>
    /// <param name="standIn">C# that stands for the class about to be written, which the files may already use.</param>
    public DrawnPicture(IReadOnlyList<string> paths, string method, string standIn)
    {
        _path = paths[0];
        Assembly assembly = _context.LoadFromStream(Compile(paths, standIn));
        _method = Find(assembly, method);
        DrawingResources.Connect(assembly, paths);
    }

    public double Width { get; init; }

    public double Height { get; init; }

    /// <summary>The colour that the method draws over; null to keep transparent whatever it leaves alone.</summary>
    public ushort? Background { get; init; }

    public IReadOnlyList<string> Notes => [];

    private string Name => $"{_method.DeclaringType!.Name}.{_method.Name}";

    public (Raster Raster, bool IsSoft) Decode(int width, int height)
    {
        Rgba[] pixels = Background is { } color
            ? DrawOver(color, width, height)
            : [.. DrawOver(Rgb565.Black, width, height).Zip(DrawOver(Rgb565.White, width, height), Unblend)];
        return (new Raster(width, height, pixels), pixels.Any(pixel => pixel.IsPartlyTransparent));
    }

    public void Dispose() => _context.Unload();

    // What the background still changes of a pixel is what the drawing has left uncovered. Green has the finest steps.
    private static Rgba Unblend(Rgba overBlack, Rgba overWhite)
    {
        int uncovered = Math.Max(0, overWhite.Green - overBlack.Green);
        return (overBlack with { Alpha = (byte)(byte.MaxValue - uncovered) }).Unpremultiply();
    }

    private static MemoryStream Compile(IReadOnlyList<string> paths, string standIn)
    {
        CSharpParseOptions language = new(preprocessorSymbols: [Runner.Compiler.Symbol]);
        SyntaxTree[] trees =
        [
            .. paths.Select(path => CSharpSyntaxTree.ParseText(
                SourceText.From(new MemoryStream(Compressed.ReadAllBytes(path, MostSourceBytes))), language, path)),
        ];
        string folder = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        IEnumerable<string> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(file => Path.GetDirectoryName(file) == folder)
            .Concat(Libraries.Select(type => type.Assembly.Location));

        // A file of top-level statements compiles only as a program.
        bool isProgram = trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement)));
        CSharpCompilation compilation = CSharpCompilation.Create(
            "Drawing",
            [.. trees, CSharpSyntaxTree.ParseText(standIn + DrawingResources.StandIn, language)],
            references.Select(file => MetadataReference.CreateFromFile(file)),
            new(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary));
        MemoryStream image = new();
        Diagnostic[] errors = [.. compilation.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)];
        image.Position = 0;
        return errors is [] ? image : throw new BadInputException(
            string.Join("; ", errors.Take(MostErrors).Select(Describe))
            + (errors.Length > MostErrors ? $"; and {errors.Length - MostErrors} more errors" : "")
            + "; name the method's file and every file that it needs, and no others");

        string Describe(Diagnostic error) =>
            $"{(error.Location.SourceTree?.FilePath is null or "" ? paths[0] : Runner.Compiler.PlaceOf(error.Location))}: "
            + $"error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
    }

    private MethodInfo Find(Assembly assembly, string name)
    {
        MethodInfo[] all = [.. assembly.GetTypes().SelectMany(type => type.GetMethods(Any | BindingFlags.DeclaredOnly))
            .Where(method => !method.Name.Contains('<') && method.GetParameters() is [var first, .. var rest]
                && first.ParameterType.IsAssignableFrom(typeof(Canvas)) && rest.All(other => other.IsOptional))];
        MethodInfo[] named = [.. all.Where(method => $".{FullName(method)}".EndsWith($".{name}", StringComparison.Ordinal))];
        return named is [var only] ? only : throw new BadInputException(_path, named is []
            ? $"there is no method {name} that takes just a Surface" + (all is [] ? "" : $"; try {List(all)}")
            : $"{name} could be {List(named)}");

        static string FullName(MethodInfo method) => $"{method.DeclaringType!.FullName!.Replace('+', '.')}.{method.Name}";

        static string List(MethodInfo[] methods) => string.Join(" or ", methods.Take(5).Select(FullName));
    }

    private Rgba[] DrawOver(ushort color, int width, int height)
    {
        Canvas canvas = new(width, height);
        canvas.Clear(color);
        Task drawing = Task.Factory.StartNew(() => Call(canvas), TaskCreationOptions.LongRunning);
        if (Task.WaitAny([drawing], Patience) < 0)
        {
            throw new BadInputException(_path, $"{Name} has not returned after {Patience.TotalSeconds} seconds");
        }

        return drawing.Exception?.InnerException?.GetBaseException() is { } error
            ? throw error as BadInputException
                ?? new BadInputException(_path, $"{Name} threw {error.GetType().Name}: {error.Message}")
            : [.. Enumerable.Range(0, width * height).Select(i => Rgba.FromRgb565(canvas.GetPixel(i % width, i / width)))];
    }

    private void Call(Canvas canvas)
    {
        object? owner = _method.IsStatic ? null
            : _method.DeclaringType!.GetConstructor(Any & ~BindingFlags.Static, [])?.Invoke([])
            ?? throw new BadInputException(_path, $"{Name} must be static, or its class needs a constructor without parameters");
        _method.Invoke(owner, [canvas, .. _method.GetParameters().Skip(1).Select(_ => Type.Missing)]);
    }
}
