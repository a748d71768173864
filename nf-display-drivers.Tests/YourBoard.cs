using NfDisplayDrivers;
using NfDisplayDrivers.Touch;

namespace NFUnitTest
{
    /// <summary>Describe your display here to switch the hardware tests on. docs/hardware-test.md has lines to paste.</summary>
    internal static class YourBoard
    {
        internal static void Describe(out Panel? panel, out Wiring? wiring)
        {
            panel = null;
            wiring = null;
        }

        internal static Xpt2046? OpenTouch(Display display) => null;
    }
}
