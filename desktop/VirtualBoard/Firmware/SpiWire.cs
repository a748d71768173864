using System.Device.Spi;
using System.Runtime.InteropServices;

namespace NfDisplayDrivers.Simulator;

/// <summary>A bus's clock and data lines: carries bytes to every chip on it, and lets their time pass.</summary>
internal sealed class SpiWire(Board board, SpiBus bus)
{
    private const long BitNanosecondsPerByte = 8_000_000_000;

    private SpiMode _mode;
    private bool _lsbFirst;
    private long _remainder;

    public int ClockHz { get; private set; }

    /// <summary>Counts down to an injected fault; null if none is due.</summary>
    public int? BytesBeforeFault { get; set; }

    public void Configure(int clockHz, SpiMode mode, bool lsbFirst)
    {
        (ClockHz, _mode, _lsbFirst, _remainder) = (clockHz, mode, lsbFirst, 0);
        foreach (AttachedChip chip in board.Chips)
        {
            if (chip.Hears(bus))
            {
                (chip.Port.ClockHz, chip.Port.Mode) = (clockHz, (int)mode);
            }
        }
    }

    /// <summary>
    /// Clocks <paramref name="count"/> bytes. <paramref name="filler"/> is sent past the end of <paramref name="source"/>,
    /// and replies past the end of <paramref name="sink"/> are dropped.
    /// </summary>
    public void Shift(int count, ReadOnlySpan<byte> source, byte filler, Span<byte> sink, bool swapPairs = false)
    {
        for (int i = 0; i < count; i++)
        {
            int index = swapPairs ? i ^ 1 : i;
            byte reply = InBitOrder(Exchange(InBitOrder(index < source.Length ? source[index] : filler)));
            if (index < sink.Length)
            {
                sink[index] = reply;
            }
        }
    }

    private byte InBitOrder(byte value)
    {
        if (!_lsbFirst)
        {
            return value;
        }

        int reversed = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            reversed = (reversed << 1) | ((value >> bit) & 1);
        }

        return (byte)reversed;
    }

    private byte Exchange(byte mosi)
    {
        if (BytesBeforeFault-- == 0)
        {
            throw new InjectedFaultException();
        }

        (long nanoseconds, _remainder) = Math.DivRem(BitNanosecondsPerByte + _remainder, ClockHz);
        board.Clock.AdvanceNanoseconds(nanoseconds);
        board.Counters.WireNanoseconds += nanoseconds;
        board.Counters.WireBytes++;

        byte miso = byte.MaxValue;
        foreach (AttachedChip chip in board.Chips)
        {
            if (chip.Hears(bus))
            {
                miso &= chip.Exchange(mosi);
            }
        }

        foreach (AttachedTouchChip chip in CollectionsMarshal.AsSpan(board.TouchChips))
        {
            miso &= chip.Exchange(bus, mosi, ClockHz, _mode);
        }

        return miso;
    }
}
