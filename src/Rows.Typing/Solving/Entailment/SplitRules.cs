using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves <c>Split f ρ₀ ρ₁ ρ₂</c>. The function and the whole row decide the two halves.</summary>
internal static class SplitRules
{
    public static Evidence? Prove(Goal goal, Ty.Split wanted)
    {
        if (goal.Scope.HasCombinations && !wanted.Whole.IsUnknownRow() && FromGivens(goal, wanted) is { } proof)
        {
            return proof;
        }

        if (wanted.Whole.Head() is Ty.Row whole)
        {
            return Concrete(goal, wanted, whole);
        }

        var twin = goal.Solver.Sharing.Twin(goal, wanted.Function.Zonk(), wanted.Whole.Zonk());
        return twin is { Constraint: Ty.Split earlier }
            && goal.Solver.Unifier.TryUnify(earlier, wanted)
                ? twin.Hole
                : null;
    }

    /// <summary>
    /// The one of these splits that agrees with the wanted one, as it stands or with its rows reordered.
    /// </summary>
    public static Evidence? Among(Goal goal, Ty.Split wanted, IEnumerable<Evidence> facts)
    {
        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        var splits = facts.Where(fact => fact.Conclusion is Ty.Split).ToList();
        if (splits.FindAll(fact => store.Probe(() => unifier.Unify(fact.Conclusion, wanted))) is [var only])
        {
            return goal.Equate(only.Conclusion, wanted) ? only : null;
        }

        // Split (subtyping):  Lift f ρ₀ ⊙c ρ₁ ~ ρ₂ ⊨ Lift f ρ₃ ⊙c ρ₄ ~ ρ₅  ⟹  Split f ρ₀ ρ₁ ρ₂ ⊨ Split f ρ₃ ρ₄ ρ₅
        var search = new ConcatSearch(goal, wanted.Combination);
        return search.Only(
            search.Among(splits.Where(fact => ((Ty.Split)fact.Conclusion).Function.Equals(wanted.Function.Zonk()))));
    }

    /// <summary>
    /// The fields of a literal row that are of the form <c>f τ</c>, each with its τ, and the others. Null while the
    /// type of some field is not known well enough, or if it never can be.
    /// </summary>
    public static (Ty.Row Matched, Ty.Row Others)? Sort(Goal goal, Ty.Lam function, Ty.Row whole, out Failure? failure)
    {
        var (solver, matched, rest, arguments) = (goal.Solver, new List<int>(), new List<int>(), new List<Ty>());
        failure = null;
        for (var i = 0; i < whole.Count; i++)
        {
            var (type, argument) = (whole.TypeAt(i), solver.Store.Fresh(function.Domain, goal.Scope.Level));
            switch (solver.Store.TryMatch(argument.Id, () => solver.Unifier.Unify(function.Apply(argument), type)))
            {
                case Match.Matches:
                    matched.Add(i);
                    arguments.Add(argument);
                    break;
                case Match.Blocked:
                    goal.SleepOn(type);
                    return null;
                case Match.Apart when MayComeToMatch(goal, function.Apply(argument), type):
                    failure = new Failure.UndecidedSplit(goal, whole.LabelAt(i), type);
                    return null;
                default:
                    rest.Add(i);
                    break;
            }
        }

        return (whole.Select(matched).WithTypes(function.Domain, [.. arguments]), whole.Select(rest));
    }

    private static Evidence? FromGivens(Goal goal, Ty.Split wanted) =>
        Among(goal, wanted, goal.Facts.Others[wanted.Whole])
        ?? (wanted.Whole.Head() is Ty.Row || wanted.Function.Zonk().HasMetas
            ? null
            : new PiecewiseSplits(goal, (Ty.Lam)wanted.Function.Zonk()).Of(wanted.Whole.Zonk())
                .Select(split => Among(goal, wanted, [split])).FirstOrDefault(proof => proof is not null));

    // SplitEmpty, SplitSingletonMatch, SplitSingletonRest, joined by SplitPiecewise:  each field goes left if it is
    // some f τ
    private static Evidence? Concrete(Goal goal, Ty.Split wanted, Ty.Row whole)
    {
        if (Sort(goal, wanted.Function, whole, out var failure) is var (matched, rest))
        {
            return Supply(goal, matched, wanted.Matched) && Supply(goal, rest, wanted.Rest)
                ? new Evidence(Rule.SplitConcrete, wanted, goal.Premise(wanted.Combination))
                : null;
        }

        if (failure is not null)
        {
            goal.Solver.Fail(failure);
        }

        return null;
    }

    /// <summary>A field goes to the rest only if no substitution and no subtyping could make it match.</summary>
    private static bool MayComeToMatch(Goal goal, Ty pattern, Ty type)
    {
        var (store, level) = (goal.Solver.Store, goal.Scope.Level);
        var loosened = new Dictionary<Ty, Ty>();
        Ty Loosen(Ty each) => each.Zonk().Replace(part => part switch
        {
            Ty.Var => loosened.TryGetValue(part, out var meta) ? meta : loosened[part] = store.Fresh(part.Kind, level),
            Ty.Data { Shape: Shape.Sigma, Fields: Ty.Row { Count: 0 } } => store.Fresh(part.Kind, level),
            Ty.Data { Fields: Ty.Row { Count: > 1 } row } data =>
                new Ty.Data(data.Shape, store.Fresh(Kind.Comm, level), Loosen(row.Sorted())),
            _ => Orders.IsOrder(part) ? store.Fresh(Kind.Comm, level) : null,
        });
        return store.Probe(() => goal.Solver.Unifier.Unify(Loosen(pattern), Loosen(type)));
    }

    /// <summary>
    /// A half that is already known may have its fields in any order: the combination will place them.
    /// </summary>
    private static bool Supply(Goal goal, Ty.Row found, Ty half) =>
        (found.Keys is not null && LiteralRows.Keyed(half) is { } known
            && goal.Solver.Theory.Permute(found.Keys, known.Keys!) is not null)
        || goal.Equate(found, half);
}
