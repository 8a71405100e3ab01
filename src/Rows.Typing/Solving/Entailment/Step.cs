namespace Rows.Typing.Solving.Entailment;

/// <summary>One step of an induction over a row: <c>∀ l t p i n. (p ⊙n ⟨l ▹ t⟩ ~ i, i ⊙n n ~ ρ) ⇒ …</c>.</summary>
internal sealed class Step
{
    public Step(Ty row, Scope outer)
    {
        Ty.Var Bind(string name, Kind kind) => new(name, kind, outer.Level + 1) { InductionRow = row };
        Variables = [
            Bind("l", Kind.Label),
            Bind("t", row.Kind.Element),
            Bind("p", row.Kind),
            Bind("i", row.Kind),
            Bind("n", row.Kind)];
        var field = new Ty.Row(Label, Type);
        Extends = Evidence.Assume(new Ty.Concat(Orders.N, Before, field, Through));
        Completes = Evidence.Assume(new Ty.Concat(Orders.N, Through, Variables[4], row));
        OwnField = new Evidence(Rule.IndField, new Ty.Ind(field));
        Scope = outer.Enter([Extends, Completes, OwnField]);
    }

    public ImmutableArray<Ty.Var> Variables { get; }

    public Ty.Var Label => Variables[0];

    public Ty.Var Type => Variables[1];

    /// <summary>The fields before this one.</summary>
    public Ty.Var Before => Variables[2];

    /// <summary>The fields up to and including this one.</summary>
    public Ty.Var Through => Variables[3];

    public Evidence Extends { get; }

    public Evidence Completes { get; }

    public Evidence OwnField { get; }

    public Scope Scope { get; }
}
