using System.Globalization;
using System.Text.RegularExpressions;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>A value change dump, .vcd (IEEE 1364): declarations, then times and changes between white space.</summary>
internal sealed partial class VcdCapture : CaptureSource
{
    private const int MostWordsInADeclaration = 16;
    private const int MostSignals = 10_000;

    private readonly TextFile _file;
    private readonly IEnumerator<string> _words;
    private readonly Dictionary<string, Wire> _wires = [];
    private readonly decimal _nanosecondsPerTick;
    private ProgressLine? _progress;
    private Pins _known;
    private long? _firstTick;

    public VcdCapture(TextFile file, CaptureSettings settings)
    {
        _file = file;
        _words = Words().GetEnumerator();
        (List<Signal> signals, decimal? timescale) = ReadDeclarations();
        string[] names = [.. signals.Select(signal =>
            signals.Count(other => other.Name == signal.Name) > 1 ? $"{signal.Scope}.{signal.Name}" : signal.Name)];
        Channels = new ChannelMap(names, settings, "channel", file.Error);
        foreach ((Wire wire, int index) in Channels.Wires)
        {
            if (!_wires.TryAdd(signals[index].Code, wire))
            {
                throw file.Error($"{Quote(names[index])} is another name of the {_wires[signals[index].Code].Name} wire");
            }
        }

        UsesSampleRate = timescale is null;
        _nanosecondsPerTick = timescale ?? 1e9m / settings.SampleRate
            ?? throw file.Error("there is no $timescale; add --sample-rate, if the times count samples");
    }

    public override ChannelMap Channels { get; }

    public override bool UsesSampleRate { get; }

    public override long Length => _file.Length;

    public override double Progress => _file.Progress;

    public override string Describe(TimeSpan time) =>
        base.Describe(time + TimeSpan.FromTicks(NanosecondsIn(_firstTick ?? 0) / TimeSpan.NanosecondsPerTick));

    public override IEnumerable<Sample> Read(ProgressLine progress)
    {
        _progress = progress;
        (Pins levels, Pins? before, long tick) = (Channels.IdleLevels, null, 0);
        for (bool more = true; more;)
        {
            more = _words.MoveNext();
            if (more && _words.Current[0] != '#')
            {
                levels = TakeChange(_words.Current, levels);
                continue;
            }

            long next = more ? ReadTime(_words.Current, tick) : long.MaxValue;
            if (next > tick && levels != before && _known != Pins.None)
            {
                before = levels;
                yield return new Sample(NanosecondsIn(tick) - NanosecondsIn(_firstTick ??= tick), levels);
            }

            tick = next;
        }
    }

    [GeneratedRegex("^(1[0-9]{0,3}|[2-9][0-9]{0,2})([munpf]?)s$", RegexOptions.IgnoreCase)]
    private static partial Regex Timescale();

    private long NanosecondsIn(long ticks) => (long)Math.Round(ticks * _nanosecondsPerTick);

    private long ReadTime(string word, long last) =>
        !long.TryParse(word.AsSpan(1), NumberStyles.None, null, out long tick) ? throw _file.Error($"{Quote(word)} is not a time")
        : tick < last ? throw _file.Error($"the time {Quote(word)} is earlier than the one before it")
        : tick > MostSeconds * 1e9m / _nanosecondsPerTick ? throw _file.Error(TooLong)
        : tick;

    private Pins TakeChange(string word, Pins levels)
    {
        if (word[0] == '$')
        {
            // $dumpvars and its like only bracket changes.
            _ = word.Equals("$comment", StringComparison.OrdinalIgnoreCase) ? ReadToEnd() : null;
            return levels;
        }

        (char value, string code) = char.ToLowerInvariant(word[0]) switch
        {
            '0' or '1' or 'x' or 'z' when word.Length > 1 => (word[0], word[1..]),
            'b' or 'r' or 's' when _words.MoveNext() => (word[^1], _words.Current),
            _ => throw _file.Error($"{Quote(word)} is neither a time nor a change of value"),
        };
        if (!_wires.TryGetValue(code, out Wire? wire))
        {
            return levels;
        }

        bool? high = value is '0' or '1' ? value == '1' : null;
        HasGaps |= high is null && (_known & wire.Pin) != 0;
        _known |= high is null ? Pins.None : wire.Pin;
        return wire.Set(levels, high);
    }

    private (List<Signal> Signals, decimal? Timescale) ReadDeclarations()
    {
        List<Signal> signals = [];
        (string scope, decimal? timescale) = ("", null);
        while (_words.MoveNext() && signals.Count <= MostSignals)
        {
            // What is outside a declaration is passed over: sigrok-cli can put a line of its own in front.
            string keyword = _words.Current.ToLowerInvariant();
            switch (keyword, keyword[0] == '$' ? ReadToEnd() : [])
            {
                case ("$enddefinitions", _):
                    return signals is [] ? throw _file.Error("no signal is one bit wide") : (signals, timescale);
                case ("$scope", [.., string name]):
                    scope = name;
                    break;
                case ("$timescale", var words):
                    timescale = ReadTimescale(string.Concat(words));
                    break;
                case ("$var", [_, "1", string code, _, ..] words):
                    Signal signal = new(code, string.Join(' ', words[3..]), scope);
                    signals.RemoveAll(other => other == signal with { Scope = other.Scope });
                    signals.Add(signal);
                    break;
            }
        }

        throw _file.Error(signals.Count > MostSignals
            ? $"a VCD file may declare {MostSignals:N0} signals at most"
            : "there is no $enddefinitions, so this is not a whole VCD file");
    }

    private decimal ReadTimescale(string text) => Timescale().Match(text) is { Success: true, Groups: var parts }
        ? int.Parse(parts[1].Value, CultureInfo.InvariantCulture) * parts[2].Value.ToLowerInvariant() switch
        {
            "m" => 1e6m,
            "u" => 1e3m,
            "n" => 1,
            "p" => 1e-3m,
            "f" => 1e-6m,
            _ => 1e9m,
        }
        : throw _file.Error($"{Quote(text)} is not a timescale such as 10 ns");

    /// <summary>The first words before the next $end.</summary>
    private string[] ReadToEnd()
    {
        List<string> words = [];
        while (_words.MoveNext() && !_words.Current.Equals("$end", StringComparison.OrdinalIgnoreCase))
        {
            if (words.Count < MostWordsInADeclaration)
            {
                words.Add(_words.Current);
            }
        }

        return [.. words];
    }

    private IEnumerable<string> Words()
    {
        while (_file.TryReadLine(out ReadOnlySpan<char> line))
        {
            _progress?.Tick();
            string text = line.Trim("\uFEFF\u001A").ToString();
            foreach (string word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                yield return word;
            }
        }
    }

    private sealed record Signal(string Code, string Name, string Scope);
}
