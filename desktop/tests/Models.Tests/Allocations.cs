namespace Models.Tests;

internal static class Allocations
{
    /// <summary>The least of three runs: a collection started by another test's thread can add kilobytes to one.</summary>
    public static long BytesOf(Action work) => Enumerable.Range(0, 3).Min(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });

    public static long BytesAllocatedByData(this NfDisplayDrivers.Models.ChipModel chip, int count) => BytesOf(() =>
    {
        for (int i = 0; i < count; i++)
        {
            chip.ReceiveData((byte)i);
        }
    });
}
