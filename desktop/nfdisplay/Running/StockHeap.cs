namespace NfDisplayDrivers.Tool;

/// <summary>The managed heap of a kind of board with its stock firmware. docs/run.md gives the source of each figure.</summary>
/// <param name="Name">The kind, as it stands in a sentence.</param>
/// <param name="Bytes">Its heap.</param>
internal sealed record StockHeap(string Name, long Bytes)
{
    public static StockHeap Esp32WithBle { get; } = new("an ESP32 with BLE and no PSRAM", 49_000);

    public static StockHeap Esp32C3 { get; } = new("an ESP32-C3", 54_472);

    public static StockHeap Esp32 { get; } = new("an ESP32 without PSRAM", 79_000);

    public static StockHeap Esp32C6 { get; } = new("an ESP32-C6", 82_488);

    /// <summary>The least of them: 2 MB is the smallest PSRAM, and the firmware keeps some.</summary>
    public static StockHeap Megabytes { get; } = new("a board with PSRAM or SDRAM", 1_500_000);

    /// <summary>The smallest first.</summary>
    public static IReadOnlyList<StockHeap> All { get; } = [Esp32WithBle, Esp32C3, Esp32, Esp32C6, Megabytes];

    /// <summary>Null for a kind that comes both with and without PSRAM.</summary>
    public static StockHeap? Of(BoardKind kind) =>
        kind == BoardKind.Esp32C3 ? Esp32C3 : kind == BoardKind.Esp32C6 ? Esp32C6 : kind == BoardKind.Esp32 ? Esp32 : null;

    /// <summary>For a method of <see cref="Esp32Board"/>; null if no figure has been published for its board.</summary>
    public static StockHeap? Of(string method) => method switch
    {
        nameof(Esp32Board.Sunton2424S012) => Esp32C3,
        nameof(Esp32Board.WaveshareC6Lcd147) => Esp32C6,
        nameof(Esp32Board.Sunton2432S028) or nameof(Esp32Board.Sunton2432S028St7789) or nameof(Esp32Board.Sunton3248S035)
            or nameof(Esp32Board.TDisplay) or nameof(Esp32Board.M5Core) or nameof(Esp32Board.M5StickC)
            or nameof(Esp32Board.M5StickCPlus) => Esp32,

        // An ESP32-S3 without PSRAM.
        nameof(Esp32Board.M5AtomS3) or nameof(Esp32Board.M5Dial) or nameof(Esp32Board.M5Cardputer)
            or nameof(Esp32Board.TDongleS3) or nameof(Esp32Board.TQtPro) => null,
        _ => Megabytes,
    };

    public override string ToString() => this == Megabytes ? Name : $"{Name} ({Bytes:N0})";
}
