namespace Rows.Target.FwEvaluation;

/// <summary>The heap part of a value. A host's own values derive from this class.</summary>
internal abstract class HeapValue;

/// <summary>A list whose items are kept elsewhere, and are made into values as they are read.</summary>
internal abstract class ListView(int count) : HeapValue
{
    public int Count { get; } = count;

    public abstract Value this[int index] { get; }

    /// <summary>The head of the tail that has this length.</summary>
    public Value FromEnd(int length) => this[Count - length];
}

/// <summary>A host's object that is of no case of its variant. It can be passed on, but not looked at.</summary>
internal abstract class UnreadableVariant : HeapValue
{
    public abstract Fault Fail();
}

/// <summary>A tuple that is not an array: compact evidence, a record with room to grow, or a host's object.</summary>
internal abstract class Product : HeapValue
{
    public abstract int Count { get; }

    public abstract Value this[int index] { get; }
}

/// <summary>
/// Where a <c>letrec</c> that is not a function keeps its value, for the closures inside that value to find.
/// </summary>
internal sealed class Cell : HeapValue
{
    public Value Content { get; set; }
}
