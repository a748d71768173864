using System.Runtime.InteropServices;

namespace Tool.Tests;

/// <summary>The system's FreeType, as a judge that shares no code with the converter's own handling of fonts.</summary>
internal sealed class FreeType : IDisposable
{
    public const int LightlyHinted = 0x1_0000;
    public const int Monochrome = 0x2_0000;

    private const string Library = "libfreetype.so.6";
    private const int Render = 0x4;
    private const int UnfittedKerning = 1;

    // Where FT_FaceRec and FT_GlyphSlotRec have their fields on 64-bit Linux.
    private const int FaceGlyph = 152;
    private const int SlotLinearAdvance = 112;
    private const int SlotAdvance = 128;
    private const int SlotRows = 152;
    private const int SlotWidth = 156;
    private const int SlotPitch = 160;
    private const int SlotBuffer = 168;
    private const int SlotPixelMode = 178;
    private const int SlotLeft = 192;
    private const int SlotTop = 196;

    private readonly nint _library;
    private readonly nint _face;

    /// <summary>Skips the test if the library is absent.</summary>
    public FreeType(string path)
    {
        Assert.SkipUnless(Environment.Is64BitProcess && NativeLibrary.TryLoad(Library, out _), "FreeType is not installed.");
        Assert.Equal(0, FT_Init_FreeType(out _library));
        Assert.Equal(0, FT_New_Face(_library, System.Text.Encoding.UTF8.GetBytes(path + "\0"), 0, out _face));
    }

    public void SetSize(int pixels) => Assert.Equal(0, FT_Set_Pixel_Sizes(_face, 0, pixels));

    /// <summary>The advance as designed and as hinted, and the coverage from 0 to 1 at each place from the pen.</summary>
    public (double Advance, int HintedAdvance, Dictionary<(int X, int Y), double> Ink) Draw(char character, int hinting)
    {
        Assert.Equal(0, FT_Load_Char(_face, character, hinting | Render));
        nint slot = Marshal.ReadIntPtr(_face, FaceGlyph);
        nint buffer = Marshal.ReadIntPtr(slot, SlotBuffer);
        bool oneBit = Marshal.ReadByte(slot, SlotPixelMode) == 1;
        var ink =
            from y in Enumerable.Range(0, Field(SlotRows))
            from x in Enumerable.Range(0, Field(SlotWidth))
            let stored = Marshal.ReadByte(buffer, (y * Field(SlotPitch)) + (oneBit ? x / 8 : x))
            let coverage = oneBit ? (stored >> (7 - (x % 8))) & 1 : stored / 255.0
            where coverage > 0
            select ((Field(SlotLeft) + x, y - Field(SlotTop)), coverage);
        return (Field(SlotLinearAdvance) / 65536.0, Field(SlotAdvance) / 64, ink.ToDictionary());

        int Field(int offset) => Marshal.ReadInt32(slot, offset);
    }

    /// <summary>In pixels, from the "kern" table: FreeType does not read GPOS.</summary>
    public double Kerning(char first, char second)
    {
        long[] vector = new long[2];
        (int left, int right) = (FT_Get_Char_Index(_face, first), FT_Get_Char_Index(_face, second));
        Assert.Equal(0, FT_Get_Kerning(_face, left, right, UnfittedKerning, vector));
        return vector[0] / 64.0;
    }

    public void Dispose() => Assert.Equal(0, FT_Done_FreeType(_library));

    [DllImport(Library)]
    private static extern int FT_Init_FreeType(out nint library);

    [DllImport(Library)]
    private static extern int FT_Done_FreeType(nint library);

    [DllImport(Library)]
    private static extern int FT_New_Face(nint library, byte[] path, long index, out nint face);

    [DllImport(Library)]
    private static extern int FT_Set_Pixel_Sizes(nint face, int width, int height);

    [DllImport(Library)]
    private static extern int FT_Load_Char(nint face, long character, int flags);

    [DllImport(Library)]
    private static extern int FT_Get_Char_Index(nint face, long character);

    [DllImport(Library)]
    private static extern int FT_Get_Kerning(nint face, int first, int second, int mode, [Out] long[] vector);
}
