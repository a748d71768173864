using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Runner;

/// <summary>The counts for some stretch of a program.</summary>
internal sealed class Work
{
    // The names are literals of the linked code, so those of one assembly can be told apart by reference.
    private readonly Dictionary<string, long> _byMethod = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, long> _byLine = new(ReferenceEqualityComparer.Instance);

    public long Instructions { get; private set; }

    public long Calls { get; private set; }

    public long Objects { get; private set; }

    public long CopiedBytes { get; set; }

    public long Transfers { get; set; }

    /// <summary>Those of <see cref="Transfers"/> that went to a display.</summary>
    public long DisplayTransfers { get; set; }

    public long WireNanoseconds { get; set; }

    public bool HasPainted { get; set; }

    /// <summary>Objects, by the user's line and what it was doing.</summary>
    public Dictionary<(string Place, string Doing), long> Allocations { get; } = [];

    /// <summary>The framework's methods that were called, and whose cost is known only roughly.</summary>
    public HashSet<string> Unpriced { get; } = [];

    /// <summary>The methods by their own instructions, the dearest first.</summary>
    public IEnumerable<KeyValuePair<string, long>> Methods => DearestFirst(_byMethod);

    /// <summary>The user's lines by their instructions, with those of the library and the framework that they call.</summary>
    public IEnumerable<KeyValuePair<string, long>> Lines => DearestFirst(_byLine);

    public void Blame(string line, long instructions) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_byLine, line, out _) += instructions;

    public void Add(string method, long instructions, long calls, long objects)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_byMethod, method, out _) += instructions;
        Instructions += instructions;
        Calls += calls;
        Objects += objects;
    }

    public void Allocate((string Place, string Doing) site, long objects) =>
        CollectionsMarshal.GetValueRefOrAddDefault(Allocations, site, out _) += objects;

    /// <summary>Adds the other's counts, but not its <see cref="Allocations"/>.</summary>
    public void Add(Work other)
    {
        foreach ((string method, long instructions) in other._byMethod)
        {
            Add(method, instructions, 0, 0);
        }

        foreach ((string line, long instructions) in other._byLine)
        {
            Blame(line, instructions);
        }

        Calls += other.Calls;
        Objects += other.Objects;
        CopiedBytes += other.CopiedBytes;
        Transfers += other.Transfers;
        DisplayTransfers += other.DisplayTransfers;
        WireNanoseconds += other.WireNanoseconds;
        Unpriced.UnionWith(other.Unpriced);
    }

    private static IEnumerable<KeyValuePair<string, long>> DearestFirst(Dictionary<string, long> counts) => counts
        .AggregateBy(count => count.Key, 0L, (sum, count) => sum + count.Value).Where(count => count.Value > 0)
        .OrderByDescending(count => count.Value).ThenBy(count => count.Key, StringComparer.Ordinal);
}
