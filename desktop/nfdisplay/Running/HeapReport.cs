using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>The most heap that a program has needed so far: as text for the terminal, and in parts for the page.</summary>
internal static class HeapReport
{
    private const int MostHolders = 10;

    /// <summary>The largest, and then all others as one.</summary>
    public static IEnumerable<HeapHolder> Holders(Machine machine)
    {
        IReadOnlyList<HeapHolder> all = machine.Heap.Peak.Holders;
        return all.Count <= MostHolders + 1 ? all : all.Take(MostHolders).Append(
            new HeapHolder($"{all.Count - MostHolders} smaller holders", all.Skip(MostHolders).Sum(holder => holder.Bytes)));
    }

    public static string Fit(Machine machine)
    {
        ILookup<bool, StockHeap> byFit = StockHeap.All.ToLookup(board => machine.Heap.Peak.Bytes <= board.Bytes);
        string[] unknown = [.. machine.Program.Deployment.Unknown];
        return (!byFit.Contains(true) ? "It is too large for most stock boards."
                : !byFit.Contains(false) ? $"It fits {List(byFit[true], "and")}."
                : $"It fits {List(byFit[true], "and")}, but not {List(byFit[false], "or")}.")
            + (unknown is [] ? "" : $" That is without the heap that {List(unknown, "and")} will take.")
            + (machine.Program.Deployment.MayBeTrimmed ? " That is with the whole library; trimmed, it needs less." : "");
    }

    /// <summary>One for each board that the program or the command names, and that has too little heap.</summary>
    public static IEnumerable<string> Warnings(Machine machine)
    {
        long need = machine.Heap.Peak.Bytes;
        string needs = $"the program needs {need:N0} bytes of heap";
        foreach ((string method, string place) in machine.Program.Deployment.NamedBoards)
        {
            StockHeap? board = StockHeap.ByBoard.GetValueOrDefault(method);
            if (need > (board ?? StockHeap.Esp32).Bytes)
            {
                yield return board is null
                    ? $"{place}: {needs}, which may be too much: the {method} has no PSRAM, and its heap is not known"
                    : $"{place}: {needs}, but the {method} is {board.Name}, which has about {board.Bytes:N0}";
            }
        }

        if (StockHeap.Of(machine.Board.Kind) is { } chosen && need > chosen.Bytes)
        {
            yield return $"{machine.Heap.Peak.Place ?? machine.Program.Name}: {needs}, but {chosen.Name} has {chosen.Bytes:N0}";
        }
    }

    public static void Print(TextWriter output, Machine machine)
    {
        HeapPeak peak = machine.Heap.Peak;
        string place = peak.Place is null ? "" : $" in {Terminal.OneLine(peak.Place)}";
        output.WriteLine(
            $"Peak heap: {peak.Bytes:N0} bytes ({peak.Bytes / 1024.0:N1} KiB), at {peak.Time.TotalSeconds:0.000} s{place}.");
        foreach (HeapHolder holder in Holders(machine))
        {
            output.WriteLine($"{holder.Bytes,14:N0} {100.0 * holder.Bytes / peak.Bytes,3:0}%  {Terminal.OneLine(holder.Label)}");
        }

        output.WriteLine(Terminal.OneLine(Fit(machine)));
        output.WriteLine();
    }

    private static string List(IEnumerable<object> items, string last) =>
        items.ToArray() is [_, _, ..] all ? $"{string.Join(", ", all[..^1])} {last} {all[^1]}" : $"{items.First()}";
}
