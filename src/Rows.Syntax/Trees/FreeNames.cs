namespace Rows.Syntax;

/// <summary>
/// The free variables of a tree. The sets are persistent and cached, so a parent costs little more than a lookup.
/// </summary>
internal sealed class FreeNames
{
    private static readonly FreeNames None = new([]);

    // The string instance that all occurrences of a variable share, if they do: see Hygiene.
    private readonly ImmutableDictionary<Variable, string?> _names;

    private FreeNames(ImmutableDictionary<Variable, string?> names) => _names = names;

    public static FreeNames Of(Node node)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, node);
        }

        var free = None;
        HashSet<Variable>? bound = null;
        foreach (var part in Visitor.PartsOf(node))
        {
            switch (part.Kind)
            {
                case PartKind.Child:
                    free = free.Union(part.Child!.Free.Without(bound));
                    break;
                case PartKind.Use when bound?.Contains(part.Variable) != true:
                    free = free.Union(new FreeNames(None._names.Add(part.Variable, part.Text)));
                    break;
                case PartKind.Bind:
                    (bound ??= []).Add(part.Variable);
                    break;
                case PartKind.Close:
                    bound = null;
                    break;
            }
        }

        return free;
    }

    /// <summary>
    /// The free variables in the order in which they first occur, which renaming them does not change.
    /// </summary>
    public static List<string> InOrder(Node tree)
    {
        List<string> names = [];
        var missing = tree.Free._names.Keys.ToHashSet();
        Collect(tree, []);
        return names;

        void Collect(Node node, ImmutableHashSet<Variable> outer)
        {
            if (StackGuard.IsLow)
            {
                StackGuard.Continue(Collect, node, outer);
                return;
            }

            // Entering only subtrees that have something new keeps a shared subtree from being walked again.
            if (!node.Free._names.Keys.Any(variable => missing.Contains(variable) && !outer.Contains(variable)))
            {
                return;
            }

            var bound = outer;
            foreach (var part in Visitor.PartsOf(node))
            {
                switch (part.Kind)
                {
                    case PartKind.Child:
                        Collect(part.Child!, bound);
                        break;
                    case PartKind.Use when !bound.Contains(part.Variable) && missing.Remove(part.Variable):
                        names.Add(part.Text!);
                        break;
                    case PartKind.Bind:
                        bound = bound.Add(part.Variable);
                        break;
                    case PartKind.Close:
                        bound = outer;
                        break;
                }
            }
        }
    }

    public bool Contains(Variable variable) => _names.ContainsKey(variable);

    /// <summary>Whether some free occurrence of the variable is spelt with another string instance.</summary>
    public bool HasNamesake(Variable variable) =>
        _names.TryGetValue(variable, out var instance) && !ReferenceEquals(instance, variable.Name);

    public ImmutableSortedSet<string> In(Namespace space) =>
        _names.Keys.Where(found => found.Namespace == space).Select(found => found.Name)
            .ToImmutableSortedSet(StringComparer.Ordinal);

    private FreeNames Without(HashSet<Variable>? bound) => bound is null || _names.IsEmpty
        ? this
        : new(_names.RemoveRange(bound.Count <= _names.Count ? bound : _names.Keys.Where(bound.Contains)));

    private FreeNames Union(FreeNames other)
    {
        var (small, large) = _names.Count < other._names.Count ? (this, other) : (other, this);
        if (small._names.IsEmpty || small == large)
        {
            return large;
        }

        var names = large._names;
        foreach (var (variable, instance) in small._names)
        {
            var differs = names.TryGetValue(variable, out var known) && !ReferenceEquals(known, instance);
            names = names.SetItem(variable, differs ? null : instance);
        }

        return names == large._names ? large : new FreeNames(names);
    }
}
