using System;

namespace NfDisplayDrivers
{
    public sealed partial class St7789
    {
        /// <summary>The choices of <see cref="St7789.SetBacklightOutput"/>.</summary>
        [Flags]
        public enum BacklightOutputOptions
        {
            /// <summary>Both pins are active high, as after reset.</summary>
            None = 0,

            /// <summary>LED_PWM is active low.</summary>
            PwmActiveLow = 0x01,

            /// <summary>LED_PWM stays on, whatever the brightness.</summary>
            PwmAlwaysOn = 0x02,

            /// <summary>LED_PWM is high before it starts.</summary>
            PwmStartsHigh = 0x04,

            /// <summary>LED_ON is active low.</summary>
            EnableActiveLow = 0x08,
        }
    }
}
