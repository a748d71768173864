using System;

namespace NfDisplayDrivers.Widgets
{
    /// <summary>Sends several changes of a backdrop's parts as one.</summary>
    public static class Batches
    {
        /// <summary>Holds back all changes until <see cref="EndBatch"/>. Batches may nest.</summary>
        public static void BeginBatch(this Backdrop backdrop) =>
            (backdrop ?? throw Require.Missing(nameof(backdrop))).OpenBatches++;

        /// <summary>Ends a batch. The outermost one sends what has changed.</summary>
        public static void EndBatch(this Backdrop backdrop)
        {
            if ((backdrop ?? throw Require.Missing(nameof(backdrop))).OpenBatches == 0)
            {
                throw new InvalidOperationException("EndBatch has no BeginBatch.");
            }

            backdrop.OpenBatches--;
            backdrop.Send(null);
        }
    }
}
