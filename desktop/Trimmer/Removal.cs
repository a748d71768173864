using Mono.Collections.Generic;

namespace NfDisplayDrivers.Trimmer;

internal static class Removal
{
    /// <summary>Leaves each method only what a call needs: a name, a signature, and a body that throws.</summary>
    public static void EmptyBodies(IEnumerable<MethodDefinition> methods)
    {
        foreach (MethodDefinition method in methods)
        {
            method.DebugInformation.SequencePoints.Clear();
            method.DebugInformation.Scope = null;
            method.Body = new MethodBody(method)
            {
                Instructions = { Instruction.Create(OpCodes.Ldnull), Instruction.Create(OpCodes.Throw) },
            };
        }
    }

    public static void KeepOnly(ModuleDefinition module, ISet<IMemberDefinition> kept)
    {
        Filter(module.Types, kept);
        foreach (TypeDefinition type in kept.OfType<TypeDefinition>())
        {
            Filter(type.NestedTypes, kept);
            Filter(type.Properties, kept);
            Filter(type.Events, kept);
            foreach (PropertyDefinition property in type.Properties)
            {
                (property.GetMethod, property.SetMethod) = (IfKept(property.GetMethod), IfKept(property.SetMethod));
            }

            foreach (EventDefinition @event in type.Events)
            {
                (@event.AddMethod, @event.RemoveMethod) = (IfKept(@event.AddMethod), IfKept(@event.RemoveMethod));
            }

            Filter(type.Methods, kept);
            Filter(type.Fields, kept);
        }

        MethodDefinition? IfKept(MethodDefinition? method) => method is not null && kept.Contains(method) ? method : null;
    }

    private static void Filter<T>(Collection<T> members, ISet<IMemberDefinition> kept)
        where T : IMemberDefinition
    {
        foreach (T member in members.Where(member => !kept.Contains(member)).ToArray())
        {
            members.Remove(member);
        }
    }
}
