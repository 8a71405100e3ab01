using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;

namespace Rows.Typing;

/// <summary>Finds the fields of a row that an inferred context also places in a smaller one.</summary>
/// <param name="solver">The solver.</param>
/// <param name="edges">The constraints that place one row in another.</param>
/// <param name="containments">Those that place literal fields in a row.</param>
internal sealed class SmallerRows(Solver solver, List<Evidence> edges, IEnumerable<Evidence> containments)
{
    private readonly Lazy<Facts> _facts = new(() => new Facts(solver.Setting).Extend(edges));
    private readonly ILookup<Ty, Evidence> _own = containments.ToLookup(hole => hole.Contain.Whole.Zonk());

    // Only a label that the context mentions twice can follow from another mention.
    private readonly HashSet<string> _repeated =
    [
        .. edges.Concat(containments).SelectMany(hole => hole.Conclusion.Parts)
            .SelectMany(part => LiteralRows.Keyed(part)?.Keys ?? new RowKeys())
            .CountBy(key => key).Where(mentions => mentions.Value > 1).Select(mentions => mentions.Key),
    ];

    private readonly HashSet<Ty> _aboveFields = AboveFields(edges, containments);

    // A field that was dropped is no reason to drop another: rows can lie in each other.
    private readonly HashSet<(Ty Row, string Key)> _dropped = [];

    /// <summary>For each such field that the group wants, a proof that it lies in the row.</summary>
    public Dictionary<string, Evidence> FieldsOf(Ty row, List<Evidence> group)
    {
        var found = new Dictionary<string, Evidence>();
        var wanted = group.Select(FieldContainments.PartOf).SelectMany(part => part.Keys!.Zip(part.Types))
            .Where(field => _repeated.Contains(field.First)).DistinctBy(field => field.First)
            .ToDictionary(field => field.First, field => field.Second.Zonk());
        if (wanted.Count == 0 || !_aboveFields.Contains(row.Base()))
        {
            return found;
        }

        foreach (var (below, proof) in LiteralsBelow(row).TakeWhile(_ => found.Count < wanted.Count))
        {
            var fields = (Ty.Row)proof.Contain.Part.Zonk();
            solver.Budget.SolverStep(fields.Count);
            foreach (var (place, key) in (fields.Keys ?? new RowKeys()).Index())
            {
                if (wanted.GetValueOrDefault(key)?.Equals(fields.TypeAt(place)) is true
                    && !_dropped.Contains((below, key)) && fields.Keys!.IndexOf(key) == place
                    && !found.ContainsKey(key))
                {
                    found[key] = fields.Count == 1
                        ? proof
                        : Proofs.Trans(Proofs.Concrete(fields.Select([place]), fields, [place]), proof);
                }
            }
        }

        _dropped.UnionWith(found.Keys.Select(key => (row.Zonk(), key)));
        return found;
    }

    /// <summary>The rows in which some other row with known fields lies. No other needs a search.</summary>
    private static HashSet<Ty> AboveFields(List<Evidence> edges, IEnumerable<Evidence> containments)
    {
        var larger = edges.SelectMany(edge => edge.Conclusion.Parts[1..^1], (edge, part) => (part, edge))
            .ToLookup(step => step.part.Base(), step => step.edge.Conclusion.Parts[^1].Base());
        var found = new HashSet<Ty>();
        var pending = new Stack<Ty>(containments.Select(hole => hole.Contain.Whole.Base())
            .Concat(larger.Select(steps => steps.Key).OfType<Ty.Row>()));
        while (pending.TryPop(out var row))
        {
            foreach (var above in larger[row].Where(found.Add))
            {
                pending.Push(above);
            }
        }

        return found;
    }

    /// <summary>Each literal row that lies in a smaller row, with that row.</summary>
    private IEnumerable<(Ty Below, Evidence Proof)> LiteralsBelow(Ty row) =>
        from path in _facts.Value.Below(row, Orders.C, leftOnly: !solver.Theory.AllowsSwap).Rows.Skip(1)
        let below = path.Contain.Part
        from proof in below is Ty.Row ? [path] : _own[below].Select(hole => Proofs.Trans(hole, path))
        select (below, proof);
}
