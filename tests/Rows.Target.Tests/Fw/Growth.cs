namespace Rows.Target.Tests.Fw;

/// <summary>Measures work in allocated bytes, which unlike time are the same on a busy machine.</summary>
internal static class Growth
{
    public static long Allocated(Action work)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
