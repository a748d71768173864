// The part of nanoFramework.Hardware.Esp32 1.6.40 that the virtual board and `nfdisplay run` have. Signatures only.
namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x10100,
        SPI1_MISO,
        SPI1_CLOCK,
        SPI2_MOSI = 0x10200,
        SPI2_MISO,
        SPI2_CLOCK,
        I2C1_DATA = 0x20100,
        I2C1_CLOCK,
        I2C2_DATA = 0x20200,
        I2C2_CLOCK,
        COM1_TX = 0x30100,
        COM1_RX,
        COM1_RTS,
        COM1_CTS,
        COM2_TX = 0x30200,
        COM2_RX,
        COM2_RTS,
        COM2_CTS,
        COM3_TX = 0x30300,
        COM3_RX,
        COM3_RTS,
        COM3_CTS,
        PWM1 = 0x40100,
        PWM2 = 0x40200,
        PWM3 = 0x40300,
        PWM4 = 0x40400,
        PWM5 = 0x40500,
        PWM6 = 0x40600,
        PWM7 = 0x40700,
        PWM8 = 0x40800,
        PWM9 = 0x40900,
        PWM10 = 0x40A00,
        PWM11 = 0x40B00,
        PWM12 = 0x40C00,
        PWM13 = 0x40D00,
        PWM14 = 0x40E00,
        PWM15 = 0x40F00,
        PWM16 = 0x41000,
    }

    public class Configuration
    {
        public static extern void SetPinFunction(int pin, DeviceFunction value);
        public static extern int GetFunctionPin(DeviceFunction function);
    }

    public enum EspNativeError
    {
        OK,
    }

    public class Sleep
    {
        public enum WakeupMode
        {
            AllLow,
            AnyHigh,
        }

        public enum WakeupCause
        {
            Undefined,
            Ext0 = 2,
            Ext1,
            Timer,
            TouchPad,
            Ulp,
            Gpio,
            Uart,
        }

        [System.Flags]
        public enum WakeupGpioPin : ulong
        {
            None = 0,
            Pin0 = 1UL << 0, Pin1 = 1UL << 1, Pin2 = 1UL << 2, Pin3 = 1UL << 3, Pin4 = 1UL << 4,
            Pin5 = 1UL << 5, Pin6 = 1UL << 6, Pin7 = 1UL << 7, Pin8 = 1UL << 8, Pin9 = 1UL << 9,
            Pin10 = 1UL << 10, Pin11 = 1UL << 11, Pin12 = 1UL << 12, Pin13 = 1UL << 13, Pin14 = 1UL << 14,
            Pin15 = 1UL << 15, Pin16 = 1UL << 16, Pin17 = 1UL << 17, Pin18 = 1UL << 18, Pin19 = 1UL << 19,
            Pin20 = 1UL << 20, Pin21 = 1UL << 21, Pin25 = 1UL << 25, Pin26 = 1UL << 26, Pin27 = 1UL << 27,
            Pin32 = 1UL << 32, Pin33 = 1UL << 33, Pin34 = 1UL << 34, Pin35 = 1UL << 35, Pin36 = 1UL << 36,
            Pin37 = 1UL << 37, Pin38 = 1UL << 38, Pin39 = 1UL << 39,
        }

        private extern Sleep();
        public static extern EspNativeError EnableWakeupByTimer(System.TimeSpan time);
        public static extern EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level);
        public static extern EspNativeError EnableWakeupByMultiPins(WakeupGpioPin pins, WakeupMode mode);
        public static extern void StartDeepSleep();
        public static extern WakeupCause GetWakeupCause();
        public static extern WakeupGpioPin GetWakeupGpioPin();
    }
}
