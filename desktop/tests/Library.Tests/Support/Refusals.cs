namespace Library.Tests;

internal static class Refusals
{
    /// <summary>The call throws exactly this exception, and its message names the cause.</summary>
    public static void Check<T>(string cause, Action call)
        where T : Exception => Assert.Contains(cause, Assert.Throws<T>(call).Message, StringComparison.Ordinal);
}
