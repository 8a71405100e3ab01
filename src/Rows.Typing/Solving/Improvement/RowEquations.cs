using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Improvement;

/// <summary>
/// The equations between rows that a goal forces. Each method says whether it made the goal better known.
/// </summary>
internal static class RowEquations
{
    public static bool Improve(Goal goal) => goal.Constraint switch
    {
        Ty.Contain contain => Improve(goal, contain),
        Ty.Concat concat => Improve(goal, concat),
        _ => false,
    };

    /// <summary>
    /// Computes an unknown row of a combination from the other two, with the fields in their natural order: the left
    /// operand's and then the right's. That is forced only where fields cannot move.
    /// </summary>
    /// <param name="goal">The goal.</param>
    /// <param name="wanted">Its combination.</param>
    /// <param name="mustSucceed">Whether the solver fails if two literal rows allow no third.</param>
    public static bool Complete(Goal goal, Ty.Concat wanted, bool mustSucceed = true) =>
        FromLiterals(goal, wanted, mustSucceed) || BesideEmpty(goal, wanted) || LikeTwin(goal, wanted);

    /// <summary>
    /// Finds an unknown row of a combination that has only one solution, whatever the order of its fields.
    /// </summary>
    public static bool Narrow(Goal goal, Ty.Concat wanted)
    {
        var (left, right, whole) = (wanted.Left.Head(), wanted.Right.Head(), wanted.Whole.Head());
        return FindEmpty(goal, left, right, whole) || FindEmpty(goal, right, left, whole) || Cut(goal, wanted);
    }

    private static bool Improve(Goal goal, Ty.Contain wanted)
    {
        var (part, whole) = (wanted.Part.Head(), wanted.Whole.Head());

        // Only ⟨⟩ lies in ⟨⟩, and a field lies in a row of one field only if it is that field.
        var isWhole = (whole is Ty.Row { Count: 0 } && part.IsUnknownRow())
            || (part, whole) is (Ty.Row { Count: 1, Keys: null }, Ty.Row { Count: 1 })
                or (Ty.Row { Count: 1 }, Ty.Row { Count: 1, Keys: null });
        if (part is Ty.Row { Keys: null } field && Orders.Side(wanted.Order) == RowSide.Left)
        {
            goal.Solver.Shapes.Computed.Include(goal, field, whole);
        }

        return isWhole && !part.Zonk().Equals(whole.Zonk()) && goal.Solver.Unifier.TryUnify(whole, part)
            && part.Zonk().Equals(whole.Zonk());
    }

    private static bool Improve(Goal goal, Ty.Concat wanted)
    {
        var (left, right, whole) = (wanted.Left.Head(), wanted.Right.Head(), wanted.Whole.Head());
        var theory = goal.Solver.Theory;
        ComputedLabel(goal, left, right, whole, isVisible: true);
        ComputedLabel(goal, right, left, whole, isVisible: theory.AllowsSwap);
        if (!(left.HasUnknownLabels() || right.HasUnknownLabels() || whole.HasUnknownLabels())
            || GivenChoices.MayDecide(goal, wanted))
        {
            return false;
        }

        var isOrdered = theory.SortsRows || !Orders.MayCommute(wanted.Order);
        return (isOrdered && Complete(goal, wanted)) || Narrow(goal, wanted);
    }

    /// <summary>The part of <see cref="Complete"/> that needs two literal rows.</summary>
    public static bool FromLiterals(Goal goal, Ty.Concat wanted, bool mustSucceed)
    {
        var (solver, left, right, whole) = (
            goal.Solver,
            LiteralRows.Keyed(wanted.Left),
            LiteralRows.Keyed(wanted.Right),
            LiteralRows.Keyed(wanted.Whole));
        var (unknown, side) = (left, right, whole) switch
        {
            (not null, not null, null) => (wanted.Whole, default(RowSide?)),
            (not null, null, not null) => (wanted.Right, RowSide.Left),
            (null, not null, not null) => (wanted.Left, RowSide.Right),
            _ => (null, null),
        };
        if (unknown is null || !unknown.HasUnknownLabels())
        {
            return false;
        }

        var known = (left ?? right)!;
        var row = side is { } end
            ? solver.Theory.Subtract(known.Keys!, whole!.Keys!, end) is { } rest ? whole.Select(rest) : null
            : LiteralRows.Combine(solver.Theory, left!, right!)?.Row;
        if (row is null && mustSucceed)
        {
            solver.Fail(side is null
                ? new Failure.CannotCombine(goal.Origin, left!, right!)
                : new Failure.NotContained(goal.Origin, known, whole!));
        }

        return row is not null && goal.Equate(row, unknown);
    }

