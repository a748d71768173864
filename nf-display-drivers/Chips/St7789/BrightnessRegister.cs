namespace NfDisplayDrivers
{
    public sealed partial class St7789
    {
        /// <summary>The registers that <see cref="St7789.ReadRegister(BrightnessRegister)"/> reads, by their opcodes.</summary>
        public enum BrightnessRegister
        {
            /// <summary>RDDISBV: the level.</summary>
            Level = 0x52,

            /// <summary>RDCTRLD: control in bit 5, fading in bit 3 and the backlight in bit 2.</summary>
            Control = 0x54,

            /// <summary>RDCABC: the <see cref="AdaptiveBrightness"/> in the low two bits.</summary>
            Content = 0x56,

            /// <summary>RDCABCMB: the least level that adapting may choose.</summary>
            MinimumLevel = 0x5F,

            /// <summary>RDABCSDR: the self-test of brightness control.</summary>
            SelfTest = 0x68,
        }
    }
}
