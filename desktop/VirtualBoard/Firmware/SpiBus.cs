using System.Device.Spi;

namespace NfDisplayDrivers.Simulator;

/// <summary>What all firmwares share, after nf-interpreter's nanoHAL_Spi.cpp and its native half of SpiDevice.</summary>
internal abstract class SpiBus(Board board, int id, int mostDevices)
{
    private readonly SpiConnectionSettings?[] _slots = new SpiConnectionSettings?[mostDevices];
    private bool _started;

    public int Id => id;

    public IEnumerable<SpiConnectionSettings> Devices => _slots.OfType<SpiConnectionSettings>();

    /// <summary>The clock that the divider really produced for the last transfer.</summary>
    public int ClockHz => Wire.ClockHz;

    protected Board Board => board;

    protected SpiWire Wire => field ??= new(board, this);

    /// <summary>The pins that the bus reserves while it has a device.</summary>
    protected virtual IEnumerable<int> ReservedPins => [];

    public void Open(SpiConnectionSettings device)
    {
        if (device.ChipSelectLine < -1)
        {
            throw new ArgumentException($"{device.ChipSelectLine} is not a CS pin; -1 means none.");
        }

        int slot = FindSlot(device);
        Start();
        if (device.ChipSelectLine >= 0 && !board.Pins.TryReserve(device.ChipSelectLine))
        {
            // The bus keeps its pins until another device has been opened and closed.
            throw new Exception($"CS pin {device.ChipSelectLine} is in use or does not exist.");
        }

        if (!Devices.Any())
        {
            Configure(device);
        }

        board.Dma.Take($"SPI bus {id}");
        _slots[slot] = device;
        Select(device, false);
        SendDummyTransfer(device);
    }

    public void Close(SpiConnectionSettings device)
    {
        int slot = Array.IndexOf(_slots, device);
        if (slot < 0)
        {
            return;
        }

        _slots[slot] = null;
        board.Dma.Release($"SPI bus {id}");
        board.Pins.Release(device.ChipSelectLine);
        if (!Devices.Any())
        {
            _started = false;
            foreach (int pin in ReservedPins)
            {
                board.Pins.Release(pin);
            }
        }
    }

    public void CloseAll() => Array.ForEach([.. Devices], Close);

    public void Run(SpiConnectionSettings device, in Transfer transfer)
    {
        if (Array.IndexOf(_slots, device) < 0)
        {
            throw new FirmwareFaultException("The SpiDevice is disposed, which the firmware does not check.");
        }

        if (transfer.Write.Start > short.MaxValue || transfer.Read.Start > short.MaxValue)
        {
            throw new FirmwareFaultException("A span starts beyond 32,767; the firmware keeps its start in signed 16 bits.");
        }

        board.Counters.Transfers++;
        Wire.BytesBeforeFault = board.Faults.CountTransfer();
        try
        {
            Execute(device, transfer);
        }
        finally
        {
            Wire.BytesBeforeFault = null;
        }
    }

    /// <summary>Takes from the bus's first device the settings that then hold for all.</summary>
    protected abstract void Configure(SpiConnectionSettings first);

    /// <summary>Does the transfer while CS is active.</summary>
    protected abstract void Shift(SpiConnectionSettings device, in Transfer transfer);

    protected static void CheckRoom(NativeBuffer read, int byteCount)
    {
        if (!read.IsNull && read.Memory.Length < byteCount)
        {
            throw new FirmwareFaultException($"DMA stores {byteCount} bytes in a read buffer of {read.Memory.Length}.");
        }
    }

    private void Execute(SpiConnectionSettings device, in Transfer transfer)
    {
        // No finally: a transfer that fails leaves CS active.
        Select(device, true);
        if (!transfer.Write.IsOnStack)
        {
            board.SortTransfer(this, device, transfer);
        }

        Shift(device, transfer);
        if (Wire.BytesBeforeFault is not null)
        {
            throw new InjectedFaultException();
        }

        Select(device, false);
    }

    private int FindSlot(SpiConnectionSettings device)
    {
        int slot = Array.IndexOf(_slots, null);
        if (slot < 0)
        {
            throw new IndexOutOfRangeException($"SPI bus {id} already has {_slots.Length} devices.");
        }

        // The firmware looks for the same CS pin only as far as the first free slot, and takes -1 for a pin.
        bool taken = _slots.Take(slot).Any(other => other!.ChipSelectLine == device.ChipSelectLine);
        return taken || device.Configuration == SpiBusConfiguration.Simplex ? throw new SpiDeviceAlreadyInUseException() : slot;
    }

    private void Start()
    {
        if (_started)
        {
            return;
        }

        if (ReservedPins.Any(board.Kind.IsFlashPin))
        {
            throw new FirmwareFaultException(
                $"SPI bus {id} takes pins away from the flash: assign all three with Configuration.SetPinFunction first.");
        }

        // An unassigned MISO counts as busy, so half duplex needs all three pins too.
        if (!ReservedPins.All(board.Pins.IsFree) || !ReservedPins.All(board.Pins.TryReserve))
        {
            throw new ArgumentException($"SPI bus {id} needs MOSI, MISO and SCK free: {string.Join(", ", ReservedPins)}.");
        }

        _started = true;
    }

    // Two zeros written, then two bytes read, through a buffer on the firmware's stack.
    private void SendDummyTransfer(SpiConnectionSettings device)
    {
        if (!board.Kind.DmaReachesStack)
        {
            throw new FirmwareFaultException($"{board.Kind} halts when an SPI device opens: DMA cannot reach its stack.");
        }

        NativeBuffer stack = new(new byte[2], 0, 2) { IsOnStack = true };
        TellChipsOfOpening(true);
        try
        {
            Execute(device, new Transfer(stack, stack));
        }
        catch (ArgumentException)
        {
            // The firmware ignores the result.
        }

        TellChipsOfOpening(false);
        stack.Memory.Fill(NativeBuffer.Junk);
    }

    // No driver can stop these bytes, so a model blames none for them as long as they change nothing.
    private void TellChipsOfOpening(bool isOpening)
    {
        foreach (AttachedChip chip in board.Chips)
        {
            chip.Port.Chip.IsHostOpeningPort = isOpening;
        }

        board.TouchChips.ForEach(chip => chip.Model.IsHostOpeningPort = isOpening);
    }

    private void Select(SpiConnectionSettings device, bool active)
    {
        if (device.ChipSelectLine >= 0)
        {
            board.Pins.Set(device.ChipSelectLine, active == (bool)device.ChipSelectLineActiveState);
        }
    }
}
