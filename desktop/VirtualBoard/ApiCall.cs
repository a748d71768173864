namespace NfDisplayDrivers.Simulator;

/// <summary>The framework's members, as <see cref="Board.Called"/> names them.</summary>
internal enum ApiCall
{
    SpiOpen,
    SpiConnectionSettings,
    SpiWriteWords,
    SpiWriteSpan,
    SpiWriteByte,
    SpiReadSpan,
    SpiReadByte,
    SpiTransferWords,
    SpiTransferSpans,
    SpiDispose,
    PinWrite,
    PinToggle,
    PinRead,
    PinSetMode,
    PinDispose,
    ControllerOpenPin,
    ControllerClosePin,
    ControllerIsPinOpen,
    ControllerSetPinMode,
    ControllerWrite,
    ControllerRead,
    ControllerDispose,
    Sleep,
}
