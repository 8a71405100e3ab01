namespace Rows.Typing.Solving.Entailment;

/// <summary>Proves <c>Ind ρ</c>.</summary>
internal static class IndRules
{
    public static Evidence? Prove(Goal goal, Ty.Ind wanted)
    {
        var row = wanted.Fields.Head();

        // Ind:  Ind ⟨ℓᵢ ▹ τᵢ⟩
        if (row is Ty.Row { Keys: not null })
        {
            return new Evidence(Rule.Ind, wanted);
        }

        if (goal.Facts.Exactly(wanted.Zonk()) is { } given)
        {
            return given;
        }

        // IndLift:  Ind ρ  ⟹  Ind (Lift f ρ)
        foreach (var fact in goal.Facts.Others[row])
        {
            if (fact.Conclusion is Ty.Ind { Fields: var known } && LiftFrom(known, row) is { } function)
            {
                return new Evidence.Under(Rule.IndLift, wanted, function, fact);
            }
        }

        return row is Ty.Lift lift
            ? new Evidence.Under(Rule.IndLift, wanted, lift.Function, goal.Premise(new Ty.Ind(lift.Fields)))
            : null;
    }

    // What Ind of one field holds is its label's text, so it serves for that label at any type.
    private static Ty.Lam? LiftFrom(Ty known, Ty sought) => (known, sought) switch
    {
        (Ty.Row a, Ty.Row b) =>
            a.Count == 1 && a.LabelAt(0) == b.LabelAt(0) ? new Ty.Lam("_", a.Kind.Element, b.TypeAt(0)) : null,
        _ => Factoring.Between(known.Lifter(), sought.Lifter()),
    };
}
