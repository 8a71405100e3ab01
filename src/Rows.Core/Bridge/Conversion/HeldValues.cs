using Rows.Target.FwEvaluation;

namespace Rows.Bridge;

/// <summary>The heap part of a value that is a host's object.</summary>
internal interface IHeld
{
    HostObject Source { get; }
}

/// <summary>Finds the host's objects in the evaluator's values.</summary>
internal static class HeldValues
{
    /// <summary>The object that a value is, unless the program built it. The tail of a list is not that list.</summary>
    public static HostObject? SourceOf(Value value) =>
        value.Reference is IHeld held && (held is not ListView list || list.Count == value.Length) ? held.Source : null;

    /// <summary>Reads all that a value holds of the host's objects, so that it can outlive its run.</summary>
    /// <param name="root">The value.</param>
    /// <param name="longestList">A host's list that is longer than this is left unread.</param>
    public static Value ReadWhole(Value root, int longestList = int.MaxValue)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Stack<IEnumerator<Value>> pending = new([Enumerable.Repeat(root, 1).GetEnumerator()]);
        while (pending.TryPeek(out var rest))
        {
            if (!rest.MoveNext())
            {
                pending.Pop();
                continue;
            }

            // All the tails of a host's list have one reference.
            var (value, source) = (rest.Current, SourceOf(rest.Current));
            var isTail = value.Reference is ListView && source is null;
            source?.RequireNoCycle();
            if (PartsOf(value, longestList) is { } parts && (isTail || seen.Add(source?.Content ?? value.Reference!)))
            {
                pending.Push(parts.GetEnumerator());
            }
        }

        return root;
    }

    private static IEnumerable<Value>? PartsOf(Value value, int longestList) => value.Kind switch
    {
        ValueKind.Injection or ValueKind.Some => [value.Payload],
        ValueKind.List when value.Reference is ListView => value.Length <= longestList ? value.Items : null,
        ValueKind.List when value.Length > 0 => [value.Head, value.Tail],
        ValueKind.Tuple => value.Items,
        _ => null,
    };
}
