using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Strategy;

/// <summary>Fills in a goal's unknowns from the givens. Each choice says whether it made one.</summary>
internal static class GivenChoices
{
    /// <summary>
    /// Whether a given might say what an unknown row of a combination is, so that nothing else should yet.
    /// </summary>
    public static bool MayDecide(Goal goal, Ty.Concat wanted)
    {
        if (!goal.Scope.HasCombinations)
        {
            return false;
        }

        // Where the goal decides its unknown by itself, a given is searched for now. Any other goal waits anyway.
        var hasTwoLiterals = wanted.Rows.Count(row => row.Head() is Ty.Row) > 1;
        var decidesItself = hasTwoLiterals || wanted.Rows.Any(Normal.IsEmptyRow)
            || wanted.Rows[..2].Any(operand => operand.Zonk().Equals(wanted.Whole.Zonk()));

        // An argument that is still to come may state a row which the givens make equal to the literal one.
        return Unknowns(wanted) > 1 || !decidesItself
            || (hasTwoLiterals && goal.Facts.EquatesRows && RowUse.Of(goal.Origin).SuppliesWhole)
            || new ConcatSearch(goal, wanted).Candidates().Count > 0;
    }

    /// <summary><see cref="Stage.Given"/>.</summary>
    public static bool Supply(Goal goal) => goal.Constraint switch
    {
        Ty.Contain wanted => wanted.Whole.Zonk() is Ty.Row { HasMetas: true } && !wanted.Part.HasUnknownLabels()
            && GuessWhole(goal, wanted),
        Ty.Concat wanted => goal.Scope.HasCombinations && Supply(goal, wanted),
        _ => false,
    };

    /// <summary><see cref="Stage.Guess"/>.</summary>
    public static bool Guess(Goal goal) => goal.Zonked() switch
    {
        Ty.Contain wanted when wanted.Part.HasUnknownLabels() =>
            !wanted.Whole.IsUnknownRow() && GuessPart(goal, wanted),
        Ty.Contain wanted => wanted.Whole.IsUnknownRow() && GuessWhole(goal, wanted),
        Ty.Concat wanted => goal.Scope.HasCombinations && Guess(goal, wanted),
        Ty.Split wanted => wanted.Whole.IsUnknownRow() && !(wanted.Matched.IsUnknownRow() && wanted.Rest.IsUnknownRow())
            && Discharge(goal, SplitRules.Among(goal, wanted, goal.Facts.Others.All)),

        // Every row has Ind, and every type may have a class, so there a given says nothing of which is meant.
        Ty.Ind or Ty.App { Argument: Ty.Meta } or Ty.All { Fields: Ty.Meta } => false,
        (Ty.App or Ty.All) and var wanted => ClassRules.Agreeing(goal, wanted) is [var only]
            && goal.Equate(only.Conclusion, wanted) && Discharge(goal, only),
        _ => false,
    };

    /// <summary><see cref="Stage.AnyGiven"/>.</summary>
    public static bool TakeAny(Goal goal) =>
        goal.Constraint is Ty.Concat wanted && Unknowns(wanted) <= 1 && !LiteralRows.SaysOnlySameLabels(wanted)
        && new ConcatSearch(goal, wanted) is var search && Guesses.Fitting(goal, search) is [var first, ..]
        && Discharge(goal, search.Take(first));

    public static int Unknowns(Ty.Concat wanted) => wanted.Rows.Count(Normal.HasUnknownLabels);

    private static bool Discharge(Goal goal, Evidence? proof)
    {
        if (proof is not null)
        {
            goal.Discharge(proof);
        }

        return proof is not null;
    }

