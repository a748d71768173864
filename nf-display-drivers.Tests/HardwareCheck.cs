#nullable enable
using System;
using NfDisplayDrivers;

namespace NFUnitTest
{
    /// <summary>
    /// Drives a real display in each way that the library has, and prints a report. A way is how bytes reach the wire.
    /// The desktop's tests override the clock, the output and the owner's eyes, to run it on a virtual board.
    /// </summary>
    public partial class HardwareCheck
    {
        private const int TimedPixels = 100;
        private const int TimedSide = 16;
        private const long TicksPerMicrosecond = 10;

        private readonly Panel _panel;
        private readonly Wiring _wiring;

        // On a board, an enum's ToString gives only its number.
        private readonly string[] _wayNames = { "portable", "exact", "padded" };
        private readonly string[] _platformNames = { "Portable", "Esp32", "Stm32" };
        private readonly string[] _depthNames = { "Rgb565", "Rgb666", "Rgb444", "Rgb332", "Gray64", "Monochrome" };

        internal HardwareCheck(Panel panel, Wiring wiring)
        {
            _panel = panel;
            _wiring = wiring;
        }

        /// <summary>From the one that rests on the fewest assumptions to the one that rests on the most.</summary>
        private enum Way
        {
            Portable,
            Exact,
            Padded,
        }

        internal bool CanRead => _wiring.RepliesOnMiso;

        protected virtual long Ticks => DateTime.UtcNow.Ticks;

        protected virtual void Print(string line) => Console.WriteLine(line);

        private void PrintHeading(string test)
        {
            Print("--- nf-display-drivers: " + test);
            Print(_panel.Spec.Name + " " + _panel.Width + "x" + _panel.Height + " at " + _panel.OffsetX + "," + _panel.OffsetY
                + ", " + _panel.ClockHz + " Hz, mode " + (int)_panel.SpiMode
                + (_wiring.DataCommand == Wiring.NoPin ? ", 3-wire" : ", 4-wire")
                + ", Platform." + _platformNames[(int)Firmware.PlatformFor(_wiring)]);
        }

        private void PrintFailure(Way way, Exception error) => Print(_wayNames[(int)way] + " FAILED: " + error.Message);

        private Display Open(Way way, bool reads)
        {
            Wiring wiring = WiringFor(way == Way.Portable ? Platform.Portable : _wiring.Platform);
            wiring.CommandFraming = way == Way.Padded ? CommandFraming.Padded : CommandFraming.Exact;
            wiring.RepliesOnMiso = reads;
            return Display.Open(_panel, wiring);
        }

        private Wiring WiringFor(Platform platform)
        {
            Wiring given = _wiring;
            Wiring wiring = given.Device == null
                ? new Wiring(platform, given.SpiBus, given.DataCommand)
                : new Wiring(platform, given.Device, given.OwnsDevice, given.DataCommand);
            wiring.ChipSelect = given.ChipSelect;
            wiring.Reset = given.Reset;
            wiring.Backlight = given.Backlight;
            wiring.BacklightActiveLow = given.BacklightActiveLow;
            wiring.Clock = given.Clock;
            wiring.Mosi = given.Mosi;
            wiring.Signal = given.Signal;
            wiring.PanelSupply = given.PanelSupply;
            wiring.BacklightSwitch = given.BacklightSwitch;
            wiring.ResetSwitch = given.ResetSwitch;
            wiring.PowerSwitch = given.PowerSwitch;
            wiring.KeepsPowerInSleep = given.KeepsPowerInSleep;
            wiring.BufferBytes = given.BufferBytes;
            return wiring;
        }

        private bool Has(ColorDepth depth) => _panel.Spec.Supports(_panel, depth);

        private void PrintTimings(Way way, Display display)
        {
            var block = new ushort[TimedSide * TimedSide];
            var style = new TextStyle(Fonts.Fixed6x8());
            long start = Ticks;
            display.Clear(Rgb565.Blue);
            long cleared = Ticks;
            for (int i = 0; i < TimedPixels; i++)
            {
                display.DrawPixel(i % TimedSide, i % (TimedSide + 1), Rgb565.White);
            }

            long dotted = Ticks;
            display.DrawPixels(0, 0, TimedSide, TimedSide, block);
            long copied = Ticks;
            display.DrawText(0, 0, "0123456789", style);
            long written = Ticks;
            Print(_wayNames[(int)way] + ": clear " + ((cleared - start) / TicksPerMicrosecond)
                + " us, 100 pixels " + ((dotted - cleared) / TicksPerMicrosecond)
                + " us, 16x16 block " + ((copied - dotted) / TicksPerMicrosecond)
                + " us, 10 digits " + ((written - copied) / TicksPerMicrosecond) + " us");
        }
    }
}
