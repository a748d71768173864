using System.Globalization;

namespace NfDisplayDrivers.Tool;

/// <summary>The members of the C# class of an asset that stays in flash: in the class itself, or in a resource.</summary>
internal static class FlashCode
{
    // The metadata processor stores the number of a switch's cases in a byte.
    private const int MostCases = 250;
    private const int LongestRow = 108;
    private const string Widgets = "global::NfDisplayDrivers.Widgets.";

    /// <summary>An initialiser is a native copy from flash, and in a method it is made only when it is asked for.</summary>
    public static IEnumerable<string> InClass(Asset asset, string name)
    {
        (int Index, Array Item)[][] groups = [.. asset.Pieces!.Index().Chunk(MostCases)];
        return [.. Loaders(asset, $"FromPieces({Method(0)})"), .. groups.SelectMany(Switch)];

        string Method(int group) => $"{name}Piece{(group == 0 ? "" : group + 1)}";

        string[] Switch((int Index, Array Item)[] pieces, int group) =>
        [
            "",
            $"private static global::System.Array {Method(group)}(int number) => number switch",
            "{",
            .. pieces.SelectMany(piece => Case(piece.Index == asset.Pieces!.Count - 1 ? "_" : $"{piece.Index}", piece.Item)),
            .. group + 1 < groups.Length ? [$"    _ => {Method(group + 1)}(number),"] : Array.Empty<string>(),
            "};",
        ];
    }

    public static IEnumerable<string> InResource(Asset asset, string name, string key) => $$"""
        {{string.Join('\n', Loaders(asset, $"FromReader({name}Reader())"))}}

        private static ImageReader {{name}}Reader()
        {
            var resources = new global::System.Resources.ResourceManager(
                "{{SharedResx.Name}}", typeof({{CSharpNames.Escape(name)}}).Assembly);
            global::System.Enum id = {{name}}Resource.{{key}};
            return (position, buffer, count) =>
            {
                var slice = (byte[])global::nanoFramework.Runtime.Native.ResourceUtility.GetObject(
                    resources, id, position, count);
                global::System.Array.Copy(slice, buffer, slice.Length);
                return slice.Length;
            };
        }

        private enum {{name}}Resource : short
        {
            {{key}} = {{SharedResx.IdOf(key).ToString(CultureInfo.InvariantCulture)}},
        }
        """.ReplaceLineEndings("\n").Split('\n');

    private static string[] Loaders(Asset asset, string call) =>
    [
        $"public static {asset.Type} Load() => {Widgets}Flash{asset.Type}.{call};",
        .. !asset.IsAnimation ? Array.Empty<string>() :
        [
            "",
            "/// <summary>As <see cref=\"Load\"/>, with all the frames.</summary>",
            $"public static {Widgets}FlashAnimation LoadAnimation() =>",
            $"    {Widgets}FlashAnimation.{call};",
        ],
    ];

    private static IEnumerable<string> Case(string label, Array piece)
    {
        bool holdsBytes = piece is byte[];
        yield return $"    {label} => new {(holdsBytes ? "byte" : "ushort")}[]";
        yield return "    {";
        string row = "";
        foreach (object value in piece)
        {
            if (row.Length > LongestRow)
            {
                yield return "       " + row;
                row = "";
            }

            row += $" {value},";
        }

        yield return "       " + row;
        yield return "    },";
    }
}
