using Mono.Collections.Generic;

namespace NfDisplayDrivers.Trimmer;

internal static class Removal
{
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
