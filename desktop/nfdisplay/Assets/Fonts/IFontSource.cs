namespace NfDisplayDrivers.Tool;

/// <summary>A font file at one size and depth.</summary>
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

    /// <summary>The character's glyph, or null if the font lacks it.</summary>
    Glyph? Find(char character);
}
