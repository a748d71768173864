using Mono.Cecil;

namespace NfDisplayDrivers.Counting;

/// <summary>
/// What runs inside the framework's methods, measured on the real interpreter with CoreLibrary 1.17.11. A native method runs no
/// IL. The call itself, and the object of a constructor, count for the caller.
/// </summary>
internal static class FrameworkCosts
{
    private static readonly Dictionary<string, (int Instructions, int Calls, int Objects)> Costs = new()
    {
        ["SpiDevice.Write(UInt16[])"] = (6, 1, 0),
        ["SpiDevice.Write(SpanByte)"] = (23, 3, 2),
        ["SpiDevice.WriteByte(Byte)"] = (47, 5, 2),
        ["SpiDevice.TransferFullDuplex(UInt16[], UInt16[])"] = (13, 2, 0),
        ["SpiDevice.TransferFullDuplex(SpanByte, SpanByte)"] = (13, 2, 2),
        ["SpanByte..ctor(Byte[], Int32, Int32)"] = (30, 0, 0),
        ["GpioPin.Toggle()"] = (0, 0, 0),
        ["GpioPin.Read()"] = (0, 0, 1),
        ["GpioPin.Write(PinValue)"] = (13, 3, 1),
        ["PinValue.get_High()"] = (7, 1, 1),
        ["PinValue.get_Low()"] = (7, 1, 1),
        ["PinValue.op_Equality(PinValue, PinValue)"] = (10, 1, 2),
        ["PinValue.op_Inequality(PinValue, PinValue)"] = (12, 1, 2),
        ["PinValue.op_Implicit(Boolean)"] = (11, 2, 1),
        ["PinValue.op_Explicit(PinValue)"] = (5, 0, 1),
        ["Array.Copy(Array, Int32, Array, Int32, Int32)"] = (0, 0, 0),
        ["Array.Copy(Array, Array, Int32)"] = (7, 1, 0),
        ["Array.Clear(Array, Int32, Int32)"] = (0, 0, 0),
        ["Object..ctor()"] = (1, 0, 0),
        ["Object.MemberwiseClone()"] = (0, 0, 1),
        ["RuntimeHelpers.InitializeArray(Array, RuntimeFieldHandle)"] = (0, 0, 0),
        ["Array.get_Length()"] = (0, 0, 0),
        ["String.get_Length()"] = (0, 0, 0),
        ["String.get_Chars(Int32)"] = (0, 0, 0),
        ["String.IndexOf(Char, Int32)"] = (0, 0, 0),
        ["String.IndexOf(Char, Int32, Int32)"] = (0, 0, 0),
        ["IDisposable.Dispose()"] = (0, 0, 0),
        ["Monitor.Enter(Object)"] = (0, 0, 0),
        ["Monitor.Enter(Object, Boolean&)"] = (0, 0, 0),
        ["Monitor.Exit(Object)"] = (0, 0, 0),
        ["String.op_Inequality(String, String)"] = (0, 0, 0),
        ["WeakReference..ctor(Object)"] = (0, 0, 0),
        ["WeakReference.get_Target()"] = (0, 0, 0),
        ["Thread.Sleep(Int32)"] = (0, 0, 0),
        ["Environment.get_TickCount64()"] = (0, 0, 0),
        ["DateTime.get_UtcNow()"] = (31, 3, 0),
        ["DateTime.get_Ticks()"] = (7, 0, 0),
    };

    /// <summary>Null for a method that has not been measured.</summary>
    public static Price? Of(MethodReference method) =>
        Costs.TryGetValue(NameOf(method), out var cost) ? new Price(cost.Instructions, cost.Calls, cost.Objects) : null;

    /// <summary>The interpreter makes and invokes delegates itself.</summary>
    public static bool IsDelegateMember(MethodReference method) =>
        method.DeclaringType.Resolve().BaseType?.FullName == "System.MulticastDelegate";

    public static string NameOf(MethodReference method)
    {
        // Code that is compiled for the desktop reaches these two through aliases.
        string type = method.DeclaringType.Name switch
        {
            "BoardThread" => nameof(Thread),
            "BoardDateTime" => nameof(DateTime),
            string name => name,
        };
        return $"{type}.{method.Name}({string.Join(", ", method.Parameters.Select(parameter => parameter.ParameterType.Name))})";
    }
}
