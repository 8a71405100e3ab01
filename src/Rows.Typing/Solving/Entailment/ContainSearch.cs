namespace Rows.Typing.Solving.Entailment;

/// <summary>
/// Searches the givens for a containment at a known commutativity. It may solve unknown field types. Most proofs are
/// paths between rows; the others are read from the closure of the givens.
/// </summary>
/// <param name="goal">The goal, for its givens.</param>
/// <param name="leftmost">Whether the proof must find the leftmost field of each label.</param>
internal sealed class ContainSearch(Goal goal, bool leftmost)
{
    private readonly Facts _facts = goal.Facts;
    private readonly Solver _solver = goal.Solver;

    public Evidence? Find(Ty part, Ty whole, Ty order)
    {
        (part, whole) = (part.Zonk(), whole.Zonk());
        return FindPath(part, whole, order) ?? (MayFollow(part, whole)
            ? Among(_facts.Closure(new Ty.Contain(order, part, whole), order).Below(whole), part, whole, order)
            : null);
    }

    /// <summary>A proof that needs only paths between rows.</summary>
    public Evidence? FindPath(Ty part, Ty whole, Ty order)
    {
        (part, whole) = (part.Zonk(), whole.Zonk());
        _solver.Budget.SolverStep();
        return part is Ty.Row { Count: 0 }
            ? Proofs.Empty(part, whole)
            : (leftmost ? Among(_facts.Below(whole, order, leftOnly: true).About, part, whole, order) : null)
                ?? Among(_facts.Below(whole, order).About, part, whole, order);
    }

    /// <summary>The type of the nearest field with this label that is known to lie in a row.</summary>
    public Ty? FieldType(Ty label, Ty whole) =>
        _facts.Below(whole, Orders.C).About(label).FirstOrDefault()?.Contain.Part is Ty.Row row
            ? row.TypeAt(label is Ty.Label literal ? row.Keys!.IndexOf(literal.Key) : 0)
            : null;

    /// <summary>Whether a proof that some fields lie in a row finds, for each, the leftmost with its label.</summary>
    private static bool IsLeftmost(Evidence proof, Ty.Row fields) => (proof = proof.Found).Rule switch
    {
        _ when StackGuard.IsLow => StackGuard.Continue(IsLeftmost, proof, fields),
        Rule.ConcatContainR => Lacks(proof.Premises[0].Concat.Left, fields),
        Rule.ContainTrans or Rule.ContainMerge or Rule.LiftContain =>
            Array.TrueForAll(proof.Premises, premise => IsLeftmost(premise, fields)),
        Rule.ContainConcat => proof.Premises is [var small, var large, var left, var right]
            && Lacks(large.Concat.Left, LiteralRows.Keyed(small.Concat.Right) ?? fields)
            && IsLeftmost(left, fields) && IsLeftmost(right, fields),
        _ => true,
    };

    private static bool Lacks(Ty row, Ty.Row fields) =>
        LiteralRows.Keyed(row) is { Keys: { } keys } && fields.Keys!.All(key => keys.IndexOf(key) < 0);

    /// <summary>
    /// A quick test, which spares most false goals the closure: no rule makes up a label or a variable.
    /// </summary>
    private bool MayFollow(Ty part, Ty whole) =>
        !part.IsUnknownRow() && !whole.IsUnknownRow()
        && (part is Ty.Row literal
            ? literal.Labels.All(
                label => _facts.Labels.Contains(label) || (whole as Ty.Row)?.Labels.Contains(label) is true)
                && (whole is Ty.Row
                    ? literal.Labels.Any(_facts.Labels.Contains)
                    : !_facts.ByWhole[whole].IsEmpty || !_facts.Combinations[whole].IsEmpty)
            : !_facts.ByPart[part].IsEmpty || !_facts.Combinations[part].IsEmpty);

    private Evidence? Among(Func<Ty, IEnumerable<Evidence>> about, Ty part, Ty whole, Ty order) =>
        ByPath(about, part, order) ?? ByMerge(about, part, whole, order);

    private Evidence? ByPath(Func<Ty, IEnumerable<Evidence>> about, Ty part, Ty order)
    {
        if (part is not Ty.Row literal)
        {
            return about(part.Base()).FirstOrDefault(path => _solver.Unifier.TryUnify(path.Contain.Part, part));
        }

        foreach (var path in about(literal.LabelAt(0)).Where(path => !leftmost || IsLeftmost(path, literal)))
        {
            var row = (Ty.Row)path.Contain.Part;
            if (LiteralRows.Locate(_solver.Theory, literal, row, order) is { } map
                && _solver.Store.Try(() => _solver.Unifier.UnifyAlong(literal, row, map)))
            {
                return map.Length == row.Count && IndexMaps.IsIncreasing(map)
                    ? path
                    : Proofs.Trans(Proofs.Concrete(literal, row, map), path);
            }
        }

        return null;
    }

    private Evidence? ByMerge(Func<Ty, IEnumerable<Evidence>> about, Ty part, Ty whole, Ty order)
    {
        if (part is not Ty.Row literal || !Proofs.MayMerge(literal, order))
        {
            return null;
        }

        var fields = new Evidence[literal.Count];
        var found = _solver.Store.Try(() =>
            Enumerable.Range(0, literal.Count)
                .All(i => (fields[i] = ByPath(about, literal.Select([i]), order)!) is not null));
        return found ? Proofs.Merge(literal, whole, order, fields) : null;
    }
}
