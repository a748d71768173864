namespace NfDisplayDrivers.Simulator;

/// <summary>A microcontroller with its stock nanoFramework firmware.</summary>
internal sealed class BoardKind
{
    private BoardKind()
    {
    }

    /// <summary>The original ESP32. Pins 6 to 11 belong to its flash, and 34 to 39 are inputs.</summary>
    public static BoardKind Esp32 { get; } = new()
    {
        Name = "ESP32",
        Tick = TimeSpan.FromMilliseconds(10),
        HasPin = pin => pin is (>= 0 and <= 5) or (>= 12 and <= 23) or (>= 25 and <= 27) or (>= 32 and <= 39),
        CanDrive = pin => pin < 34,
        PinCount = 40,
        IsEsp32 = true,
        CreateBuses = board => [new Esp32SpiBus(board, 1, [23, 25, 19]), new Esp32SpiBus(board, 2, [-1, -1, -1])],
    };

    /// <summary>For a program that does not say which ESP32 it is for: every pin that any of them has.</summary>
    public static BoardKind AnyEsp32 { get; } = new()
    {
        Name = "ESP32",
        Tick = Esp32.Tick,
        HasPin = pin => pin is >= 0 and <= 48,
        PinCount = 49,
        IsEsp32 = true,
        CreateBuses = Esp32.CreateBuses,
    };

    /// <summary>An ESP32-S3. Pins 26 to 32 belong to its flash, and no bus has pins until they are assigned.</summary>
    public static BoardKind Esp32S3 { get; } = new()
    {
        Name = "ESP32-S3",
        Tick = TimeSpan.FromMilliseconds(10),
        HasPin = pin => pin is (>= 0 and <= 21) or (>= 33 and <= 48),
        PinCount = 49,
        IsEsp32 = true,
        CreateBuses = board => [new Esp32SpiBus(board, 1, [-1, -1, -1]), new Esp32SpiBus(board, 2, [-1, -1, -1])],
    };

    /// <summary>An ESP32-C3. It has one bus, whose pins are the flash's until they are assigned.</summary>
    public static BoardKind Esp32C3 { get; } = new()
    {
        Name = "ESP32-C3",
        Tick = TimeSpan.FromMilliseconds(10),
        HasPin = pin => pin is >= 0 and <= 21,
        IsFlashPin = pin => pin is >= 12 and <= 17,
        PinCount = 22,
        IsEsp32 = true,
        CreateBuses = board => [new Esp32SpiBus(board, 1, [16, 17, 15])],
    };

    /// <summary>An ESP32-C6, with the pins that are not its flash's. It has one bus.</summary>
    public static BoardKind Esp32C6 { get; } = new()
    {
        Name = "ESP32-C6",
        Tick = Esp32.Tick,
        HasPin = pin => pin is >= 0 and <= 23,
        PinCount = 31,
        IsEsp32 = true,
        CreateBuses = board => [new Esp32SpiBus(board, 1, [-1, -1, -1])],
    };

    /// <summary>ST_STM32F429I_DISCOVERY as it is published: the interpreter's stack is in RAM that DMA cannot reach.</summary>
    public static BoardKind StockStm32F429 { get; } = new()
    {
        Name = "ST_STM32F429I_DISCOVERY",
        Tick = TimeSpan.FromMilliseconds(1),
        ReadsOutputs = true,
        DmaReachesStack = false,
        Megahertz = 168,
        CreateBuses = board => Stm32F4!.CreateBuses(board),
    };

    /// <summary>
    /// The same with its stacks in ordinary RAM. A pin's number is 16 times its port plus its place in the port.
    /// </summary>
    public static BoardKind Stm32F4 { get; } = new()
    {
        Name = "STM32F429",
        Tick = TimeSpan.FromMilliseconds(1),
        ReadsOutputs = true,
        Megahertz = 168,
        CreateBuses = board => [new Stm32SpiBus(board, 4, 84_000_000), new Stm32SpiBus(board, 5, 84_000_000)],
    };

    /// <summary>ST_STM32F769I_DISCOVERY.</summary>
    public static BoardKind Stm32F7 { get; } = new()
    {
        Name = "STM32F769",
        Tick = TimeSpan.FromMicroseconds(100),
        ReadsOutputs = true,
        CreateBuses = board => [new Stm32SpiBus(board, 2, 54_000_000), new Stm32SpiBus(board, 5, 108_000_000)],
    };

    /// <summary>For a program that does not say which STM32 it is for: an F769 with all six of its buses.</summary>
    public static BoardKind AnyStm32 { get; } = new()
    {
        Name = "STM32",
        Tick = Stm32F7.Tick,
        ReadsOutputs = true,
        CreateBuses = board =>
            [.. Enumerable.Range(1, 6).Select(bus => new Stm32SpiBus(board, bus, bus is 2 or 3 ? 54_000_000 : 108_000_000))],
    };

    public required string Name { get; init; }

    /// <summary>The step of the clock that times a sleep.</summary>
    public required TimeSpan Tick { get; init; }

    public required Func<Board, SpiBus[]> CreateBuses { get; init; }

    public Func<int, bool> HasPin { get; private init; } = pin => pin is >= 0 and < 256;

    public Func<int, bool> CanDrive { get; private init; } = _ => true;

    public Func<int, bool> IsFlashPin { get; private init; } = _ => false;

    public int PinCount { get; private init; } = 256;

    public bool IsEsp32 { get; private init; }

    /// <summary>An STM32's clock.</summary>
    public int Megahertz { get; private init; } = 216;

    public bool DmaReachesStack { get; private init; } = true;

    /// <summary>Reading an output gives its level. ESP32's firmware turns an output's input buffer off.</summary>
    public bool ReadsOutputs { get; private init; }

    public override string ToString() => Name;
}
