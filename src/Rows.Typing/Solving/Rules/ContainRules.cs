namespace Rows.Typing;

/// <summary>Solves <c>ρ₀ ≲ ρ₁</c>.</summary>
internal static class ContainRules
{
    public static Stage Solve(Goal goal, Ty.Contain wanted, Stage stage)
    {
        var (part, whole) = (wanted.Part.Head(), wanted.Whole.Head());
        if (part is Ty.Row { Count: 0 })
        {
            return goal.Prove(Proofs.Empty(part, whole));
        }

        if (LiteralRows.Keyed(part) is { } inner && LiteralRows.Keyed(whole) is { } outer)
        {
            return SolveLiteral(goal, wanted, inner, outer);
        }

        // Only ⟨⟩ lies in ⟨⟩, and a field lies in a row of one field only if it is that field.
        var forced = (whole is Ty.Row { Count: 0 } && part.IsUnknownRow())
            || (part, whole) is (Ty.Row { Count: 1 }, Ty.Row { Count: 1 });
        if (part.Zonk().Equals(whole.Zonk())
            || (forced && goal.Solver.Unifier.TryUnify(whole, part)))
        {
            return goal.Prove(Proofs.Refl(whole));
        }

        if (goal.Scope.HasGivens && FromGivens(goal, wanted, stage) is { } next)
        {
            return next;
        }

        return Share(goal, wanted) ?? goal.Wait(stage);
    }

    private static Stage SolveLiteral(Goal goal, Ty.Contain wanted, Ty.Row part, Ty.Row whole)
    {
        var solver = goal.Solver;
        var map = solver.Theory.Locate(part.Keys!, whole.Keys!, Orders.Side(wanted.Order));
        if (map is { } moves && goal.MayDoBetter(moves, wanted.Order)
            && SearchAlong(goal, wanted, part, whole, moves) is { } given)
        {
            return goal.Prove(given);
        }

        if (map is { } places && solver.Unifier.Bound(Orders.Of(places), wanted.Order))
        {
            solver.Require(solver.Unifier.UnifyAlong(part, whole, places), whole, part, goal.Origin);
            return goal.Prove(Proofs.Concrete(part, whole, places));
        }

        return Search(goal, wanted) is { } proof
            ? goal.Prove(proof)
            : throw new Fault(
                map is null
                    ? solver.Errors.Labels.Missing(goal.Origin, part, whole)
                    : solver.Errors.Labels.OutOfOrder(goal.Origin, whole, part));
    }

    // The fields must agree whatever the proof, and the search finds a given more surely once they do.
    private static Evidence? SearchAlong(
        Goal goal, Ty.Contain wanted, Ty.Row part, Ty.Row whole, ImmutableArray<int> map) =>
        goal.Solver.Store.Try(() => goal.Solver.Unifier.UnifyAlong(part, whole, map) ? Search(goal, wanted) : null);

    private static Stage? FromGivens(Goal goal, Ty.Contain wanted, Stage stage)
    {
        var (part, whole) = (wanted.Part.Head(), wanted.Whole.Head());
        var labelUnknown = part is Ty.Row { Count: 1 } field && field.LabelAt(0) is Ty.Meta;

        // A constant lift would make any given fit a field that waits for its type, so a plain fit goes first.
        var waits = whole is Ty.Row literal && literal.Types.Any(type => type.Head() is Ty.Meta { Ceiling: not null });
        var isKnown = !part.IsUnknownRow() && !labelUnknown;
        if (isKnown && waits && Guess(goal, part, whole, labelUnknown))
        {
            return goal.Retry();
        }

        if (isKnown && Search(goal, wanted) is { } proof)
        {
            return goal.Prove(proof);
        }

        if (part is Ty.Row { Count: 1 } single
            && new ContainSearch(goal).FieldType(single.LabelAt(0), whole) is { } type)
        {
            // The field is there. If its type is what is wrong, that is the better thing to report.
            goal.Solver.Equate(type, single.TypeAt(0), goal.Origin.InField(single.LabelAt(0)));
        }

        return stage == Stage.Guess && Guess(goal, part, whole, labelUnknown) ? goal.Retry() : null;
    }

