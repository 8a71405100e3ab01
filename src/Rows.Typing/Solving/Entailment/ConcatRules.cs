namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves <c>ρ₀ ⊙ ρ₁ ~ ρ₂</c>.</summary>
internal static class ConcatRules
{
    public static Evidence? Prove(Goal goal, Ty.Concat wanted)
    {
        if ((LiteralRows.Keyed(wanted.Left), LiteralRows.Keyed(wanted.Right), LiteralRows.Keyed(wanted.Whole))
            is ({ } left, { } right, { } whole))
        {
            return Concrete(goal, wanted, left, right, whole);
        }

        // Where the rule for ⟨⟩ holds it holds at N, which no given can better.
        var isKnown = !Array.Exists(wanted.Rows, Normal.HasUnknownLabels);
        return Unit(goal, wanted, RowSide.Left, isKnown) ?? Unit(goal, wanted, RowSide.Right, isKnown)
            ?? (isKnown ? FromGivens(goal, wanted) : null);
    }

    private static Evidence? FromGivens(Goal goal, Ty.Concat wanted) =>
        goal.Scope.HasCombinations ? new ConcatSearch(goal, wanted).Only() : null;

    private static Evidence? Unit(Goal goal, Ty.Concat wanted, RowSide side, bool isKnown)
    {
        var (empty, other) = side == RowSide.Left ? (wanted.Left, wanted.Right) : (wanted.Right, wanted.Left);
        return empty.IsEmptyRow()
            && (isKnown ? goal.Solver.Unifier.TryUnify(other, wanted.Whole) : other.Zonk().Equals(wanted.Whole.Zonk()))
                ? Proofs.Unit(empty, side, other)
                : null;
    }

    private static Evidence? Concrete(Goal goal, Ty.Concat wanted, Ty.Row left, Ty.Row right, Ty.Row whole)
    {
        var (solver, unifier) = (goal.Solver, goal.Solver.Unifier);
        solver.Budget.SolverStep(whole.Count);
        var map = LiteralRows.Partition(solver.Theory, left, right, whole);

        // The theory moves fields only at C, and a given may do so at a variable below that.
        if ((map is not { } moves || (Orders.Of(moves) == Orders.C && wanted.Order.Head() != Orders.C))
            && FromGivens(goal, wanted) is { } given)
        {
            return given;
        }

        if (map is { } places && unifier.Bound(Orders.Of(places), wanted.Order))
        {
            var agree = unifier.UnifyAlong(left, whole, places) && unifier.UnifyAlong(right, whole, places, left.Count);
            return solver.Record(agree, whole, whole, goal.Origin) ? Proofs.Concrete(left, right, whole, places) : null;
        }

        solver.Fail(LiteralRows.Combine(solver.Theory, left, right) is var (combined, _)
            ? new Failure.WrongResult(goal.Origin, combined, whole)
            : new Failure.CannotCombine(goal.Origin, left, right));
        return null;
    }
}
