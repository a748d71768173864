using Mono.Cecil;
using Mono.Cecil.Cil;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// Has a method of the user's give the <see cref="Meter"/> its caller's line back when it returns. Otherwise all that the
/// library does after a handler would count for that handler's closing brace.
/// </summary>
internal static class CallerLines
{
    public static void Keep(MethodDefinition method)
    {
        MethodBody body = method.Body;
        ILProcessor il = body.GetILProcessor();
        MethodReference Probe(string name) => method.Module.ImportReference(typeof(Meter).GetMethod(name));
        VariableDefinition place = new(method.Module.TypeSystem.String), doing = new(method.Module.TypeSystem.String);
        body.Variables.Add(place);
        body.Variables.Add(doing);
        foreach (Instruction exit in body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToList())
        {
            // Branches to the old return now lead to the new code.
            (exit.OpCode, exit.Operand) = (OpCodes.Ldloc, place);
            il.InsertAfter(exit, il.Create(OpCodes.Ret));
            il.InsertAfter(exit, il.Create(OpCodes.Call, Probe(nameof(Meter.Return))));
            il.InsertAfter(exit, il.Create(OpCodes.Ldloc, doing));
        }

        Instruction first = body.Instructions[0];
        il.InsertBefore(first, il.Create(OpCodes.Call, Probe(nameof(Meter.Place))));
        il.InsertBefore(first, il.Create(OpCodes.Stloc, place));
        il.InsertBefore(first, il.Create(OpCodes.Call, Probe(nameof(Meter.Doing))));
        il.InsertBefore(first, il.Create(OpCodes.Stloc, doing));
    }
}
