namespace NfDisplayDrivers.Models;

// From RAM to the glass: COM order, duty, partial display, scrolling and colour arrangement.
internal sealed partial class Ssd1783Model
{
    private const int ComLines = 160;
    private const int BlockRows = 4;
    private const int LastBlock = 41;

    /// <summary>The RAM row at the top of the scrolling area.</summary>
    public int ScrollStartRow => (Stored(Op.ScrollStart)[0] & 0x3F) * BlockRows;

    public override bool ExchangesRedAndBlue => IsBgr(0, 0) != Glass.Bgr;

    public override bool ShowsNegative => IsInverse != Glass.Inverted;

    private bool HasScrollArea => (Stored(Op.ScrollArea)[1] & 0x3F) != 0;

    public override Picture Render()
    {
        var picture = new Picture(Glass.Width, Glass.Height);
        if (WhyOff() is not null)
        {
            return picture;
        }

        int negative = ShowsNegative ? White : 0;
        for (int y = 0; y < Glass.Height; y++)
        {
            if (PageShownOn(Glass.Y + y) is not int page)
            {
                continue;
            }

            for (int x = 0; x < Glass.Width; x++)
            {
                int column = Glass.X + (Glass.Mirrored ? Glass.Width - 1 - x : x);
                int color = RamAt(column, page) ^ negative;
                picture[x, y] = IsBgr(column, page) == Glass.Bgr ? color : (color & 0xFF) << 16 | (color & 0xFF00) | color >> 16;
            }
        }

        return picture;
    }

    public override IEnumerable<bool> WrittenInView() =>
        Enumerable.Range(Glass.Y, Glass.Height).Select(PageShownOn).OfType<int>()
            .SelectMany(page => _ram.Skip((page * RamWidth) + Glass.X).Take(Glass.Width))
            .Select(pixel => (pixel & WrittenFlag) != 0);

    public override string? WhyOff() => this switch
    {
        { IsResetPinLow: true } => "held in reset: the reset pin is low",
        { IsAsleep: true } => "asleep: Exit Sleep Mode (94h) is needed",
        { IsOscillatorOn: false } => "oscillator off: Enable Oscillator (D1h) is needed",
        { IsPowerOn: false } => "no drive voltage: Set Power Control Register (20h) must set bits 0 and 1",
        { IsDisplayOn: false } => "display off: Display On (AFh) is needed",
        _ => null,
    };

    /// <summary>Table 11: bit 0 exchanges red and blue everywhere, bit 1 in odd columns, bit 2 in odd pages.</summary>
    private bool IsBgr(int column, int page)
    {
        int pattern = Stored(Op.DataControl)[1];
        return ((pattern ^ ((pattern >> 1) & column) ^ ((pattern >> 2) & page)) & 1) != 0;
    }

    private int? PageShownOn(int rowPin)
    {
        int com = ComOn(rowPin);
        byte[] partial = Stored(Op.EnterPartial);
        return com >= ScannedRows || (IsPartial && (com < partial[0] || com > partial[1])) ? null : Scrolled(com);
    }

    /// <summary>BBh reverses each half of the ROW pins (Table 6); F1h deals the lines to the halves (Table 8).</summary>
    private int ComOn(int rowPin)
    {
        const int Half = ComLines / 2;
        (int side, int place) = Math.DivRem(rowPin, Half);
        if ((Stored(Op.ComDirection)[0] & (side == 0 ? 2 : 1)) != 0)
        {
            place = Half - 1 - place;
        }

        return Stored(Op.ComSequence)[0] switch
        {
            0xC0 => (side * Half) + place,
            0xD0 => place < 32 ? (side * 32) + place : 32 + (side * 48) + place,
            0xE0 => (2 * place) + 1 - side,
            _ => (2 * place) + side,
        };
    }

    /// <summary>Section 11.7: the ring takes in the hidden rows, and a fixed bottom band comes from the end of RAM.</summary>
    private int Scrolled(int com)
    {
        byte[] area = Stored(Op.ScrollArea);
        int ringStart = (area[0] & 0x3F) * BlockRows;
        int ringEnd = ((area[1] & 0x3F) + 1) * BlockRows;
        int bottomBand = ((area[2] & 0x3F) + 1) * BlockRows;
        if (!HasScrollArea || com < ringStart)
        {
            return com;
        }

        return com < bottomBand
            ? ringStart + ((ScrollStartRow + com - (2 * ringStart)) % (ringEnd - ringStart))
            : (ringEnd + com - bottomBand) % RamHeight;
    }

    private string? CheckScrollArea(ReadOnlySpan<byte> p)
    {
        (int top, int bottom, int count, int mode) = (p[0] & 0x3F, p[1] & 0x3F, p[2] & 0x3F, p[3] & 3);
        bool hasTopBand = (mode & 1) == 0;
        bool hasBottomBand = mode < 2;
        if ((top, bottom, count, mode) is (0, 0, 0, 3))
        {
            // The values after reset.
            return null;
        }

        if (top >= bottom || bottom > LastBlock || count < top || count > bottom)
        {
            return "need top < bottom <= 41 and top <= count <= bottom";
        }

        if ((!hasTopBand && top != 0) || (!hasBottomBand && (bottom != LastBlock || count != LastBlock)))
        {
            return "a mode without a top band needs top = 0; one without a bottom band needs bottom = count = 41";
        }

        if (hasBottomBand && (count + 1 + LastBlock - bottom) * BlockRows != ScannedRows)
        {
            Caution("11.7", "the fixed and scrolling areas do not add up to the duty");
        }

        return null;
    }

    private string? CheckScrollStart(int block)
    {
        (int top, int bottom) = (Stored(Op.ScrollArea)[0] & 0x3F, Stored(Op.ScrollArea)[1] & 0x3F);
        if (block < top || block > bottom)
        {
            return HasScrollArea ? $"the start must be in the scroll area, blocks {top} to {bottom}" : "AAh must come first";
        }

        if (HasScrollArea && block == bottom)
        {
            Caution("11.8", "a full turn of the ring starts once at its last block, but the text asks for start < end");
        }

        return null;
    }
}
