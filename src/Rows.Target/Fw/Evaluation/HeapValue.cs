namespace Rows.Target.FwEvaluation;

/// <summary>The heap part of a value. A host's own values derive from this class.</summary>
internal abstract class HeapValue;

/// <summary>A tuple that is not simply an array: compact evidence, or a record with room to grow.</summary>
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
