using System.Globalization;
using NfDisplayDrivers.Models;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>Reads a trace: what a chip receives from power-on, one event a line. docs/replay.md has the format.</summary>
internal static class Trace
{
    public const long MostBytes = 100_000_000;

    private const decimal MostMilliseconds = 1_000_000_000;
    private const long ResetPulseNanoseconds = 20_000;

    /// <summary>Checks the whole file, then feeds it to a new model. <paramref name="follow"/> gets its port first.</summary>
    public static Replay Play(TextFile file, Panel panel, StartState asked, Action<SerialPort> follow)
    {
        bool hasData = CheckTotals(file) > 0;
        file.Rewind();
        SerialEvent[] first =
            [.. Read(file).Where(step => step.Kind is 'R' or 'C').Take(ChipStart.EventsInspected).Select(EventOf)];
        file.Rewind();

        ChipStart start = new(panel, asked, first, isTrace: true);
        SerialPort port = new(start.Chip);
        TimeSpan origin = start.Chip.Clock.Now;
        follow(port);
        port.SetChipSelectPin(high: false);
        long byteNanoseconds = 8_000_000_000 / panel.ClockHz;
        foreach (Step step in Read(file).SkipWhile(step => start.IsRunning && step.Kind == 'D'))
        {
            Play(step, port, byteNanoseconds);
        }

        (start.Chip as DcsModel)?.EndWrite();
        return new Replay(start, time => Verdict.Milliseconds(time - origin))
        {
            Doubt = first.Any(one => one.Kind == SerialEventKind.Command) ? null
                : hasData ? "the trace holds no command; a command goes on a C line"
                : "the trace holds no bytes",
        };
    }

    private static SerialEvent EventOf(Step step) =>
        step.Kind == 'R' ? new(default, SerialEventKind.ResetReleased) : new(default, SerialEventKind.Command, step.Bytes[0]);

    private static void Play(Step step, SerialPort port, long byteNanoseconds)
    {
        VirtualClock clock = port.Chip.Clock;
        clock.AdvanceNanoseconds((long)(step.Milliseconds * 1_000_000));
        if (step.Kind == 'R')
        {
            port.SetResetPin(high: false);
            clock.AdvanceNanoseconds(ResetPulseNanoseconds);
            port.SetResetPin(high: true);
        }
        else if (step.Kind == 'C')
        {
            // Ends the reply to a read command, which lasts until CS rises.
            port.SetChipSelectPin(high: true);
            port.SetChipSelectPin(high: false);
        }

        port.DataCommandPin = step.Kind == 'D';
        for (int i = 0; i < step.Repeats; i++)
        {
            foreach (byte value in step.Bytes)
            {
                clock.AdvanceNanoseconds(byteNanoseconds);
                port.Exchange(value);
            }
        }
    }

    /// <summary>Returns the number of bytes.</summary>
    private static long CheckTotals(TextFile file)
    {
        long bytes = 0;
        decimal milliseconds = 0;
        foreach (Step step in Read(file))
        {
            bytes += (long)step.Bytes.Length * step.Repeats;
            milliseconds += step.Milliseconds;
            if (bytes > MostBytes || milliseconds > MostMilliseconds)
            {
                throw file.Error($"a trace may hold {MostBytes:N0} bytes and {MostMilliseconds:N0} ms of waits at most");
            }
        }

        return bytes;
    }

    private static IEnumerable<Step> Read(TextFile file) => LineFormat.ReadWords(file, "trace").Select(words =>
        (words[0].ToUpperInvariant(), words.Length) switch
        {
            ("R", 1) => new Step('R', []),
            ("W", 2) => new Step('W', [], Milliseconds: ReadWait(file, words[1])),
            ("C", 2) => new Step('C', [ReadByte(file, words[1])]),
            ("D", > 1) => ReadData(file, words[1..]),
            ("R", _) => throw file.Error("R takes no value"),
            ("W", _) => throw file.Error("W takes one value, the milliseconds"),
            ("C", _) => throw file.Error("C takes one byte; its parameters go on a D line"),
            ("D", _) => throw file.Error("D takes one byte or more"),
            _ => throw file.Error($"{Quote(words[0])} is not an event; there are R, W, C and D"),
        });

    private static Step ReadData(TextFile file, string[] words)
    {
        int repeats = 1;
        if (words is [_, .., ['*', .. string count]])
        {
            repeats = int.TryParse(count, NumberStyles.None, null, out repeats) && repeats is > 0 and <= (int)MostBytes
                ? repeats
                : throw file.Error($"the repeat {Quote(words[^1])} is not from *1 to *{MostBytes}");
            words = words[..^1];
        }

        return new Step('D', Array.ConvertAll(words, word => ReadByte(file, word)), repeats);
    }

    private static byte ReadByte(TextFile file, string word) =>
        word.Length == 2 && byte.TryParse(word, NumberStyles.AllowHexSpecifier, null, out byte value)
            ? value
            : throw file.Error($"{Quote(word)} is not a byte of two hex digits");

    private static decimal ReadWait(TextFile file, string word) =>
        decimal.TryParse(word, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal wait)
        && wait <= MostMilliseconds
            ? wait
            : throw file.Error($"the wait {Quote(word)} is not from 0 to {MostMilliseconds} milliseconds");

    private sealed record Step(char Kind, byte[] Bytes, int Repeats = 1, decimal Milliseconds = 0);
}
