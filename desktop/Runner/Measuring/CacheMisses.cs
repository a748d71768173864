namespace NfDisplayDrivers.Runner;

/// <summary>Counts the pieces of images and fonts that a program has fetched from flash.</summary>
internal sealed class CacheMisses(Profile profile)
{
    /// <summary>Stands for the user's line during a miss, so that no line of generated code answers for it.</summary>
    public const string Place = "a miss in FlashCache";

    private int _lastFrame = -1;

    public long UpToFirstPaint { get; private set; }

    public long InLoop { get; private set; }

    /// <summary>How many of the frames after the first paint have had one.</summary>
    public int Frames { get; private set; }

    public void Add()
    {
        if (profile.FirstPaint is null)
        {
            UpToFirstPaint++;
            return;
        }

        InLoop++;
        Frames += profile.FrameCount == _lastFrame ? 0 : 1;
        _lastFrame = profile.FrameCount;
    }
}
