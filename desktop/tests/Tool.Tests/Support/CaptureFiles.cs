using System.IO.Compression;
using System.Text;

namespace Tool.Tests;

/// <summary>Writes what an <see cref="Analyzer"/> sampled in the formats that are not CSV.</summary>
internal static class CaptureFiles
{
    private static readonly string[] Names = Analyzer.Names.Split(',');

    public static string Vcd(Analyzer wires) =>
        "$timescale 1 us $end\n$scope module top $end\n"
        + string.Concat(Names.Select((name, i) => $"$var wire 1 {(char)('a' + i)} {name} $end\n"))
        + "$var wire 8 A bus [7:0] $end\n$upscope $end\n$enddefinitions $end\n$dumpvars xa xb b0 A $end\n"
        + string.Concat(wires.Rows.Select(row =>
            $"#{row.Microseconds} {string.Join(' ', Names.Select((_, i) => $"{row.Levels[2 * i]}{(char)('a' + i)}"))}\n"));

    /// <summary>The entries of a .sr file whose channels start at the given bit, in chunks that split samples.</summary>
    public static Dictionary<string, byte[]> Sigrok(Analyzer wires, int firstBit = 0)
    {
        int size = (firstBit + Names.Length + 7) / 8;
        byte[] bytes = [.. Samples(wires).SelectMany(levels => BitConverter.GetBytes(levels << firstBit)[..size])];
        Dictionary<string, byte[]> entries = bytes.Chunk(20_001).Index().ToDictionary(c => $"logic-1-{c.Index + 1}", c => c.Item);
        entries["metadata"] = Encoding.UTF8.GetBytes(
            $"[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize={size}\n"
            + string.Concat(Names.Select((name, i) => $"probe{firstBit + i + 1}={name}\n")));
        return entries;
    }

    /// <summary>The entries of a .dsl file that uses every other channel.</summary>
    public static Dictionary<string, byte[]> DsView(Analyzer wires)
    {
        int[] samples = [.. Samples(wires)];
        Dictionary<string, byte[]> entries = [];
        for (int channel = 0; channel < Names.Length; channel++)
        {
            IEnumerable<byte> bytes = samples.Chunk(8).Select(
                eight => (byte)eight.Select((levels, i) => ((levels >> channel) & 1) << i).Sum());
            foreach ((int index, byte[] block) in bytes.Chunk(2048).Index())
            {
                entries[$"L-{2 * channel}/{index}"] = block;
            }
        }

        entries["header"] = Encoding.UTF8.GetBytes(
            $"[version]\nversion = 3\n[header]\ndevice mode = 0\ntotal samples = {samples.Length}\nsamplerate = 1 MHz\n"
            + string.Concat(Names.Select((name, i) => $"probe{2 * i} = {name}\n")));
        return entries;
    }

    public static byte[] Zip(Dictionary<string, byte[]> entries, CompressionLevel level = CompressionLevel.Fastest)
    {
        using MemoryStream file = new();
        using (ZipArchive zip = new(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in entries)
            {
                using Stream entry = zip.CreateEntry(name, level).Open();
                entry.Write(bytes);
            }
        }

        return file.ToArray();
    }

    /// <summary>The CSV of an analyser that takes 24 million samples a second, if the host's clock had this rate.</summary>
    public static string At24Msps(Analyzer wires, double megahertz)
    {
        // Waits keep their length; a step of one is half a clock.
        Dictionary<long, string> samples = [];
        double microseconds = 0.013;
        for (int i = 0; i < wires.Rows.Count; i++)
        {
            long step = i == 0 ? 0 : wires.Rows[i].Microseconds - wires.Rows[i - 1].Microseconds;
            microseconds += step > 1 ? step : step / (2 * megahertz);
            samples[(long)Math.Ceiling(microseconds * 24)] = wires.Rows[i].Levels;
        }

        return Analyzer.Join($"Time [s],{Analyzer.Names}", samples.Select(row => $"{row.Key / 24e6:0.000000000},{row.Value}"));
    }

    private static IEnumerable<int> Samples(Analyzer wires) => wires.Rows.SelectMany((row, i) => Enumerable.Repeat(
        Names.Select((_, channel) => (row.Levels[2 * channel] - '0') << channel).Sum(),
        i + 1 < wires.Rows.Count ? (int)(wires.Rows[i + 1].Microseconds - row.Microseconds) : 1));
}
