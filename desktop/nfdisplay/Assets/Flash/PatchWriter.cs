using System.Runtime.InteropServices;
using NfDisplayDrivers.Widgets;

namespace NfDisplayDrivers.Tool;

/// <summary>Writes one piece of an opaque image: for each row, the cheapest patches that turn the row above into it.</summary>
internal sealed class PatchWriter(int columns)
{
    // In words of flash, which a patch also has to pay for the instructions that it takes at every draw.
    private const int CostOfCopy = 12;
    private const int CostOfRepeat = 45;

    // Flat colour, and the patterns of ordered dithering.
    private static readonly int[] Periods = [1, 2, 4, 8];

    private readonly List<ushort> _pixels = [];
    private readonly List<(int Source, int X, int Count)> _patches = [];

    // For each column, the earliest patch that its pixel in the present row depends on.
    private readonly int[] _origins = new int[columns];

    private ReadOnlySpan<ushort> Stored => CollectionsMarshal.AsSpan(_pixels);

    /// <param name="rows">The piece's pixels.</param>
    /// <param name="left">Its first column in the image.</param>
    /// <param name="stripHeight">The rows of a whole strip, which the last one may lack.</param>
    /// <param name="lowByteFirst">Whether to store the pixels as an ESP32 sends them.</param>
    public static ushort[] Write(ushort[][] rows, int left, int stripHeight, bool lowByteFirst)
    {
        PatchWriter writer = new(rows[0].Length);
        int first = PatchedImage.RowEndsField + (2 * stripHeight);
        List<int> ends = [], starts = [];
        for (int y = 0; y < stripHeight; y++)
        {
            if (y < rows.Length)
            {
                writer.AddRow(rows[y], y == 0 ? null : rows[y - 1]);
            }

            ends.Add(first + (PatchedImage.PatchLength * writer._patches.Count));
            starts.Add(first + (PatchedImage.PatchLength * writer._origins.Min()));
        }

        IEnumerable<int> patches = writer._patches.SelectMany(patch => (int[])
            [patch.Source + (patch.Source > PatchedImage.LastSource ? 0 : ends[^1]), left + patch.X, patch.Count]);
        int[] head = [lowByteFirst ? 1 : 0, ends[^1], .. ends, .. starts, .. patches];
        return [.. head.Select(word => (ushort)word), .. ImageWords.InOrder([.. writer._pixels], lowByteFirst)];
    }

    private void AddRow(ushort[] row, ushort[]? above)
    {
        Step[] steps = Plan(row, above);
        for (int x = 0; x < row.Length; x += steps[x].Count)
        {
            (Way way, int count, int period, _) = steps[x];
            if (way == Way.Repeat)
            {
                _origins.AsSpan(x, count).Fill(_origins[(x - period)..x].Min());
                _patches.Add((PatchedImage.LastSource + period, x - period, count + period));
            }
            else if (way == Way.Copy)
            {
                _origins.AsSpan(x, count).Fill(_patches.Count);
                _patches.Add((Store(row.AsSpan(x, count)), x, count));
            }
        }
    }

    /// <summary>For each column, the first step of the cheapest way to put right the rest of the row.</summary>
    private Step[] Plan(ushort[] row, ushort[]? above)
    {
        Step[] steps = new Step[row.Length + 1];
        int[] repeating = new int[Periods.Length];
        for (int x = row.Length - 1, newEnd = row.Length, known = 0; x >= 0; x--)
        {
            // Where a run of new pixels does best to end does not depend on where it starts.
            newEnd = x + 1 + steps[x + 1].Cost <= newEnd + steps[newEnd].Cost ? x + 1 : newEnd;
            Step best = new(Way.Copy, newEnd - x, 0, CostOfCopy + newEnd - x + steps[newEnd].Cost);
            if (above?[x] == row[x])
            {
                Consider(Way.Keep, 1, 0, 0);
            }

            known++;
            if (above?[x] != row[x])
            {
                while (known > 0 && Stored.IndexOf(row.AsSpan(x, known)) < 0)
                {
                    known--;
                }

                Consider(Way.Copy, known, 0, CostOfCopy);
            }

            for (int i = 0; i < Periods.Length; i++)
            {
                repeating[i] = x >= Periods[i] && row[x] == row[x - Periods[i]] ? repeating[i] + 1 : 0;
                Consider(Way.Repeat, repeating[i], Periods[i], CostOfRepeat);
            }

            steps[x] = best;

            void Consider(Way way, int count, int period, int cost)
            {
                cost += steps[x + count].Cost;
                best = count > 0 && cost <= best.Cost ? new(way, count, period, cost) : best;
            }
        }

        return steps;
    }

    /// <summary>Where the run is among the piece's pixels, to which as little of it as possible is added.</summary>
    private int Store(ReadOnlySpan<ushort> run)
    {
        if (Stored.IndexOf(run) is >= 0 and int found)
        {
            return found;
        }

        int shared = run.Length - 1;
        while (!Stored.EndsWith(run[..shared]))
        {
            shared--;
        }

        _pixels.AddRange(run[shared..]);
        return _pixels.Count - run.Length;
    }

    private enum Way
    {
        Keep,
        Copy,
        Repeat,
    }

    /// <summary>What to do with the next <paramref name="Count"/> pixels, and the cost from there to the row's end.</summary>
    private readonly record struct Step(Way Way, int Count, int Period, int Cost);
}
