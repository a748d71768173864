namespace NfDisplayDrivers.Models;

/// <summary>The XPT2046's analogue half: its drivers, its multiplexer and its converter (tables 4 and 5).</summary>
/// <param name="plates">The touch screen on its pins.</param>
/// <param name="press">What presses on it at this moment, if anything.</param>
internal sealed class TouchConverter(TouchPlates plates, Func<Contact?> press)
{
    // "PENIRQ Output": the most that pulls the pin low against its pull-up.
    private const double MostInterruptOhms = 21_000;

    // Inferred: modules tie VREF to their 3.3 V, and VBAT and AUX to ground. The diodes are at 25 degrees.
    private const double ReferenceVolts = 3.3;
    private const double Temperature0Volts = 0.600;
    private const double Temperature1Volts = 0.716;

    // Inferred: a single-ended reading also spans the two drivers, of about 5 ohms each.
    private const double SingleEndedGain = 0.97;

    private const int SpikeOneIn = 50;
    private const int SpikeSize = 10;

    private readonly Random _random = new(2046);
    private (TouchChannel Drivers, long Since)? _driven;

    public TouchPlates Plates { get; set; } = plates;

    /// <summary>How far a reading may be off, in steps of 12 bits. One in 50 is off by up to ten times as much.</summary>
    public int Noise { get; set; }

    /// <summary>The time constant with which the plates follow their drivers ("Touch Screen Settling").</summary>
    public TimeSpan Settling { get; set; }

    public bool PullsInterruptLow => press() is { } contact && Plates.InterruptOhms(contact) < MostInterruptOhms;

    /// <summary>Switches the channel's drivers on, unless they are, and gives its reading in 12 bits.</summary>
    public int Convert(ControlByte control, long now, double acquisitionNanoseconds)
    {
        TouchChannel drivers = control.Channel == TouchChannel.Z2 ? TouchChannel.Z1 : control.Channel;
        long since = _driven?.Drivers == drivers ? _driven.Value.Since : now;
        _driven = (drivers, since);
        double level = LevelOf(control.Channel, press());
        if (control.ReadsPlates && Settling > TimeSpan.Zero)
        {
            // Inferred: an input starts from where an untouched screen leaves it.
            double unsettled = Math.Exp(-(now - since + acquisitionNanoseconds) / Settling.TotalNanoseconds);
            level = double.Lerp(level, LevelOf(control.Channel, null), unsettled);
        }

        level = !control.IsSingleEnded ? (control.ReadsPlates ? level : 0)
            : control.ReadsPlates ? 0.5 + ((level - 0.5) * SingleEndedGain)
            : level;
        int reach = Noise * (_random.Next(SpikeOneIn) == 0 ? SpikeSize : 1);
        return Math.Clamp((int)(level * TouchPlates.FullScale) + _random.Next(-reach, reach + 1), 0, TouchPlates.FullScale - 1);
    }

    public void SwitchDriversOff() => _driven = null;

    // Untouched, X and Y float. That they read 0 and full scale is from GBATEK's notes on the TSC2046.
    private double LevelOf(TouchChannel channel, Contact? contact) => (channel, contact) switch
    {
        (TouchChannel.X, { } at) => Plates.X(at),
        (TouchChannel.Y, { } at) => Plates.Y(at),
        (TouchChannel.Z1, { } at) => Plates.Z1(at),
        (TouchChannel.Z2, { } at) => Plates.Z2(at),
        (TouchChannel.Y or TouchChannel.Z2, null) => 1,
        (TouchChannel.Temperature0, _) => Temperature0Volts / ReferenceVolts,
        (TouchChannel.Temperature1, _) => Temperature1Volts / ReferenceVolts,
        _ => 0,
    };
}
