namespace Rows.Syntax;

/// <summary>A bottom-up rewrite. A shared subtree is rewritten once, and stays shared.</summary>
internal sealed class Rewriter<TPart>(Func<TPart, TPart> rule)
    where TPart : Node
{
    private readonly Dictionary<Node, Node> _done = new(ReferenceEqualityComparer.Instance);

    public Node Rewrite(Node node)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Rewrite, node);
        }

        if (_done.TryGetValue(node, out var known))
        {
            return known;
        }

        var parts = Visitor.PartsOf(node, mindsScope: false);
        var changed = false;
        for (var i = 0; i < parts.Count; i++)
        {
            if (parts[i].Child is { } child && Rewrite(child) is var rewritten && !ReferenceEquals(child, rewritten))
            {
                parts[i] = parts[i] with { Child = rewritten };
                changed = true;
            }
        }

        var result = changed ? Visitor.Rebuild(node, parts, mindsScope: false) : node;
        if (result is TPart part)
        {
            result = rule(part) ?? ThrowHelper.ThrowArgumentException<Node>(nameof(rule), "The rule returned null.");
        }

        return _done[node] = result;
    }
}
