using NfDisplayDrivers.Simulator;

namespace System.Device.I2c;

/// <summary>A device on an I2C bus on which nothing answers. On an STM32 it takes the bus's DMA streams.</summary>
public class I2cDevice(I2cConnectionSettings settings) : IDisposable
{
    private readonly Board _board = Board.Current;
    private bool _isStarted;
    private bool _disposed;

    /// <summary>The settings.</summary>
    public I2cConnectionSettings ConnectionSettings { get; } = settings ?? throw new ArgumentNullException(nameof(settings));

    private string Bus => $"I2C bus {ConnectionSettings.BusId}";

    /// <summary>Opens the device.</summary>
    public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

    /// <summary>Gives 0.</summary>
    public byte ReadByte()
    {
        Transfer();
        return 0;
    }

    /// <summary>Leaves the buffer as it is.</summary>
    public I2cTransferResult Read(SpanByte buffer) => Transfer();

    /// <summary>Writes a byte, which no chip takes.</summary>
    public I2cTransferResult WriteByte(byte value) => Transfer();

    /// <summary>Writes bytes, which no chip takes.</summary>
    public I2cTransferResult Write(SpanByte buffer) => Transfer();

    /// <summary>Writes, and leaves the read buffer as it is.</summary>
    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) => Transfer();

    /// <summary>Closes the device.</summary>
    public void Dispose()
    {
        if (_isStarted)
        {
            _board.Dma.Release(Bus);
        }

        (_isStarted, _disposed) = (false, true);
        GC.SuppressFinalize(this);
    }

    // The firmware starts the bus with the first transfer, not when the device opens.
    private I2cTransferResult Transfer()
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (!_isStarted)
        {
            _board.Dma.Take(Bus);
            _isStarted = true;
        }

        return new I2cTransferResult(I2cTransferStatus.SlaveAddressNotAcknowledged);
    }
}
