using NfDisplayDrivers.Models;

namespace NfDisplayDrivers.Simulator;

/// <summary>
/// A finger on the first display's glass, which a program feels through a model of the XPT2046. Its places are pixels of the
/// picture that <c>Look</c> gives. Outside the picture it touches nothing.
/// </summary>
public sealed class VirtualFinger
{
    /// <summary>Long enough for a loop that polls, and for the usual debounce times.</summary>
    internal static readonly TimeSpan TapTime = TimeSpan.FromMilliseconds(150);

    /// <summary>A drag rests for this long at each end, so that a loop that polls sees both.</summary>
    internal static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(80);

    private readonly TouchGlass _glass;
    private readonly VirtualClock _clock;
    private readonly List<Stroke> _planned = [];
    private Stroke? _held;

    internal VirtualFinger(TouchGlass glass, VirtualClock clock) => (_glass, _clock) = (glass, clock);

    /// <summary>Raised with each time at which the finger is going to come down or lift.</summary>
    internal event Action<TimeSpan>? Planned;

    /// <summary>How hard it presses: 1 is an ordinary press, and 0.3 a light one. It has to be above 0.</summary>
    public double Pressure
    {
        get;
        set
        {
            field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "Pressure has to be above 0.");
            _glass.Follow();
        }
    } = 1;

    /// <summary>
    /// How far the chip's readings may be off, from 0 to 4095; one in 50 is off by up to ten times as much. The errors are the
    /// same on every run.
    /// </summary>
    public int Noise
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)value, 4095u, nameof(Noise));
            field = value;
            _glass.Follow();
        }
    }

    /// <summary>The time constant with which a reading settles after the chip has switched channels; zero for at once.</summary>
    public TimeSpan Settling
    {
        get;
        set
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(Settling));
            field = value;
            _glass.Follow();
        }
    }

    /// <summary>The rotation in which places are given, as for <c>Look(rotation)</c>; null for that of <c>Look()</c>.</summary>
    public Rotation? Rotation { get; set; }

    /// <summary>Whether it has come down so far.</summary>
    internal bool WasUsed { get => field || _planned.Exists(stroke => stroke.Start <= _clock.Now); private set; }

    /// <summary>The first place at which it came down beside the picture.</summary>
    internal (int X, int Y)? Miss { get; private set; }

    /// <summary>Puts the finger down, or moves it, and holds it there.</summary>
    public void Press(int x, int y)
    {
        _held = new Stroke(x, y, x, y, _clock.Now, TimeSpan.MaxValue) { Rotation = Rotation ?? _glass.Module?.Rotation };
        WasUsed = true;
        _glass.Follow();
    }

    /// <summary>Ends a <see cref="Press"/>.</summary>
    public void Lift()
    {
        _held = null;
        _glass.Follow();
    }

    /// <summary>Plans a tap of 150 ms, which starts when a span of virtual time from now has passed.</summary>
    public void Tap(int x, int y, TimeSpan after = default) => Drag(x, y, x, y, TapTime, after);

    /// <summary>Plans a straight drag, which rests briefly at both ends. With both in one place it is a long press.</summary>
    /// <param name="x">Where the finger comes down.</param>
    /// <param name="y">The same, downwards.</param>
    /// <param name="toX">Where it lifts.</param>
    /// <param name="toY">The same, downwards.</param>
    /// <param name="duration">How long it is down.</param>
    /// <param name="after">The virtual time from now until it comes down.</param>
    public void Drag(int x, int y, int toX, int toY, TimeSpan duration, TimeSpan after = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(duration, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(after, TimeSpan.Zero);
        Stroke stroke = new(x, y, toX, toY, _clock.Now + after, _clock.Now + after + duration);
        _planned.Add(stroke);
        Planned?.Invoke(stroke.Start);
        Planned?.Invoke(stroke.End);
    }

    /// <summary>Gives the glass other readings than its board's usual ones, to try a calibration.</summary>
    /// <param name="left">What the X channel reads at the picture's left edge in rotation 0, from 0 to 4095.</param>
    /// <param name="right">The same at the right edge.</param>
    /// <param name="top">What the Y channel reads at the top edge.</param>
    /// <param name="bottom">The same at the bottom edge.</param>
    /// <param name="swapsAxes">Whether the Y channel reads across instead, and the X channel down.</param>
    public void SetEdgeReadings(int left, int right, int top, int bottom, bool swapsAxes = false)
    {
        _glass.Plates = (uint)(left | right | top | bottom) < TouchPlates.FullScale
            ? new TouchPlates(left, right, top, bottom) { SwapsAxes = swapsAxes }
            : throw new ArgumentOutOfRangeException(null, "Each reading has to be from 0 to 4095.");
        _glass.Follow();
    }

    /// <summary>Where it is on the glass at this moment; null if it is not.</summary>
    internal Contact? Feel()
    {
        TimeSpan now = _clock.Now;
        if ((_held ?? _planned.FindLast(each => each.Start <= now && now < each.End)) is not { } stroke
            || _glass.Module is not { Model.Glass: var glass } module)
        {
            return null;
        }

        // A finger stays where it is when the picture turns under it.
        int degrees = (int)(stroke.Rotation ??= Rotation ?? module.Rotation);
        (int width, int height) = degrees % 180 == 0 ? (glass.Width, glass.Height) : (glass.Height, glass.Width);
        if ((uint)stroke.X >= width || (uint)stroke.Y >= height)
        {
            Miss ??= (stroke.X, stroke.Y);
        }

        double along = stroke.ShareDoneAt(now);
        double across = (double.Lerp(stroke.X, stroke.ToX, along) + 0.5) / width;
        double down = (double.Lerp(stroke.Y, stroke.ToY, along) + 0.5) / height;
        return across is < 0 or > 1 || down is < 0 or > 1 ? null : degrees switch
        {
            0 => new Contact(across, down, Pressure),
            90 => new Contact(1 - down, across, Pressure),
            180 => new Contact(1 - across, 1 - down, Pressure),
            _ => new Contact(down, 1 - across, Pressure),
        };
    }

    private sealed record Stroke(int X, int Y, int ToX, int ToY, TimeSpan Start, TimeSpan End)
    {
        public Rotation? Rotation { get; set; }

        public double ShareDoneAt(TimeSpan time)
        {
            TimeSpan rest = (End - Start) / 3 < Rest ? (End - Start) / 3 : Rest;
            return Math.Clamp((time - Start - rest) / (End - Start - rest - rest), 0, 1);
        }
    }
}
