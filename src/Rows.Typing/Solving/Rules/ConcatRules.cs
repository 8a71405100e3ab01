namespace Rows.Typing;

/// <summary>Solves <c>ρ₀ ⊙ ρ₁ ~ ρ₂</c>.</summary>
internal static class ConcatRules
{
    public static Stage Solve(Goal goal, Ty.Concat wanted, Stage stage)
    {
        var (left, right, whole) =
            (LiteralRows.Keyed(wanted.Left), LiteralRows.Keyed(wanted.Right), LiteralRows.Keyed(wanted.Whole));
        if (left is not null && right is not null && whole is not null)
        {
            return SolveLiteral(goal, wanted, left, right, whole);
        }

        if (goal.Scope.HasGivens && Reservation.HoldsAny(ReservationKind.Annotation, wanted)
            && ((left is not null && right is not null) || new ConcatSearch(goal, wanted).HasCandidate()))
        {
            return goal.Wait(stage);
        }

        // Where fields may move, two rows leave the order of the third open, and choosing it is a later stage's move.
        var commutes = Orders.MayCommute(wanted.Order);
        var mayChoose = !commutes || (stage >= Stage.Order && !Reservation.HoldsAny(ReservationKind.Order, wanted));
        if (!commutes && Complete(goal, wanted, left, right, whole, mustSucceed: !goal.Scope.HasGivens))
        {
            return goal.Retry();
        }

        if (goal.Scope.HasGivens && FromGivens(goal, wanted, stage) is { } next)
        {
            return next;
        }

        if (mayChoose && Complete(goal, wanted, left, right, whole, mustSucceed: true))
        {
            return goal.Retry();
        }

        return SolveEmpty(goal, wanted, stage, mayChoose)
            ?? (Cut(goal, wanted) ? goal.Retry() : Share(goal, wanted, stage));
    }

    private static Stage? FromGivens(Goal goal, Ty.Concat wanted, Stage stage)
    {
        // Where the rule for ⟨⟩ holds it holds at N, which no given can better.
        var beside = wanted.Left.Head() is Ty.Row { Count: 0 } ? wanted.Right
            : wanted.Right.Head() is Ty.Row { Count: 0 } ? wanted.Left
            : null;
        if (beside is not null && beside.Zonk().Equals(wanted.Whole.Zonk()) && !beside.IsUnknownRow())
        {
            return null;
        }

        // Where that rule merely agrees, a given can only be guessed.
        var search = new ConcatSearch(goal, wanted);
        var contested = beside is not null && Array.Exists(wanted.Rows, row => row.IsUnknownRow());
        if (contested && search.AwaitsSubsumption && search.HasCandidate())
        {
            return goal.Wait(Stage.Guess);
        }

        if (contested && stage < Stage.Guess)
        {
            var agrees = goal.Solver.Store.Probe(() => (search.Find(stage) ?? search.Find(Stage.Guess)) is not null);
            return agrees ? goal.Wait(Stage.Order) : null;
        }

        return search.Find(stage) is { } proof ? goal.Prove(proof) : null;
    }

    private static Stage SolveLiteral(Goal goal, Ty.Concat wanted, Ty.Row left, Ty.Row right, Ty.Row whole)
    {
        var (solver, unifier) = (goal.Solver, goal.Solver.Unifier);
        solver.Setting.Budget.SolverStep(whole.Count);
        var map = LiteralRows.Partition(solver.Theory, left, right, whole);
        if (map is { } moves && goal.MayDoBetter(moves, wanted.Order)
            && new ConcatSearch(goal, wanted).Find(Stage.Forced) is { } given)
        {
            return goal.Prove(given);
        }

        if (map is { } places && unifier.Bound(Orders.Of(places), wanted.Order))
        {
            var agree = unifier.UnifyAlong(left, whole, places) && unifier.UnifyAlong(right, whole, places, left.Count);
            solver.Require(agree, whole, whole, goal.Origin);
            return goal.Prove(Proofs.Concrete(left, right, whole, places));
        }

        if (new ConcatSearch(goal, wanted).Find(Stage.Forced) is { } proof)
        {
            return goal.Prove(proof);
        }

        throw new Fault(LiteralRows.Combine(solver.Theory, left, right) is var (combined, _)
            ? solver.Errors.Labels.Different(goal.Origin, combined, whole)
            : solver.Errors.Labels.CannotCombine(goal.Origin, left, right, solver.Theory.Name));
    }

    /// <summary>Computes an unknown row from the other two, where those are literal.</summary>
    private static bool Complete(
        Goal goal, Ty.Concat wanted, Ty.Row? left, Ty.Row? right, Ty.Row? whole, bool mustSucceed)
    {
        var (theory, errors) = (goal.Solver.Theory, goal.Solver.Errors);
        var (unknown, side) = (left, right, whole) switch
        {
            (not null, not null, null) => (wanted.Whole, default(RowSide?)),
            (not null, null, not null) => (wanted.Right, RowSide.Left),
            (null, not null, not null) => (wanted.Left, RowSide.Right),
            _ => (null, null),
        };
        if (unknown is null
            || !(unknown.IsUnknownRow() || (unknown.Head() is Ty.Row field && field.LabelAt(0) is Ty.Meta)))
        {
            return false;
        }

        var known = (left ?? right)!;
        var row = side is { } end
            ? theory.Subtract(known.Keys!, whole!.Keys!, end) is { } rest ? whole.Select(rest) : null
            : LiteralRows.Combine(theory, left!, right!)?.Row;
        if (row is null && mustSucceed)
        {
            throw new Fault(side is null
                ? errors.Labels.CannotCombine(goal.Origin, left!, right!, theory.Name)
                : errors.Labels.Missing(goal.Origin, known, whole!));
        }

        if (row is null)
        {
            return false;
        }

        goal.Equate(row, unknown);
        return true;
    }

