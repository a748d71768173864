using System;

namespace NfDisplayDrivers
{
    public abstract partial class Display
    {
        /// <summary>Checks the panel and the wiring, resets the chip, clears it and switches it on.</summary>
        /// <exception cref="ArgumentException">
        /// The panel or the wiring is wrong, or the board is not of the wiring's platform. Nothing has been sent.
        /// </exception>
        /// <exception cref="InvalidOperationException">A pin or the bus could not be opened. None is left held.</exception>
        public static Display Open(Panel panel, Wiring wiring) => Connect(panel, wiring, false, false);

        /// <summary>
        /// Takes over a chip that was opened before the board's deep sleep or reboot, and has kept its power. It is neither reset
        /// nor cleared, and ends up awake, showing its picture, in the panel's rotation and depth. Cast it to its chip's class if
        /// you need that. The module's reset and CS must have stayed high, which takes pull-up resistors.
        /// </summary>
        /// <param name="panel">The module, as it was opened.</param>
        /// <param name="wiring">Its wiring, which needs a CS pin.</param>
        /// <param name="mayBeAsleep">False saves the time of waking a chip that you know to be awake.</param>
        /// <inheritdoc cref="Open(NfDisplayDrivers.Panel, Wiring)" path="/exception"/>
        public static Display Attach(Panel panel, Wiring wiring, bool mayBeAsleep = true) =>
            Connect(panel, wiring, true, mayBeAsleep);

        private static Display Connect(Panel panel, Wiring wiring, bool attaches, bool mayBeAsleep)
        {
            Require.NotNull(panel, nameof(panel));
            panel = panel.Copy();
            panel.Validate();
            Require.NotNull(wiring, nameof(wiring));
            wiring.Validate();
            panel.Spec.Check(wiring);
            if (attaches && WhyNotAttach(panel, wiring, mayBeAsleep) is string reason)
            {
                throw new ArgumentException("Use Open, not Attach: " + reason);
            }

            Platform platform = Firmware.PlatformFor(wiring);
            if (wiring.Device != null)
            {
                panel.CheckRating(SpiSettings.Check(wiring, platform));
            }

            var link = new SpiLink(wiring, platform, panel.Spec.OwnBufferBytes(panel));
            try
            {
                link.OpenLines(wiring, attaches);
                Display display = panel.Spec.Create(panel, link);
                link.OpenDevice(wiring, panel.ClockHz, panel.SpiMode, display.Bus, attaches);
                if (attaches)
                {
                    display.TakeOver(mayBeAsleep);
                }
                else
                {
                    display.Restart();
                }

                return display;
            }
            catch
            {
                link.Dispose();
                throw;
            }
        }

        private static string? WhyNotAttach(Panel panel, Wiring wiring, bool mayBeAsleep) =>
            wiring.AnyChipSelect == Wiring.NoPin ? "there is no CS pin."
            : mayBeAsleep && wiring.CutsPowerInSleep ? "KeepsPowerInSleep is not set."
            : panel.ColorDepth == ColorDepth.Monochrome ? "the board's copy of a 1 bit picture is lost."
            : null;
    }
}
