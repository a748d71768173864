namespace NfDisplayDrivers.Runner;

/// <summary>The heap at the moment when a program needed the most.</summary>
/// <param name="objects">All that was alive.</param>
/// <param name="runtimeBytes">What loading the assemblies took.</param>
/// <param name="callBytes">What the threads and their calls took.</param>
/// <param name="gapBytes">The room that lay between objects, in pieces too small to use.</param>
internal sealed class HeapPeak(List<LiveObject> objects, long runtimeBytes, long callBytes, long gapBytes)
{
    public long Bytes { get; } = objects.Sum(each => each.Bytes) + runtimeBytes + callBytes + gapBytes;

    public TimeSpan Time { get; init; }

    /// <summary>The user's line that was running; null if none had run yet.</summary>
    public string? Place { get; init; }

    /// <summary>The largest first. Together they have all the bytes.</summary>
    public IReadOnlyList<HeapHolder> Holders => field ??= [.. Lines()
        .Append(new HeapHolder("the runtime's tables for the assemblies", runtimeBytes))
        .Append(new HeapHolder("threads and their calls", callBytes))
        .Append(new HeapHolder("gaps between objects", gapBytes))
        .Where(holder => holder.Bytes > 0)
        .OrderByDescending(holder => holder.Bytes).ThenBy(holder => holder.Label, StringComparer.Ordinal)];

    private static string NameOf(Type type) => type.Name.StartsWith('<') ? "a lambda's variables"
        : FrameworkMap.BoardName(type).Split('.', '/')[^1];

    // A line is described by the outermost objects that it made, and among those by the type that holds the most bytes.
    private IEnumerable<HeapHolder> Lines()
    {
        int[] outermost = new int[objects.Count];
        for (int i = 1; i < objects.Count; i++)
        {
            int holder = objects[i].Holder;
            outermost[i] = holder > 0 && objects[holder].Place == objects[i].Place ? outermost[holder] : i;
        }

        return
            from each in objects.Index()
            group (each.Item.Bytes, Type: objects[outermost[each.Index]].Item.GetType()) by each.Item.Place into line
            let type = line.GroupBy(each => each.Type).MaxBy(same => same.Sum(each => each.Bytes))!.Key
            select new HeapHolder(
                line.Key is null ? "the library's own start-up" : $"{line.Key} ({NameOf(type)})", line.Sum(each => each.Bytes));
    }
}

/// <summary>A share of the heap. The label of one that a line of the user's made starts with "File.cs:12".</summary>
internal sealed record HeapHolder(string Label, long Bytes)
{
    public override string ToString() => FormattableString.Invariant($"{Label}: {Bytes:N0} bytes");
}
