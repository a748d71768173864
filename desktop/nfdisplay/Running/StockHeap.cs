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

    /// <summary>
    /// By the methods of <see cref="Esp32Board"/>, for the smaller version of a board that has two. Null is an ESP32-S3 without
    /// PSRAM, which has no published figure.
    /// </summary>
    public static IReadOnlyDictionary<string, StockHeap?> ByBoard { get; } = new (StockHeap? Heap, string Boards)[]
    {
        (Esp32C3, "Sunton2424S012"),
        (Esp32C6, "WaveshareC6Lcd147"),
        (Esp32, "M5Core M5StickC M5StickCPlus Sunton2432S028 Sunton2432S028St7789 Sunton3248S035 TDisplay"),
        (null, "M5AtomS3 M5AtomS3St7735S M5Cardputer M5Dial TDongleS3 TQtPro"),
        (Megabytes, "FeatherS3Tft M5Core2 M5Core2Ili9342E M5CoreS3 M5CoreS3Ili9342E M5StickCPlus2 S3Box S3Box3 S3BoxLite"),
        (Megabytes, "Sunton1732S019 TDeck TEmbed TWatch2020 TWatch2020V2 TWatch2020V3 Wt32Sc01"),
        (Megabytes, "WaveshareS3Lcd128 WaveshareS3Lcd147 WaveshareS3Lcd28 WaveshareS3TouchLcd128"),
    }.SelectMany(group => group.Boards.Split(' ').Select(board => (board, group.Heap))).ToDictionary();

    /// <summary>Null for a kind that usually has megabytes, or stands for several.</summary>
    public static StockHeap? Of(BoardKind kind) =>
        kind == BoardKind.Esp32C3 ? Esp32C3 : kind == BoardKind.Esp32C6 ? Esp32C6 : kind == BoardKind.Esp32 ? Esp32 : null;

    public override string ToString() => this == Megabytes ? Name : $"{Name} ({Bytes:N0})";
}
