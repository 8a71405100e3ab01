namespace Rows.Syntax;

/// <summary>Equality up to the names of bound variables.</summary>
internal static class AlphaEquivalence
{
    public static bool Holds(Node a, Node b)
    {
        if (TreeEquality.Equal(a, b))
        {
            return true;
        }

        a.Summary.RequireWalkable();
        return Compare(a, b, new Scopes([], [], 0));
    }

    private static bool Compare(Node a, Node b, Scopes outer)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Compare, a, b, outer);
        }

        var (left, right) = (Visitor.PartsOf(a), Visitor.PartsOf(b));
        var scopes = outer;
        var same = a.GetType() == b.GetType() && left.Count == right.Count;
        for (var i = 0; same && i < left.Count; i++)
        {
            var (x, y) = (left[i], right[i]);
            same = x.Kind == y.Kind && x.Number == y.Number && x.Kind switch
            {
                PartKind.Child => Compare(x.Child!, y.Child!, scopes),
                PartKind.Use => scopes.Agree(x.Variable, y.Variable),
                PartKind.Data => x.Text == y.Text,
                _ => true,
            };
            scopes = x.Kind switch
            {
                PartKind.Bind when same => scopes.Bind(x.Variable, y.Variable),
                PartKind.Close => outer,
                _ => scopes,
            };
        }

        return same;
    }

    /// <summary>The level at which each side binds each name.</summary>
    private sealed record Scopes(
        ImmutableDictionary<Variable, int> Left, ImmutableDictionary<Variable, int> Right, int Level)
    {
        public Scopes Bind(Variable x, Variable y) => new(Left.SetItem(x, Level), Right.SetItem(y, Level), Level + 1);

        public bool Agree(Variable x, Variable y) => Left.TryGetValue(x, out var level)
            ? Right.TryGetValue(y, out var other) && level == other
            : x == y && !Right.ContainsKey(y);
    }
}