    // ConcatEmptyL, ConcatEmptyR:  ⟨⟩ ⊙ ρ ~ ρ    ρ ⊙ ⟨⟩ ~ ρ
    private static Stage? SolveEmpty(Goal goal, Ty.Concat wanted, Stage stage, bool mayChoose)
    {
        var (left, right, whole) = (wanted.Left.Head(), wanted.Right.Head(), wanted.Whole.Head());
        if (left is not Ty.Row { Count: 0 } && right is not Ty.Row { Count: 0 })
        {
            return FindEmpty(goal, left, right, whole) || FindEmpty(goal, right, left, whole) ? goal.Retry() : null;
        }

        var (rule, other) = left is Ty.Row { Count: 0 } ? (Rule.ConcatEmptyL, right) : (Rule.ConcatEmptyR, left);

        // A lifted unknown against a row that is not literal says only that they have the same labels.
        var labelsOnly = other is not Ty.Row && whole is not Ty.Row
            && (other is Ty.Lift { Fields: Ty.Meta } || whole is Ty.Lift { Fields: Ty.Meta });
        var mayMove = other.IsUnknownRow() || whole.IsUnknownRow();
        if (!other.Zonk().Equals(whole.Zonk()) && (labelsOnly || (mayMove && !mayChoose)))
        {
            return Share(goal, wanted, stage);
        }

        return goal.Solver.Unifier.TryUnify(other, whole)
            ? goal.Prove(new Evidence(rule, new Ty.Concat(Orders.N, left, right, whole)))
            : goal.Wait(stage);
    }

    /// <summary>Makes an unknown operand empty, where the other operand fills the result.</summary>
    private static bool FindEmpty(Goal goal, Ty operand, Ty other, Ty whole)
    {
        var filled = whole is Ty.Row { Count: 0 } || (other, whole) is (Ty.Row { Count: 1 }, Ty.Row { Count: 1 })
            || (!whole.IsUnknownRow() && other.Zonk().Equals(whole.Zonk()));
        if (filled && operand.IsUnknownRow())
        {
            goal.Equate(Ty.Row.Empty(operand.Kind.Element), operand);
            return true;
        }

        return false;
    }

    // ?p ⊙n ⟨l ▹ t⟩ ~ ?i    ?i ⊙n ?n ~ ⟨…, l ▹ τ, …⟩  ⟹  ?i := ⟨…, l ▹ τ⟩
    private static bool Cut(Goal goal, Ty.Concat wanted)
    {
        static IEnumerable<Ty.Concat> Waiting(Ty row) =>
            ((row.Head() as Ty.Meta)?.Sleepers ?? []).OfType<Goal>().Where(other => !other.IsDone)
                .Select(other => other.Constraint).OfType<Ty.Concat>();

        if (wanted.Order.Head() != Orders.N)
        {
            return false;
        }

        var pairs = Waiting(wanted.Whole).Select(later => (First: wanted, Second: later))
            .Concat(Waiting(wanted.Left).Select(earlier => (First: earlier, Second: wanted)));
        foreach (var (first, second) in pairs)
        {
            if (first.Order.Head() == Orders.N && second.Order.Head() == Orders.N
                && first.Whole.Head() == second.Left.Head()
                && LiteralRows.Keyed(first.Right) is { Count: > 0 } last
                && LiteralRows.Keyed(second.Whole) is { } whole)
            {
                var map = goal.Solver.Theory.Locate(last.Keys!, whole.Keys!, RowSide.Left)
                    ?? throw new Fault(goal.Solver.Errors.Labels.Missing(goal.Origin, last, whole));
                goal.Equate(whole.Select(IndexMaps.Range(0, map.Max() + 1)), first.Whole);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Combinations of the same operands share their result: at once if both are ordered, and else by choice.
    /// </summary>
    private static Stage Share(Goal goal, Ty.Concat wanted, Stage stage)
    {
        if (goal.Solver.Sharing.Twin(
            goal, wanted.Left.Zonk(), wanted.Right.Zonk()) is { Constraint: Ty.Concat earlier } twin)
        {
            var ordered = earlier.Order.Head() == Orders.N && wanted.Order.Head() == Orders.N;
            var chosen = stage >= Stage.Order && (earlier.Whole.Head() is Ty.Meta || wanted.Whole.Head() is Ty.Meta);
            if (ordered || chosen)
            {
                goal.Solver.Unifier.TryUnify(earlier.Whole, wanted.Whole);
            }

            if (earlier.Whole.Zonk().Equals(wanted.Whole.Zonk())
                && Orders.AtMost(earlier.Order.Head(), wanted.Order.Head()))
            {
                return goal.Prove(twin.Hole);
            }
        }

        return goal.Wait(stage, mayChooseOrder: true);
    }
}
