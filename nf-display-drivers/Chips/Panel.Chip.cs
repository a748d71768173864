namespace NfDisplayDrivers
{
    // How a panel gets its chip. It is here because the rest of Panel may know no chip by name.
    public sealed partial class Panel
    {
        private Chip _chip;

        /// <summary>
        /// Describes glass of the given size at the start of the chip's RAM, with the chip's defaults for the rest.
        /// </summary>
        public Panel(Chip chip, int width, int height)
            : this(chip, ChipList.SpecOf(chip), width, height)
        {
        }

#if !NFDISPLAY_NO_CUSTOM
        /// <summary>The same for a chip of your own. Its description is checked and copied.</summary>
        /// <exception cref="System.ArgumentException">The description is wrong.</exception>
        public Panel(DcsChip chip, int width, int height)
            : this(Chip.Custom, new GenericDcsSpec(chip), width, height)
        {
        }
#endif

        /// <summary>For presets. They pass the list of all chips by, so that trimming leaves a program only its own.</summary>
        internal Panel(Chip chip, ChipSpec spec, int width, int height)
            : this(spec, width, height) => _chip = chip;

        /// <summary>The controller.</summary>
        public Chip Chip => _chip;

        /// <summary>
        /// A copy for the same glass on another chip, with that chip's own clock, mode and init table: for an ST7735R preset
        /// whose module turns out to have an ST7735S or a GC9102.
        /// </summary>
        public Panel WithChip(Chip chip)
        {
            Panel copy = Copy();
            copy.UseSpec(ChipList.SpecOf(chip));
            copy._chip = chip;
            copy.InitTable = null;

            // Only a GC9107 has 130 rows. The same glass lies on 132 of a Sitronix chip's.
            if (RamHeight == 130 && chip != Chip.Gc9107)
            {
                copy.RamHeight = 132;
            }

            return copy;
        }
    }
}
