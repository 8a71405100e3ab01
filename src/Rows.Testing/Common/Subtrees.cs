using Rows.Syntax;

namespace Rows.Testing;

/// <summary>The places in a generated tree, of any calculus.</summary>
internal static class Subtrees
{
    /// <summary>Each occurrence of a sort, parents first.</summary>
    public static List<TSort> Of<TSort>(Node tree)
        where TSort : Node
    {
        List<TSort> found = [];
        var pending = new Stack<Node>([tree]);
        while (pending.TryPop(out var node))
        {
            if (node is TSort part)
            {
                found.Add(part);
            }

            var parts = Visitor.PartsOf(node, mindsScope: false);
            for (var i = parts.Count - 1; i >= 0; i--)
            {
                if (parts[i].Child is { } child)
                {
                    pending.Push(child);
                }
            }
        }

        return found;
    }

    /// <summary>Replaces the one occurrence that <see cref="Of"/> lists at <paramref name="place"/>.</summary>
    public static TTree Replace<TTree, TSort>(TTree tree, int place, TSort replacement)
        where TTree : Node
        where TSort : Node
    {
        return (TTree)Walk(tree);

        Node Walk(Node node)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(Walk, node);
            }

            if (node is TSort && place-- == 0)
            {
                return replacement;
            }

            if (place < 0)
            {
                return node;
            }

            var parts = Visitor.PartsOf(node, mindsScope: false)
                .ConvertAll(part => part.Child is { } child ? part with { Child = Walk(child) } : part);
            return place < 0 ? Visitor.Rebuild(node, parts, mindsScope: false) : node;
        }
    }
}
