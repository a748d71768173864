using System.Globalization;
using NfDisplayDrivers.Models;

namespace Models.Tests;

/// <summary>Scripts for the SSD1783 and PT6891 models.</summary>
internal static class RegisterChipScript
{
    /// <summary>
    /// Plays steps separated by semicolons: an opcode and its data in hex, where "xx*N" repeats a byte; "data" and bytes
    /// alone; "wait" and microseconds; "low" or "high" for the reset pin.
    /// </summary>
    public static T Play<T>(this T chip, string script)
        where T : RegisterChipModel
    {
        foreach (string step in script.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            string[] words = step.Split(' ');
            if (words[0] == "wait")
            {
                chip.Clock.AdvanceNanoseconds(1000 * long.Parse(words[1], CultureInfo.InvariantCulture));
            }
            else if (words[0] is "low" or "high")
            {
                chip.SetResetPin(words[0] == "high");
            }
            else
            {
                Send(chip, words);
            }
        }

        return chip;
    }

    public static void AssertClean(this RegisterChipModel chip)
    {
        Assert.Empty(chip.Violations);
        Assert.Empty(chip.Cautions);
    }

    public static void AssertViolation(this RegisterChipModel chip, string text) =>
        Assert.Contains(text, Assert.Single(chip.Violations).Message, StringComparison.Ordinal);

    public static void AssertOnlyCaution(this RegisterChipModel chip, string text)
    {
        Assert.Empty(chip.Violations);
        Assert.Contains(chip.Cautions, caution => caution.Message.Contains(text, StringComparison.Ordinal));
    }

    /// <summary>Seeded random commands and parameters: a bad capture must bring findings, never an exception.</summary>
    public static void AssertSurvivesNoise(this RegisterChipModel chip)
    {
        var random = new Random(1);
        byte[] opcodes = [.. chip.Commands.Keys];
        for (int i = 1; i <= 30_000; i++)
        {
            chip.ReceiveCommand(opcodes[random.Next(opcodes.Length)]);
            int limit = 1 << random.Next(1, 9);
            for (int left = random.Next(10); left > 0; left--)
            {
                chip.ReceiveData((byte)random.Next(limit));
            }

            chip.NextReplyBit();
            chip.Play("wait 20000");
            if (i % 200 == 0)
            {
                Assert.Equal(chip.Glass.Width, chip.Render().Width);
                Assert.NotEqual("", chip.WhyDark());
            }
        }

        Assert.NotEmpty(chip.Violations);
    }

    private static void Send(RegisterChipModel chip, string[] words)
    {
        if (words[0] != "data")
        {
            chip.ReceiveCommand(Convert.ToByte(words[0], 16));
        }

        foreach (string word in words[1..])
        {
            for (int left = word.Length > 2 ? int.Parse(word[3..], CultureInfo.InvariantCulture) : 1; left > 0; left--)
            {
                chip.ReceiveData(Convert.ToByte(word[..2], 16));
            }
        }
    }
}
