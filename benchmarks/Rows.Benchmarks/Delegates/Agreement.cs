namespace Rows.Benchmarks.Delegates;

internal static class Agreement
{
    /// <summary>Stops a run whose rivals do not compute the same thing.</summary>
    public static void Require<T>(params T[] results)
    {
        if (results.Distinct().Count() != 1)
        {
            throw new InvalidOperationException($"The results differ: {string.Join(", ", results)}");
        }
    }
}
