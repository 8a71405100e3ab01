namespace Rows.Typing;

/// <summary>A kind. Unknowns live only while one written type is being checked, and are then made <c>*</c>.</summary>
internal abstract class Kind
{
    public static Kind Star { get; } = new Basic();

    public static Kind Label { get; } = new Basic();

    public static Kind Comm { get; } = new Basic();

    public static Kind Constraint { get; } = new Basic();

    public static Kind StarRow { get; } = new Row(Star);

    /// <summary>This kind, past any unknowns that are solved.</summary>
    public Kind Resolved
    {
        get
        {
            var kind = this;
            while (kind is Unknown { Solution: { } solution })
            {
                kind = solution;
            }

            return kind;
        }
    }

    /// <summary>The kind of the fields of a row of this kind.</summary>
    public Kind Element => ((Row)Resolved).Field;

    /// <summary>The kind of a type of this kind that has all its arguments.</summary>
    public Kind Result
    {
        get
        {
            var kind = Resolved;
            while (kind is Arrow arrow)
            {
                kind = arrow.Codomain.Resolved;
            }

            return kind;
        }
    }

    public static bool AreEqual(Kind a, Kind b) => (a.Resolved, b.Resolved) switch
    {
        var (x, y) when x == y => true,
        _ when StackGuard.IsLow => StackGuard.Continue(AreEqual, a, b),
        (Row x, Row y) => AreEqual(x.Field, y.Field),
        (Arrow x, Arrow y) => AreEqual(x.Domain, y.Domain) && AreEqual(x.Codomain, y.Codomain),
        _ => false,
    };

    /// <summary>Makes two kinds equal if it can, and adds the unknowns that it solves to a trail.</summary>
    public static bool Unify(Kind a, Kind b, Budget? budget = null, List<Unknown>? trail = null)
    {
        if (a == b)
        {
            return true;
        }

        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Unify, a, b, budget, trail);
        }

        budget?.SolverStep();
        return (a.Resolved, b.Resolved) switch
        {
            var (x, y) when x == y => true,
            (Unknown unknown, var other) => unknown.TrySolve(other, budget, trail),
            (var other, Unknown unknown) => unknown.TrySolve(other, budget, trail),
            (Row x, Row y) => Unify(x.Field, y.Field, budget, trail),
            (Arrow x, Arrow y) =>
                Unify(x.Domain, y.Domain, budget, trail) && Unify(x.Codomain, y.Codomain, budget, trail),
            _ => false,
        };
    }

    public static bool Occurs(Unknown unknown, Kind kind, Budget? budget)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Occurs, unknown, kind, budget);
        }

        budget?.SolverStep();
        return kind.Resolved switch
        {
            Row row => Occurs(unknown, row.Field, budget),
            Arrow arrow => Occurs(unknown, arrow.Domain, budget) || Occurs(unknown, arrow.Codomain, budget),
            var other => other == unknown,
        };
    }

    internal sealed class Row(Kind field) : Kind
    {
        public Kind Field { get; } = field;
    }

    internal sealed class Arrow(Kind domain, Kind codomain) : Kind
    {
        public Kind Domain { get; } = domain;

        public Kind Codomain { get; } = codomain;
    }

    internal sealed class Unknown : Kind
    {
        public Kind? Solution { get; private set; }

        /// <summary>Whether it is meant to be <c>κ₁ → … → ⋆</c>, which guides where Rω reads a lift.</summary>
        public bool IsOfValues { get; set; }

        public void Undo() => Solution = null;

        public bool TrySolve(Kind solution, Budget? budget, List<Unknown>? trail = null)
        {
            trail?.Add(this);
            Solution = Occurs(this, solution, budget) ? null : solution;
            if (IsOfValues && Solution?.Result is Unknown heir)
            {
                heir.IsOfValues = true;
            }

            return Solution is not null;
        }
    }

    private sealed class Basic : Kind;
}
