using NfDisplayDrivers.Runner;

namespace NfDisplayDrivers.Tool;

/// <summary>What might surprise somebody about a run, though nothing has failed.</summary>
internal static class RunNotes
{
    private const int MostListed = 8;

    /// <summary>What could crash the board, in code that has not run here.</summary>
    public static IEnumerable<string> Risks(Machine machine) => machine.Board.Dma.RisksWith(machine.Program.Deployment.Has);

    public static IEnumerable<string> Of(Machine machine)
    {
        if (machine.EndedAt is { } end)
        {
            yield return $"Main and its threads had all returned at {end.TotalSeconds:0.000} s. That ends a program, with its "
                + "timers and pin events; Thread.Sleep(Timeout.Infinite) would keep it alive.";
        }

        if (machine.Screens.All.Count == 0 && machine.Failure is null)
        {
            yield return "The program has not opened a display.";
        }

        if (machine.Screens.All.Any(screen => screen.HadPaintersAtOnce && screen.Simulation.Model.ViolationCount > 0))
        {
            yield return "Two threads drew on one display at once, which breaks rules unless both take the same lock. "
                + "A timer's or a pin's callback runs on a thread of its own.";
        }

        if (machine.Board.Kind == BoardKind.AnyEsp32
            && machine.Board.Pins.Refused.Exists(pin => pin >= BoardKind.AnyEsp32.PinCount))
        {
            yield return "No ESP32 has a pin of so high a number. If the program is for an STM32, add --board stm32.";
        }

        foreach ((string place, SortedSet<int> lacking) in machine.Screens.MissingCharacters.ByPlace.Take(MostListed))
        {
            string more = lacking.Count > MostListed ? $" and {lacking.Count - MostListed} more" : "";
            yield return $"{place}: the font lacks {string.Join(", ", lacking.Take(MostListed).Select(Named))}{more}, and shows "
                + "its fallback glyph instead. nfdisplay font makes a font with the characters that you name.";
        }

        if (machine.Touch.Finger.Miss is var (x, y))
        {
            yield return $"The touch at {x},{y} was outside the picture.";
        }
        else if (machine.Touch is { Finger.WasUsed: true, WasRead: false })
        {
            yield return "The glass was touched, but the program read no position from an XPT2046. If it has one on pins of its "
                + "own, name them with --touch-chip CS,IRQ.";
        }

        foreach (int pin in machine.Buttons.Unnoticed)
        {
            yield return $"Pin {pin} was pressed, but the program did not have it open as an input.";
        }
    }

    private static string Named(int character) => char.IsSurrogate((char)character)
        ? "a character beyond U+FFFF"
        : $"'{Terminal.OneLine($"{(char)character}")}' (U+{character:X4})";
}
