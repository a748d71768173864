using System.Buffers;
using System.Text;
using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Writes down what a simulation's chip receives, as a <see cref="Trace"/>.</summary>
internal sealed class TraceWriter
{
    private const int MostBytesOnALine = 32;
    private const int FewestRepeats = 8;
    private const long NanosecondsPerMillisecond = 1_000_000;

    private readonly Board _board;
    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly ArrayBufferWriter<byte> _data = new();
    private long _idleNanoseconds;

    public TraceWriter(Simulation simulation)
    {
        _board = simulation.Board;
        WriteLine(LineFormat.Mark("trace"));
        simulation.Port.Received += Write;
    }

    public void Comment(string text)
    {
        Flush();
        WriteLine($"# {text}");
    }

    public ReadOnlyMemory<byte> Finish()
    {
        Flush();
        return _text.WrittenMemory;
    }

    /// <summary>The run of equal 2-byte or 3-byte pixels that the data starts with; no repeats if it is short.</summary>
    private static (int Period, int Repeats) RunAt(ReadOnlySpan<byte> data)
    {
        for (int period = 2; period <= 3 && period < data.Length; period++)
        {
            int repeats = 1 + (data.CommonPrefixLength(data[period..]) / period);
            if (repeats >= FewestRepeats)
            {
                return (period, repeats);
            }
        }

        return (0, 0);
    }

    private void Write(SerialEvent received)
    {
        WriteWait();
        if (received.Kind == SerialEventKind.Data)
        {
            _data.Write([received.Value]);
            return;
        }

        WriteData();
        WriteLine(received.Kind == SerialEventKind.Command ? $"C {received.Value:x2}" : "R");
    }

    private void Flush()
    {
        WriteWait();
        WriteData();
    }

    // Time on the wire is left out, since a replay adds it. A wait is rounded up: down could break a rule that was kept.
    private void WriteWait()
    {
        long idle = _board.Clock.Nanoseconds - _board.Counters.WireNanoseconds;
        if (idle > _idleNanoseconds)
        {
            WriteData();
            WriteLine($"W {(idle - _idleNanoseconds + NanosecondsPerMillisecond - 1) / NanosecondsPerMillisecond}");
            _idleNanoseconds = idle;
        }
    }

    private void WriteData()
    {
        for (ReadOnlySpan<byte> data = _data.WrittenSpan; !data.IsEmpty;)
        {
            (int length, int repeats) = RunAt(data);
            while (repeats == 0 && length < Math.Min(data.Length, MostBytesOnALine) && RunAt(data[length..]).Repeats == 0)
            {
                length = Math.Min(length + 2, data.Length);
            }

            string bytes = BitConverter.ToString(data[..length].ToArray()).Replace('-', ' ').ToLowerInvariant();
            WriteLine(repeats == 0 ? $"D {bytes}" : $"D {bytes} *{repeats}");
            data = data[(length * Math.Max(repeats, 1))..];
        }

        _data.ResetWrittenCount();
    }

    private void WriteLine(string line) => Encoding.ASCII.GetBytes(line + "\n", _text);
}
