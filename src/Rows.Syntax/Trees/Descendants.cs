namespace Rows.Syntax;

internal static class Descendants
{
    /// <summary>The nodes of a tree. One that is shared comes once.</summary>
    public static IEnumerable<Node> Of(Node tree)
    {
        var seen = new HashSet<Node>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Node>([tree]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            foreach (var part in Visitor.PartsOf(node))
            {
                if (part.Child is { } child && seen.Add(child))
                {
                    pending.Push(child);
                }
            }
        }
    }
}
