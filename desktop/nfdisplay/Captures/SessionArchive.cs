using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using static NfDisplayDrivers.Simulator.BadInputException;

namespace NfDisplayDrivers.Tool;

/// <summary>The ZIP file in which sigrok and DSView save a session. Entries are unpacked in memory, a little at a time.</summary>
internal sealed class SessionArchive : IDisposable
{
    private const int MostSettingsBytes = 1024 * 1024;

    private readonly string _name;
    private readonly ZipArchive _zip;
    private long _unpacked;

    public SessionArchive(string name, Stream stream)
    {
        _name = name;
        _zip = Unpack(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        if (Unpack(() => _zip.Entries.Sum(entry => (decimal)(ulong)entry.Length)) > CaptureSource.MostBytes)
        {
            throw Error($"unpacked, the file is larger than the limit of {CaptureSource.MostBytes / InputFile.Megabyte:N0} MB");
        }
    }

    /// <summary>The unpacked size of the samples that <see cref="Join"/> has been asked for.</summary>
    public long Length { get; private set; }

    public double Progress => _unpacked / Math.Max(1.0, Length);

    public IEnumerable<string> Names => _zip.Entries.Select(entry => entry.FullName);

    /// <summary>The numbers that follow a prefix, as 3 does in "probe3", in order.</summary>
    public static int[] NumbersAfter(string prefix, IEnumerable<string> names) =>
    [
        .. names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => name[prefix.Length..])
            .Where(digits => digits is not ['0', _, ..])
            .Select(digits => int.TryParse(digits, NumberStyles.None, null, out int number) ? number : -1)
            .Where(number => number >= 0).Distinct().Order(),
    ];

    /// <summary>The "key = value" lines of an entry, whichever section they are in.</summary>
    public Dictionary<string, string> ReadSettings(string entry)
    {
        byte[] text = new byte[MostSettingsBytes];
        using Reader reader = new(this, [_zip.GetEntry(entry)!]);
        Dictionary<string, string> settings = [];
        foreach (string line in Encoding.UTF8.GetString(text, 0, reader.Fill(text)).Split('\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                settings.TryAdd(key, value);
            }
        }

        _unpacked = 0;
        return settings;
    }

    /// <summary>Reads the entries that are numbered after a prefix, from <paramref name="first"/> on, as one.</summary>
    public Reader Join(string prefix, int first)
    {
        int count = Math.Max(1, NumbersAfter(prefix, Names).Length);
        return Join([.. Enumerable.Range(first, count).Select(number => $"{prefix}{number}")]);
    }

    public Reader Join(string[] names)
    {
        ZipArchiveEntry[] entries =
            [.. names.Select(name => _zip.GetEntry(name) ?? throw Error($"its samples {Quote(name)} are missing"))];
        Length += entries.Sum(entry => entry.Length);
        return new Reader(this, entries);
    }

    /// <summary>Turns a sample's number into nanoseconds, at the rate that the user gave or else at the file's own.</summary>
    public Func<long, long> Timing(Dictionary<string, string> settings, long? askedRate)
    {
        double rate = (double)(askedRate ?? Hertz.Read(settings.GetValueOrDefault("samplerate", ""))
            ?? throw Error("the file gives no sample rate; add --sample-rate"));
        return sample => sample / rate <= CaptureSource.MostSeconds
            ? (long)Math.Round(sample * 1e9 / rate)
            : throw Error(CaptureSource.TooLong);
    }

    public BadInputException Error(string cause) => new(_name, cause);

    public void Dispose() => _zip.Dispose();

    private T Unpack<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw Error("the file is damaged or cut short: it is not a whole ZIP archive, as .sr and .dsl files are");
        }
    }

    /// <summary>Several entries, one after the other, each checked against its CRC.</summary>
    public sealed class Reader(SessionArchive archive, ZipArchiveEntry[] entries) : IDisposable
    {
        private readonly Crc32 _crc = new();
        private Stream? _open;
        private int _index;

        /// <summary>Returns the number of bytes, which is short of the buffer's only at the end.</summary>
        public int Fill(byte[] buffer) => archive.Unpack(() =>
        {
            int filled = 0;
            while (filled < buffer.Length && _index < entries.Length)
            {
                int count = (_open ??= entries[_index].Open()).Read(buffer.AsSpan(filled));
                _crc.Append(buffer.AsSpan(filled, count));
                filled += count;
                if (count == 0)
                {
                    EndEntry();
                }
            }

            archive._unpacked += filled;
            return filled;
        });

        public void Dispose() => _open?.Dispose();

        private void EndEntry()
        {
            if (_crc.GetCurrentHashAsUInt32() != entries[_index].Crc32)
            {
                throw archive.Error($"the file is damaged: {Quote(entries[_index].FullName)} does not match its checksum");
            }

            Dispose();
            _crc.Reset();
            (_open, _index) = (null, _index + 1);
        }
    }
}
