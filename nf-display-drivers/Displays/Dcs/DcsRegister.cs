namespace NfDisplayDrivers
{
    /// <summary>The one-byte registers that <see cref="DcsDisplay.ReadRegister"/> reads, by their opcodes.</summary>
    public enum DcsRegister
    {
        /// <summary>RDDMADCTL: orientation and colour order.</summary>
        AddressMode = 0x0B,

        /// <summary>RDDCOLMOD: in the low three bits, 3 for 12-bit pixels, 5 for 16 and 6 for 18.</summary>
        PixelFormat = 0x0C,

        /// <summary>RDDIM: inversion in bit 5, and the gamma curve, counted from 0, in the low three bits.</summary>
        ImageMode = 0x0D,

        /// <summary>RDDSM: the tearing signal in bit 7, and whether it pulses every line in bit 6.</summary>
        SignalMode = 0x0E,

        /// <summary>RDID1: the maker.</summary>
        Id1 = 0xDA,

        /// <summary>RDID2: the module's version.</summary>
        Id2 = 0xDB,

        /// <summary>RDID3: the module.</summary>
        Id3 = 0xDC,
    }
}
