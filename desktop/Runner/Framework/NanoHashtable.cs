using System.Collections;

namespace NfDisplayDrivers.Runner;

/// <summary>Lists its entries in the same order on every run, which the PC's own Hashtable would not.</summary>
[StandsFor("System.Collections.Hashtable")]
internal class NanoHashtable(int capacity) : IEnumerable
{
    private readonly Dictionary<object, object?> _entries = new(capacity);

    public NanoHashtable()
        : this(0)
    {
    }

    public int Count => _entries.Count;

    public ICollection Keys => _entries.Keys;

    public ICollection Values => _entries.Values;

    public object? this[object key]
    {
        get => _entries.GetValueOrDefault(key);
        set => _entries[key] = value;
    }

    public void Add(object key, object? value) => _entries.Add(key, value);

    public void Clear() => _entries.Clear();

    public bool Contains(object key) => _entries.ContainsKey(key);

    public void Remove(object key) => _entries.Remove(key);

    public IEnumerator GetEnumerator() => _entries.Select(entry => new NanoEntry(entry.Key, entry.Value)).GetEnumerator();
}

/// <summary>A class with fields on a board, and a struct on the PC.</summary>
[StandsFor("System.Collections.DictionaryEntry")]
internal class NanoEntry(object key, object? value)
{
    public object Key = key;
    public object? Value = value;
}
