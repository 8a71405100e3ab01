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
        var followsFromLiterals = Unknowns(wanted) <= 1
            && (wanted.Rows.Count(row => row.Head() is Ty.Row) > 1 || wanted.Rows.Any(Normal.IsEmptyRow));
        return goal.Scope.HasCombinations
            && (!followsFromLiterals || goal.Facts.EquatesRows
                || new ConcatSearch(goal, wanted).Candidates().Count > 0);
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
        && new ConcatSearch(goal, wanted) is var search && search.Candidates() is [var first, ..]
        && Discharge(goal, search.Take(first));

    private static int Unknowns(Ty.Concat wanted) => wanted.Rows.Count(Normal.HasUnknownLabels);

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
                || (Unknowns(wanted) == 1 && Discharge(goal, search.Only()))
                || RowEquations.Complete(goal, wanted, mustSucceed: false)
                || RowEquations.Narrow(goal, wanted));
    }

    private static bool Guess(Goal goal, Ty.Concat wanted)
    {
        var search = new ConcatSearch(goal, wanted);
        var candidates = wanted.Rows.All(Normal.IsUnknownRow) ? [] : search.Candidates();
        candidates.RemoveAll(
            candidate =>
                Unknowns(wanted) > 1
                    && !wanted.Rows.Zip(candidate.Outcome.Rows).All(pair => Suits(goal, pair.First, pair.Second)));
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

    private static Ty OrderOf(Goal goal, Ty.Contain wanted) => Prover.OrdersToTry(goal, wanted.Order).Last();

    private static bool Lies(Goal goal, Ty part, Ty whole, Ty order) =>
        goal.Solver.Store.Probe(() => new ContainSearch(goal, leftmost: false).Find(part, whole, order) is not null);

    private static bool TakeOnly(Goal goal, Ty unknown, IEnumerable<Ty> offers)
    {
        var solver = goal.Solver;
        var before = unknown.Zonk();
        return offers.Distinct()
            .Where(row => solver.Store.Probe(() => solver.Unifier.Unify(row, unknown)) && Suits(goal, unknown, row))
                .Take(2).ToList() is [var only]
            && solver.Record(LiftEquations.Force(solver.Unifier, only, unknown), only, unknown, goal.Origin)
            && !unknown.Zonk().Equals(before);
    }

    private static bool Suits(Goal goal, Ty unknown, Ty row) =>
        !IsSelfContained(goal.Solver, unknown) && HasShape(goal, unknown, row) && ServesOthers(goal, unknown, row);

    /// <summary>
    /// Whether the defaults will settle an unknown row as they do with no signature, and no value could tell: it is
    /// only ever extended or asked for fields, and no class is wanted of it or of a field that is still unknown.
    /// </summary>
    private static bool IsSelfContained(Solver solver, Ty unknown)
    {
        if (unknown.Head() is not Ty.Meta first)
        {
            return false;
        }

        var (seen, pending) = (new HashSet<Ty.Meta> { first }, new Stack<Ty.Meta>([first]));
        while (pending.TryPop(out var row))
        {
            var (shape, goals) = (solver.Shapes.Of(row)!, solver.Store.Waiting<Goal>(row));
            var fields = shape.ToRow(row.Kind.Element);
            if (shape.Tail is not { IsRigid: false } || !solver.Theory.IsValid(fields.Keys!)
                || goals.Exists(
                    goal =>
                        goal.Stated is null
                            || goal.Constraint is Ty.Contain contain && LiteralRows.Keyed(contain.Part) is null)
                || fields.Metas().Exists(field => solver.Store.Waiting<Goal>(field).Exists(goal => goal.Rows.IsEmpty)))
            {
                return false;
            }

            foreach (var related in goals.Select(goal => goal.Rows.ToArray()).Where(
                rows => rows.Any(each => each.Head() == row)))
            {
                related.Select(each => each.Head()).OfType<Ty.Meta>().Where(seen.Add).ToList().ForEach(pending.Push);
            }
        }

        return true;
    }

    /// <summary>Whether a given's row has the shape that the goals have found for an unknown one.</summary>
    private static bool HasShape(Goal goal, Ty unknown, Ty row)
    {
        var shapes = goal.Solver.Shapes;
        if (unknown.Head() is not Ty.Meta || row.IsUnknownRow() || shapes.Of(row) is not { } offered)
        {
            return true;
        }

        var shape = shapes.Of(unknown)!;
        var isFixed = shape.Tail is not { IsRigid: false };
        return (isFixed
                ? shape.Tail == offered.Tail && shape.Fields.Count == offered.Fields.Count
                : shape.Tail!.Lacks.Values.All(label => shape.Has(label) || offered.Lacks(label)))
            && Lies(goal, shape.ToRow(unknown.Kind.Element), row, Orders.C);
    }

    /// <summary>
    /// Whether the givens would also serve the other goals that wait for an unknown row. If not, the row is better left
    /// to the defaults, as it is with no signature.
    /// </summary>
    private static bool ServesOthers(Goal goal, Ty unknown, Ty row)
    {
        var solver = goal.Solver;
        bool Serves(Goal other) =>
            solver.Store.Probe(() => solver.Unifier.Unify(unknown, row) ? other.Zonked() : null) switch
        {
            Ty.Contain wanted =>
                wanted.Part.HasUnknownLabels() || wanted.Whole.IsUnknownRow()
                    || Lies(other, wanted.Part, wanted.Whole, OrderOf(other, wanted)),
            Ty.Concat wanted when Unknowns(wanted) <= 1 && wanted.Rows.OfType<Ty.Row>().ToList() is [{ Count: > 0 }] =>
                new ConcatSearch(other, wanted).Candidates().Count > 0,
            (Ty.App or Ty.All or Ty.Ind) and { HasMetas: false } wanted =>
                other.Scope.OpenGivens().Count > 0 || new Subproofs(other, goal.Constraint).Prove(wanted) is not null,
            _ => true,
        };
        return unknown.Head() is not Ty.Meta meta
            || solver.Store.Waiting<Goal>(meta).TrueForAll(other => other == goal || Serves(other));
    }
}
