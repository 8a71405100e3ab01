namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// The literal rows that a proof may need though nothing names them, and what the theory says of literal rows. All the
/// parts and unions of the named rows would be exponentially many, so a row is added only where a rule could use it.
/// </summary>
/// <param name="universe">The rows, which so far are those that are named.</param>
/// <param name="setting">The theory and the limits.</param>
/// <param name="order">The commutativity of the closure.</param>
/// <param name="mentions">The rows of the givens, each as often as it is mentioned.</param>
internal sealed class LiteralPieces(
    RowUniverse universe, SolverSetting setting, Ty order, IEnumerable<RowNode> mentions)
{
    private readonly CheckedTheory _theory = setting.Theory;
    private readonly List<RowNode> _named = universe.Nodes.FindAll(node => node.Literal is { Count: > 0 });

    // Where labels repeat, a row that extends itself gives sums without end. No proof needs more than every field.
    private readonly int _widest =
        mentions.Concat(universe.Nodes.Where(node => node.IsSought)).Sum(node => node.Literal?.Count ?? 0);

    /// <summary>Whether only parts of named rows are added. A containment needs no other row to be regrouped.</summary>
    public bool KeepsWithinNamed { get; init; }

    /// <summary>Each field by itself, from which containment builds up any part of a row.</summary>
    public void AddFields() => _named.ForEach(node =>
    {
        for (var i = 0; i < node.Literal!.Count; i++)
        {
            universe.Add(node.Literal.Select([i]));
        }
    });

    /// <summary>What each of these rows shares with each other one, and what it has besides.</summary>
    public void AddOverlaps(HashSet<RowNode> rows)
    {
        var pairs = rows.SelectMany(universe.Overlapping, (row, other) => (row, other))
            .Where(pair => rows.Contains(pair.other)).ToList();
        foreach (var (row, other) in pairs)
        {
            var (literal, keys) = (row.Literal!, other.Literal!.Keys!);
            setting.Budget.SolverStep(literal.Count);
            foreach (var piece in Enumerable.Range(0, literal.Count).GroupBy(i => keys.IndexOf(literal.Keys![i]) >= 0))
            {
                universe.Add(literal.Select([.. piece]));
            }

            AddDifference(row, other, RowSide.Left);
            AddDifference(row, other, RowSide.Right);
        }
    }

    /// <summary>
    /// The rows that associativity needs, to join a combination with another that stands beside it. To keep their
    /// number linear, they are added only around the goal's own rows.
    /// </summary>
    public void AddFor(RowTriple fact)
    {
        AddSum(fact.Left, fact.Right);
        foreach (var side in (ReadOnlySpan<RowSide>)[RowSide.Left, RowSide.Right])
        {
            var (added, rest) = (fact.Operand(side), fact.Other(side));
            AddDifference(fact.Whole, added, side);
            foreach (var other in fact.Whole.As(Opposite(side)).Concat(rest.AsWhole).Where(other => !other.IsAxiom))
            {
                var (inner, outer) = other.Whole == rest ? (other, fact) : (fact, other);
                if (inner.Other(side).IsSought || outer.Whole.IsSought)
                {
                    var (near, far) = (inner.Operand(side), outer.Operand(side));
                    AddSum(side == RowSide.Left ? far : near, side == RowSide.Left ? near : far);
                }
            }

            foreach (var other in rest.As(Opposite(side)).Where(other => !other.IsAxiom))
            {
                if (fact.Whole.IsSought || other.Whole.IsSought)
                {
                    AddDifference(added, other.Operand(side), Opposite(side));
                    AddDifference(other.Operand(side), added, Opposite(side));
                }
            }
        }
    }

    /// <summary>Two rows end to end, if a named row has them so.</summary>
    public void AddRun(RowNode left, RowNode right)
    {
        if (Sum(left, right) is { Keys: { } keys } run && _named.Exists(node => !Proofs.MayMerge(node.Literal!, order)
            && Enumerable.Range(0, Math.Max(0, node.Literal!.Count - run.Count + 1))
                .Any(start => keys.SequenceEqual(node.Literal.Keys!.Skip(start).Take(run.Count)))))
        {
            universe.Add(run);
        }
    }

    /// <summary>ContainMerge, for each row whose fields all lie in a row, now that one more of them does.</summary>
    public List<(RowNode Node, Evidence Proof)> Merged(RowNode field, RowNode whole)
    {
        List<(RowNode, Evidence)> merged = [];
        foreach (var node in field.Literal!.Count == 1 ? universe.Overlapping(field) : [])
        {
            var literal = node.Literal!;
            if (!whole.Below.ContainsKey(node) && literal.Count < whole.Below.Count && Proofs.MayMerge(literal, order))
            {
                setting.Budget.SolverStep(literal.Count);
                Evidence[] fields = [.. Enumerable.Range(0, literal.Count)
                    .Select(
                        i => universe.Find(literal.Select([i])) is { } each
                            ? whole.Below.GetValueOrDefault(each)
                            : null)
                    .TakeWhile(proof => proof is not null)!];
                merged.AddRange(
                    fields.Length == literal.Count ? [(node, Proofs.Merge(literal, whole.Row, order, fields))] : []);
            }
        }

        return merged;
    }

    /// <summary>ContainConcrete, if the theory finds the one row in the other and their types agree.</summary>
    public Evidence? Containment(RowNode part, RowNode whole)
    {
        var (inner, outer) = (part.Literal!, whole.Literal!);
        setting.Budget.SolverStep();
        return inner.Count <= outer.Count && LiteralRows.Locate(_theory, inner, outer, order) is { } map
            && LiteralRows.Agree(inner, outer, map)
                ? Proofs.Concrete(inner, outer, map)
                : null;
    }

    /// <summary>
    /// ConcatConcrete, if what is left of a row without its operand on one side is a row of the closure.
    /// </summary>
    public RowTriple? Combination(RowNode operand, RowSide side, RowNode whole, Ty combinesAt)
    {
        if (!universe.MayHaveDifference(whole, operand)
            || Difference(whole, operand, side) is not { Count: > 0 } row || universe.Find(row) is not { } rest)
        {
            return null;
        }

        var (left, right) = side == RowSide.Left ? (operand, rest) : (rest, operand);
        return LiteralRows.Partition(_theory, left.Literal!, right.Literal!, whole.Literal!) is { } map
            && Orders.AtMost(Orders.Of(map), combinesAt)
            && LiteralRows.Agree(left.Literal!, whole.Literal!, map)
            && LiteralRows.Agree(right.Literal!, whole.Literal!, map, left.Literal!.Count)
                ? new RowTriple(
                    left, right, whole, Proofs.Concrete(left.Literal, right.Literal!, whole.Literal!, map), true)
                : null;
    }

    private static RowSide Opposite(RowSide side) => side == RowSide.Left ? RowSide.Right : RowSide.Left;

    private void AddSum(RowNode left, RowNode right)
    {
        if (Sum(left, right) is { } sum && sum.Count <= _widest
            && (!KeepsWithinNamed || _named.Exists(node => node.Literal!.Count >= sum.Count
                && _theory.Locate(sum.Keys!, node.Literal.Keys!, RowSide.Left) is not null)))
        {
            universe.Add(sum);
        }
    }

    private void AddDifference(RowNode whole, RowNode operand, RowSide side)
    {
        if (Difference(whole, operand, side) is { } rest)
        {
            universe.Add(rest);
        }
    }

    private Ty.Row? Sum(RowNode left, RowNode right)
    {
        setting.Budget.SolverStep();
        return (left.Literal, right.Literal) is ({ Count: > 0 } first, { Count: > 0 } second)
            ? LiteralRows.Combine(_theory, first, second)?.Row
            : null;
    }

    private Ty.Row? Difference(RowNode whole, RowNode operand, RowSide side)
    {
        if ((whole.Literal, operand.Literal) is not ({ } all, { Count: > 0 } part) || part.Count >= all.Count)
        {
            return null;
        }

        setting.Budget.SolverStep(all.Count);
        return _theory.Subtract(part.Keys!, all.Keys!, side) is { } places ? all.Select(places) : null;
    }
}
