namespace NfDisplayDrivers.Bench;

/// <summary>Some drawing, made ready for counting.</summary>
/// <param name="Draw">What is counted.</param>
/// <param name="DrawUsually">The same picture through the baseline driver, if that can draw it.</param>
/// <param name="Units">How many glyphs or pixels to divide the instructions by.</param>
internal sealed record Work(Action Draw, Action<UsualDriver>? DrawUsually = null, int Units = 1)
{
    /// <summary>How often to call <see cref="Draw"/>, for work that moves on each time. The dearest call counts.</summary>
    public int Steps { get; init; } = 1;

    public static Work DearestOf(params Action[] calls)
    {
        int next = 0;
        return new Work(() => calls[next++ % calls.Length]()) { Steps = calls.Length };
    }
}