    // ⟨⟩ ⊙ ?a ~ ρ  ⟹  ?a := ρ,  and likewise on the right, or for an unknown result
    private static bool BesideEmpty(Goal goal, Ty.Concat wanted)
    {
        var (other, whole) = ((wanted.Left.IsEmptyRow() ? wanted.Right : wanted.Left).Head(), wanted.Whole.Head());
        return (wanted.Left.IsEmptyRow() || wanted.Right.IsEmptyRow()) && !LiteralRows.SaysOnlySameLabels(wanted)
            && (other.HasUnknownLabels() || whole.HasUnknownLabels()) && !other.Zonk().Equals(whole.Zonk())
            && goal.Solver.Unifier.TryUnify(other, whole);
    }

    // a ⊙ b ~ c    a ⊙ b ~ d  ⟹  c = d
    private static bool LikeTwin(Goal goal, Ty.Concat wanted)
    {
        var solver = goal.Solver;
        if (solver.Sharing.Twin(goal, wanted.Left.Zonk(), wanted.Right.Zonk())?.Constraint is not Ty.Concat earlier)
        {
            return false;
        }

        var (first, second) = (earlier.Whole.Zonk(), wanted.Whole.Zonk());
        var areOrdered = solver.Theory.SortsRows
            || (earlier.Order.Head() == Orders.N && wanted.Order.Head() == Orders.N);
        return (areOrdered || first is Ty.Meta || second is Ty.Meta) && !first.Equals(second)
            && solver.Unifier.TryUnify(first, second) && first.Zonk().Equals(second.Zonk());
    }

    /// <summary>Makes an unknown operand empty, where the other operand fills the result.</summary>
    private static bool FindEmpty(Goal goal, Ty operand, Ty other, Ty whole) =>
        operand.IsUnknownRow() && other is not Ty.Row { Count: 0 }
        && (whole is Ty.Row { Count: 0 } || (other, whole) is (Ty.Row { Count: 1 }, Ty.Row { Count: 1 })
            || (!whole.IsUnknownRow() && other.Zonk().Equals(whole.Zonk())))
        && goal.Equate(Ty.Row.Empty(operand.Kind.Element), operand);

    // ?p ⊙n ⟨l ▹ t⟩ ~ ?i    ?i ⊙n ?n ~ ⟨…, l ▹ τ, …⟩  ⟹  ?i := ⟨…, l ▹ τ⟩
    private static bool Cut(Goal goal, Ty.Concat wanted)
    {
        if (wanted.Order.Head() != Orders.N)
        {
            return false;
        }

        IEnumerable<Ty.Concat> Waiting(Ty row) => row.Head() is Ty.Meta unknown
            ? goal.Solver.Store.Waiting<Goal>(unknown).Select(other => other.Constraint).OfType<Ty.Concat>()
            : [];
        var pairs = Waiting(wanted.Whole).Select(later => (First: wanted, Second: later))
            .Concat(Waiting(wanted.Left).Select(earlier => (First: earlier, Second: wanted)));
        foreach (var (first, second) in pairs)
        {
            if (first.Order.Head() == Orders.N && second.Order.Head() == Orders.N
                && first.Whole.Head() == second.Left.Head()
                && LiteralRows.Keyed(first.Right) is { Count: > 0 } last
                && LiteralRows.Keyed(second.Whole) is { } whole)
            {
                if (goal.Solver.Theory.Locate(last.Keys!, whole.Keys!, RowSide.Left) is { } map)
                {
                    return goal.Equate(whole.Select(IndexMaps.Range(0, map.Max() + 1)), first.Whole);
                }

                goal.Solver.Fail(new Failure.NotContained(goal.Origin, last, whole));
            }
        }

        return false;
    }

    private static void ComputedLabel(Goal goal, Ty operand, Ty other, Ty whole, bool isVisible)
    {
        if (operand is Ty.Row { Keys: null } field && isVisible)
        {
            goal.Solver.Shapes.Computed.Include(goal, field, whole);
            goal.Solver.Shapes.Computed.Exclude(goal, field, other);
        }
    }
}
