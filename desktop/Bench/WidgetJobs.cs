namespace NfDisplayDrivers.Bench;

/// <summary>The rows for the screens in examples/.</summary>
internal static class WidgetJobs
{
    public static Row[] Rows => [];
}
