namespace NfDisplayDrivers.Models;

// Lines, frames and gamma pulses (9.9). Oscillator trimming has no stated scale, so it is stored and has no effect.
internal sealed partial class Pt6891Model
{
    private const double OscillatorHz = 3_000_000;
    private const double SlowestOscillatorHz = 2_700_000;
    private const int ClocksPerPeriodUnit = 4;

    private readonly Dictionary<byte, byte[]> _gamma = [];
    private byte? _stagedGamma;
    private double _framesCounted;
    private long _countedAt;
    private long _scanEndsAt;

    /// <summary>PWM clocks in a line.</summary>
    public int LineClocks => Stored(Op.LineWidth)[0] + ((Stored(Op.LineWidth)[1] & 1) << 8) + 65;

    public int ClockDivider => 1 << _settings[Op.Divider];

    /// <summary>With the oscillator at its typical 3 MHz.</summary>
    public double FrameRateHz => OscillatorHz / (ClockDivider * LineClocks * LinesPerFrame);

    /// <summary>Blank, black, pre-charge and the longest gamma pulse fit in a line. That they must add up is inferred.</summary>
    public bool PulsesFitLine
    {
        get
        {
            int periods = Stored(Op.BlankPeriod)[0];
            int overhead = ClocksPerPeriodUnit * ((periods & 0x1F) + (periods >> 5) + (Field(Op.PrechargePeriod) & 0x0F));
            int top = _gamma.Where(table => LinesPerRow == 3 || table.Key == Op.RedGamma)
                .Max(table => table.Value[GammaLength - 1]);
            return overhead + top + 1 <= LineClocks;
        }
    }

    /// <summary>INT: high for the first line of each frame, if enabled (6.4).</summary>
    public override bool SignalLevel => _settings[Op.FramePulse] != 0 && IsScanning && LineInFrame == 0;

    private int GammaLength => BitsPerPixel == 1 ? 2 : 63;

    private int ScannedLines => ScannedRows * LinesPerRow;

    private int LinesPerFrame => ScannedLines + _settings[Op.DummyScan];

    private bool IsScanning => _settings[Op.Display] != 0 || Clock.Nanoseconds < _scanEndsAt;

    /// <summary>Frames scanned since reset, with the fraction of the current one. Display Off (58h) stops the count.</summary>
    private double Frames =>
        _framesCounted + (_settings[Op.Display] == 0 ? 0 : (Clock.Nanoseconds - _countedAt) * FrameRateHz / 1e9);

    private int LineInFrame => (int)(Frames % 1 * LinesPerFrame);

    /// <summary>When a "next frame" setting is sure to be in force. With no scan that is the next line (section 5).</summary>
    private long NextFrameAtLatest
    {
        get
        {
            int clocks = (_settings[Op.Display] == 0 ? 1 : LinesPerFrame) * LineClocks * ClockDivider;
            return Math.Max(_scanEndsAt, Clock.Nanoseconds + (long)(1e9 * clocks / SlowestOscillatorHz));
        }
    }

    /// <summary>The table in force for 28h, 29h or 2Ah, levels 1 to 63. Register gives the one last received.</summary>
    public byte[] Gamma(byte opcode) => [.. _gamma[opcode]];

    private static byte[] LinearGamma() => [.. Enumerable.Range(1, 63).Select(level => (byte)level)];

    private static bool IsGammaTable(byte opcode) => opcode is Op.GreenGamma or Op.BlueGamma or Op.RedGamma;

    /// <summary>Banks the frames so far, before a command can change their rate.</summary>
    private void CountFrames()
    {
        _framesCounted = Frames;
        _countedAt = Clock.Nanoseconds;
    }

    private void ResetGamma()
    {
        _stagedGamma = null;
        foreach (byte opcode in new[] { Op.GreenGamma, Op.BlueGamma, Op.RedGamma })
        {
            _gamma[opcode] = LinearGamma();
        }
    }

    // Section 6.8 lists levels 1 to 63. The maker's own start-up and the one public driver send 64, from level 0.
    private void StageGamma(byte opcode)
    {
        if (BitsPerPixel > 1 && Stored(opcode).Length == GammaLength)
        {
            Report(
                "6.8",
                "a gamma table has 63 bytes; the maker sends 64, from 00h, and a chip that counts on 64 drops a short table",
                "the datasheet asks for 63");
        }

        if (_stagedGamma is not null && _stagedGamma != opcode)
        {
            Caution("6.8", "a gamma table was followed by another without 2Bh; the chip may hold only one waiting");
        }

        _stagedGamma = opcode;
    }

    private void UpdateGamma()
    {
        if (_stagedGamma is byte opcode)
        {
            Stored(opcode).TakeLast(_gamma[opcode].Length).ToArray().CopyTo(_gamma[opcode], 0);
            _stagedGamma = null;
        }
    }

    private void CheckPulses()
    {
        if (IsDisplayOn && !PulsesFitLine)
        {
            Caution("6.35", $"a line of {LineClocks} clocks is too short for blank, pre-charge and the longest gamma pulse");
        }

        if (IsDisplayOn && BitsPerPixel == 1 && _gamma[Op.RedGamma] is [1, 2, ..])
        {
            Caution("6.8", "1-bit mode is nearly dark with the default gamma table");
        }
    }
}
