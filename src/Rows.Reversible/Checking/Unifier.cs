namespace Rows.Reversible;

internal enum Unification
{
    Equal,
    Different,

    /// <summary>Only an infinite type would make the two equal.</summary>
    Infinite,
}

/// <summary>Solves equations between types, one at a time.</summary>
/// <param name="budget">The declaration's budget.</param>
/// <param name="checksOccurrence">
/// Whether each solution gets the occurs check, which is quadratic at worst. If not, <see cref="AreFinite"/> does it
/// for all at once.
/// </param>
internal sealed class Unifier(Budget budget, bool checksOccurrence)
{
    // Pairs that are equal or are being made so.
    // This ends the walk of a cyclic type, and shortens that of a shared one.
    private readonly HashSet<(Ty, Ty)> _equated = [];

    // Present during a trial, to take it back.
    private List<Ty.Meta>? _solved;

    public Unification Unify(Ty a, Ty b)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Unify, a, b);
        }

        budget.SolverStep();
        (a, b) = (Find(a), Find(b));
        return (a.Head, b.Head) switch
        {
            var (x, y) when x == y => Unification.Equal,
            (_, Ty.Meta unknown) => Solve(unknown, a),
            (Ty.Meta unknown, _) => Solve(unknown, b),
            (Ty.Binary x, Ty.Binary y) when x.Connective == y.Connective =>
                !Assume(x, y) ? Unification.Equal
                : Unify(x.Left, y.Left) is not Unification.Equal and var failure ? failure
                : Unify(x.Right, y.Right),
            (Ty.Rec x, Ty.Rec y) => Assume(x, y) ? Unify(x.Body, y.Body) : Unification.Equal,
            (Ty.Bound x, Ty.Bound y) when x.Index == y.Index => Unification.Equal,
            _ => Unification.Different,
        };
    }

    /// <summary>
    /// Unifies if it can, and otherwise changes nothing. It only adds solutions, and never shortens one.
    /// </summary>
    public bool Try(Ty a, Ty b)
    {
        _solved = [];
        var unified = Unify(a, b) == Unification.Equal;
        if (!unified)
        {
            _solved.ForEach(unknown => unknown.Solution = null);
            _equated.Clear();
        }

        _solved = null;
        return unified;
    }

    /// <summary>
    /// The type as one of the given connective, which an unknown becomes. Null if it is of another form.
    /// </summary>
    public Ty.Binary? Split(Ty type, Connective connective)
    {
        var head = Find(type).Head;
        if (head is Ty.Meta unknown)
        {
            head = unknown.Solution = new Ty.Binary(connective, new Ty.Meta(), new Ty.Meta());
        }

        return head is Ty.Binary binary && binary.Connective == connective ? binary : null;
    }

    /// <summary>Whether no cycle can be reached from the types.</summary>
    public bool AreFinite(IEnumerable<Ty> types)
    {
        Dictionary<Ty, bool> finite = [];
        return types.All(IsFinite);

        bool IsFinite(Ty type)
        {
            if (StackGuard.IsLow)
            {
                return StackGuard.Continue(IsFinite, type);
            }

            budget.SolverStep();
            if (Find(type) is not Ty.Binary { IsFixed: false } binary)
            {
                return true;
            }

            // A type is noted as infinite while it is being walked, which is right if the walk meets it again.
            return finite.TryAdd(binary, false)
                ? finite[binary] = IsFinite(binary.Left) && IsFinite(binary.Right)
                : finite[binary];
        }
    }

    private bool Assume(Ty a, Ty b)
    {
        budget.SolverStep(Costs.Node / 2);
        return _equated.Add((a, b));
    }

    private Ty Find(Ty type)
    {
        var end = type;
        while (end is Ty.Meta { Solution: { } solution })
        {
            budget.SolverStep();
            end = solution;
        }

        while (_solved is null && type is Ty.Meta { Solution: { } next } link)
        {
            (link.Solution, type) = (end, next);
        }

        return end;
    }

    private Unification Solve(Ty.Meta unknown, Ty solution)
    {
        if (checksOccurrence && !solution.IsFixed && Occurs(unknown, solution, []))
        {
            return Unification.Infinite;
        }

        _solved?.Add(unknown);
        unknown.Solution = solution;
        return Unification.Equal;
    }

    private bool Occurs(Ty.Meta unknown, Ty type, HashSet<Ty> seen)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Occurs, unknown, type, seen);
        }

        budget.SolverStep();
        type = Find(type);
        return type is Ty.Binary { IsFixed: false } binary
            ? seen.Add(binary) && (Occurs(unknown, binary.Left, seen) || Occurs(unknown, binary.Right, seen))
            : type == unknown;
    }
}
