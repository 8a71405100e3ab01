namespace Rows.Typing.Solving.Entailment;

/// <summary>The structural rules of entailment, each as a function from its premises to its conclusion.</summary>
internal static class Proofs
{
    // ContainRefl:  ρ ≲ ρ
    public static Evidence Refl(Ty row) => new(Rule.ContainRefl, new Ty.Contain(Orders.N, row, row));

    // ContainEmpty:  ⟨⟩ ≲ ρ
    public static Evidence Empty(Ty part, Ty whole) => new(Rule.ContainEmpty, new Ty.Contain(Orders.N, part, whole));

    // ConcatEmptyL, ConcatEmptyR:  ⟨⟩ ⊙ ρ ~ ρ    ρ ⊙ ⟨⟩ ~ ρ
    public static Evidence Unit(Ty empty, RowSide side, Ty row) => side == RowSide.Left
        ? new(Rule.ConcatEmptyL, new Ty.Concat(Orders.N, empty, row, row))
        : new(Rule.ConcatEmptyR, new Ty.Concat(Orders.N, row, empty, row));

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

    /// <summary>Whether a row lies in another at this commutativity if each of its fields does.</summary>
    public static bool MayMerge(Ty.Row row, Ty order) =>
        Orders.IsUnordered(order) && row is { Count: > 1, Keys: { } keys } && keys.All(key => keys.CountOf(key) == 1);

    // ContainMerge:  ⟨lᵢ ▹ τᵢ⟩ ≲c ρ for each i, the lᵢ distinct  ⟹  ⟨l₁ ▹ τ₁, …⟩ ≲c ρ
    public static Evidence Merge(Ty.Row part, Ty whole, Ty order, Evidence[] fields) =>
        new(Rule.ContainMerge, new Ty.Contain(order, part, whole), fields);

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

    // Concat (subtyping):  ρ₀ ≡c ρ₃    ρ₁ ≡c ρ₄    ρ₂ ≡c ρ₅  ⟹  ρ₀ ⊙c ρ₁ ~ ρ₂ ⊨ ρ₃ ⊙c ρ₄ ~ ρ₅
    /// <param name="combination">The combination.</param>
    /// <param name="rows">The rows to put for its three.</param>
    /// <param name="maps">For each of those that is reordered, the places of its fields in the old row.</param>
    public static Evidence Permute(Evidence combination, Ty[] rows, ImmutableArray<int>?[] maps)
    {
        if (Array.TrueForAll(maps, map => map is null))
        {
            return combination;
        }

        List<Evidence> premises = [combination];
        foreach (var (old, fresh, moves) in combination.Concat.Rows.Zip(rows, maps))
        {
            premises.AddRange(moves is { } map && (old.Head(), fresh.Head()) is (Ty.Row from, Ty.Row to)
                ? [Concrete(to, from, map), Concrete(from, to, IndexMaps.Invert(map))]
                : [Refl(old), Refl(old)]);
        }

        return new Evidence(Rule.ConcatPermute, new Ty.Concat(Orders.C, rows[0], rows[1], rows[2]), [.. premises]);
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

    // TCSuper:  TC τ    TC′ a ⇒ TC a  ⟹  TC′ τ
    public static IEnumerable<Evidence> Supers(Evidence proof) => proof.Conclusion is Ty.App { Function: TypeClass typeClass } app
        ? typeClass.Supers.Select((super, i) => new Evidence.Indexed(Rule.TCSuper, super.Instantiate(app.Argument), [i], proof))
        : [];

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
