namespace Runner.Tests;

/// <summary>Pieces of a program that reads an XPT2046 with code of its own.</summary>
internal static class TouchProgram
{
    /// <summary>Opens the ESP32-2432S028's display as <c>display</c>, and routes bus 2 to its touch chip.</summary>
    public const string Sunton = """
        Display display = Esp32Board.Sunton2432S028().Open((pin, use) => Configuration.SetPinFunction(pin, (DeviceFunction)use));
        Configuration.SetPinFunction(25, DeviceFunction.SPI2_CLOCK); Configuration.SetPinFunction(32, DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(39, DeviceFunction.SPI2_MISO);
        """;

    /// <summary>Prints "down X Y" and "up X Y" in raw readings.</summary>
    public const string Poll = """
        for (int x = -1, y = 0; ; Thread.Sleep(20))
        {
            bool wasDown = x >= 0;
            if (Read(0xB0) > 20) { x = Read(0xD0); y = Read(0x90); if (!wasDown) Debug.WriteLine("down " + x + " " + y); }
            else if (wasDown) { Debug.WriteLine("up " + x + " " + y); x = -1; }
        }
        """;

    /// <summary>Opens the chip, and declares <c>int Read(byte control)</c>.</summary>
    public static string Chip(int bus = 2, int chipSelect = 33, int hz = 2_000_000) => $$"""
        var spi = new System.Device.Spi.SpiDevice(new({{bus}}, {{chipSelect}}) { ClockFrequency = {{hz}} });
        byte[] ask = new byte[3], answer = new byte[3];
        int Read(byte control) { ask[0] = control; spi.TransferFullDuplex(ask, answer); return answer[1] << 5 | answer[2] >> 3; }
        """;
}
