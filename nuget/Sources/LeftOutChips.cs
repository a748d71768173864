using System;

namespace NfDisplayDrivers
{
    /// <summary>Takes the place of a chip's spec in <c>ChipSpec.For</c> when the chip's folder is not compiled.</summary>
    internal abstract class LeftOutChip
    {
        public static implicit operator ChipSpec(LeftOutChip chip) =>
            throw new NotSupportedException("This panel's chip is named in the project's NfDisplayDriversLeaveOut.");
    }

#if NFDISPLAY_NO_ST7735
    internal sealed class St7735Spec : LeftOutChip { }
#endif

#if NFDISPLAY_NO_ST7789
    internal sealed class St7789Spec : LeftOutChip { }
#endif

#if NFDISPLAY_NO_GC9102
    internal sealed class Gc9102Spec : LeftOutChip { }
#endif

#if NFDISPLAY_NO_SSD1783
    internal sealed class Ssd1783Spec : LeftOutChip { }
#endif

#if NFDISPLAY_NO_PT6891
    internal sealed class Pt6891Spec : LeftOutChip { }
#endif
}
