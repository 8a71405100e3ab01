using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>
/// A record whose row the input decided. It holds the fields that the program uses, and leaves the others in the text,
/// so it costs the same however wide its type is. If it reaches the result whole, it is written as it came.
/// Only the tool makes these, and it runs one thread at a time.
/// </summary>
internal sealed class InputRecord(RecordReader reader, int node, Value[] slots) : Product
{
    private int[]? _nodes;

    /// <summary>The object that it was read from.</summary>
    public int Node => node;

    public override int Count => reader.Row.Count;

    /// <summary>The fields that the object has, in its order, and then those that were read as <c>None</c>.</summary>
    public IEnumerable<(int Place, Value Value)> Present => reader.Members(node).Select(
        member => (member.Place, reader.SlotOf(member.Place) is { } slot ? slots[slot] : Value.Of(member.Node)));

    public override Value this[int index] =>
        reader.SlotOf(index) is { } slot ? slots[slot] : Value.Of((_nodes ??= reader.Nodes(node))[index]);
}
