using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>Has the library tell the <see cref="MissingCharacters"/> what a program asks of its fonts in vain.</summary>
internal static class GlyphProbes
{
    // Added to the glyph that stands in for a missing one, to tell it from the same glyph when that is asked for.
    private const int StandInMark = 1 << 24;

    public static void Add(ModuleDefinition core)
    {
        MethodReference Probe(string name) => core.ImportReference(typeof(GlyphProbes).GetMethod(name));
        MethodDefinition Method(Type type, string name) => core.GetType(type.FullName).Methods.Single(each => each.Name == name);

        DriverProbes.Prepend(Method(typeof(Digits), nameof(Digits.Spell)), 3, Probe(nameof(Spelling)));

        MethodDefinition search = Method(typeof(Font), nameof(Font.Search));
        ILProcessor il = search.Body.GetILProcessor();
        foreach (Instruction exit in search.Body.Instructions.Where(each => each.OpCode == OpCodes.Ret).ToList())
        {
            exit.OpCode = OpCodes.Ldarg_0;
            il.InsertAfter(exit, il.Create(OpCodes.Ret));
            il.InsertAfter(exit, il.Create(OpCodes.Call, Probe(nameof(Found))));
            il.InsertAfter(exit, il.Create(OpCodes.Ldarg, search.Parameters[0]));
        }

        Instruction first = search.Body.Instructions[0];
        il.InsertBefore(first, il.Create(OpCodes.Ldarg, search.Parameters[1]));
        il.InsertBefore(first, il.Create(OpCodes.Call, Probe(nameof(Marked))));
        il.InsertBefore(first, il.Create(OpCodes.Starg, search.Parameters[1]));
    }

    /// <summary>Without a stand-in, the library only asks whether there is a glyph.</summary>
    public static int Marked(int standIn) => standIn < 0 ? standIn : standIn + StandInMark;

    public static int Found(int glyph, object font, int character)
    {
        if (glyph < StandInMark)
        {
            return glyph;
        }

        if (Fiber.Running is { Place: { } place } fiber)
        {
            fiber.Machine.Screens.MissingCharacters.Add(font, character, place);
        }

        return glyph - StandInMark;
    }

    public static void Spelling(int value, int decimals, ushort[] glyphs)
    {
        if (Fiber.Running is { Place: { } place } fiber)
        {
            fiber.Machine.Screens.MissingCharacters.AddNumber(glyphs, value, decimals, place);
        }
    }
}
