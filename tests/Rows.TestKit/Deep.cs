using System.Globalization;

namespace Rows.TestKit;

/// <summary>Makes deep input, and measures work in allocated bytes, which a busy machine does not change.</summary>
public static class Deep
{
    public const int Full = 100_000;

    /// <summary>More than a small stack holds. <c>ROWS_DEEP=1</c> makes it <see cref="Full"/>.</summary>
    public static int Depth { get; } =
        Environment.GetEnvironmentVariable("ROWS_DEEP") is { Length: > 0 } ? Full : 2_400;

    /// <summary>
    /// Repeats each part between « and », with ¤ for the number of the copy and § for the next. ¶ is the count.
    /// </summary>
    public static string Expand(string pattern, int count) => string.Concat(pattern.Replace("¶", Number(count))
        .Split('«', '»')
        .SelectMany((part, place) => Enumerable.Range(0, place % 2 == 0 ? 1 : count)
            .Select(i => part.Replace("¤", Number(i)).Replace("§", Number(i + 1)))));

    /// <summary>The stack is so large that no work moves to another thread, where it would not be counted.</summary>
    public static long Allocated(Action work) => StackGuard.Continue(() =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);
}
