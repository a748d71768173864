namespace NfDisplayDrivers.Simulator;

/// <summary>Stands in for <c>Thread</c> in board code, through a using alias.</summary>
public static class BoardThread
{
    /// <summary>Advances the virtual clock by the least that a real board would sleep: up to one tick less than asked.</summary>
    public static void Sleep(int millisecondsTimeout) => Board.Current.Sleep(millisecondsTimeout);

    /// <inheritdoc cref="Sleep(int)"/>
    public static void Sleep(TimeSpan timeout) => Sleep(checked((int)timeout.TotalMilliseconds));
}
