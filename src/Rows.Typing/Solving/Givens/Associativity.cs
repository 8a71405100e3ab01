namespace Rows.Typing;

/// <summary>Closes combinations under associativity. It names no new row, so it ends.</summary>
internal static class Associativity
{
    /// <summary>The combinations that follow from the given ones, and are not among them.</summary>
    public static List<Evidence> Close(IReadOnlyList<Evidence> givens, SolverSetting setting)
    {
        List<Evidence> all = [.. givens];
        var known = all.Select(fact => fact.Conclusion).ToHashSet();
        for (var count = 0; count < all.Count;)
        {
            count = all.Count;
            foreach (var found in Regroup([.. all], setting.Budget).Where(found => known.Add(found.Conclusion)))
            {
                all.Add(found);
                if (setting.Theory.AllowsSwap && Proofs.Swap(found) is var swapped && known.Add(swapped.Conclusion))
                {
                    all.Add(swapped);
                }
            }
        }

        return all[givens.Count..];
    }

    private static IEnumerable<Evidence> Regroup(Evidence[] facts, Budget budget)
    {
        var byLeft = facts.ToLookup(fact => fact.Concat.Left);
        var byOperands = facts.ToLookup(fact => (fact.Concat.Left, fact.Concat.Right));
        foreach (var first in facts)
        {
            var (a, ab) = (first.Concat.Left, first.Concat.Whole);
            foreach (var second in byLeft[first.Concat.Right])
            {
                budget.SolverStep();
                var (c, bc) = (second.Concat.Right, second.Concat.Whole);

                // ConcatAssocL:  a ⊙ b ~ ab    b ⊙ c ~ bc    a ⊙ bc ~ abc  ⟹  ab ⊙ c ~ abc
                foreach (var third in byOperands[(a, bc)])
                {
                    yield return Conclude(Rule.ConcatAssocL, ab, c, first, second, third);
                }

                // ConcatAssocR:  a ⊙ b ~ ab    b ⊙ c ~ bc    ab ⊙ c ~ abc  ⟹  a ⊙ bc ~ abc
                foreach (var third in byOperands[(ab, c)])
                {
                    yield return Conclude(Rule.ConcatAssocR, a, bc, first, second, third);
                }
            }
        }
    }

    private static Evidence Conclude(Rule rule, Ty left, Ty right, params Evidence[] premises)
    {
        var order = premises.Select(premise => premise.Concat.Order).Aggregate(Orders.Join);
        return new Evidence(rule, new Ty.Concat(order, left, right, premises[2].Concat.Whole), premises);
    }
}
