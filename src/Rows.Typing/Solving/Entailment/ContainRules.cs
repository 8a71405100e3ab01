using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves <c>ρ₀ ≲ ρ₁</c>.</summary>
internal static class ContainRules
{
    public static Evidence? Prove(Goal goal, Ty.Contain wanted, Stage stage)
    {
        var (part, whole) = (wanted.Part.Head(), wanted.Whole.Head());
        if (part is Ty.Row { Count: 0 })
        {
            return Proofs.Empty(part, whole);
        }

        var (inner, outer) = (LiteralRows.Keyed(part), LiteralRows.Keyed(whole));
        if (inner is null && part.Zonk().Equals(whole.Zonk()))
        {
            return Proofs.Refl(whole);
        }

        // A constant lift makes any given fit fields of unknown types, so the strategy first looks for a plain fit.
        var waits = inner is null && stage == Stage.Forced && whole is Ty.Row && whole.Zonk().HasMetas;
        if (inner is not null && outer is not null)
        {
            return Concrete(goal, wanted, inner, outer);
        }

        return goal.Scope.HasGivens && !part.HasUnknownLabels() && !waits ? FromGivens(goal, wanted) : null;
    }

    /// <summary>
    /// Whether the evidence must find the leftmost field of each label. Where labels repeat, a right operand's field
    /// may be hidden, and a proof through it would read another field than the same term does with no signature.
    /// </summary>
    public static bool NeedsLeftmost(Goal goal, Ty.Contain wanted) =>
        !goal.TakesAnyProof && wanted.Order.Head() != Orders.R && LiteralRows.Keyed(wanted.Part) is { } part
        && part.Labels.Any(label => goal.Solver.Theory.Repeats((Ty.Label)label));

    /// <summary>A proof at the strongest commutativity that has one, which bounds an unknown one from below.</summary>
    public static Evidence? Search(Goal goal, Ty.Contain wanted, bool leftmost)
    {
        var solver = goal.Solver;
        foreach (var order in Prover.OrdersToTry(goal, wanted.Order))
        {
            Evidence? Find(ContainSearch search) =>
                search.Find(wanted.Part, wanted.Whole, order) is { } found && solver.Unifier.Bound(order, wanted.Order)
                    ? found
                    : null;

            if (solver.Store.Try(() => Find(new ContainSearch(goal, leftmost))) is { } proof)
            {
                return proof;
            }

            // A signature can gain the leftmost fields at this commutativity, which is better than a weaker proof.
            if (leftmost && wanted.Order.Head() is Ty.Meta && GainChoices.Owner(goal.Scope, wanted.Zonk()) is not null
                && solver.Store.Probe(() => Find(new ContainSearch(goal, leftmost: false))) is not null)
            {
                break;
            }
        }

        return null;
    }

    private static Evidence? FromGivens(Goal goal, Ty.Contain wanted)
    {
        var leftmost = NeedsLeftmost(goal, wanted);
        if (Search(goal, wanted, leftmost) is { } proof)
        {
            return proof;
        }

        if (wanted.Part.Head() is not Ty.Row part)
        {
            return null;
        }

        // Any proof that the fields are there tells their types, which the rules for ordered rows need to know.
        var anyhow = new ContainSearch(goal, leftmost: false);
        if (part.Zonk().HasMetas && goal.Solver.Store.Try(() => anyhow.Find(part, wanted.Whole, Orders.C)) is not null)
        {
            return Search(goal, wanted, leftmost);
        }

        // The field is there. If its type is what is wrong, that is the better thing to report.
        if (part.Count == 1 && anyhow.FieldType(part.LabelAt(0), wanted.Whole) is { } type
            && goal.Solver.Store.Probe(() => anyhow.Find(part, wanted.Whole, Orders.C)) is null)
        {
            goal.Equate(new Ty.Row(part.LabelAt(0), type), part);
        }

        return null;
    }

    private static Evidence? Concrete(Goal goal, Ty.Contain wanted, Ty.Row part, Ty.Row whole)
    {
        var solver = goal.Solver;
        var map = solver.Theory.Locate(part.Keys!, whole.Keys!, Orders.Side(wanted.Order));

        // The theory moves fields only at C, and a given may do so at a variable below that. Their types must agree
        // whatever the proof, and the search finds a given more surely once they do.
        if (goal.Scope.HasGivens
            && (map is not { } moves || (Orders.Of(moves) == Orders.C && wanted.Order.Head() != Orders.C))
            && solver.Store.Try(() => map is null || solver.Unifier.UnifyAlong(part, whole, map.Value)
                ? Search(goal, wanted, leftmost: false)
                : null) is { } given)
        {
            return given;
        }

        if (map is not { } places)
        {
            solver.Fail(new Failure.NotContained(goal.Origin, part, whole));
        }
        else if (!solver.Unifier.Bound(Orders.Of(places), wanted.Order))
        {
            solver.Fail(new Failure.OutOfOrder(goal.Origin, part, whole));
        }
        else if (solver.Record(solver.Unifier.UnifyAlong(part, whole, places), whole, part, goal.Origin))
        {
            return Proofs.Concrete(part, whole, places);
        }

        return null;
    }
}
