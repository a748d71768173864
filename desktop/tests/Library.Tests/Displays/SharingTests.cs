using System.Device.Spi;

namespace Library.Tests;

public class SharingTests
{
    public static TheoryData<Platform, bool> PlatformsWithAndWithoutTheStaleLength =>
        [.. Glasses.Platforms.SelectMany(platform => new[] { (platform, true), (platform, false) })];

    [Theory]
    [MemberData(nameof(PlatformsWithAndWithoutTheStaleLength))]
    public void ACardOnTheSameBusCanBeReadBetweenCallsAndInsideAnImagesReader(Platform platform, bool staleLengths)
    {
        // Portable runs on the STM32 here, where another device's read would otherwise add stray clocks to every write.
        int bus = platform == Platform.Esp32 ? 1 : 5;
        var board =
            new Board(platform == Platform.Esp32 ? BoardKind.Esp32 : BoardKind.Stm32F7) { KeepsStaleLengths = staleLengths };
        var simulation =
            new Simulation(Panels.St7789_135x240(), new Wiring(platform, bus, 16) { ChipSelect = 5, Reset = 17 }, board);
        using Display display = simulation.Open();
        using var card = SpiDevice.Create(new SpiConnectionSettings(bus, 15) { ClockFrequency = 10_000_000 });
        var source = new TestImage(135, 60, 8, true, false, true, 5);
        ImageReader file = TestImage.ReaderOf(source.Bytes());
        void ReadCard() => card.TransferFullDuplex(new byte[] { 0x51, 0xF8, 0x01, 0x10 }, new byte[4]);
        Image image = Image.FromReader((position, buffer, count) =>
        {
            ReadCard();
            return file(position, buffer, count);
        });
        board.ResetCounters();

        Glasses.DrawProbe(display);
        ReadCard();
        display.DrawImage(0, 100, image);

        Canvas expected = Glasses.Drawn(135, 240, Glasses.DrawProbe);
        expected.DrawImage(0, 100, source.Open());
        simulation.AssertShows(expected);
        Assert.Equal(0, board.Counters.StrayBytes);
    }

    [Fact]
    public async Task ThreadsThatTakeOneLockCanShareADisplay()
    {
        Simulation simulation = Glasses.Wire(Panels.St7789_135x240());
        using Display display = simulation.Open();
        static void Stripe(Surface surface, int thread, int step) =>
            surface.DrawLine(thread * 30, step, (thread * 30) + 29, 239 - step, (ushort)((thread * 9000) + step));

        await Task.WhenAll(Enumerable.Range(0, 4).Select(thread => Task.Run(() =>
        {
            for (int step = 0; step < 240; step++)
            {
                lock (display)
                {
                    Stripe(display, thread, step);
                }

                Thread.Yield();
            }
        })));

        simulation.AssertShows(
            Glasses.Drawn(135, 240, canvas => PlainShapes.Box(0, 0, 4, 240).ToList().ForEach(p => Stripe(canvas, p.X, p.Y))));
    }
}
