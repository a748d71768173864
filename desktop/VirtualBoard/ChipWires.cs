namespace NfDisplayDrivers.Simulator;

/// <summary>Which of the board's pins a chip is wired to; -1 means no wire.</summary>
/// <param name="Bus">The SPI bus.</param>
/// <param name="ChipSelect">Without a wire, CS is tied low.</param>
/// <param name="DataCommand">Without a wire, the chip is strapped for 3-wire, 9-bit words.</param>
/// <param name="Reset">Without a wire, reset is tied high.</param>
/// <param name="Signal">The chip's output: TE, BUSY or INT.</param>
/// <param name="Replies">How the chip's replies reach MISO.</param>
internal sealed record ChipWires(
    int Bus, int ChipSelect = -1, int DataCommand = -1, int Reset = -1, int Signal = -1, ReplyPath Replies = ReplyPath.None)
{
    /// <summary>The pin that the chip's clock is wired to, on a board that can move it; -1 for wherever the bus has it.</summary>
    public int Clock { get; init; } = -1;

    /// <summary>The same for the chip's data input.</summary>
    public int Mosi { get; init; } = -1;
}

internal enum ReplyPath
{
    /// <summary>MISO is not wired to the chip, and reads high.</summary>
    None,

    /// <summary>The chip's own output pin is wired to MISO.</summary>
    SeparateOutput,

    /// <summary>The chip's one data pin is wired to MISO, and to MOSI through a resistor, so MISO also hears MOSI.</summary>
    SharedDataLine,
}
