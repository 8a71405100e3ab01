namespace Rows.Syntax;

/// <summary>What is known of a whole tree. Each node caches its own, so a shared subtree is walked once.</summary>
/// <param name="Hash">The structural hash.</param>
/// <param name="Size">The nodes, a shared one counted at each use. It saturates.</param>
/// <param name="Depth">The nodes on the longest path.</param>
internal sealed record TreeSummary(int Hash, long Size, int Depth)
{
    private const long Saturated = long.MaxValue / 4;

    public static TreeSummary Of(Node node, Visitor visitor)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, node, visitor);
        }

        var hash = default(HashCode);
        hash.Add(node.GetType());
        var (size, depth) = (1L, 0);
        for (var left = visitor.Push(node); left > 0; left--)
        {
            var part = visitor.Pop();
            if (part.Child?.Summarize(visitor) is { } child)
            {
                hash.Add(child.Hash);
                size = Math.Min(Saturated, size + child.Size);
                depth = Math.Max(depth, child.Depth);
            }
            else
            {
                hash.Add(part.Text);
                hash.Add(part.Number);
            }
        }

        return new TreeSummary(hash.ToHashCode(), size, depth + 1);
    }

    /// <summary>Refuses a tree whose sharing hides more nodes than a walk that minds binders could visit.</summary>
    public void RequireWalkable()
    {
        if (Size > Limits.Default.SourceSize)
        {
            ThrowHelper.ThrowArgumentException(
                "tree", "The tree, with its shared parts written out, passes the limit SourceSize.");
        }
    }
}
