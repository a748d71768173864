namespace NfDisplayDrivers.Models;

/// <summary>Turns the bytes after RAMWR into the 18-bit pixels of <see cref="FrameMemory"/>.</summary>
internal sealed class PixelUnpacker
{
    // A colour table has 32 reds, 64 greens and 32 blues; 12-bit pixels use the first 16 of each (ST7735R 9.18).
    private const int Greens = 32;
    private const int Blues = 96;

    private static readonly byte[] Linear12 = [.. Ramp(4, 32), .. Ramp(4, 64), .. Ramp(4, 32)];
    private static readonly byte[] Linear16 = [.. Ramp(5, 32), .. Ramp(6, 64), .. Ramp(5, 32)];

    private byte[] _table = Linear16;
    private bool _lowByteFirst;
    private int _wireBits;
    private int _bits;

    /// <summary>Bits received that do not make a pixel yet.</summary>
    public int PendingBits { get; private set; }

    /// <summary>The table that widens each channel by repeating its top bits.</summary>
    public static byte[] LinearTable(int bitsPerPixel) => bitsPerPixel == 12 ? Linear12 : Linear16;

    public void Start(int bitsPerPixel, byte[] table, bool lowByteFirst)
    {
        _wireBits = bitsPerPixel == 18 ? 24 : bitsPerPixel;
        (_table, _lowByteFirst, PendingBits) = (table, lowByteFirst, 0);
    }

    /// <summary>Takes a byte, and says whether it completed a pixel.</summary>
    public bool Take(byte value, out int pixel)
    {
        _bits = (_bits << 8) | value;
        PendingBits += 8;
        if (PendingBits < _wireBits)
        {
            pixel = 0;
            return false;
        }

        PendingBits -= _wireBits;
        int raw = _bits >> PendingBits;
        pixel = FrameMemory.White & _wireBits switch
        {
            12 => LookUp((raw >> 8) & 15, (raw >> 4) & 15, raw & 15),
            16 => LookUp565(_lowByteFirst ? (raw << 8) | ((raw >> 8) & 0xFF) : raw),
            _ => raw >> 2,
        };
        return true;
    }

    private static IEnumerable<byte> Ramp(int bits, int entries) =>
        Enumerable.Range(0, entries).Select(level => (byte)(((level << bits) | level) >> ((2 * bits) - 6)));

    private int LookUp565(int raw) => LookUp((raw >> 11) & 31, (raw >> 5) & 63, raw & 31);

    private int LookUp(int red, int green, int blue) =>
        (_table[red] << 16) | (_table[Greens + green] << 8) | _table[Blues + blue];
}
