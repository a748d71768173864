using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    // On an ESP32 the first device on a bus sets its clock, so a slower chip can use the bus only while the display's is closed.
    internal sealed partial class SpiLink
    {
        /// <summary>The bus that this link opened its device on; 0 with a device of the user's.</summary>
        internal int OwnBus => _bus;

        /// <summary>Null while the device is closed.</summary>
        internal SpiConnectionSettings? Settings => _device?.ConnectionSettings;

        /// <summary>
        /// Closes the open device for the length of an action. Opening it again clocks out four bytes, so the chip must not be
        /// taking pixels.
        /// </summary>
        internal void LendBus(Action borrower)
        {
            SpiConnectionSettings settings = Settings!;
            _device!.Dispose();
            try
            {
                borrower();
            }
            finally
            {
                _device = SpiDevice.Create(settings);
                if (_chipSelect == null)
                {
                    WriteStraightToDevice();
                }
            }
        }
    }
}
