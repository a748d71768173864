using System.Device.Spi;

namespace NfDisplayDrivers.Simulator;

/// <summary>After nf-interpreter's cpu_spi.cpp for ChibiOS. The bus keeps its buffers between transfers.</summary>
internal sealed class Stm32SpiBus(Board board, int id, int sourceHz) : SpiBus(board, id, mostDevices: 5)
{
    /// <summary>What ChibiOS sends while it only receives.</summary>
    private const byte Filler = 0xFF;

    private NativeBuffer _write;
    private NativeBuffer _read;
    private bool _hasMiso;

    protected override void Configure(SpiConnectionSettings first) =>
        _hasMiso = first.Configuration != SpiBusConfiguration.HalfDuplex;

    protected override void Shift(SpiConnectionSettings device, in Transfer transfer)
    {
        _write = transfer.Write.IsNull && Board.KeepsStaleLengths ? _write : transfer.Write;
        _read = transfer.Read.IsNull && Board.KeepsStaleLengths ? _read : transfer.Read;
        int written = (ushort)_write.Length * transfer.BytesPerElement;
        int read = (ushort)_read.Length * transfer.BytesPerElement;
        if (written == 0 && read == 0)
        {
            throw new FirmwareFaultException("STM32 waits for ever for the end of a DMA transfer of no bytes.");
        }

        // The bit order is applied to 16-bit frames only.
        bool lsbFirst = transfer.Words && device.DataFlow == DataFlow.LsbFirst;
        bool swapPairs = transfer.Words && lsbFirst == Board.ExchangesWordBytes;
        Wire.Configure(Divide(device.ClockFrequency), device.Mode, lsbFirst);

        // In half duplex the firmware never enables the output. On F7 it also misses the mode's register, so MOSI still works.
        bool mute = device.Configuration == SpiBusConfiguration.HalfDuplex && Board.Kind == BoardKind.Stm32F4;
        Span<byte> source = mute ? [] : _write.Memory;
        byte pastSource = mute ? Filler : NativeBuffer.Junk;
        Span<byte> sink = _hasMiso ? _read.Memory : [];
        if (transfer.FullDuplex && written != 0 && read != 0)
        {
            CheckRoom(transfer.Read, Math.Max(written, read));
            Wire.Shift(Math.Max(written, read), source, pastSource, sink, swapPairs);
            return;
        }

        Wire.Shift(written, source, pastSource, [], swapPairs);
        Wire.Shift(read, [], Filler, sink, swapPairs);
        Board.Counters.StrayBytes += (transfer.Write.IsNull ? written : 0) + (transfer.Read.IsNull ? read : 0);
        Board.Counters.DeadStackBytes += transfer.Read.IsNull && _read.IsOnStack ? read : 0;
    }

    private int Divide(int hz)
    {
        for (int divider = 2; divider <= 256; divider *= 2)
        {
            if (sourceHz / divider <= hz)
            {
                return sourceHz / divider;
            }
        }

        // Zero asks for the fastest clock. A rate below the slowest overflows the divider's three bits, with the same result.
        return sourceHz / 2;
    }
}
