using System.Runtime.CompilerServices;

namespace Rows.Compiling;

/// <summary>What generated code calls where an expression would be clumsy. The JIT inlines the small ones.</summary>
internal static class Operations
{
    /// <summary>Rounds down. The divisor is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Divide(long a, long b) => b == -1 ? checked(-a) : (a / b) - ((a ^ b) < 0 && a % b != 0 ? 1 : 0);

    /// <summary>Has the sign of the divisor, which is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Modulo(long a, long b)
    {
        var rest = b == -1 ? 0 : a % b;
        return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
    }

    public static bool HasNoFloor(double number) => number is not (>= long.MinValue and < -(double)long.MinValue);

    public static long Floor(double number) => (long)Math.Floor(number);

    public static long CompareInts(long a, long b) => a.CompareTo(b);

    public static long CompareFloats(double a, double b) => a.CompareTo(b);

    public static long CompareTexts(string a, string b) => Math.Sign(string.CompareOrdinal(a, b));

    public static int Length<T>(Link<T>? list) => list?.Length ?? 0;
}
