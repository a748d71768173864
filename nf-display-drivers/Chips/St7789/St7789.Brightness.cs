namespace NfDisplayDrivers
{
    // The chip's backlight output, and the processing that goes with it.
    public sealed partial class St7789
    {
        private const byte Brightness = 0x51;
        private const byte BrightnessControl = 0x53;
        private const byte ContentControl = 0x55;
        private const byte MinimumBrightness = 0x5E;
        private const byte BacklightPins = 0xC7;
        private const byte PwmFrequency = 0xCC;

        /// <summary>
        /// Sets the duty of the chip's LED_PWM pin. It dims nothing unless the module drives its backlight from that.
        /// </summary>
        /// <param name="level">0 to 255.</param>
        /// <param name="fade">Whether the chip gets there gradually.</param>
        public void SetBrightness(int level, bool fade = false)
        {
            byte code = Codes.UpTo(level, 255, nameof(level));

            // BCTRL and BL, with DD to fade (9.1.39).
            Set(BrightnessControl, fade ? 0x2C : 0x24);
            Set(Brightness, code);
        }

        /// <summary>Lets the chip lower <see cref="SetBrightness"/>'s level for a dark picture (CABC).</summary>
        /// <param name="content">What is being shown.</param>
        /// <param name="minimumLevel">The level that it stays above: 0 to 255.</param>
        public void SetAdaptiveBrightness(AdaptiveBrightness content, int minimumLevel = 0)
        {
            byte code = Codes.UpTo((int)content, (int)AdaptiveBrightness.MovingPicture, nameof(content));
            Set(MinimumBrightness, Codes.UpTo(minimumLevel, 255, nameof(minimumLevel)));
            SetBits(ContentControl, 0x00, 0x03, code);
        }

        /// <summary>Makes the colours more vivid.</summary>
        /// <param name="level">0 for off, or 1 to 3.</param>
        public void SetColorEnhancement(int level) => SetBits(
            ContentControl,
            0x00,
            0xB0,
            Codes.UpTo(level, 3, nameof(level)) == 0 ? 0 : level == 1 ? 0x80 : level == 2 ? 0x90 : 0xB0);

        /// <summary>Sets how the LED_PWM and LED_ON pins behave.</summary>
        /// <param name="pwmHertz">
        /// 306 to 1,428,571, in steps of about an octave; 9,804 after reset. Above 39,216 there are fewer levels.
        /// </param>
        /// <param name="options">Their polarities.</param>
        public void SetBacklightOutput(int pwmHertz, BacklightOutputOptions options = BacklightOutputOptions.None)
        {
            // The first eight divide the clock of a count to 255; the rest shorten the count (9.2.22).
            int[] rates = new int[13];
            for (int i = 0; i < rates.Length; i++)
            {
                int clocks = (255 << 7) >> i;
                rates[i] = (OscillatorHz + (clocks / 2)) / clocks;
            }

            int choice = Codes.Nearest(pwmHertz, nameof(pwmHertz), rates);
            Set(BacklightPins, Codes.UpTo((int)options, 0x0F, nameof(options)));
            Set(PwmFrequency, choice < 8 ? 7 - choice : (choice - 7) << 3);
        }

        /// <summary>One of the registers of brightness control.</summary>
        /// <inheritdoc cref="DcsDisplay.ReadId"/>
        public byte ReadRegister(BrightnessRegister register) =>
            register == BrightnessRegister.Level || register == BrightnessRegister.Control
            || register == BrightnessRegister.Content || register == BrightnessRegister.MinimumLevel
            || register == BrightnessRegister.SelfTest
                ? (byte)Read((int)register, 1)
                : throw Require.Undefined((int)register, nameof(register));
    }
}
