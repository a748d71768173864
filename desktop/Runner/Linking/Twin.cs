using System.Reflection;
using System.Runtime.CompilerServices;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// A program runs the board's build of the library, and the simulator is written against the desktop's. Both have the same
/// source, so an object of the one can be read by name and copied into the other.
/// </summary>
internal static class Twin
{
    private const BindingFlags Members = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    public static T Of<T>(object original) => (T)Copy(original, new(ReferenceEqualityComparer.Instance))!;

    /// <summary>The value of a property or field.</summary>
    public static T Read<T>(object owner, string name) => (T)(owner.GetType().GetProperty(name, Members) is { } property
        ? property.GetValue(owner)
        : FieldsOf(owner.GetType()).First(field => field.Name == name).GetValue(owner))!;

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(Members | BindingFlags.DeclaredOnly).Concat(FieldsOf(type.BaseType));

    private static object? Copy(object? original, Dictionary<object, object> copies)
    {
        if (original?.GetType().FullName is not { } name || typeof(Display).Assembly.GetType(name) is not { } type)
        {
            return original;
        }

        if (type.IsEnum)
        {
            return Enum.ToObject(type, original);
        }

        if (original is Delegate)
        {
            // The simulator only needs to know that there is a switch.
            return type == typeof(SwitchHandler) ? new SwitchHandler(_ => { }) : null;
        }

        if (!copies.TryGetValue(original, out object? copy))
        {
            copies[original] = copy = RuntimeHelpers.GetUninitializedObject(type);
            foreach (FieldInfo field in FieldsOf(type))
            {
                field.SetValue(copy, Copy(Read<object?>(original, field.Name), copies));
            }
        }

        return copy;
    }
}
