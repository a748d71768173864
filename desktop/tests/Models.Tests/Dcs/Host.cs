using NfDisplayDrivers.Models;

namespace Models.Tests.Dcs;

/// <summary>Drives a DCS model with traffic written as text, and checks what it made of it.</summary>
internal static class Host
{
    public const string St7735 = "ST7735R";
    public const string St7735S = "ST7735S";
    public const string St7789 = "ST7789H2";
    public const string Gc9102 = "GC9102";
    public const string Gc9107 = "GC9107";
    public const string Gc9A01 = "GC9A01";
    public const string Ili9341 = "ILI9341";
    public const string Ili9342 = "ILI9342C";
    public const string St7796 = "ST7796S";

    public static DcsModel Powered(string chip, Func<Glass, Glass> wiring = null)
    {
        (int width, int height) = chip switch
        {
            St7789 or Ili9341 => (240, 320),
            Ili9342 => (320, 240),
            Gc9A01 => (240, 240),
            Gc9107 => (128, 160),
            St7796 => (320, 480),
            _ => (132, 162),
        };
        Glass glass = new(width, height, width, height);
        glass = wiring?.Invoke(glass) ?? glass;
        return chip switch
        {
            St7789 => new St7789Model(glass, new VirtualClock()),
            Gc9102 => new Gc9102Model(glass, new VirtualClock()),
            Gc9107 => new Gc9107Model(glass, new VirtualClock()),
            Gc9A01 => new Gc9A01Model(glass, new VirtualClock()),
            Ili9341 => new Ili9341Model(glass, new VirtualClock()),
            Ili9342 => new Ili9342Model(glass, new VirtualClock()),
            St7796 => new St7796Model(glass, new VirtualClock()),
            _ => new St7735Model(glass, new VirtualClock()) { IsSt7735S = chip == St7735S },
        };
    }

    /// <summary>Awake, showing, and set to 16-bit pixels.</summary>
    public static DcsModel Started(string chip, Func<Glass, Glass> wiring = null) =>
        Powered(chip, wiring).Send("reset, 120ms, 11, 120ms, 3A 55, 29");

    /// <summary>
    /// Steps between commas: "reset" pulses the pin, "5ms" waits, "2A 0000 0001" is a command and its data in hex,
    /// and "+ 00" is data alone.
    /// </summary>
    public static DcsModel Send(this DcsModel chip, string traffic)
    {
        foreach (string step in traffic.Split(", "))
        {
            if (step == "reset")
            {
                chip.PulseReset(microseconds: 10);
            }
            else if (step.EndsWith("ms", StringComparison.Ordinal))
            {
                chip.Clock.Advance(TimeSpan.FromMilliseconds(int.Parse(step[..^2], provider: null)));
            }
            else
            {
                chip.SendBytes(step);
            }
        }

        return chip;
    }

    public static void PulseReset(this DcsModel chip, int microseconds)
    {
        chip.SetResetPin(false);
        chip.Clock.Advance(TimeSpan.FromMicroseconds(microseconds));
        chip.SetResetPin(true);
    }

    /// <summary>Sends a read command and returns the reply in hex.</summary>
    public static string Read(this DcsModel chip, string command, int dummyClocks, int length)
    {
        chip.Send(command);
        Assert.True(chip.IsReplying);
        bool[] bits = [.. Enumerable.Range(0, dummyClocks + (8 * length)).Select(_ => chip.NextReplyBit())];
        chip.Deselect();
        Assert.False(chip.IsReplying);
        return string.Concat(
            bits.Skip(dummyClocks).Chunk(8).Select(octet => $"{octet.Aggregate(0, (sum, bit) => (2 * sum) + (bit ? 1 : 0)):X2}"));
    }

    public static string Hex(this DcsModel chip, byte opcode) => Convert.ToHexString(chip.Register(opcode));

    public static int[] TopRow(this DcsModel chip, int count)
    {
        Picture picture = chip.Render();
        return [.. Enumerable.Range(0, count).Select(x => picture[x, 0])];
    }

    /// <summary>The violations, with any that a reset could still have excused.</summary>
    public static IReadOnlyList<Finding> Verdict(this DcsModel chip)
    {
        chip.Render();
        return chip.Violations;
    }

    private static void SendBytes(this DcsModel chip, string step)
    {
        string[] words = step.Split(' ');
        if (words[0] != "+")
        {
            chip.ReceiveCommand(Convert.ToByte(words[0], 16));
        }

        foreach (byte value in Convert.FromHexString(string.Concat(words[1..])))
        {
            chip.ReceiveData(value);
        }
    }
}
