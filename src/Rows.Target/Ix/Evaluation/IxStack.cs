using System.Runtime.CompilerServices;

namespace Rows.Target;

/// <summary>
/// A stack of the machine. It lives on the heap, and its height obeys <see cref="Limits.CallDepth"/>.
/// </summary>
internal sealed class IxStack<T>(Budget budget)
    where T : struct
{
    private T[] _items = [];

    public int Count { get; private set; }

    public ref readonly T Top => ref _items[Count - 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(T item)
    {
        if (Count == _items.Length)
        {
            Grow();
        }

        _items[Count++] = item;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Pop() => _items[--Count];

    /// <summary>Pops several items, and gives one of them, counted from the last to be popped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Pop(int count, int given) => _items[(Count -= count) + given];

    private void Grow()
    {
        budget.CheckCallDepth(Count + 1);
        Array.Resize(ref _items, (int)Math.Min((2L * Count) + 16, budget.Limits.CallDepth));
    }
}
