using NfDisplayDrivers.Simulator;

namespace System.Device.Spi;

/// <summary>A device on one of the virtual board's SPI buses.</summary>
public class SpiDevice : IDisposable
{
    private readonly Board _board = Board.Current;
    private readonly byte[] _single = new byte[1];
    private readonly SpiConnectionSettings _settings;
    private readonly SpiBus _bus;

    /// <summary>Opens the device, which clocks out four dummy bytes.</summary>
    public SpiDevice(SpiConnectionSettings settings)
    {
        _board.Enter(ApiCall.SpiOpen);
        _settings = settings.Copy();
        _bus = _board.Bus(_settings.BusId);
        _bus.Open(_settings);
    }

    /// <summary>A copy of the settings.</summary>
    public SpiConnectionSettings ConnectionSettings
    {
        get
        {
            _board.Enter(ApiCall.SpiConnectionSettings);
            return _settings.Copy();
        }
    }

    /// <summary>Opens the device, which clocks out four dummy bytes.</summary>
    public static SpiDevice Create(SpiConnectionSettings settings) => new(settings);

    /// <summary>Reads a byte.</summary>
    public byte ReadByte()
    {
        Transfer(ApiCall.SpiReadByte, new Transfer(default, new SpanByte(_single).Native));
        return _single[0];
    }

    /// <summary>Reads bytes.</summary>
    public void Read(SpanByte buffer) => Transfer(ApiCall.SpiReadSpan, new Transfer(default, buffer.Native));

    /// <summary>Writes a byte.</summary>
    public void WriteByte(byte value)
    {
        _single[0] = value;
        Transfer(ApiCall.SpiWriteByte, new Transfer(new SpanByte(_single).Native, default));
    }

    /// <summary>Writes bytes.</summary>
    public void Write(SpanByte buffer) => Transfer(ApiCall.SpiWriteSpan, new Transfer(buffer.Native, default));

    /// <summary>Writes words: low byte first on ESP32, high byte first on STM32.</summary>
    public void Write(ushort[] buffer) =>
        Transfer(ApiCall.SpiWriteWords, new Transfer(NativeBuffer.Of(buffer), default, Words: true));

    /// <summary>Writes and reads bytes at the same time.</summary>
    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer) =>
        Transfer(ApiCall.SpiTransferSpans, new Transfer(writeBuffer.Native, readBuffer.Native, FullDuplex: true));

    /// <summary>Writes and reads words at the same time.</summary>
    public void TransferFullDuplex(ushort[] writeBuffer, ushort[] readBuffer) => Transfer(
        ApiCall.SpiTransferWords,
        new Transfer(NativeBuffer.Of(writeBuffer), NativeBuffer.Of(readBuffer), Words: true, FullDuplex: true));

    /// <summary>Closes the device and, if it was the last, the bus.</summary>
    public void Dispose()
    {
        _board.Enter(ApiCall.SpiDispose);
        _bus.Close(_settings);
        GC.SuppressFinalize(this);
    }

    private void Transfer(ApiCall call, in Transfer transfer)
    {
        _board.Enter(call);
        if (transfer.FullDuplex && _settings.Configuration != SpiBusConfiguration.FullDuplex)
        {
            throw new InvalidOperationException("TransferFullDuplex needs a device opened as FullDuplex.");
        }

        _bus.Run(_settings, transfer);
    }
}
