using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>Applies the <see cref="BoardRules"/> to a user's program, and says what to do about each.</summary>
internal static class Refusals
{
    /// <summary>For the generics that CoreLibrary lacks, so that the compiler stops before there is any IL to check.</summary>
    public const string GenericsInSource =
        "a board cannot run generics, which List<T>, LINQ, int?, tuples and yield need; use an array or an ArrayList";

    /// <summary>
    /// A table in a static field wastes RAM in a library, but is the usual way in a program. A field that the compiler adds has
    /// no line, and the code that uses it is refused as well.
    /// </summary>
    public static bool Matters(Breach breach) =>
        breach.Rule != BoardRules.StaticTable && breach.Member is not FieldDefinition { Name: ['<', ..] };

    /// <summary>A uint that is only passed on as an int does no harm unless it is large and is widened later.</summary>
    public static bool IsWarning(Breach breach) => breach.Rule == BoardRules.UintAsInt && breach.At?.OpCode != OpCodes.Conv_I8;

    public static string Explain(Breach breach) => breach.Rule switch
    {
        BoardRules.Generics =>
            "a board cannot run generics, Action<T> and Func<T> included; declare a type or a delegate of your own",
        BoardRules.MultiDimensionalArray => "a board cannot run a multi-dimensional array; use a jagged one, such as int[][]",
        BoardRules.DefaultInterfaceMethod => "a board cannot call a default interface method; move its body into a class",
        BoardRules.Size => $"the assembly is too large for a board: {breach.Detail}; "
            + "convert fonts and pictures with --resource, or move them to a class library",
        BoardRules.Count => $"a board allows a count of 255, and there are {breach.Detail}",
        BoardRules.StaticOrder =>
            $"{breach.Detail}, but a board does not run static constructors in the order of their needs; assign it in Main",
        BoardRules.HiddenVirtual => $"on a board, the hidden virtual method {breach.Detail}; write override, or rename it",
        BoardRules.UintAsInt => "a board widens a uint cast to int without its sign; pass the uint on, or cast it to long",
        _ => $"{breach.Rule}: {breach.Detail}",
    };
}
