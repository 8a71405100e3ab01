namespace Rows.Typing;

/// <summary>Solves <c>All ψ ρ</c>.</summary>
internal static class AllRules
{
    public static Stage Solve(Goal goal, Ty.All wanted, Stage stage)
    {
        // AllEmpty, AllSingletonIntro, joined by AllConcat:  ψ τᵢ for each i  ⟹  All ψ ⟨lᵢ ▹ τᵢ⟩
        if (wanted.Fields is Ty.Row row)
        {
            var fields = new Evidence[row.Count];
            for (var i = 0; i < fields.Length; i++)
            {
                var origin = goal.Origin.InField(row.LabelAt(i));
                fields[i] = goal.Solver.Want(wanted.Predicate.Apply(row.TypeAt(i)), goal.Scope, origin, goal);
            }

            return goal.Prove(new Evidence(Rule.AllIntro, wanted, fields));
        }

        if (goal.Facts.Exactly(wanted) is { } given)
        {
            return goal.Prove(given);
        }

        var (store, unifier) = (goal.Solver.Store, goal.Solver.Unifier);
        if (stage == Stage.Guess && !wanted.Fields.IsUnknownRow()
            && goal.Facts.Others[wanted.Fields].FindAll(
                fact => store.Probe(() => unifier.Unify(fact.Conclusion, wanted))) is [var only])
        {
            goal.Equate(only.Conclusion, wanted);
            return goal.Prove(only);
        }

        var known = !wanted.HasMetas && goal.Scope.OpenGivens().Count == 0;
        return known && stage == Stage.Forced
            && (ByInduction(goal, wanted) ?? FromAbove(goal, wanted) ?? FromHalves(goal, wanted)) is { } proof
            ? goal.Prove(proof)
            : goal.Wait(stage);
    }

    /// <summary>
    /// Proves a constraint on a field's type from <c>All</c> of a row that the field lies in: a literal row, or the
    /// one that a fold runs over. The closure of the givens covers every other row.
    /// </summary>
    public static Evidence? ForField(Goal goal, Ty wanted)
    {
        var variables = wanted.Variables();
        foreach (var field in goal.Facts.ByPart.All.Select(edge => edge.Contain.Part).OfType<Ty.Row>())
        {
            if (field.Count != 1 || field.TypeAt(0) is not Ty.Var variable || !variables.Contains(variable))
            {
                continue;
            }

            var predicate = Substitutions.Lambda(variable, wanted);
            var literals = goal.Facts.ByWhole[field].Select(edge => edge.Contain.Whole).Where(row => row != field);
            foreach (var row in literals.Prepend(variable.InductionRow?.Zonk()).OfType<Ty>())
            {
                if (new ContainSearch(goal).Find(field, row, Orders.C) is { } containment
                    && goal.Solver.TryProve(Normal.All(predicate, row), goal.Scope, wanted) is { } all)
                {
                    return Proofs.AllElim(wanted, Proofs.AllContain(predicate, containment, all), 0);
                }
            }
        }

        return null;
    }

    // AllMap:  Ind ρ    ψ t for a step's field t of ρ  ⟹  All ψ ρ
    private static Evidence.ByInduction? ByInduction(Goal goal, Ty.All wanted)
    {
        var induction = new Ty.Ind(wanted.Fields);
        if (wanted.Fields is not Ty.Var { CanGainInd: true } && goal.Facts.Exactly(induction) is null)
        {
            return null;
        }

        var step = new Step(wanted.Fields, goal.Scope);
        return goal.Solver.TryProve(wanted.Predicate.Apply(step.Type), step.Scope, wanted) is { } field
            ? new Evidence.ByInduction(wanted, step, goal.Premise(induction), field)
            : null;
    }

    // AllContain, searching upwards: the closure has already carried each given All down.
    private static Evidence? FromAbove(Goal goal, Ty.All wanted) => goal.Facts.ByPart[wanted.Fields]
        .Select(edge => Factoring.Between(edge.Contain.Part.Lifter(), wanted.Predicate) is { } predicate
            && goal.Solver.TryProve(Normal.All(predicate, edge.Contain.Whole), goal.Scope, wanted) is { } all
            ? Proofs.AllContain(predicate, edge, all)
            : null)
        .FirstOrDefault(proof => proof is not null);

    // AllConcat:  ρ₀ ⊙c ρ₁ ~ ρ₂    All ψ ρ₀    All ψ ρ₁  ⟹  All ψ ρ₂
    private static Evidence.Under? FromHalves(Goal goal, Ty.All wanted)
    {
        foreach (var fact in goal.Facts.Combinations[wanted.Fields].Where(fact => fact.Rule != Rule.ConcatSwap))
        {
            var concat = fact.Concat;
            if (concat.Whole.Base() == wanted.Fields
                && Factoring.Between(concat.Whole.Lifter(), wanted.Predicate) is { } predicate
                && goal.Solver.TryProve(Normal.All(predicate, concat.Left), goal.Scope, wanted) is { } left
                && goal.Solver.TryProve(Normal.All(predicate, concat.Right), goal.Scope, wanted) is { } right)
            {
                return new Evidence.Under(Rule.AllConcat, wanted, predicate, fact, left, right);
            }
        }

        return null;
    }
}