    private static bool Supply(Goal goal, Ty.Concat wanted)
    {
        var search = new ConcatSearch(goal, wanted);

        // Beside an empty operand the other two rows may simply be equal, so there a given is only a guess.
        if (wanted.Left.IsEmptyRow() || wanted.Right.IsEmptyRow())
        {
            return search.Candidates().Count == 0 && !OrderChoices.IsLeftOpen(goal)
                && RowEquations.Complete(goal, wanted);
        }

        // Literal rows that cannot move need no given.
        return Unknowns(wanted) > 0
            && ((!Orders.MayCommute(wanted.Order) && RowEquations.FromLiterals(goal, wanted, mustSucceed: false))
                || (Unknowns(wanted) == 1 && Discharge(goal, search.Only(Guesses.Fitting(goal, search))))
                || RowEquations.Complete(goal, wanted, mustSucceed: false)
                || RowEquations.Narrow(goal, wanted));
    }

    private static bool Guess(Goal goal, Ty.Concat wanted)
    {
        var search = new ConcatSearch(goal, wanted);
        var candidates = wanted.Rows.All(Normal.IsUnknownRow) ? [] : Guesses.Fitting(goal, search);
        candidates.RemoveAll(candidate => Unknowns(wanted) > 1
            && !wanted.Rows.Zip(candidate.Outcome.Rows).All(pair => Guesses.Suits(goal, pair.First, pair.Second)));
        if (candidates.Exists(candidate => !candidate.IsSwapped))
        {
            candidates.RemoveAll(candidate => candidate.IsSwapped);
        }

        return Discharge(goal, search.Only(candidates))
            || (!OrderChoices.IsLeftOpen(goal) && RowEquations.Complete(goal, wanted));
    }

    private static bool GuessPart(Goal goal, Ty.Contain wanted)
    {
        var below =
            goal.Facts.Below(wanted.Whole, OrderOf(goal, wanted)).Rows.Skip(1).Select(proof => proof.Contain.Part);
        return TakeOnly(goal, wanted.Part, wanted.Part.IsUnknownRow()
            ? below
            : below.OfType<Ty.Row>().SelectMany(row => Enumerable.Range(0, row.Count).Select(i => row.Select([i]))));
    }

    // A row that the givens place the smaller one in outright is preferred to one that is merely equal to it.
    private static bool GuessWhole(Goal goal, Ty.Contain wanted)
    {
        var (search, order) = (new ContainSearch(goal, leftmost: false), OrderOf(goal, wanted));
        var rows = goal.Facts.ByWhole.All.Select(fact => fact.Contain.Whole).Distinct().ToList();
        var near =
            rows.FindAll(row => goal.Solver.Store.Probe(() => search.FindPath(wanted.Part, row, order) is not null));
        return TakeOnly(
            goal, wanted.Whole, near.Count > 0 ? near : rows.Where(row => Lies(goal, wanted.Part, row, order)));
    }

    public static Ty OrderOf(Goal goal, Ty.Contain wanted) => Prover.OrdersToTry(goal, wanted.Order).Last();

    /// <summary>
    /// Whether one row could lie in another. For literal fields the shapes say, which spares a search.
    /// </summary>
    public static bool Lies(Goal goal, Ty part, Ty whole, Ty order)
    {
        var (solver, search) = (goal.Solver, new ContainSearch(goal, leftmost: false));
        if (order != Orders.C || LiteralRows.Keyed(part) is not { } fields || whole.Head() is not Ty.Var)
        {
            return solver.Store.Probe(() => search.Find(part, whole, order) is not null);
        }

        var shape = solver.Shapes.Of(whole)!.Fields;
        return solver.Store.Probe(() => search.FindPath(part, whole, order) is not null
            || fields.Keys!.Zip(fields.Types).All(field =>
                shape.TryGetValue(field.First, out var found) && solver.Unifier.Unify(found.Type, field.Second)));
    }

    private static bool TakeOnly(Goal goal, Ty unknown, IEnumerable<Ty> offers)
    {
        var solver = goal.Solver;
        var before = unknown.Zonk();
        return offers.Distinct()
                .Where(row => solver.Store.Probe(() => solver.Unifier.Unify(row, unknown)))
                .Where(row => Guesses.Suits(goal, unknown, row))
                .Take(2).ToList() is [var only]
            && solver.Record(LiftEquations.Force(solver.Unifier, only, unknown), only, unknown, goal.Origin)
            && !unknown.Zonk().Equals(before);
    }
}
