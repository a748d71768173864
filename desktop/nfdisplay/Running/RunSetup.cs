using System.Globalization;
using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>The program to run, and the board to run it on.</summary>
internal sealed record RunSetup(string[] Paths)
{
    public const int MostSeconds = 7 * 24 * 3600;

    public static readonly TimeSpan Tap = VirtualFinger.TapTime;

    public BoardKind? Board { get; init; }

    public int? BacklightPin { get; init; }

    public long? HeapLimit { get; init; }

    public (int Pin, TimeSpan Down, TimeSpan Up)[] Presses { get; init; } = [];

    public TouchFlag[] Touches { get; init; } = [];

    public (int ChipSelect, int Interrupt)? TouchChip { get; init; }

    public static TimeSpan? ParseSeconds(string text) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal seconds)
            && seconds <= MostSeconds
            ? TimeSpan.FromTicks((long)(seconds * TimeSpan.TicksPerSecond))
            : null;

    /// <summary>Reads FROM-TO, or a time alone for a span of the usual length. Null if it is neither.</summary>
    public static (TimeSpan Down, TimeSpan Up)? ParseSpan(string text, TimeSpan usual) =>
        text.Split('-', 2).Select(ParseSeconds).ToArray() is [{ } down, .. var rest]
            && (rest is [] ? down + usual : rest[0]) is { } up && up > down
            ? (down, up)
            : null;

    public static (int Pin, TimeSpan Down, TimeSpan Up) ParsePress(string text) =>
        text.Split('@') is [string number, string times] && byte.TryParse(number, CultureInfo.InvariantCulture, out byte pin)
            && ParseSpan(times, Tap) is var (down, up)
            ? (pin, down, up)
            : throw new BadInputException(
                $"--press takes a pin and a time in seconds, as in 0@1.5 or 0@1.5-3, not {BadInputException.Quote(text)}");

    public Machine PowerOn(BuiltProgram program)
    {
        Machine machine = new(program, Board);
        machine.Profile.ForgetsOldFrames = true;
        machine.Screens.BacklightPin = BacklightPin;
        machine.Heap.Limit = HeapLimit;
        foreach ((int pin, TimeSpan down, TimeSpan up) in Presses)
        {
            machine.Scheduler.At(down, () => machine.Buttons.Set(pin, pressed: true));
            machine.Scheduler.At(up, () => machine.Buttons.Set(pin, pressed: false));
        }

        foreach (TouchFlag touch in Touches)
        {
            machine.Touch.Finger.Drag(touch.X, touch.Y, touch.ToX, touch.ToY, touch.Up - touch.Down, touch.Down);
        }

        try
        {
            if (TouchChip is var (chipSelect, interrupt))
            {
                machine.Touch.AddChip(chipSelect, interrupt);
            }
        }
        catch (ArgumentException refusal)
        {
            machine.Dispose();
            throw new ProgramException("--touch-chip", refusal.Message);
        }

        return machine;
    }
}
