namespace NfDisplayDrivers.Runner;

[StandsFor("nanoFramework.Runtime.Native.Rtc")]
internal static class NanoRtc
{
    public static bool SetSystemTime(DateTime time)
    {
        Machine.Current.PoweredAt = DateTime.SpecifyKind(time, DateTimeKind.Utc) - Machine.Current.Board.Clock.Now;
        return true;
    }
}
