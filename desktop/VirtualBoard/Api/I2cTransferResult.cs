namespace System.Device.I2c;

/// <summary>How an I2C transfer ended.</summary>
public enum I2cTransferStatus
{
    /// <summary>It failed for another reason.</summary>
    UnknownError,

    /// <summary>Every byte was taken.</summary>
    FullTransfer,

    /// <summary>The chip held the clock for too long.</summary>
    ClockStretchTimeout,

    /// <summary>The chip refused a byte.</summary>
    PartialTransfer,

    /// <summary>No chip has the address.</summary>
    SlaveAddressNotAcknowledged,
}

/// <summary>What came of an I2C transfer.</summary>
public readonly struct I2cTransferResult
{
    internal I2cTransferResult(I2cTransferStatus status) => Status = status;

    /// <summary>Always 0 here, where no chip answers.</summary>
    public uint BytesTransferred { get; }

    /// <summary>How it ended.</summary>
    public I2cTransferStatus Status { get; }
}
