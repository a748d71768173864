using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace NfDisplayDrivers.Runner;

/// <summary>
/// An ESP32's deep sleep. The values of its enums are compiled into the program, so only those used here are named.
/// </summary>
[StandsFor("nanoFramework.Hardware.Esp32.Sleep")]
internal static class NanoSleep
{
    public enum WakeupCause
    {
        Undefined,
        Ext0 = 2,
        Ext1,
        Timer,
    }

    public enum WakeupMode
    {
        AllLow,
        AnyHigh,
    }

    public enum WakeupGpioPin : ulong
    {
        None,
    }

    private static DeepSleep Plan => Machine.Current.Board.Kind.IsEsp32
        ? Machine.Current.DeepSleep
        : throw new FirmwareFaultException($"nanoFramework.Hardware.Esp32 does not load on {Machine.Current.Board.Kind}.");

    public static NanoEspError EnableWakeupByTimer(TimeSpan time)
    {
        Plan.Duration = NanoThread.Checked(time);
        return NanoEspError.OK;
    }

    // Whichever level wakes the board is taken to be that of the pressed button.
    [SuppressMessage("Style", "IDE0060", Justification = "The signature is nanoFramework's.")]
    public static NanoEspError EnableWakeupByPin(WakeupGpioPin pin, int level)
    {
        Plan.Triggers[WakeupCause.Ext0] = ([BitOperations.TrailingZeroCount((ulong)pin)], true);
        return NanoEspError.OK;
    }

    public static NanoEspError EnableWakeupByMultiPins(WakeupGpioPin pins, WakeupMode mode)
    {
        int[] numbers = [.. Enumerable.Range(0, 64).Where(pin => ((ulong)pins >> pin & 1) != 0)];
        Plan.Triggers[WakeupCause.Ext1] = (numbers, mode == WakeupMode.AnyHigh);
        return NanoEspError.OK;
    }

    public static void StartDeepSleep() => Plan.Start();

    public static WakeupCause GetWakeupCause() => Plan.Cause;

    public static WakeupGpioPin GetWakeupGpioPin() => Plan.WokenBy;
}

[StandsFor("nanoFramework.Hardware.Esp32.EspNativeError")]
internal enum NanoEspError
{
    OK,
}
