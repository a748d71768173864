namespace NfDisplayDrivers.Tool;

/// <summary>A session of sigrok-cli or PulseView, .sr: each sample is a few bytes, with one bit for each channel.</summary>
internal sealed class SigrokCapture : CaptureSource
{
    public const string SettingsEntry = "metadata";

    private const int MostBytesInASample = 64;
    private const int SamplesInABlock = 65536;

    private readonly SessionArchive _archive;
    private readonly SessionArchive.Reader _samples;
    private readonly Func<long, long> _nanosecondsAt;
    private readonly (Wire Wire, int Bit)[] _bits;
    private readonly int _sampleBytes;

    public SigrokCapture(SessionArchive archive, CaptureSettings settings)
    {
        _archive = archive;
        Dictionary<string, string> metadata = archive.ReadSettings(SettingsEntry);
        int[] probes = [.. SessionArchive.NumbersAfter("probe", metadata.Keys).Where(probe => probe > 0)];
        if (probes is [] || !metadata.TryGetValue("capturefile", out string? stem))
        {
            throw archive.Error("the session has no digital channels");
        }

        if (!int.TryParse(metadata.GetValueOrDefault("unitsize"), out _sampleBytes)
            || _sampleBytes is < 1 or > MostBytesInASample)
        {
            throw archive.Error($"the session's unitsize is not from 1 to {MostBytesInASample}");
        }

        Channels = new ChannelMap([.. probes.Select(probe => metadata[$"probe{probe}"])], settings, "channel", archive.Error);
        _bits = [.. Channels.Wires.Select(one => (one.Wire, probes[one.Index] - 1))];
        if (_bits.Any(one => one.Bit >= 8 * _sampleBytes))
        {
            throw archive.Error($"the session names more channels than its samples of {8 * _sampleBytes} bits hold");
        }

        _nanosecondsAt = archive.Timing(metadata, settings.SampleRate);

        // Version 1 of the format has one entry, and version 2 numbered ones.
        _samples = archive.Names.Contains(stem) ? archive.Join([stem]) : archive.Join($"{stem}-", first: 1);
    }

    public override ChannelMap Channels { get; }

    public override long Length => _archive.Length;

    public override double Progress => _archive.Progress;

    public override IEnumerable<Sample> Read(ProgressLine progress)
    {
        using SessionArchive.Reader samples = _samples;
        byte[] block = new byte[SamplesInABlock * _sampleBytes];
        Pins idle = Channels.IdleLevels;
        Pins? before = null;
        for (long first = 0; samples.Fill(block) / _sampleBytes is > 0 and int count; first += count)
        {
            progress.Update();
            for (int i = 0; i < count; i += 1 + RepeatsAfter(block, i, count))
            {
                Pins levels = idle;
                foreach ((Wire wire, int bit) in _bits)
                {
                    levels = wire.Set(levels, (block[(i * _sampleBytes) + (bit / 8)] & (1 << (bit % 8))) != 0);
                }

                if (levels != before)
                {
                    before = levels;
                    yield return new Sample(_nanosecondsAt(first + i), levels);
                }
            }
        }
    }

    // Most of a capture is idle, and is passed over by comparing the block with itself one sample on.
    private int RepeatsAfter(byte[] block, int index, int count)
    {
        ReadOnlySpan<byte> rest = block.AsSpan((index * _sampleBytes)..(count * _sampleBytes));
        return rest.CommonPrefixLength(rest[_sampleBytes..]) / _sampleBytes;
    }
}
