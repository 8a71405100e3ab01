using Rows.Typing.Solving.Strategy;

namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves <c>All ψ ρ</c>.</summary>
internal static class AllRules
{
    public static Evidence? Prove(Goal goal, Ty.All wanted)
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

            return new Evidence(Rule.AllIntro, wanted, fields);
        }

        return goal.Facts.Exactly(wanted) ?? (wanted.HasMetas || goal.Scope.OpenGivens().Count > 0
            ? null
            : ByInduction(goal, wanted) ?? FromAbove(goal, wanted) ?? FromHalves(goal, wanted));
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
                var premises = new Subproofs(goal, wanted);
                if (new ContainSearch(goal, leftmost: false).Find(field, row, Orders.C) is { } containment
                    && premises.Prove(Normal.All(predicate, row)) is { } all)
                {
                    return premises.Keep(Proofs.AllElim(wanted, Proofs.AllContain(predicate, containment, all), 0));
                }
            }
        }

        return null;
    }

    // AllMap:  Ind ρ    ψ t for a step's field t of ρ  ⟹  All ψ ρ
    private static Evidence.ByInduction? ByInduction(Goal goal, Ty.All wanted)
    {
        var induction = new Ty.Ind(wanted.Fields);
        if (GainChoices.Owner(goal.Scope, wanted.Fields) is null && goal.Facts.Exactly(induction) is null)
        {
            return null;
        }

        var (step, premises) = (new Step(wanted.Fields, goal.Scope), new Subproofs(goal, wanted));
        return premises.Prove(wanted.Predicate.Apply(step.Type), step.Scope) is { } field
            ? premises.Keep(new Evidence.ByInduction(wanted, step, goal.Premise(induction), field))
            : null;
    }

    // AllContain, searching upwards: the closure has already carried each given All down.
    private static Evidence? FromAbove(Goal goal, Ty.All wanted) => goal.Facts.ByPart[wanted.Fields]
        .Select(edge => Factoring.Between(edge.Contain.Part.Lifter(), wanted.Predicate) is { } predicate
            && new Subproofs(goal, wanted, edge.Contain.Whole is Ty.Lift ? edge : null) is var premises
            && premises.Prove(Normal.All(predicate, edge.Contain.Whole)) is { } all
                ? premises.Keep(Proofs.AllContain(predicate, edge, all))
                : null)
        .FirstOrDefault(proof => proof is not null);

    // AllConcat:  ρ₀ ⊙c ρ₁ ~ ρ₂    All ψ ρ₀    All ψ ρ₁  ⟹  All ψ ρ₂
    private static Evidence.Under? FromHalves(Goal goal, Ty.All wanted)
    {
        foreach (var fact in goal.Facts.Combinations[wanted.Fields].Where(fact => fact.Rule != Rule.ConcatSwap))
        {
            var concat = fact.Concat;
            var premises = new Subproofs(goal, wanted, concat.Left is Ty.Lift || concat.Right is Ty.Lift ? fact : null);
            if (concat.Whole.Base() == wanted.Fields
                && Factoring.Between(concat.Whole.Lifter(), wanted.Predicate) is { } predicate
                && premises.Prove(Normal.All(predicate, concat.Left)) is { } left
                && premises.Prove(Normal.All(predicate, concat.Right)) is { } right)
            {
                return premises.Keep(new Evidence.Under(Rule.AllConcat, wanted, predicate, fact, left, right));
            }
        }

        return null;
    }
}
