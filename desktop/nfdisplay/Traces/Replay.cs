using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>The outcome of feeding a recording, which is a trace or a capture, to a model.</summary>
/// <param name="Start">The state in which the chip was taken to start.</param>
/// <param name="DescribeTime">Puts a time on the model's clock into the file's own terms.</param>
internal sealed record Replay(ChipStart Start, Func<TimeSpan, string> DescribeTime)
{
    /// <summary>The chip after the traffic.</summary>
    public ChipModel Model => Start.Chip;

    /// <summary>What was assumed about the file.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why the recording cannot carry a verdict on the chip, and what to do; null if it can.</summary>
    public string? Doubt { get; init; }

    /// <summary>What is wrong with the signals, if anything.</summary>
    public string? WiringFault { get; init; }
}
