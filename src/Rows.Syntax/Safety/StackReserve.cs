using System.Runtime.CompilerServices;

namespace Rows;

/// <summary>
/// The end of a thread's stack, which .NET reports as insufficient: 128 KB in a 64-bit process, and 64 KB otherwise.
/// A loop just above it would move to another thread for every call that it makes. So once a call has moved and come
/// back, a few KB of the reserve below that place are lent to the next calls.
/// </summary>
internal static class StackReserve
{
    // Each is a share of the reserve. With two of the largest generated frames, they still leave part of it free.
    private static readonly int Bytes = Environment.Is64BitProcess ? 128 * 1024 : 64 * 1024;
    private static readonly int LentAtOnce = Bytes / 24;
    private static readonly int MostLent = Bytes / 12;
    private static readonly int MostForHost = Bytes / 4;

    // The highest address that is known to lie in the reserve. Stacks grow downwards.
    [ThreadStatic]
    private static nuint _start;

    [ThreadStatic]
    private static nuint _lentFrom;

    [ThreadStatic]
    private static nuint _lentTo;

    /// <summary>
    /// Whether the host's code may be called here. It cannot move to another thread, so it may use part of the reserve.
    /// </summary>
    public static bool HasRoomForHost => RuntimeHelpers.TryEnsureSufficientExecutionStack()
        || (Enter() is var here && _start - here <= (uint)MostForHost);

    /// <summary>Whether the caller, which is in the reserve, may go on where it is.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool IsLent()
    {
        var here = Enter();
        if (here <= _lentFrom && here >= _lentTo)
        {
            return true;
        }

        // The caller will move. Nothing is lent until it is back, and then from this place down.
        (_lentFrom, _lentTo) = (here, nuint.MaxValue);
        return false;
    }

    /// <summary>Lends the stack below the place from which the last call moved.</summary>
    public static void Lend() => _lentTo = Math.Max(_lentFrom - (uint)LentAtOnce, _start - (uint)MostLent);

    private static nuint Enter()
    {
        byte local = 0;
        var here = (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
        _start = Math.Max(_start, here);
        return here;
    }
}
