namespace Rows.Target.FwEvaluation;

/// <summary>
/// Measures what a run keeps alive, in items of tuples, lists, injections and closures, and stops the run if that
/// passes <see cref="Limits.ValueSize"/>. Without it, endless allocation would fill the memory long before it ran out
/// of steps. It asks nothing of the garbage collector, so its verdict is the same in every run.
/// </summary>
internal sealed class Census(Budget budget)
{
    /// <summary>The characters of a text that take about the memory of one item.</summary>
    public const int CharactersPerItem = 16;

    // A small limit is meant for single values, and not for all that a run holds at once.
    private const int LeastAllowance = 1_000_000;

    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<object> _pending = [];
    private long _items;

    /// <summary>The items that a run may keep alive.</summary>
    public static int Allowance(Limits limits) => Math.Max(limits.ValueSize, LeastAllowance);

    public static void Require(long items, Budget budget) => budget.CheckValueSize(items > LeastAllowance ? items : 0);

    /// <summary>The items that can be reached from the roots, a shared one counted once.</summary>
    public long Take(ReadOnlySpan<Value> roots)
    {
        foreach (var root in roots)
        {
            Follow(root.Reference);
        }

        while (_pending.TryPop(out var next))
        {
            switch (next)
            {
                case Value[] items:
                    Add(items);
                    break;
                case string text:
                    _items += text.Length / CharactersPerItem;
                    break;
                case HeapValue value:
                    value.Report(this);
                    break;
            }

            Require(_items, budget);
        }

        return _items;
    }

    public void Add(params ReadOnlySpan<Value> items)
    {
        _items += items.Length;
        foreach (var item in items)
        {
            Follow(item.Reference);
        }
    }

    /// <summary>Goes on to a part of the heap that is not itself an item.</summary>
    public void Follow(object? reference)
    {
        if (reference is HeapValue or Value[] or string && _seen.Add(reference))
        {
            _pending.Push(reference);
        }
    }
}
