namespace NfDisplayDrivers
{
    // What comes back from the chip: its signal pin, and what all reads share.
    public abstract partial class Display
    {
        /// <summary>Waits for the chip's output to go to a level from the other one. False if the time ran out first.</summary>
        private protected bool WaitForEdge(bool rising, int timeoutMilliseconds)
        {
            Require.InRange(timeoutMilliseconds, 0, int.MaxValue, nameof(timeoutMilliseconds));
            EnsureReady();
            RequirePin(ControlLine.Signal, nameof(Wiring.Signal));
            int left = Link.WaitForSignal(!rising, timeoutMilliseconds);
            return left >= 0 && Link.WaitForSignal(rising, left) >= 0;
        }

        // In this order, so that a refusal leaves the display ready.
        private protected void BeginReads()
        {
            EnsureReady();
            Link.BeginReads();
            BeginChange();
        }

        private protected void CheckReadArea(int x, int y, int width, int height, ushort[] pixels)
        {
            Require.InRange(x, 0, Width, nameof(x));
            Require.InRange(y, 0, Height, nameof(y));
            Require.InRange(width, 0, Width - x, nameof(width));
            Require.InRange(height, 0, Height - y, nameof(height));
            Require.Pixels(pixels, width * height);
        }
    }
}
