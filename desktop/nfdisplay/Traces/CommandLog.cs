using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Tool;

/// <summary>Lists what a chip receives by name. Padding, long data and frequent commands are folded.</summary>
internal sealed class CommandLog(bool listsAll)
{
    private const int MostListingsOfOneKind = 10;
    private const int MostBytesShown = 16;
    private const string Padding = "NOP";

    private readonly List<Entry> _entries = [];
    private readonly Dictionary<string, long> _listed = [];
    private readonly Dictionary<string, long> _folded = [];
    private Entry? _open;

    public void Follow(SerialPort port)
    {
        string[] names = [.. Enumerable.Range(0, 256).Select(opcode =>
            $"{port.Chip.Commands.GetValueOrDefault((byte)opcode)?.Name ?? "unknown command"} ({opcode:X2}h)")];
        port.Received += received =>
        {
            if (received.Kind == SerialEventKind.Data)
            {
                (_open ??= new Entry(received.Time, "data with no command")).Add(received.Value);
                return;
            }

            // A command that is sent again at once, before any data, is padding too.
            string name = received.Kind == SerialEventKind.Command ? names[received.Value] : "reset released";
            if (listsAll || _open is not { Count: 0 } || _open.Name != name || received.Kind != SerialEventKind.Command)
            {
                Close();
                _open = new Entry(received.Time, name);
            }

            if (received.Kind == SerialEventKind.ResetReleased)
            {
                Close();
            }
        };
    }

    public void Print(TextWriter output, Func<TimeSpan, string> describeTime)
    {
        Close();
        foreach (Entry entry in _entries)
        {
            output.WriteLine($"{describeTime(entry.Time),14}  {entry}");
        }

        if (_folded.Count > 0)
        {
            string counts = string.Join(", ", _folded.Select(kind => $"{kind.Value:N0} {kind.Key}"));
            output.WriteLine($"Not listed without --all: {counts}.");
        }
    }

    private void Close()
    {
        if (_open is null)
        {
            return;
        }

        bool isPadding = _open.Count == 0 && _open.Name.StartsWith(Padding, StringComparison.Ordinal);
        bool isListed = listsAll || (!isPadding && _listed.GetValueOrDefault(_open.Name) < MostListingsOfOneKind);
        Dictionary<string, long> counts = isListed ? _listed : _folded;
        counts[_open.Name] = counts.GetValueOrDefault(_open.Name) + 1;
        if (isListed)
        {
            _entries.Add(_open);
        }

        _open = null;
    }

    private sealed class Entry(TimeSpan time, string name)
    {
        private readonly List<byte> _first = [];

        public TimeSpan Time => time;

        public string Name => name;

        public long Count { get; private set; }

        public void Add(byte value)
        {
            if (Count++ < MostBytesShown)
            {
                _first.Add(value);
            }
        }

        public override string ToString() =>
            name + string.Concat(_first.Select(value => $" {value:x2}"))
            + (Count > MostBytesShown ? $" ... {Count:N0} bytes" : "");
    }
}
