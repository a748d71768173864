namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>All that a PT6891 drives in colour, with the 95x28 module's currents and timing.</summary>
        public static Panel Pt6891_128x32() => new(Chip.Pt6891, new Pt6891Spec(), 128, 32);

        /// <summary>RiTdisplay P43202, with its maker's values for a VHA of 15 V.</summary>
        public static Panel Pt6891_95x28() =>
            new(Chip.Pt6891, new Pt6891Spec(), 95, 28) { OffsetX = 33, WrappedRows = 4, SubpixelOrder = SubpixelOrder.Bgr };

        /// <summary>All that a PT6891 drives in mono, in 64 greys, with the 95x28 module's red current and timing.</summary>
        public static Panel Pt6891_Mono_128x96() => new(Chip.Pt6891, new Pt6891Spec(), 128, 96);
    }
}
