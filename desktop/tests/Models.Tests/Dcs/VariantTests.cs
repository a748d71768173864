using NfDisplayDrivers.Models;

namespace Models.Tests.Dcs;

/// <summary>Chips that look like another one, given what working drivers send them.</summary>
public class VariantTests
{
    private const string Gamma = "0102030405060708090A0B0C0D0E0F";

    [Fact]
    public void TheIli9342ETakesItsOwnTable()
    {
        DcsModel chip = Ili9342E().Send($"DD 01, D5 00, B1 22, C8 38, CB 1C, C9 1A, CA 1A, B7 5A411119, E4 {Gamma}, E5 {Gamma}")
            .Send("38, 29, 11, 120ms, 21, 3A 55, 36 08, 2C F800 001F");

        Assert.Equal([0xFF0000, 0x0000FF], chip.TopRow(2));
        Assert.Empty(chip.Verdict());
    }

    [Theory]
    [InlineData("C8 FF9342", "locked until SETEXTC (DDh)")]
    [InlineData("DD 01, C8 FF9342", "sets VCOM")]
    [InlineData("DD 01, C0 1212", "C0h is not a command")]
    [InlineData("DD 01, reset, 120ms, CB 1C", "locked until SETEXTC (DDh)")]
    public void TheIli9342ERefusesTheTableOfTheC(string traffic, string words) =>
        Assert.Contains(words, Ili9342E().Send(traffic).Verdict()[0].Message);

    [Theory]
    [InlineData("00", 0)]
    [InlineData("C0", 127)]
    public void TheInsetGc9107StartsAtTheSameAddressEitherWayUp(string addressing, int corner)
    {
        DcsModel chip = Host.Started(Host.Gc9107, _ => new Glass(128, 128, 132, 130) { X = 2, Y = 1 })
            .Send($"FE, EF, F4 0000FF, BA FFFF, 36 {addressing}, 2A 0002 0002, 2B 0001 0001, 2C F800");

        Assert.Equal(0xFF0000, chip.Render()[corner, corner]);
        Assert.Empty(chip.Verdict());
    }

    private static DcsModel Ili9342E() =>
        new Ili9342EModel(new(320, 240, 320, 240) { Bgr = true, Inverted = true }, new VirtualClock()).Send("reset, 120ms");
}
