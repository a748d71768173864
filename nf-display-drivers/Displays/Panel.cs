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

        // Written out, because each field that the compiler names takes 16 bytes more of flash.
        private readonly int _width;
        private readonly int _height;
        private int _ramWidth;
        private int _ramHeight;
        private int _offsetX;
        private int _offsetY;
        private int _wrappedRows;
        private SubpixelOrder _subpixelOrder;
        private bool _needsInversion;
        private bool _needsMirroring;
        private Rotation _rotation;
        private ColorDepth _colorDepth;
        private int _clockHz;
        private bool _allowOverclock;
        private SpiMode _spiMode;
        private byte[]? _initTable;

        private Panel(ChipSpec spec, int width, int height)
        {
            UseSpec(spec);
            _width = width;
            _height = height;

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

            // The first depth that the chip has.
            while (!spec.Supports(this, ColorDepth))
            {
                ColorDepth++;
            }
        }

        /// <summary>The glass's pixels across.</summary>
        public int Width => _width;

        /// <summary>The glass's pixels down.</summary>
        public int Height => _height;

        /// <summary>The columns of RAM that the chip is strapped for. No command can tell.</summary>
        public int RamWidth { get => _ramWidth; set => _ramWidth = value; }

        /// <summary>The rows of RAM that the chip is strapped for.</summary>
        public int RamHeight { get => _ramHeight; set => _ramHeight = value; }

        /// <summary>The RAM column at which the glass starts.</summary>
        public int OffsetX { get => _offsetX; set => _offsetX = value; }

        /// <summary>The RAM row at which the glass starts.</summary>
        public int OffsetY { get => _offsetY; set => _offsetY = value; }

        /// <summary>For split PT6891 glass: how many of its top rows come last in RAM, after the bottom one.</summary>
        public int WrappedRows { get => _wrappedRows; set => _wrappedRows = value; }

        /// <summary>Change it if red and blue are exchanged.</summary>
        public SubpixelOrder SubpixelOrder { get => _subpixelOrder; set => _subpixelOrder = value; }

        /// <summary>Whether the glass needs the chip's inversion on for true colours, as most IPS glass does.</summary>
        public bool NeedsInversion { get => _needsInversion; set => _needsInversion = value; }

        /// <summary>Whether the glass is wired right to left. The driver then mirrors the picture in every rotation.</summary>
        public bool NeedsMirroring { get => _needsMirroring; set => _needsMirroring = value; }

        /// <summary>The rotation that the display starts in.</summary>
        public Rotation Rotation { get => _rotation; set => _rotation = value; }

        /// <summary>The depth that the display starts in.</summary>
        public ColorDepth ColorDepth { get => _colorDepth; set => _colorDepth = value; }

        /// <summary>
        /// The fastest SPI clock to use; the board takes the nearest that it has at or below it. Unused with a device of yours.
        /// </summary>
        public int ClockHz { get => _clockHz; set => _clockHz = value; }

        /// <summary>Allows a clock above the chip's rating. Many modules stand one, but no datasheet promises it.</summary>
        public bool AllowOverclock { get => _allowOverclock; set => _allowOverclock = value; }

        /// <summary>Mode 0 or 3. Unused with a device of yours.</summary>
        public SpiMode SpiMode { get => _spiMode; set => _spiMode = value; }

        /// <summary>
        /// The glass's settings, in place of the driver's own table; null for that one. Each entry is an opcode, a parameter
        /// count, the parameters, and a wait in milliseconds. Reset, wake-up, depth, orientation, inversion, clearing and
        /// switching on are the driver's work and need no entry. For a longer wait on a DCS chip, add entries with the
        /// opcode 00h.
        /// </summary>
        public byte[]? InitTable { get => _initTable; set => _initTable = value; }

        internal void Validate()
        {
            ChipSpec spec = Spec;
            spec.CheckRamSize(RamWidth, RamHeight);
            Require.InRange(Width, 1, RamWidth, nameof(Width));
            Require.InRange(Height, 1, RamHeight, nameof(Height));
            Require.InRange(OffsetX, 0, RamWidth - Width, nameof(OffsetX));
            Require.InRange(OffsetY, 0, RamHeight - Height, nameof(OffsetY));
            Require.InRange(WrappedRows, 0, spec.WrapsRows ? Height - 1 : 0, nameof(WrappedRows));
            Require.Defined((int)SubpixelOrder, (int)SubpixelOrder.Bgr, nameof(SubpixelOrder));
            Require.Defined(Rotation);
            spec.CheckDepth(this, ColorDepth);
            Require.InRange(ClockHz, SlowestClockHz, FastestClockHz, nameof(ClockHz));
            CheckRating(ClockHz);
            SpiSettings.CheckMode(SpiMode);
            if (InitTable != null)
            {
                CommandTable.Check(InitTable, spec);
            }

            spec.Check(this);
        }

        internal void CheckRating(int clockHz)
        {
            if (clockHz > Spec.RatedClockHz && !AllowOverclock)
            {
                throw Require.Invalid(
                    "{0} Hz is above the {1}'s rating, {2} Hz. Lower it, or set AllowOverclock.",
                    clockHz,
                    Spec.Name,
                    Spec.RatedClockHz);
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
