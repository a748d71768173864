using System.Device.Spi;

namespace NfDisplayDrivers.Simulator;

/// <summary>After nf-interpreter's cpu_spi.cpp for ESP32, and the checks and the divider of ESP-IDF's SPI master.</summary>
internal sealed class Esp32SpiBus(Board board, int id, int[] pinMap) : SpiBus(board, id, mostDevices: 3)
{
    private const int SourceHz = 80_000_000;
    private const int DefaultHz = 40_000_000;
    private const int LargestTransfer = 16_384;

    private SpiConnectionSettings _first = new(id);
    private int _clockHz;

    /// <summary>MOSI, MISO and SCK; -1 where none is assigned.</summary>
    public int[] PinMap => pinMap;

    protected override IEnumerable<int> ReservedPins => pinMap;

    protected override void Configure(SpiConnectionSettings first)
    {
        _clockHz = NearestClock(first.ClockFrequency == 0 ? DefaultHz : first.ClockFrequency);
        _first = first;
    }

    protected override void Shift(SpiConnectionSettings device, in Transfer transfer)
    {
        int written = (short)transfer.Write.Length * transfer.BytesPerElement;
        int read = (short)transfer.Read.Length * transfer.BytesPerElement;
        int total = transfer.FullDuplex ? Math.Max(written, read) : written + read;
        Check(transfer, total, receives: transfer.FullDuplex ? !transfer.Read.IsNull : read != 0);

        Wire.Configure(_clockHz, _first.Mode, _first.DataFlow == DataFlow.LsbFirst);
        bool swapPairs = transfer.Words && Board.ExchangesWordBytes;
        if (transfer.FullDuplex)
        {
            // DMA fills the read buffer for the whole transfer, whatever length was given for it.
            CheckRoom(transfer.Read, total);
            Wire.Shift(total, transfer.Write.Memory, NativeBuffer.Junk, transfer.Read.Memory, swapPairs);
        }
        else
        {
            Wire.Shift(written, transfer.Write.Memory, NativeBuffer.Junk, [], swapPairs);
            Wire.Shift(read, [], 0, transfer.Read.Memory);
        }
    }

    // The nearest rate, which may be above the one asked for.
    private static int NearestClock(int hz)
    {
        if (hz is < 0 or > SourceHz)
        {
            throw new FirmwareFaultException($"ESP-IDF refuses a clock of {hz} Hz, and the firmware takes that for success.");
        }

        if (hz > SourceHz / 4 * 3)
        {
            return SourceHz;
        }

        return Enumerable.Range(2, 63).Reverse()
            .Select(divider => SourceHz / (divider * Math.Clamp(((SourceHz / divider) + (hz / 2)) / hz, 1, 8192)))
            .MinBy(rate => Math.Abs(rate - hz));
    }

    private void Check(in Transfer transfer, int total, bool receives)
    {
        if (total is < 0 or > LargestTransfer)
        {
            throw new ArgumentException($"ESP32 transfers at most {LargestTransfer} bytes at a time.");
        }

        if (total == 0 && !transfer.Write.IsNull)
        {
            throw new ArgumentException("ESP32 refuses to write an empty buffer.");
        }

        if (receives && _first.Configuration == SpiBusConfiguration.HalfDuplex)
        {
            throw new ArgumentException("ESP32 cannot read on a bus whose first device is half duplex.");
        }
    }
}
