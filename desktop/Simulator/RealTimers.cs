using System.Reflection;
using System.Reflection.Emit;

namespace NfDisplayDrivers.Simulator;

/// <summary>Finds code that makes a <see cref="Timer"/>, which follows the PC's clock and so would never seem to fire.</summary>
internal static class RealTimers
{
    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    /// <summary>The method that makes one, among those that the start names within its assembly; null if none does.</summary>
    public static MethodBase? MakerReachedFrom(MethodInfo start)
    {
        List<MethodBase> reached = start is DynamicMethod ? [] : [start];
        for (int next = 0; next < reached.Count; next++)
        {
            MethodBase[] named = [.. MethodsNamedBy(reached[next])];
            if (Array.Exists(named, method => method.IsConstructor && method.DeclaringType == typeof(Timer)))
            {
                return reached[next];
            }

            reached.AddRange([.. named.Where(method => method.Module == start.Module).Except(reached)]);
        }

        return null;
    }

    private static IEnumerable<MethodBase> MethodsNamedBy(MethodBase method)
    {
        // Code for a board has no generics.
        bool isGeneric = method.IsGenericMethod || method.DeclaringType?.IsGenericType == true;
        byte[] il = (isGeneric ? null : method.GetMethodBody()?.GetILAsByteArray()) ?? [];
        for (int at = 0; at < il.Length;)
        {
            OpCode code = Codes[il[at] == OpCodes.Prefix1.Value ? (short)((il[at] << 8) | il[at + 1]) : il[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
            {
                yield return method.Module.ResolveMethod(BitConverter.ToInt32(il, at))!;
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
        }
    }
}
