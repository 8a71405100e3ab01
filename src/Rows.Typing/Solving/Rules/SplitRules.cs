namespace Rows.Typing;

/// <summary>Solves <c>Split f ρ₀ ρ₁ ρ₂</c>.</summary>
internal static class SplitRules
{
    public static Stage Solve(Goal goal, Ty.Split wanted, Stage stage)
    {
        if (goal.Scope.HasGivens && FromGivens(goal, wanted, stage) is { } proof)
        {
            return goal.Prove(proof);
        }

        if (wanted.Whole.Head() is Ty.Row whole)
        {
            return Sort(goal, wanted, whole, stage);
        }

        var combination = wanted.Combination;
        if (stage >= Stage.Order && wanted.Whole.IsUnknownRow()
            && LiteralRows.Keyed(combination.Left) is { } left && LiteralRows.Keyed(combination.Right) is { } right
            && LiteralRows.Combine(goal.Solver.Theory, left, right) is var (row, _))
        {
            goal.Equate(row, wanted.Whole);
            return goal.Retry();
        }

        // The function and the row decide the two halves.
        if (goal.Solver.Sharing.Twin(
            goal, wanted.Function.Zonk(), wanted.Whole.Zonk()) is { Constraint: Ty.Split earlier } twin
            && goal.Solver.Unifier.TryUnify(earlier, wanted))
        {
            return goal.Prove(twin.Hole);
        }

        return goal.Wait(stage, mayChooseOrder: true);
    }

    // SplitEmpty, SplitSingletonMatch, SplitSingletonRest, joined by SplitPiecewise:  each field goes left if it is
    // some f τ
    private static Stage Sort(Goal goal, Ty.Split wanted, Ty.Row whole, Stage stage)
    {
        var (solver, function) = (goal.Solver, wanted.Function);
        List<int> matched = [], rest = [];
        List<Ty> arguments = [];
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
                    return goal.Wait(stage);
                default:
                    RequireApart(goal, function.Apply(argument), whole, i);
                    rest.Add(i);
                    break;
            }
        }

        Supply(goal, whole.Select(matched).WithTypes(function.Domain, [.. arguments]), wanted.Matched);
        Supply(goal, whole.Select(rest), wanted.Rest);
        return goal.Prove(new Evidence(Rule.SplitConcrete, wanted, goal.Premise(wanted.Combination)));
    }

    /// <summary>A field goes to the rest only if no substitution and no subtyping could make it match.</summary>
    private static void RequireApart(Goal goal, Ty pattern, Ty.Row whole, int place)
    {
        var (store, level) = (goal.Solver.Store, goal.Scope.Level);
        var loosened = new Dictionary<Ty, Ty>();
        Ty Loosen(Ty type) => type.Zonk().Replace(part => part switch
        {
            Ty.Var => loosened.TryGetValue(part, out var meta) ? meta : loosened[part] = store.Fresh(part.Kind, level),
            Ty.Data { Shape: Shape.Sigma, Fields: Ty.Row { Count: 0 } } => store.Fresh(part.Kind, level),
            Ty.Data { Fields: Ty.Row { Count: > 1, Keys: { } keys } row } data => new Ty.Data(
                data.Shape, store.Fresh(Kind.Comm, level), Loosen(
                    row.Select([.. Enumerable.Range(0, row.Count).OrderBy(i => keys[i], StringComparer.Ordinal)]))),
            _ => part.Kind.Resolved == Kind.Comm ? store.Fresh(Kind.Comm, level) : null,
        });

        if (store.Probe(() => goal.Solver.Unifier.Unify(Loosen(pattern), Loosen(whole.TypeAt(place)))))
        {
            throw new Fault(goal.Solver.Errors.UndecidedSplit(goal, whole.LabelAt(place), whole.TypeAt(place)));
        }
    }

    /// <summary>
    /// A half that is already known may have its fields in any order: the combination will place them.
    /// </summary>
    private static void Supply(Goal goal, Ty.Row found, Ty half)
    {
        if (found.Keys is null || LiteralRows.Keyed(half) is not { } known
            || goal.Solver.Theory.Permute(found.Keys, known.Keys!) is null)
        {
            goal.Equate(found, half);
        }
    }

    // Split (subtyping):  Lift f ρ₀ ⊙c ρ₁ ~ ρ₂ ⊨ Lift f ρ₃ ⊙c ρ₄ ~ ρ₅  ⟹  Split f ρ₀ ρ₁ ρ₂ ⊨ Split f ρ₃ ρ₄ ρ₅
    private static Evidence? FromGivens(Goal goal, Ty.Split wanted, Stage stage)
    {
        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        if (wanted.Whole.IsUnknownRow()
            && (stage != Stage.Guess || (wanted.Matched.IsUnknownRow() && wanted.Rest.IsUnknownRow())))
        {
            return null;
        }

        var splits = (wanted.Whole.IsUnknownRow() ? goal.Facts.Others.All : goal.Facts.Others[wanted.Whole])
            .Where(fact => fact.Conclusion is Ty.Split).ToList();
        if (splits.FindAll(fact => store.Probe(() => unifier.Unify(fact.Conclusion, wanted))) is [var only])
        {
            goal.Equate(only.Conclusion, wanted);
            return only;
        }

        var alike = splits.Where(fact => ((Ty.Split)fact.Conclusion).Function.Equals(wanted.Function.Zonk()));
        return new ConcatSearch(goal, wanted.Combination).Among(alike) ?? Piecewise(goal, (Ty.Split)wanted.Zonk());
    }

    // SplitPiecewise:  Split f aᵢ bᵢ cᵢ (i = 0, 1)    a₀ ⊙ a₁ ~ a    b₀ ⊙ b₁ ~ b    c₀ ⊙ c₁ ~ c    Lift f a ⊙c b ~ c  ⟹  Split f a b c
    private static Evidence? Piecewise(Goal goal, Ty.Split wanted)
    {
        Evidence? Prove(Ty constraint) => goal.Solver.TryProve(constraint, goal.Scope, wanted);
        Evidence? Half(RowSide side, params Evidence[] rows) =>
            Prove(wanted.With([wanted.Function, .. rows.Select(row => row.Concat.Operand(side))]));

        if (wanted.HasMetas || wanted.Whole is Ty.Row || goal.Scope.OpenGivens().Count > 0
            || Prove(wanted.Combination) is not { } combination)
        {
            return null;
        }

        var search = new ContainSearch(goal);
        return (from a in search.Halves(wanted.Matched, Orders.C)
                from b in search.Halves(wanted.Rest, Orders.C)
                from c in search.Halves(wanted.Whole, Orders.C)
                let left = Half(RowSide.Left, a, b, c)
                let right = left is null ? null : Half(RowSide.Right, a, b, c)
                where right is not null
                select new Evidence(Rule.SplitPiecewise, wanted, combination, left, right)).FirstOrDefault();
    }
}
