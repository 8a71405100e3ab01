using Rows.Typing.Solving.Improvement;

namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// Finds the splits of a row by one function, from the splits of the rows that it is a combination of.
/// </summary>
internal sealed class PiecewiseSplits(Goal goal, Ty.Lam function)
{
    private readonly Solver _solver = goal.Solver;
    private readonly Dictionary<Ty, List<Evidence>> _found = [];

    /// <summary>A proof of <c>Split f a b row</c> for each <c>a</c> and <c>b</c> that has one.</summary>
    public List<Evidence> Of(Ty row)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, row);
        }

        // A row that is met again on the way has the splits that were found so far, so cyclic givens end.
        if (!_found.TryGetValue(row, out var splits))
        {
            _found[row] = splits =
                [.. goal.Facts.Others[row].Where(fact =>
                    fact.Conclusion is Ty.Split split && split.Whole.Equals(row) && split.Function.Equals(function))];
            splits.AddRange(row is Ty.Row literal ? Concrete(literal) : []);
            splits.AddRange(
                [.. Piecewise(row).DistinctBy(proof => proof.Conclusion).Where(
                    proof => !splits.Exists(known => known.Conclusion.Equals(proof.Conclusion)))]);
        }

        return splits;
    }

    private IEnumerable<Evidence> Concrete(Ty.Row row) =>
        SplitRules.Sort(goal, function, row, out _) is var (matched, rest)
        && new Ty.Split(function, matched.Zonk(), rest, row) is var split
            ? Combinations(split.Combination.Left, rest, row).Take(1)
                .Select(proof => new Evidence(Rule.SplitConcrete, split, proof))
            : [];

    // SplitPiecewise:  Split f aᵢ bᵢ cᵢ    f a₀ ⊙ f a₁ ~ f a    b₀ ⊙ b₁ ~ b    c₀ ⊙ c₁ ~ c  ⟹  Split f a b c
    private IEnumerable<Evidence> Piecewise(Ty row) =>
        from halves in Halves(row)
        from first in Of(halves.Concat.Left).ToList()
        from second in Of(halves.Concat.Right).ToList()
        from matched in Combinations(first.Concat.Left, second.Concat.Left)
        let source = Unlift(matched.Concat.Whole)
        where source is not null
        from rest in Combinations(first.Concat.Right, second.Concat.Right)
        select new Evidence(
            Rule.SplitPiecewise,
            new Ty.Split(function, source, rest.Concat.Whole, row),
            first,
            second,
            matched,
            rest,
            halves);

    private IEnumerable<Evidence> Halves(Ty row) =>
        from fact in row is Ty.Row ? [] : goal.Facts.Combinations[row]
        let whole = fact.Concat.Whole
        where whole.Base() == row.Base()
        let lifter = whole.Equals(row)
            ? Ty.Lam.Identity(row.Kind.Element)
            : Factoring.Between(whole.Lifter(), row.Lifter())
        where lifter is not null
        select Proofs.Lift(lifter, fact);

    /// <summary>A proof of each combination of two rows, or of the one with a given result.</summary>
    private IEnumerable<Evidence> Combinations(Ty left, Ty right, Ty? whole = null)
    {
        if (left.IsEmptyRow() || right.IsEmptyRow())
        {
            yield return left.IsEmptyRow()
                ? Proofs.Unit(left, RowSide.Left, right)
                : Proofs.Unit(right, RowSide.Right, left);
        }
        else if ((LiteralRows.Keyed(left), LiteralRows.Keyed(right)) is ({ } first, { } second)
            && (whole as Ty.Row ?? LiteralRows.Combine(_solver.Theory, first, second)?.Row) is { } result
            && LiteralRows.Partition(_solver.Theory, first, second, result) is { } map)
        {
            yield return Proofs.Concrete(first, second, result, map);
        }

        var unknown = new Ty.Concat(Orders.C, left, right, whole ?? _solver.Store.Fresh(left.Kind, goal.Scope.Level));
        var candidates = new ConcatSearch(goal, unknown).Candidates();
        foreach (var outcome in candidates.Select(candidate => candidate.Outcome).Distinct())
        {
            if (!outcome.HasMetas && new ConcatSearch(goal, outcome).Only() is { } proof)
            {
                yield return proof;
            }
        }
    }

    private Ty? Unlift(Ty image)
    {
        var source = _solver.Store.Fresh(new Kind.Row(function.Domain), goal.Scope.Level);
        return _solver.Store.Probe(() =>
            LiftEquations.Force(_solver.Unifier, Normal.Lift(function, source), image)
                && source.Zonk() is { HasMetas: false } found
                ? found
                : null);
    }
}
