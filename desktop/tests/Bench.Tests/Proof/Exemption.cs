using System.IO.Enumeration;

namespace Bench.Tests;

/// <summary>Code that drawing can reach and that allocates. docs/performance.md lists when.</summary>
/// <param name="When">When it runs, and why it has to allocate.</param>
/// <param name="Places">Classes, methods, or calls as "caller > callee". A * stands for any characters.</param>
internal sealed record Exemption(string When, params string[] Places)
{
    public static IReadOnlyList<Exemption> All { get; } =
    [
        new(
            "The portable platform, which sends bytes.",
            "ByteSink", "FourWireBus", "FourWireBus.SendAddresses"),
        new(
            "Exact commands. A lone opcode, or the end of a 3-wire operation, is not a whole number of words.",
            "ExactCommandBus", "BytePacker.FlushExactly"),
        new(
            "Pixels given as bytes: `DrawPixelBytes`, and an RGB565 image from `FromReader`. "
                + "The framework makes a few objects for each transfer.",
            "DisplayBus.WriteManyBytes"),
        new(
            "A miss in the cache of images and fonts in flash, which makes one array; a reader may make more. "
                + "Setting the cache's size makes its table.",
            "Pieces.Miss", "FlashCache.MakeSlots"),
        new("The first time that an image is given a `ColorKey`, which sets aside its table of spans.", "Image.ReserveSpans"),
        new(
            "The first time that a style with a 1-bit font is made transparent or enlarged, which makes a table.",
            "GlyphRun.ReserveRuns"),
        new(
            "The first call after a transfer threw. It sets pins, reopens a closed device and sends settings again.",
            "Display.Recover", "FourWireBus.Settle", "ThreeWireBus.Settle", "SpiLink.UseClock", "SpiLink.EndFailedCall"),
        new(
            "The last byte of an odd number, on a 4-wire bus at a depth other than RGB565. A word would send a byte too many.",
            "FourWireBus.HalfWord"),
        new(
            "Scrolling a 4-wire SSD1783, also for a console. The command has one parameter byte, which cannot be padded.",
            "Ssd1783Scroller.WriteStart > DisplayBus.Send"),
        new(
            "The SSD1783's `Engine` calls, whose set-up commands have odd lengths. Ordinary fills use the engine without them.",
            "Ssd1783.Engine*"),
        new(
            "Reading an XPT2046 on the portable platform, or while it is touched on an ESP32 bus shared with the display.",
            "TouchPort.ExchangeBytes", "TouchPort.BorrowBus", "TouchPort.OpenAndTransfer"),
        new("A QR code's text that holds a character beyond U+FFFF, which only a copy of the string gives.",
            "Utf8.WithSurrogates"),
    ];

    public static bool Covers(string place, string name) =>
        place.Contains('>') == name.Contains('>') && FileSystemName.MatchesSimpleExpression(place, name, ignoreCase: false);
}
