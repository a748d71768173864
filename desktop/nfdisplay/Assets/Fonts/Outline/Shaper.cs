using System.Runtime.InteropServices;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace NfDisplayDrivers.Tool;

/// <summary>Asks HarfBuzz what a font says of its glyphs' numbers, names and places. Lengths are in unrounded pixels.</summary>
internal sealed class Shaper : IDisposable
{
    private const float UnitsPerPixel = 1024;

    // A board draws one glyph for each character, so pairs are measured with whatever would swap glyphs turned off.
    private static readonly Feature[] OneGlyphEach =
        [.. "liga clig calt rlig rclt ccmp locl".Split(' ').Select(tag => new Feature(Tag.Parse(tag), 0))];

    private static readonly Language English = new("en");

    private readonly HarfBuzzSharp.Font _font;
    private readonly Buffer _buffer = new();
    private readonly UnicodeFunctions _uncomposed = new(UnicodeFunctions.Default);

    public Shaper(byte[] file, int size, (string Axis, float Value)[] design)
    {
        nint copy = Marshal.AllocHGlobal(file.Length);
        Marshal.Copy(file, 0, copy, file.Length);
        using Blob blob = new(copy, file.Length, MemoryMode.ReadOnly, () => Marshal.FreeHGlobal(copy));
        using Face face = new(blob, 0);
        _font = new HarfBuzzSharp.Font(face);
        _font.SetScale(size * (int)UnitsPerPixel, size * (int)UnitsPerPixel);
        _font.SetVariations([.. design.Select(axis => new Variation { Tag = Tag.Parse(axis.Axis), Value = axis.Value })]);
        _uncomposed.SetComposeDelegate((UnicodeFunctions _, uint _, uint _, out uint composed) => (composed = 0) != 0);
    }

    /// <summary>The number of a character's glyph, or 0.</summary>
    public ushort GlyphOf(int character) => _font.TryGetNominalGlyph(character, out uint glyph) ? (ushort)glyph : default;

    /// <summary>The glyph of this name, or the one that the name turns into, as in Google's icon fonts; or 0.</summary>
    public ushort GlyphNamed(string name)
    {
        if (_font.TryGetGlyphFromName(name, out uint glyph))
        {
            return (ushort)glyph;
        }

        Shape([.. name.EnumerateRunes().Select(rune => rune.Value)], []);
        return _buffer.Length == 1 ? (ushort)_buffer.GetGlyphInfoSpan()[0].Codepoint : default;
    }

    public string? NameOf(ushort glyph) => _font.TryGetGlyphName(glyph, out string name) ? name : null;

    public float Advance(ushort glyph) => _font.GetHorizontalGlyphAdvance(glyph) / UnitsPerPixel;

    /// <summary>How much further on the second character starts than the first one's advance would put it.</summary>
    public float Kerning(int first, int second) => Place(first, second) is { } place ? place.X : 0;

    /// <summary>Where the font puts a mark, from the pen after its letter and with y downwards.</summary>
    public (float X, float Y)? PlaceMark(int letter, int mark)
    {
        _buffer.ClearContents();
        _buffer.UnicodeFunctions = _uncomposed;
        (float X, float Y)? place = Place(letter, mark);
        _buffer.Reset();
        return place;
    }

    public void Dispose()
    {
        _buffer.Dispose();
        _font.Dispose();
        _uncomposed.Dispose();
    }

    private (float X, float Y)? Place(int first, int second)
    {
        Shape([first, second], OneGlyphEach);
        if (_buffer.GetGlyphPositionSpan() is not [var one, var other] || _buffer.GetGlyphInfoSpan() is not [var a, var b])
        {
            return null;
        }

        // Text that runs right to left comes back in reverse, and has no place in a board's left-to-right line.
        return _buffer.Direction == Direction.LeftToRight && a.Codepoint != 0 && b.Codepoint != 0
            ? ((one.XAdvance - one.XOffset + other.XOffset - _font.GetHorizontalGlyphAdvance(a.Codepoint)) / UnitsPerPixel,
                (one.YOffset - other.YOffset) / UnitsPerPixel)
            : null;
    }

    private void Shape(ReadOnlySpan<int> characters, Feature[] features)
    {
        _buffer.ClearContents();
        _buffer.AddCodepoints(characters);
        _buffer.GuessSegmentProperties();

        // Digits and punctuation belong to no script, and many fonts kern them only under Latin.
        if (_buffer.Script == Script.Invalid)
        {
            _buffer.Script = Script.Latin;
        }

        // The guess would be the PC's own language, and results must not depend on that.
        _buffer.Language = English;
        _font.Shape(_buffer, features);
    }
}
