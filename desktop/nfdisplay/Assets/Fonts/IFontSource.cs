namespace NfDisplayDrivers.Tool;

/// <summary>A font file at one size and depth. Characters are Unicode code points.</summary>
internal interface IFontSource : IDisposable
{
    /// <summary>Bits a pixel.</summary>
    int Bits { get; }

    /// <summary>The rows above the baseline that the designer intended.</summary>
    int Ascent { get; }

    /// <summary>The rows below it.</summary>
    int Descent { get; }

    /// <summary>What the file says of its copyright and licence.</summary>
    IReadOnlyList<string> Credit { get; }

    /// <summary>What has been lost or guessed so far.</summary>
    IReadOnlyList<string> Notes { get; }

    /// <summary>All that the font has, in rising order.</summary>
    IEnumerable<int> Characters { get; }

    /// <summary>The character's glyph, or null if the font lacks it.</summary>
    Glyph? Find(int character);

    /// <summary>The glyph that the designer gave this name, or null.</summary>
    Glyph? Find(string name);

    /// <summary>The designer's name for a character's glyph, if there is one.</summary>
    string? NameOf(int character);

    /// <summary>The pairs of these characters that are kerned by a pixel or more.</summary>
    IEnumerable<KerningPair> Kern(IEnumerable<char> characters);
}

/// <summary>When <paramref name="Second"/> follows <paramref name="First"/>, the pen moves by this much between them.</summary>
internal readonly record struct KerningPair(char First, char Second, int Pixels);
