using System.Numerics;

namespace NfDisplayDrivers.Models;

// Serial reads. A one-byte reply follows its command at once; a longer one comes after one dummy clock.
internal abstract partial class DcsModel
{
    private IEnumerator<bool>? _reply;

    /// <summary>The clocks between RAMRD and its first pixel. The datasheets' drawings are lost and real chips differ.</summary>
    public int RamReadDummyClocks { get; init; }

    public override bool IsReplying => _reply is not null;

    /// <summary>The three bytes of RDDID.</summary>
    protected abstract byte[] Id { get; }

    /// <summary>Whether COLMOD must say 18 bits while the RAM is read.</summary>
    protected virtual bool ReadsNeed18Bits => true;

    /// <summary>Whether a pixel is read as two bytes of RGB565, and not as three.</summary>
    protected virtual bool ReadsRgb565 => false;

    /// <summary>The bits of COLMOD that the chip keeps.</summary>
    protected virtual int PixelFormatMask => 0x07;

    private int GammaCurve =>
        Commands.ContainsKey(Op.GammaCurve) ? BitOperations.TrailingZeroCount(Table[Op.GammaCurve][0]) & 3 : 0;

    private int Modes => Bit(IsIdle, 3) | Bit(IsPartial, 2) | Bit(!IsAsleep, 1) | Bit(!IsPartial, 0);

    private int AddressModeBits => Table[Op.AddressMode][0] & 0xFC;

    public override void Deselect() => _reply = null;

    public override bool NextReplyBit() => _reply is not null && _reply.MoveNext() && _reply.Current;

    protected static IEnumerable<bool> Reply(int dummyClocks, IEnumerable<byte> bytes) =>
        Enumerable.Repeat(false, dummyClocks).Concat(bytes.SelectMany(BitsOf));

    protected static IEnumerable<bool> Reply(int value) => BitsOf((byte)value);

    /// <summary>The bits that the chip sends back; null if the command is not a read.</summary>
    protected virtual IEnumerable<bool>? ReplyTo(DcsCommand command) => command.Opcode switch
    {
        Op.ReadId => Reply(1, Id),
        Op.ReadId1 or Op.ReadId2 or Op.ReadId3 => Reply(Id[command.Opcode - Op.ReadId1]),
        Op.ReadStatus => Reply(1, Status()),
        Op.ReadPowerMode => Reply(Bit(!IsAsleep, 7) | (Modes << 3) | Bit(IsDisplayOn, 2)),
        Op.ReadAddressMode => Reply(AddressModeBits),
        Op.ReadPixelFormat => Reply(Table[Op.PixelFormat][0] & PixelFormatMask),
        Op.ReadImageMode => Reply(Bit(IsScrolling, 7) | Bit(IsInverted, 5) | GammaCurve),
        Op.ReadSignalMode => Reply(Bit(IsTearingOn, 7) | Bit(PulsesEachLine, 6)),
        Op.ReadRam or Op.ContinueRead => StartRead(command),
        Op.ReadSelfTest => Reply(0),
        Op.ReadScanLine => Reply(1, CommandTable.Words(IsAsleep ? 0 : ScanLine)),

        // Each of these reads back the register one opcode below it.
        0x52 or 0x54 or 0x56 or 0x5F => Reply(Table[(byte)(command.Opcode - 1)][0]),
        _ => null,
    };

    private static int Bit(bool set, int position) => set ? 1 << position : 0;

    private static IEnumerable<bool> BitsOf(byte value)
    {
        for (int mask = 0x80; mask != 0; mask >>= 1)
        {
            yield return (value & mask) != 0;
        }
    }

    // The scrolling bit, ST15, is marked as unused in the datasheets.
    private byte[] Status() =>
    [
        (byte)(Bit(!IsAsleep, 7) | (AddressModeBits >> 1)),
        (byte)(((Table[Op.PixelFormat][0] & 7) << 4) | Modes),
        (byte)(Bit(IsInverted, 5) | Bit(IsDisplayOn, 2) | Bit(IsTearingOn, 1)),
        (byte)((GammaCurve << 6) | Bit(PulsesEachLine, 5)),
    ];

    private IEnumerable<bool> StartRead(DcsCommand command)
    {
        if (ReadsNeed18Bits && command.Opcode == Op.ReadRam && (Table[Op.PixelFormat][0] & 7) != 6)
        {
            Fault(command.Section, $"{command} needs COLMOD set to 18 bits (66h)", "LovyanGFX and TFT_eSPI read at 16");
        }

        return PlaceCounter(command, Op.ReadRam) ? Reply(RamReadDummyClocks, RamBytes()) : [];
    }

    private IEnumerable<byte> RamBytes()
    {
        while (true)
        {
            int pixel = _memory.Current << 2;
            if (ReadsRgb565)
            {
                pixel = ((pixel >> 8) & 0xF800) | ((pixel >> 5) & 0x07E0) | ((pixel >> 3) & 0x001F);
            }
            else
            {
                yield return (byte)(pixel >> 16);
            }

            yield return (byte)(pixel >> 8);
            _memory.Advance();
            yield return (byte)pixel;
        }
    }
}
