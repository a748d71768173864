namespace NfDisplayDrivers.Tool;

/// <summary>A logic analyser's file in one of its formats, streamed as changes of level.</summary>
internal abstract class CaptureSource
{
    public const long MostBytes = 16_384 * InputFile.Megabyte;
    public const int MostSeconds = 1_000_000;

    public static string TooLong => $"a capture may last {MostSeconds:N0} s at most";

    public abstract ChannelMap Channels { get; }

    /// <summary>The bytes that there are to read, once unpacked.</summary>
    public abstract long Length { get; }

    /// <summary>How much of them has been read, from 0 to 1.</summary>
    public abstract double Progress { get; }

    public virtual bool HasTimes => true;

    /// <summary>Whether its times come from a sample rate, which --sample-rate then overrides.</summary>
    public virtual bool UsesSampleRate => true;

    /// <summary>The analyser had no data for a while, and the levels were taken to stay as they were.</summary>
    public bool HasGaps { get; protected set; }

    /// <summary>The first levels, and after them each change of a wire. It can be read once.</summary>
    public abstract IEnumerable<Sample> Read(ProgressLine progress);

    /// <summary>A time since the start, as the analyser showed it.</summary>
    public virtual string Describe(TimeSpan time) => Verdict.Milliseconds(time);
}
