using System.Runtime.CompilerServices;

namespace Rows;

/// <summary>
/// Keeps recursion from overflowing the stack, which .NET cannot survive. A recursive method starts with
/// <c>if (StackGuard.IsLow) return StackGuard.Continue(Method, a, b);</c>, which allocates nothing until it is needed.
/// </summary>
internal static class StackGuard
{
    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack() && !StackReserve.IsLent();

    /// <summary>Runs <paramref name="work"/> on a fresh stack and waits for it.</summary>
    public static void Continue(Action work)
    {
        StackThread.Run(work);
        StackReserve.Lend();
    }

    public static void Continue<T1>(Action<T1> work, T1 a) => Continue(() => work(a));

    public static void Continue<T1, T2>(Action<T1, T2> work, T1 a, T2 b) => Continue(() => work(a, b));

    public static void Continue<T1, T2, T3>(Action<T1, T2, T3> work, T1 a, T2 b, T3 c) => Continue(() => work(a, b, c));

    public static TResult Continue<TResult>(Func<TResult> work)
    {
        TResult result = default!;
        Continue(() => { result = work(); });
        return result;
    }

    public static TResult Continue<T1, TResult>(Func<T1, TResult> work, T1 a) => Continue(() => work(a));

    public static TResult Continue<T1, T2, TResult>(
        Func<T1, T2, TResult> work, T1 a, T2 b) => Continue(() => work(a, b));

    public static TResult Continue<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> work, T1 a, T2 b, T3 c) =>
        Continue(() => work(a, b, c));

    public static TResult Continue<T1, T2, T3, T4, TResult>(
        Func<T1, T2, T3, T4, TResult> work, T1 a, T2 b, T3 c, T4 d) =>
        Continue(() => work(a, b, c, d));
}
