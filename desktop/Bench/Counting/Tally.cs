using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Bench;

/// <summary>What instrumented code has run on this thread. The code reports to it at the start of each basic block.</summary>
internal sealed class Tally
{
    [ThreadStatic]
    private static Tally? t_current;

    // The names are string literals of the instrumented code, so they can be told apart by reference.
    private readonly Dictionary<string, long> _byMethod = new(ReferenceEqualityComparer.Instance);

    public long Instructions => _byMethod.Values.Sum();

    public long Calls { get; private set; }

    public long Objects { get; private set; }

    public long CopiedBytes { get; private set; }

    /// <summary>The methods that took the most instructions, one a line.</summary>
    public string Profile => string.Join(
        '\n',
        _byMethod.OrderByDescending(entry => entry.Value).Take(12).Select(entry => $"{entry.Value,10} {entry.Key}"));

    public static Tally Of(Action work)
    {
        Tally tally = t_current = new Tally();
        try
        {
            work();
            return tally;
        }
        finally
        {
            t_current = null;
        }
    }

    public static void Add(string method, int instructions, int calls, int objects)
    {
        if (t_current is { } tally)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(tally._byMethod, method, out _) += instructions;
            tally.Calls += calls;
            tally.Objects += objects;
        }
    }

    public static void Copied(Array array, int elements) => t_current?.CopiedBytes += CopyCounter.BytesOf(array, elements);

    /// <summary>Stops a count that would leave something out.</summary>
    public static void Unpriced(string method)
    {
        if (t_current is not null)
        {
            throw new InvalidOperationException($"What {method} costs is not known: add it to {nameof(FrameworkCosts)}.");
        }
    }
}
