using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>How a program has fared with what it keeps in flash.</summary>
internal static class FlashReport
{
    // Method signatures alone seldom take this much.
    private const int FewestBytesReported = 4096;

    public static IEnumerable<string> Lines(Machine machine)
    {
        CacheMisses misses = machine.CacheMisses;
        if (misses.UpToFirstPaint + misses.InLoop > 0)
        {
            yield return "Cache misses, each of which fetches a piece from flash as a short-lived array: "
                + $"{misses.UpToFirstPaint:N0} "
                + (misses.InLoop == 0
                    ? "in the first paint, and none since."
                    : $"in the first paint, and {misses.InLoop:N0} in {misses.Frames:N0} later "
                        + $"{(misses.Frames == 1 ? "frame" : "frames")}. A larger FlashCache.Shared.Size keeps more pieces.");
        }

        foreach ((string assembly, int bytes) in machine.Program.ArrayBytes.Where(each => each.Bytes >= FewestBytesReported))
        {
            yield return $"{assembly} has {PeEstimate.TableLimit - bytes:N0} bytes left of an assembly's 64 KB for arrays.";
        }
    }
}
