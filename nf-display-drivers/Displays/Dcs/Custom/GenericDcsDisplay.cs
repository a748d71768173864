using System;

namespace NfDisplayDrivers
{
    /// <summary>A display whose chip has no class of its own, only a <see cref="DcsChip"/> that describes it.</summary>
    public sealed class GenericDcsDisplay : DcsDisplay
    {
        internal GenericDcsDisplay(Panel panel, Link link, GenericDcsSpec spec)
            : base(panel, link, spec.Dialect, !spec.Lacks(Dcs.ScrollArea))
        {
        }

        /// <summary>Hardware scrolling.</summary>
        /// <exception cref="NotSupportedException">The chip has none.</exception>
        public Scroller Scroller => Scrolling ?? throw NoCommand(Dcs.ScrollArea);

        /// <inheritdoc cref="Display.Open(NfDisplayDrivers.Panel, Wiring)"/>
        public static new GenericDcsDisplay Open(Panel panel, Wiring wiring) => panel == null || panel.Spec is GenericDcsSpec
            ? (GenericDcsDisplay)Display.Open(panel!, wiring)
            : throw ChipSpec.AnotherChip();

        private protected override byte[] DefaultInitTable() => ((GenericDcsSpec)Spec).InitTable;
    }
}
