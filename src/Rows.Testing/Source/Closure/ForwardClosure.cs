using Rows.Typing;
using Step = (Rows.Testing.RowFact Fact, string Rule);

namespace Rows.Testing;

/// <summary>
/// All that the paper's rules for containment and combination derive about a fixed set of rows. It applies each rule to
/// all facts until nothing is new, and shares nothing with the solver.
/// </summary>
/// <remarks>
/// The paper's rules are for simple rows. Where a theory does not allow swap, the sides of a containment are kept
/// apart, as Rω keeps them, and ConcatSwap and ContainConcat are left out.
/// </remarks>
internal sealed class ForwardClosure(IReadOnlyList<FactRow> rows, bool allowsSwap)
{
    private readonly HashSet<FactRow> _rows = [.. rows];

    /// <summary>The facts in the order in which they are found, each with the last rule of its derivation.</summary>
    public List<Step> Of(IEnumerable<RowFact> givens)
    {
        HashSet<RowFact> known = [];
        List<Step> found = [];
        IEnumerable<Step> next = givens.Select(given => (Fact: given, Rule: "Local")).Concat(Axioms());
        while (next.Where(step => step.Fact.Rows.All(_rows.Contains)).DistinctBy(step => step.Fact)
            .Where(step => !known.Contains(step.Fact)).ToList() is [_, ..] added)
        {
            found.AddRange(added);
            known.UnionWith(added.Select(step => step.Fact));
            next = added.SelectMany(step => FromOne(step.Fact)).Concat(found
                .GroupBy(step => step.Fact.Order, step => step.Fact)
                .SelectMany(facts => FromSeveral([.. facts], known)));
        }

        return found;
    }

    private IEnumerable<Step> Axioms()
    {
        foreach (var row in rows)
        {
            yield return (new(FactOrder.N, FactRow.Empty, row, row), "ConcatEmptyL");
            yield return (new(FactOrder.N, row, FactRow.Empty, row), "ConcatEmptyR");
            for (var cut = 1; row.Variable is null && cut < row.Labels.Length; cut++)
            {
                var (left, right) = (row with { Labels = row.Labels[..cut] }, row with { Labels = row.Labels[cut..] });
                yield return (new(FactOrder.N, left, right, row), "ConcatConcrete");
            }
        }
    }

    private IEnumerable<Step> FromOne(RowFact fact)
    {
        var form = fact.Right is null ? "Contain" : "Concat";
        if (fact.Order != FactOrder.C)
        {
            yield return (fact with { Order = fact.Order + 1 }, form + "Decay");
        }

        yield return (fact.Lifted("f"), "Lift" + form);
        yield return (fact.Lifted("g"), "Lift" + form);
        if (fact.Right is not { } right)
        {
            yield break;
        }

        yield return (fact with { Right = null }, "ConcatContainL");
        var side = allowsSwap ? RowSide.Left : RowSide.Right;
        yield return (new(fact.Order, right, null, fact.Whole, side), "ConcatContainR");
        if (allowsSwap && fact.Order == FactOrder.C)
        {
            yield return (fact with { Left = right, Right = fact.Left }, "ConcatSwap");
        }
    }

    // The premises have one commutativity.
    private IEnumerable<Step> FromSeveral(List<RowFact> facts, HashSet<RowFact> known)
    {
        var containments = facts.FindAll(fact => fact.Right is null);
        var combinations = facts.FindAll(fact => fact.Right is not null);
        var (above, byLeft) = (containments.ToLookup(fact => fact.Left), combinations.ToLookup(fact => fact.Left));
        var wholes = combinations.ToLookup(fact => (fact.Left, fact.Right), fact => fact.Whole);

        // a ≲ b    b ≲ c  ⟹  a ≲ c
        var transitive =
            from first in containments
            from second in above[first.Whole]
            where first.Side == second.Side
            select (first with { Whole = second.Whole }, "ContainTrans");

        // a ⊙ b ~ c    d ⊙ e ~ f    a ≲ d    b ≲ e  ⟹  c ≲ f
        var piecewise =
            from small in allowsSwap ? combinations : []
            from left in above[small.Left]
            from large in byLeft[left.Whole]
            where known.Contains(new RowFact(small.Order, small.Right!, null, large.Right!))
            select (new RowFact(small.Order, small.Whole, null, large.Whole), "ContainConcat");

        // a ⊙ b ~ ab    b ⊙ c ~ bc  ⟹  a ⊙ bc ~ abc exactly when ab ⊙ c ~ abc
        var regrouped =
            from ab in combinations
            from bc in byLeft[ab.Right!]
            from step in wholes[(ab.Left, bc.Whole)]
                .Select(abc => (new RowFact(ab.Order, ab.Whole, bc.Right, abc), "ConcatAssocL"))
                .Concat(wholes[(ab.Whole, bc.Right)]
                    .Select(abc => (new RowFact(ab.Order, ab.Left, bc.Whole, abc), "ConcatAssocR")))
            select step;
        return transitive.Concat(piecewise).Concat(regrouped);
    }
}