    // A row constraint at an unknown commutativity is solved at the strongest that holds, which bounds it from below.
    private static Evidence? Search(Goal goal, Ty.Contain wanted)
    {
        var solver = goal.Solver;
        IEnumerable<Ty> orders = wanted.Order.Head() is Ty.Meta
            ? [Orders.N, .. goal.Facts.OrderVariables, Orders.C]
            : [wanted.Order.Head()];
        return orders
            .Select(order => solver.Store.Try(() =>
                new ContainSearch(goal).Find(wanted.Part, wanted.Whole, order) is { } proof
                && solver.Unifier.Bound(order, wanted.Order)
                    ? proof
                    : null))
            .FirstOrDefault(proof => proof is not null);
    }

    /// <summary>Fills in the unknown side, if the givens offer exactly one row for it.</summary>
    private static bool Guess(Goal goal, Ty part, Ty whole, bool labelUnknown)
    {
        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        var order = ((Ty.Contain)goal.Constraint).Order.Head() is var known && known is Ty.Meta ? Orders.C : known;
        var below = goal.Facts.Below(whole, order).Rows.Skip(1).Select(proof => proof.Contain.Part);
        var (unknown, offers) = (part.IsUnknownRow() || labelUnknown, whole.IsUnknownRow()) switch
        {
            (true, false) when labelUnknown =>
                (part, below.OfType<Ty.Row>().SelectMany(
                    row => Enumerable.Range(0, row.Count).Select(i => (Ty)row.Select([i])))),
            (true, false) => (part, below),
            (false, var isUnknown) when isUnknown || whole.Zonk() is Ty.Row { HasMetas: true } =>
                (whole, goal.Facts.ByWhole.All.Select(fact => fact.Contain.Whole).Distinct()
                    .Where(row => store.Probe(() => new ContainSearch(goal).Find(part, row, order) is not null))
                    .Where(row => HoldsOtherFields(goal, whole, row))),
            _ => (part, []),
        };
        if (unknown.Base() is Ty.Meta { Ceiling: not null }
            || offers.Distinct().Where(row => store.Probe(() => unifier.Unify(row, unknown))).Take(2)
                .ToList() is not [var only])
        {
            return false;
        }

        goal.Solver.Require(LiftEquations.Force(unifier, only, unknown), only, unknown, goal.Origin);
        return true;
    }

    // A given row that lacks a field which another goal wants of the unknown is no candidate for it.
    private static bool HoldsOtherFields(Goal goal, Ty unknown, Ty row) =>
        row.Head() is Ty.Row || unknown is not Ty.Meta { Sleepers: { } sleepers } || sleepers.ToList().All(job =>
            job is not Goal { IsDone: false, Constraint: Ty.Contain wanted } other
            || !ReferenceEquals(wanted.Whole.Head(), unknown)
            || LiteralRows.Keyed(wanted.Part.Head()) is not { } fields
            || goal.Solver.Store.Probe(() => new ContainSearch(other).Find(fields, row, Orders.C) is not null));

    // ⟨l ▹ a⟩ ≲ ρ    ⟨l ▹ b⟩ ≲ ρ  ⟹  a = b
    private static Stage? Share(Goal goal, Ty.Contain wanted)
    {
        var sharing = goal.Solver.Sharing;
        if (wanted.Part.Head() is not Ty.Row { Count: 1 } field)
        {
            return sharing.Twin(goal, wanted.Zonk(), null) is { } equal ? goal.Prove(equal.Hole) : null;
        }

        if (sharing.Twin(goal, field.LabelAt(0), wanted.Whole.Zonk()) is not { Constraint: Ty.Contain earlier } twin
            || Orders.Side(earlier.Order) != Orders.Side(wanted.Order))
        {
            return null;
        }

        goal.Equate(earlier.Part, field);
        return Orders.AtMost(earlier.Order.Head(), wanted.Order.Head()) ? goal.Prove(twin.Hole) : null;
    }
}
