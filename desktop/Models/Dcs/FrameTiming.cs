namespace NfDisplayDrivers.Models;

/// <summary>The scan of one frame: the blank lines of both porches, then the rows.</summary>
internal readonly record struct FrameTiming(double LineNanoseconds, int Rows, int BlankLines)
{
    // The datasheets give only loose limits for the horizontal pulse.
    private const double HorizontalBlankShare = 0.4;
    private const int NominalBlankLines = 16;

    public int Lines => Rows + BlankLines;

    public double Hz => 1e9 / (LineNanoseconds * Lines);

    /// <summary>60 frames a second, for a chip whose datasheet gives no formula.</summary>
    public static FrameTiming Nominal(int rows) => new(1e9 / 60 / (rows + NominalBlankLines), rows, NominalBlankLines);

    /// <summary>The line being scanned, with its fraction, some time after the scan started.</summary>
    public double LineAt(long nanoseconds) => nanoseconds / LineNanoseconds % Lines;

    /// <summary>The TE level: a pulse as long as the blank lines from <paramref name="triggerLine"/> on.</summary>
    public bool TearingLevel(long nanoseconds, int triggerLine, bool pulsesEachLine)
    {
        double line = LineAt(nanoseconds);
        bool inFramePulse = triggerLine < Lines && (line - triggerLine + Lines) % Lines < BlankLines;
        return inFramePulse || (pulsesEachLine && line % 1 >= 1 - HorizontalBlankShare);
    }
}
