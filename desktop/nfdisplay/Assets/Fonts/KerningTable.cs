namespace NfDisplayDrivers.Tool;

/// <summary>Kerning as docs/formats.md stores it: characters that kern alike share a row or a column of one table.</summary>
internal sealed class KerningTable
{
    private const int MostClasses = byte.MaxValue;

    private readonly Dictionary<char, int> _rows;
    private readonly Dictionary<char, int> _columns;
    private readonly KerningPair[] _pairs;

    public KerningTable(IEnumerable<KerningPair> pairs)
    {
        KerningPair[] all = [.. pairs.Where(pair => pair.Pixels != 0).OrderBy(pair => (pair.First, pair.Second))];
        _rows = Classify(all, pair => pair.First, pair => pair.Second);
        _columns = Classify([.. all.Where(pair => _rows.ContainsKey(pair.First))], pair => pair.Second, pair => pair.First);
        _pairs = [.. all.Where(pair => _rows.ContainsKey(pair.First) && _columns.ContainsKey(pair.Second))];
        LostPairs = all.Length - _pairs.Length;
    }

    public int Pairs => _pairs.Length;

    /// <summary>The pairs for which there was no row or column left.</summary>
    public int LostPairs { get; }

    /// <param name="file">Where to add the section.</param>
    /// <param name="characters">Each glyph's character, in the glyphs' order; null for a glyph that has none.</param>
    public void Write(List<byte> file, IReadOnlyList<char?> characters)
    {
        if (_pairs is [])
        {
            file.Add(0);
            return;
        }

        (int rows, int columns) = (_rows.Values.Max() + 1, _columns.Values.Max() + 1);
        byte[] table = new byte[rows * columns];
        foreach ((char first, char second, int pixels) in _pairs)
        {
            table[(_rows[first] * columns) + _columns[second]] = (byte)pixels;
        }

        file.AddRange((byte)rows, (byte)columns);
        file.AddRange(ClassesOf(_rows));
        file.AddRange(ClassesOf(_columns));
        file.AddRange(table);

        IEnumerable<byte> ClassesOf(Dictionary<char, int> classes) =>
            characters.Select(character => (byte)(character is { } key ? classes.GetValueOrDefault(key) : 0));
    }

    /// <summary>Numbers the classes from 1, the lowest characters first. Class 0 is for those with no kerning.</summary>
    private static Dictionary<char, int> Classify(KerningPair[] pairs, Func<KerningPair, char> own, Func<KerningPair, char> other)
    {
        Dictionary<string, int> numbers = [];
        Dictionary<char, int> classes = [];
        foreach (IGrouping<char, KerningPair> group in pairs.GroupBy(own).OrderBy(group => group.Key))
        {
            string habit = string.Join(' ', group.Select(pair => $"{(int)other(pair)}:{pair.Pixels}"));
            numbers.TryAdd(habit, numbers.Count + 1);
            if (numbers[habit] < MostClasses)
            {
                classes[group.Key] = numbers[habit];
            }
        }

        return classes;
    }
}
