using System.Globalization;

namespace Tool.Tests;

/// <summary>Samples the wires of a host that sends a trace: one sample a microsecond, and one clock every two.</summary>
internal sealed class Analyzer
{
    public const string Names = "CLK,MOSI,DC,CS,RST";

    private (bool Clock, bool Data, bool DataCommand, bool ChipSelect, bool Reset) _wires;
    private long _time;

    public Analyzer(string trace, int mode = 0, bool threeWire = false)
    {
        _wires = (mode == 3, false, false, true, true);
        Hold(3);
        foreach (string[] words in trace.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ')))
        {
            if (words[0] == "W")
            {
                Hold(1000 * int.Parse(words[1], CultureInfo.InvariantCulture));
            }
            else if (words[0] == "R")
            {
                _wires.Reset = false;
                Hold(20);
                _wires.Reset = true;
                Hold(1);
            }
            else
            {
                Send(words, mode, threeWire);
            }
        }
    }

    /// <summary>Each time at which the wires may have changed, with their levels in the order of <see cref="Names"/>.</summary>
    public List<(long Microseconds, string Levels)> Rows { get; } = [];

    /// <summary>As Logic 2 exports it: a row for each change.</summary>
    public string Saleae(string names = Names, decimal secondsPerSample = 1e-6m, decimal start = 0) => Join(
        $"Time [s],{names}", Rows.Select(row => $"{start + (row.Microseconds * secondsPerSample):0.000000000},{row.Levels}"));

    /// <summary>A row for each sample, with no times.</summary>
    public string EverySample(string header, string prefix = "") => Join(header, Rows.SelectMany((row, i) =>
        Enumerable.Repeat(prefix + row.Levels, i + 1 < Rows.Count ? (int)(Rows[i + 1].Microseconds - row.Microseconds) : 1)));

    public static string Join(string header, IEnumerable<string> rows) => $"{header}\n{string.Join('\n', rows)}\n";

    private void Send(string[] words, int mode, bool threeWire)
    {
        int repeats = words[^1] is ['*', .. string count] ? int.Parse(count, CultureInfo.InvariantCulture) : 1;
        byte[] bytes = Convert.FromHexString(string.Concat(words[1..].Where(word => word[0] != '*')));
        (_wires.DataCommand, _wires.ChipSelect) = (words[0] == "D" && !threeWire, false);
        Hold(1);
        foreach (byte value in Enumerable.Repeat(bytes, repeats).SelectMany(line => line))
        {
            for (int bit = threeWire ? 8 : 7; bit >= 0; bit--)
            {
                (_wires.Clock, _wires.Data) = (false, bit == 8 ? words[0] == "D" : ((value >> bit) & 1) != 0);
                Hold(1);
                _wires.Clock = true;
                Hold(1);
            }
        }

        _wires.Clock = mode == 3;
        Hold(1);
        _wires.ChipSelect = true;
        Hold(1);
    }

    private void Hold(int microseconds)
    {
        bool[] levels = [_wires.Clock, _wires.Data, _wires.DataCommand, _wires.ChipSelect, _wires.Reset];
        Rows.Add((_time, string.Join(',', levels.Select(high => high ? '1' : '0'))));
        _time += microseconds;
    }
}
