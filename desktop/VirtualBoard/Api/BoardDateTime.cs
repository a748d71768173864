namespace NfDisplayDrivers.Simulator;

/// <summary>Stands in for <see cref="DateTime"/> in code written for a board, through a using alias.</summary>
public static class BoardDateTime
{
    /// <summary>The virtual clock's time.</summary>
    public static DateTime UtcNow => DateTime.UnixEpoch + Board.Current.Clock.Now;
}
