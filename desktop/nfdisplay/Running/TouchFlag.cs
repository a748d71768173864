using System.Globalization;
using System.Text.RegularExpressions;

namespace NfDisplayDrivers.Tool;

/// <summary>One --touch: a tap, a long press or a drag.</summary>
internal sealed partial record TouchFlag(int X, int Y, int ToX, int ToY, TimeSpan Down, TimeSpan Up)
{
    private static readonly TimeSpan UsualDrag = TimeSpan.FromMilliseconds(500);

    public static TouchFlag Parse(string text)
    {
        Match match = Form().Match(text.Replace(" ", ""));
        int[] Numbers(string name) =>
            [.. match.Groups[name].Captures.Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture))];
        (int[] xs, int[] ys) = (Numbers("x"), Numbers("y"));
        return match.Success
            && RunSetup.ParseSpan(match.Groups["times"].Value, xs.Length > 1 ? UsualDrag : RunSetup.Tap) is var (down, up)
            ? new TouchFlag(xs[0], ys[0], xs[^1], ys[^1], down, up)
            : throw new BadInputException(
                "--touch takes a pixel and a time in seconds, as in 120,80@1.5, 120,80@1.5-3 or the drag 20,80-200,80@1.5-3, "
                + $"not {BadInputException.Quote(text)}");
    }

    /// <summary>The value of --touch-chip.</summary>
    public static (int ChipSelect, int Interrupt) ParseChip(string text) =>
        text.Split(',').Select(pin => byte.TryParse(pin, CultureInfo.InvariantCulture, out byte number) ? number : -1).ToArray()
            is [>= 0 and var chipSelect, .. ([] or [>= 0]) and var rest]
            ? (chipSelect, rest is [var interrupt] ? interrupt : Wiring.NoPin)
            : throw new BadInputException(
                "--touch-chip takes the CS pin and perhaps the interrupt pin, as in 21 or 21,27, "
                + $"not {BadInputException.Quote(text)}");

    [GeneratedRegex(@"\A(?<x>[0-9]{1,4}),(?<y>[0-9]{1,4})([-:](?<x>[0-9]{1,4}),(?<y>[0-9]{1,4}))?@(?<times>.+)\z")]
    private static partial Regex Form();
}
