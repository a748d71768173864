using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Runner;

/// <summary>Finds the objects that are alive, as a garbage collector would, and remembers which line made each.</summary>
internal sealed class Census(ObjectLayout layout)
{
    private readonly Dictionary<object, Birth> _births = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<object> _literals = new(ReferenceEqualityComparer.Instance);
    private readonly List<object?> _held = [];
    private int _round;

    /// <summary>How many references all counts have followed, as a measure of the time that they took.</summary>
    public long Effort { get; private set; }

    public void NoteLiteral(string text) => _literals.Add(text);

    /// <summary>The bytes that the object adds to the heap: none if it is known already.</summary>
    public long NoteBirth(object item, string? place)
    {
        _held.Clear();
        return !_literals.Contains(item) && _births.TryAdd(item, new Birth(place, 0))
            ? layout.Measure(item, _held) + _held.OfType<string>().Sum(text => NoteText(text, place))
            : 0;
    }

    /// <summary>All that the roots keep alive, each after an object that holds it.</summary>
    public List<LiveObject> Take(List<object?> roots)
    {
        _round++;
        List<LiveObject> found = new(_births.Count) { new LiveObject(roots, 0, null, 0) };
        int next = 1;

        // One root at a time, so that an array is found through its owner before a call that has borrowed it.
        foreach (object? root in roots)
        {
            for (Find([root], 0, found); next < found.Count; next++)
            {
                _held.Clear();
                CollectionsMarshal.AsSpan(found)[next].Bytes += layout.Measure(found[next].Item, _held);
                Find(CollectionsMarshal.AsSpan(_held), next, found);
            }
        }

        foreach ((object item, Birth birth) in _births)
        {
            if (birth.Round != _round)
            {
                _births.Remove(item);
            }
        }

        return found;
    }

    // Such as the parts of a string that was split.
    private long NoteText(string text, string? place) =>
        _births.TryAdd(text, new Birth(place, 0)) ? layout.Measure(text, []) : 0;

    private void Find(ReadOnlySpan<object?> items, int holder, List<LiveObject> found)
    {
        Effort += items.Length;
        foreach (object? item in items)
        {
            if (item is string && _literals.Contains(item))
            {
                // The PC has one object for all uses of a literal.
                CollectionsMarshal.AsSpan(found)[holder].Bytes += HeapBlocks.Literal;
            }
            else if (item is not null)
            {
                ref Birth birth = ref CollectionsMarshal.GetValueRefOrAddDefault(_births, item, out bool isKnown);
                if (birth.Round != _round)
                {
                    birth = new Birth(isKnown ? birth.Place : found[holder].Place, _round);
                    found.Add(new LiveObject(item, 0, birth.Place, holder));
                }
            }
        }
    }

    /// <param name="Place">The line that made an object; null before the program's first line.</param>
    /// <param name="Round">The last count that found it alive.</param>
    private readonly record struct Birth(string? Place, int Round);
}

/// <param name="Item">The object.</param>
/// <param name="Bytes">Its size on a board.</param>
/// <param name="Place">The user's line that made it, itself or through the library.</param>
/// <param name="Holder">The index of an object that holds it. The first of a count stands for the roots.</param>
internal record struct LiveObject(object Item, long Bytes, string? Place, int Holder);
