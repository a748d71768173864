namespace NfDisplayDrivers
{
    public static partial class Panels
    {
        /// <summary>3.5" and 4.0", not IPS. For IPS glass, set <see cref="Panel.NeedsInversion"/>.</summary>
        public static Panel St7796_320x480() =>
            new(Chip.St7796, new GenericDcsSpec(St7796.Describe()), 320, 480)
            {
                SubpixelOrder = SubpixelOrder.Bgr,
                NeedsMirroring = true,
            };
    }
}
