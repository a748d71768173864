using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace NfDisplayDrivers.Runner;

/// <summary>The characters that a program has asked of a font which lacks them.</summary>
internal sealed class MissingCharacters
{
    private readonly Dictionary<string, SortedSet<int>> _byPlace = [];

    // A font looks up the parts of numbers as it loads, whether or not they will be drawn. The key is its table of them.
    private readonly ConditionalWeakTable<ushort[], HashSet<int>> _lackedForNumbers = [];

    /// <summary>The characters, by the user's line that asked for them.</summary>
    public IReadOnlyDictionary<string, SortedSet<int>> ByPlace => _byPlace;

    public void Add(object font, int character, string place)
    {
        if (character < ' ' || _byPlace.GetValueOrDefault(place)?.Contains(character) == true)
        {
            return;
        }

        if (IsLoadingFont())
        {
            _lackedForNumbers.GetOrCreateValue(Twin.Read<ushort[]>(font, nameof(Font.NumberGlyphs))).Add(character);
        }
        else
        {
            Note(character, place);
        }
    }

    public void AddNumber(ushort[] numberGlyphs, int value, int decimals, string place)
    {
        if (_lackedForNumbers.TryGetValue(numberGlyphs, out HashSet<int>? lacked))
        {
            string shown = value.ToString($"D{Math.Clamp(decimals, 0, Digits.Longest) + 1}", CultureInfo.InvariantCulture)
                + (decimals > 0 ? "." : "");
            shown.Where(character => lacked.Contains(character)).ToList().ForEach(character => Note(character, place));
        }
    }

    private static bool IsLoadingFont() =>
        new StackTrace().GetFrames().Any(frame => frame.GetMethod() is ConstructorInfo { DeclaringType.Name: nameof(Font) });

    private void Note(int character, string place)
    {
        _byPlace.TryAdd(place, []);
        _byPlace[place].Add(character);
    }
}
