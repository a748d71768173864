namespace NfDisplayDrivers.Runner;

[StandsFor("System.Diagnostics.Debug")]
internal static class NanoDebug
{
    public static void Write(string? message) => Machine.Current.Output.Write(message);

    public static void WriteLine() => Write("\n");

    public static void WriteLine(string? message) => Write(message + "\n");

    public static void Assert(bool condition) => Assert(condition, "");

    public static void Assert(bool condition, string message) => Assert(condition, message, "");

    public static void Assert(bool condition, string message, string detail)
    {
        if (!condition)
        {
            Machine.Current.Stop($"Debug.Assert failed. {message} {detail}".TrimEnd());
        }
    }
}

[StandsFor("System.Console")]
internal static class NanoConsole
{
    public static void Write(string? message) => NanoDebug.Write(message);

    public static void WriteLine() => NanoDebug.WriteLine();

    public static void WriteLine(string? message) => NanoDebug.WriteLine(message);
}

[StandsFor("System.Diagnostics.Debugger")]
internal static class NanoDebugger
{
    public static bool IsAttached => false;

    public static void Break() => Machine.Current.Stop("Debugger.Break was called");
}
