using System.Diagnostics;
using System.Reflection;

namespace NfDisplayDrivers.Runner;

/// <summary>The characters that a program has asked of a font which lacks them.</summary>
internal sealed class MissingCharacters
{
    private readonly Dictionary<string, SortedSet<int>> _byPlace = [];

    /// <summary>The characters, by the user's line that asked for them.</summary>
    public IReadOnlyDictionary<string, SortedSet<int>> ByPlace => _byPlace;

    public void Add(int character, string place)
    {
        if (character >= ' ' && _byPlace.GetValueOrDefault(place)?.Contains(character) != true && !IsLoadingFont())
        {
            _byPlace.TryAdd(place, []);
            _byPlace[place].Add(character);
        }
    }

    // A font looks up the space and the parts of numbers in advance, whether or not they will be drawn.
    private static bool IsLoadingFont() =>
        new StackTrace().GetFrames().Any(frame => frame.GetMethod() is ConstructorInfo { DeclaringType.Name: nameof(Font) });
}
