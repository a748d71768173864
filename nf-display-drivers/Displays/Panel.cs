using System;
using System.Device.Spi;

namespace NfDisplayDrivers
{
    /// <summary>
    /// Describes a module: its chip, and the glass in front of the chip's RAM. Take one from <c>Panels</c> or fill one in.
    /// Opening a display checks and copies it; later changes have no effect on that display.
    /// </summary>
    /// <remarks>Sizes and offsets are those of <see cref="Rotation.Degrees0"/>. The other rotations follow from them.</remarks>
    public sealed partial class Panel
    {
        // Below about 420 kHz, an STM32's clock divider overflows into its fastest setting.
        internal const int SlowestClockHz = 500_000;
        private const int FastestClockHz = 80_000_000;

        internal ChipSpec Spec = null!;

        /// <summary>A clock at which a ready-made board runs this module. The simulator accepts it above the rating.</summary>
        internal int ProvenClockHz;

        private Panel(ChipSpec spec, int width, int height)
        {
            UseSpec(spec);
            Width = width;
            Height = height;

            // Backwards, so that the first size that fits wins.
            int[] sizes = spec.RamSizes;
            for (int i = sizes.Length - 2; i >= 0; i -= 2)
            {
                if (RamWidth == 0 || (width <= sizes[i] && height <= sizes[i + 1]))
                {
                    RamWidth = sizes[i];
                    RamHeight = sizes[i + 1];
                }
            }

            ColorDepth = spec.Supports(this, ColorDepth.Rgb565) ? ColorDepth.Rgb565 : ColorDepth.Gray64;
        }

        /// <summary>The glass's pixels across.</summary>
        public int Width { get; }

        /// <summary>The glass's pixels down.</summary>
        public int Height { get; }

        /// <summary>The columns of RAM that the chip is strapped for. No command can tell.</summary>
        public int RamWidth { get; set; }

        /// <summary>The rows of RAM that the chip is strapped for.</summary>
        public int RamHeight { get; set; }

        /// <summary>The RAM column at which the glass starts.</summary>
        public int OffsetX { get; set; }

        /// <summary>The RAM row at which the glass starts.</summary>
        public int OffsetY { get; set; }

        /// <summary>For split PT6891 glass: how many of its top rows come last in RAM, after the bottom one.</summary>
        public int WrappedRows { get; set; }

        /// <summary>Change it if red and blue are exchanged.</summary>
        public SubpixelOrder SubpixelOrder { get; set; }

        /// <summary>Whether the glass needs the chip's inversion on for true colours, as most IPS glass does.</summary>
        public bool NeedsInversion { get; set; }

        /// <summary>Whether the glass is wired right to left. The driver then mirrors the picture in every rotation.</summary>
        public bool NeedsMirroring { get; set; }

        /// <summary>The rotation that the display starts in.</summary>
        public Rotation Rotation { get; set; }

        /// <summary>The depth that the display starts in.</summary>
        public ColorDepth ColorDepth { get; set; }

        /// <summary>
        /// The fastest SPI clock to use; the board takes the nearest that it has at or below it. Unused with a device of yours.
        /// </summary>
        public int ClockHz { get; set; }

        /// <summary>Allows a clock above the chip's rating. Many modules stand one, but no datasheet promises it.</summary>
        public bool AllowOverclock { get; set; }

        /// <summary>Mode 0 or 3. Unused with a device of yours.</summary>
        public SpiMode SpiMode { get; set; }

        /// <summary>
        /// The glass's settings, in place of the driver's own table; null for that one. Each entry is an opcode, a parameter
        /// count, the parameters, and a wait in milliseconds. Reset, wake-up, depth, orientation, inversion, clearing and
        /// switching on are the driver's work and need no entry.
        /// </summary>
        public byte[]? InitTable { get; set; }

        internal void Validate()
        {
            Spec.CheckRamSize(RamWidth, RamHeight);
            Require.InRange(Width, 1, RamWidth, nameof(Width));
            Require.InRange(Height, 1, RamHeight, nameof(Height));
            Require.InRange(OffsetX, 0, RamWidth - Width, nameof(OffsetX));
            Require.InRange(OffsetY, 0, RamHeight - Height, nameof(OffsetY));
            Require.InRange(WrappedRows, 0, Spec.WrapsRows ? Height - 1 : 0, nameof(WrappedRows));
            if (SubpixelOrder != SubpixelOrder.Rgb && SubpixelOrder != SubpixelOrder.Bgr)
            {
                throw Require.Undefined((int)SubpixelOrder, nameof(SubpixelOrder));
            }

            Orientation.Check(Rotation);
            Spec.CheckDepth(this, ColorDepth);
            Require.InRange(ClockHz, SlowestClockHz, FastestClockHz, nameof(ClockHz));
            CheckRating(ClockHz);
            SpiSettings.CheckMode(SpiMode);
            if (InitTable != null)
            {
                CommandTable.Check(InitTable, Spec);
            }

            Spec.Check(this);
        }

        internal void CheckRating(int clockHz)
        {
            if (clockHz > Spec.RatedClockHz && !AllowOverclock)
            {
                throw new ArgumentException(
                    "A clock of " + clockHz + " Hz is above the " + Spec.Name + "'s rating of " + Spec.RatedClockHz
                    + " Hz. Lower it, or set AllowOverclock.");
            }
        }

        internal Panel Copy()
        {
            var copy = (Panel)MemberwiseClone();
            copy.InitTable = (byte[]?)InitTable?.Clone();
            return copy;
        }

        private void UseSpec(ChipSpec spec)
        {
            Spec = spec;
            ClockHz = spec.DefaultClockHz;
            SpiMode = spec.SpiMode;
        }
    }
}
