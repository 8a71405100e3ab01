using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>
/// <see cref="Stage.Gain"/>: finds the goals that hold at every instance of a signature, and adds them to it.
/// </summary>
internal static class GainChoices
{
    public static bool Gain(Residue residue)
    {
        var solver = residue.Solver;
        if (residue.Goals.FindAll(goal => goal.Scope.Level > 0) is not [_, ..] goals)
        {
            return false;
        }

        // What is wanted of a new row may follow from the combination that names it, so it waits for the next round.
        var named = false;
        for (var before = -1; before != goals.Count; named |= before != goals.Count)
        {
            solver.Budget.SolverStep(before = goals.Count);
            goals.RemoveAll(NameRow);
        }

        var grew =
            goals.RemoveAll(goal => (CanGainInd(goal) && Add(goal, goal.Zonked())) || (!named && GainKnown(goal))) > 0;
        if (grew || named)
        {
            // The gains must have no unknowns, and nothing else of this round is kept.
            OrderDefaults.RaiseToBounds(solver);
            solver.Store.DefaultAll();
        }

        return grew || named;
    }

    // Every row has Ind.
    public static bool CanGainInd(Goal goal) =>
        goal.Zonked() is Ty.Ind { Fields: Ty.Var row } && Owner(goal.Scope, row) is not null;

    /// <summary>
    /// The scope that can gain a constraint on a type: the one that binds its innermost variable. A step of a fold, and
    /// a method, have types that cannot change.
    /// </summary>
    public static Scope? Owner(Scope scope, Ty type)
    {
        var levels = type.Variables().Select(variable => variable.Level).Where(level => level > 0).Distinct().ToList();
        return levels.Count > 0 && levels.TrueForAll(level => scope.At(level).Gains is not null)
            ? scope.At(levels.Max())
            : null;
    }

    private static bool Add(Goal goal, Ty constraint) => Owner(goal.Scope, constraint)?.Gains!.Add(constraint) is true;

    /// <summary>Gains a combination that determines its one unknown row, with a new variable for that row.</summary>
    private static bool NameRow(Goal goal)
    {
        var solver = goal.Solver;
        if (goal.Zonked() is not Ty.Concat wanted
            || Array.FindAll(wanted.Rows, Normal.HasUnknownLabels) is not [Ty.Meta unknown]
            || Owner(goal.Scope, wanted) is not { Gains.MayName: true } owner)
        {
            return false;
        }

        // An extension can have its natural order. Nothing says where in a row the fields that are taken out stood.
        var extends = unknown == wanted.Whole;
        var order = extends && wanted.Order != Orders.C ? Orders.N : Orders.C;
        var (row, shape) = (new Ty.Var("s", unknown.Kind, owner.Level), solver.Shapes.Of(unknown)!);
        if (!(ShapeFacts.Show(solver, wanted) || (!extends && HasOperand(goal, wanted, unknown)))
            || !solver.Store.Try(() => solver.Unifier.Bound(order, wanted.Order) && solver.Unifier.Unify(unknown, row)))
        {
            return false;
        }

        solver.Shapes.Name(row, shape);
        owner.Gains.Variables.Add(row);
        return Add(goal, wanted.With([order, .. wanted.Rows]));
    }

    // a ≲ c  ⟹  some b has a ⊙c b ~ c
    private static bool HasOperand(Goal goal, Ty.Concat wanted, Ty unknown)
    {
        var part = new Ty.Contain(Orders.C, unknown == wanted.Right ? wanted.Left : wanted.Right, wanted.Whole);
        return (unknown == wanted.Right || goal.Solver.Theory.AllowsSwap)
            && ContainRules.Search(goal, part, leftmost: false) is not null;
    }

    private static bool GainKnown(Goal goal)
    {
        var solver = goal.Solver;
        if (goal.Zonked() is not ((Ty.Contain or Ty.Concat) and var wanted) || Owner(goal.Scope, wanted) is null
            || wanted.Parts.Skip(1).Any(Normal.HasUnknownLabels))
        {
            return false;
        }

        // The fields are there, but perhaps hidden: the caller will find the leftmost.
        var order = wanted is Ty.Contain contain && ContainRules.NeedsLeftmost(goal, contain)
            && ContainRules.Search(goal, contain, leftmost: false) is { } proof
                ? proof.Contain.Order
                : ShapeFacts.Show(solver, wanted) ? Orders.C : null;
        return order is not null && solver.Store.Try(() => solver.Unifier.Bound(order, wanted.Parts[0]))
            && Add(goal, wanted.With([solver.Theory.IgnoresOrder ? Orders.C : order, .. wanted.Parts[1..]]));
    }
}
