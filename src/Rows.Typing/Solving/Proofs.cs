namespace Rows.Typing;

/// <summary>The structural rules of entailment, each as a function from its premises to its conclusion.</summary>
internal static class Proofs
{
    // ContainRefl:  ρ ≲ ρ
    public static Evidence Refl(Ty row) => new(Rule.ContainRefl, new Ty.Contain(Orders.N, row, row));

    // ContainEmpty:  ⟨⟩ ≲ ρ
    public static Evidence Empty(Ty part, Ty whole) => new(Rule.ContainEmpty, new Ty.Contain(Orders.N, part, whole));

    // ContainConcrete:  the theory finds ρ₀ in ρ₁  ⟹  ρ₀ ≲ ρ₁, at n if it finds them in order
    public static Evidence Concrete(Ty.Row part, Ty.Row whole, ImmutableArray<int> map) =>
        new Evidence.Indexed(Rule.ContainConcrete, new Ty.Contain(Orders.Of(map), part, whole), map);

    // ConcatConcrete:  the theory combines ρ₀ and ρ₁ into ρ₂  ⟹  ρ₀ ⊙ ρ₁ ~ ρ₂, at n if nothing moves
    public static Evidence Concrete(Ty.Row left, Ty.Row right, Ty.Row whole, ImmutableArray<int> map) =>
        new Evidence.Indexed(Rule.ConcatConcrete, new Ty.Concat(Orders.Of(map), left, right, whole), map);

    // ContainTrans:  ρ₀ ≲ ρ₁    ρ₁ ≲ ρ₂  ⟹  ρ₀ ≲ ρ₂
    public static Evidence Trans(Evidence inner, Evidence outer)
    {
        var (first, second) = (inner.Contain, outer.Contain);
        return outer.Rule == Rule.ContainRefl ? inner
            : inner.Rule == Rule.ContainRefl ? outer
            : new(
                Rule.ContainTrans,
                new Ty.Contain(Orders.Join(first.Order, second.Order), first.Part, second.Whole),
                inner,
                outer);
    }

    // ConcatContainL, ConcatContainR:  ρ₀ ⊙ ρ₁ ~ ρ₂  ⟹  ρ₀ ≲ ρ₂    ρ₁ ≲ ρ₂
    public static Evidence Half(Evidence combination, RowSide side, Ty? direction = null)
    {
        var concat = combination.Concat;
        var rule = side == RowSide.Left ? Rule.ConcatContainL : Rule.ConcatContainR;
        return new(rule, new Ty.Contain(direction ?? concat.Order, concat.Operand(side), concat.Whole), combination);
    }

    // ConcatSwap:  ρ₀ ⊙c ρ₁ ~ ρ₂  ⟹  ρ₁ ⊙c ρ₀ ~ ρ₂
    public static Evidence Swap(Evidence combination)
    {
        var concat = combination.Concat;
        return new(Rule.ConcatSwap, new Ty.Concat(Orders.C, concat.Right, concat.Left, concat.Whole), combination);
    }

    // LiftContain, LiftConcat:  ρ₀ ≲ ρ₁  ⟹  Lift f ρ₀ ≲ Lift f ρ₁,  and likewise for ⊙
    public static Evidence Lift(Ty.Lam function, Evidence proof)
    {
        if (function.IsIdentity)
        {
            return proof;
        }

        var known = proof.Conclusion;
        var lifted =
            known.With([known.Parts[0], .. known.Parts.Skip(1).Select(row => Normal.Lift(function, row.Head()))]);
        return new Evidence.Under(known is Ty.Contain ? Rule.LiftContain : Rule.LiftConcat, lifted, function, proof);
    }

    // AllContain:  ρ₀ ≲c ρ₁    All ψ ρ₁  ⟹  All ψ ρ₀
    public static Evidence AllContain(Ty.Lam predicate, Evidence containment, Evidence all) =>
        containment.Rule == Rule.ContainRefl
        ? all
        : new Evidence.Under(
            Rule.AllContain, Normal.All(predicate, containment.Contain.Part.Head()), predicate, containment, all);

    // AllSingletonElim:  All ψ ⟨…, l ▹ τ, …⟩  ⟹  ψ τ
    public static Evidence AllElim(Ty constraint, Evidence all, int place) =>
        new Evidence.Indexed(Rule.AllElim, constraint, [place], all);
}
