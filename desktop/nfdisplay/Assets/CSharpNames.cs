using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>Makes and checks the names in a generated file, so that it always compiles.</summary>
internal static partial class CSharpNames
{
    private const int LongestName = 64;

    // A class of one of these names would clash with its own method, or hide something that the program needs.
    private static readonly HashSet<string> Taken =
    [
        "Load", "Program", nameof(System), nameof(NfDisplayDrivers),

        // Programs never have to name ScreenPart, and some had an asset of that name before it existed.
        .. typeof(Font).Assembly.GetExportedTypes().Select(type => type.Name).Except([nameof(ScreenPart)]),
    ];

    // A constant of one of these names would clash with the class's method, hide its type, or hide a member of object.
    private static readonly HashSet<string> TakenInClass =
        ["Load", nameof(Font), "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    /// <summary>"my logo" gives MyLogo, "8ball" Image8ball, and "image" ImageAsset.</summary>
    public static string FromFileName(string stem, string type) =>
        Join(stem, type) is var name && Taken.Contains(name) ? name + "Asset" : name;

    /// <summary>"arrow-up" gives ArrowUp, "3d" Icon3d, and "font" FontIcon.</summary>
    public static string ForConstant(string words) =>
        Join(words, "Icon") is var name && TakenInClass.Contains(name) ? name + "Icon" : name;

    public static string CheckConstant(string name) => Check("--icon", name, TakenInClass, "Icon");

    public static string CheckClass(string name) => Check("--name", name, Taken, "Asset");

    public static string CheckNamespace(string name)
    {
        string[] parts = name.Split('.');
        return !parts.All(Identifier().IsMatch) ? throw NotAName("--namespace", name)
            : parts.FirstOrDefault(part => part is nameof(Font) or nameof(Image)) is { } type
                ? throw new BadInputException($"--namespace {name} would hide the type {type}; choose another")
            : name;
    }

    /// <summary>Puts @ before each part of a name that could be a keyword, today's or a later one.</summary>
    public static string Escape(string name) =>
        string.Join('.', name.Split('.').Select(part => MayBeKeyword(part) ? "@" + part : part));

    private static string Join(string words, string prefix)
    {
        string name = string.Concat(Word().Matches(words).Select(word => char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        name = name is [var first, ..] && char.IsLetter(first) ? name : prefix + name;
        return name[..Math.Min(name.Length, LongestName)];
    }

    private static string Check(string option, string name, HashSet<string> taken, string suffix) =>
        !Identifier().IsMatch(name) ? throw NotAName(option, name)
        : taken.Contains(name)
            ? throw new BadInputException($"{option} {name} is a name that the program needs; try {name}{suffix}")
        : name;

    private static bool MayBeKeyword(string word) => word.All(c => c == '_' || char.IsAsciiLetterLower(c));

    private static BadInputException NotAName(string option, string name) => new(
        $"{option} {BadInputException.Quote(name)} is not a C# name: "
        + $"up to {LongestName} letters, digits or _, and no digit first");

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\A[\p{L}_][\p{L}0-9_]{0,63}\z")]
    private static partial Regex Identifier();
}
