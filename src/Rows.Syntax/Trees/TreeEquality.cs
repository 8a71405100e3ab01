using System.Runtime.CompilerServices;

namespace Rows.Syntax;

/// <summary>Structural equality, in time linear in the number of distinct nodes.</summary>
internal sealed class TreeEquality : IEqualityComparer<(Node, Node)>
{
    // Smaller trees are cheaper to compare again than to remember.
    private const int SmallestRemembered = 64;

    private HashSet<(Node, Node)>? _equal;

    public static bool Equal(Node a, Node b) => ReferenceEquals(a, b) || new TreeEquality().Compare(a, b);

    bool IEqualityComparer<(Node, Node)>.Equals((Node, Node) x, (Node, Node) y) =>
        ReferenceEquals(x.Item1, y.Item1) && ReferenceEquals(x.Item2, y.Item2);

    int IEqualityComparer<(Node, Node)>.GetHashCode((Node, Node) pair) =>
        HashCode.Combine(RuntimeHelpers.GetHashCode(pair.Item1), RuntimeHelpers.GetHashCode(pair.Item2));

    private bool Compare(Node a, Node b)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Compare, a, b);
        }

        if (ReferenceEquals(a, b))
        {
            return true;
        }

        if (a.GetType() != b.GetType() || a.Summary != b.Summary)
        {
            return false;
        }

        // One difference ends the whole comparison, so a pair that is met again was equal.
        if (a.Summary.Size >= SmallestRemembered && !(_equal ??= new(this)).Add((a, b)))
        {
            return true;
        }

        var (left, right) = (Visitor.PartsOf(a, mindsScope: false), Visitor.PartsOf(b, mindsScope: false));
        var same = left.Count == right.Count;
        for (var i = 0; same && i < left.Count; i++)
        {
            same = left[i].SameData(right[i]) && (left[i].Child is not { } child || Compare(child, right[i].Child!));
        }

        return same;
    }
}
