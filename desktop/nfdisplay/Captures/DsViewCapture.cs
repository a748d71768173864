using System.Buffers.Binary;
using System.Numerics;

namespace NfDisplayDrivers.Tool;

/// <summary>A session of DSView, .dsl: each channel has its own entries, of eight samples a byte, the first lowest.</summary>
internal sealed class DsViewCapture : CaptureSource
{
    public const string SettingsEntry = "header";

    private const int BlockBytes = 65536;
    private const int SamplesInAWord = 64;

    private readonly SessionArchive _archive;
    private readonly Func<long, long> _nanosecondsAt;
    private readonly Track[] _tracks;
    private readonly long _totalSamples;

    public DsViewCapture(SessionArchive archive, CaptureSettings settings)
    {
        _archive = archive;
        Dictionary<string, string> header = archive.ReadSettings(SettingsEntry);
        int[] probes = SessionArchive.NumbersAfter("probe", header.Keys);
        int[] folders = SessionArchive.NumbersAfter("L-", archive.Names.Select(name => name.Split('/')[0]));
        if (folders is [])
        {
            throw archive.Error(header.GetValueOrDefault("device mode", "0") == "0"
                ? "its samples are missing, or are in DSView's first format; open it in DSView and save it again"
                : "the session is an oscilloscope's, not a logic analyser's");
        }

        if (folders.Length != probes.Length)
        {
            throw archive.Error($"the session names {probes.Length} channels, but has samples for {folders.Length}");
        }

        Channels = new ChannelMap([.. probes.Select(probe => header[$"probe{probe}"])], settings, "channel", archive.Error);
        _nanosecondsAt = archive.Timing(header, settings.SampleRate);
        _totalSamples = long.TryParse(header.GetValueOrDefault("total samples"), out long total) ? total : long.MaxValue;

        // As in DSView, the names and the folders are paired by their order, whatever their numbers.
        _tracks = [.. Channels.Wires.Select(one => new Track(one.Wire, archive.Join($"L-{folders[one.Index]}/", first: 0)))];
    }

    public override ChannelMap Channels { get; }

    public override long Length => _archive.Length;

    public override double Progress => _archive.Progress;

    public override IEnumerable<Sample> Read(ProgressLine progress)
    {
        Pins levels = Channels.IdleLevels;
        for (long first = 0; FillBlocks() is > 0 and int bytes; first += 8L * bytes)
        {
            progress.Update();
            long count = Math.Min(8L * bytes, _totalSamples - first);
            for (int start = 0; start < count; start += SamplesInAWord)
            {
                ulong firstSample = first + start == 0 ? 1UL : 0;
                for (ulong changes = ChangesAt(start, levels) | firstSample; changes != 0; changes &= changes - 1)
                {
                    int index = start + BitOperations.TrailingZeroCount(changes);
                    if (index < count)
                    {
                        levels = LevelsAt(index, levels);
                        yield return new Sample(_nanosecondsAt(first + index), levels);
                    }
                }
            }
        }
    }

    private int FillBlocks()
    {
        int[] counts = [.. _tracks.Select(track => track.Samples.Fill(track.Block)).Distinct()];
        return counts is [int bytes] ? bytes : throw _archive.Error("the file is damaged: its channels differ in length");
    }

    /// <summary>One bit for each of the next 64 samples, set if any wire changes there.</summary>
    private ulong ChangesAt(int start, Pins before)
    {
        ulong changes = 0;
        foreach (Track track in _tracks)
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(track.Block.AsSpan(start / 8));
            changes |= word ^ ((word << 1) | ((before & track.Wire.Pin) != 0 ? 1UL : 0));
        }

        return changes;
    }

    private Pins LevelsAt(int index, Pins levels)
    {
        foreach (Track track in _tracks)
        {
            levels = track.Wire.Set(levels, (track.Block[index / 8] & (1 << (index % 8))) != 0);
        }

        return levels;
    }

    private sealed record Track(Wire Wire, SessionArchive.Reader Samples)
    {
        public byte[] Block { get; } = new byte[BlockBytes];
    }
}
