namespace NfDisplayDrivers
{
    public partial class St7735R
    {
        /// <summary>What an ST7735R multiplies its supply by to make AVDD.</summary>
        public enum BoosterFactor
        {
            /// <summary>Two.</summary>
            Twice,

            /// <summary>Three. An ST7735S does not have it.</summary>
            Thrice,

            /// <summary>Whichever the supply needs, as after reset.</summary>
            Automatic,
        }
    }
}
