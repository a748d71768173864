using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>The outcome of feeding a file to a model.</summary>
/// <param name="Model">The chip after the traffic.</param>
/// <param name="DescribeTime">Puts a time on the model's clock into the file's own terms.</param>
/// <param name="Notes">What was assumed about the file, or looked odd in it.</param>
internal sealed record Replay(ChipModel Model, Func<TimeSpan, string> DescribeTime, IReadOnlyList<string> Notes);
