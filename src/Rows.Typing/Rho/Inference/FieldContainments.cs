using Rows.Typing.Solving;
using Rows.Typing.Solving.Entailment;
using Rows.Typing.Solving.Strategy;

namespace Rows.Typing;

/// <summary>
/// Leaves one containment for the fields that an inferred context wants of each row, without those that a smaller row
/// is known to have.
/// </summary>
/// <param name="solver">The solver.</param>
/// <param name="holes">
/// The context. What is proved is filled, and a merged containment takes the place of the first.
/// </param>
internal sealed class FieldContainments(Solver solver, List<Evidence> holes)
{
    private readonly CheckedTheory _theory = solver.Theory;

    public void Merge()
    {
        // The unknowns are variables by now, but compare as well as they stand.
        var byRow = new OrderedDictionary<Ty, List<Evidence>>();
        foreach (var hole in holes)
        {
            if (hole is { Premises: [], Conclusion: Ty.Contain { Part: Ty.Row { Keys: { } keys } part } wanted }
                && wanted.Order == Orders.C && (keys.Count == 1 || Proofs.MayMerge(part, Orders.C)))
            {
                byRow.TryAdd(wanted.Whole, []);
                byRow[wanted.Whole].Add(hole);
            }
        }

        var merged = new Dictionary<Evidence, Evidence>();
        var edges = byRow.Count == 0
            ? []
            : holes.FindAll(
                hole => hole is { Premises: [], Conclusion: Ty.Concat or Ty.Split or Ty.Contain { Part: not Ty.Row } });
        var smaller = edges.Count == 0 ? null : new SmallerRows(solver, edges, byRow.Values.SelectMany(group => group));
        foreach (var (row, group) in byRow)
        {
            var known = smaller?.FieldsOf(row, group);
            if ((group.Count > 1 || known?.Count > 0) && Merge(row, group, known) is { } hole)
            {
                merged[group[0]] = hole;
            }
        }

        for (var i = 0; merged.Count > 0 && i < holes.Count; i++)
        {
            holes[i] = merged.GetValueOrDefault(holes[i], holes[i]);
        }
    }

    public static Ty.Row PartOf(Evidence hole) => (Ty.Row)((Ty.Contain)hole.Conclusion).Part;

    /// <summary>Proves the group from one containment, and gives that if it is new.</summary>
    private Evidence? Merge(Ty row, List<Evidence> group, Dictionary<string, Evidence>? known)
    {
        var widest = group.MaxBy(hole => PartOf(hole).Count)!;
        var covers = known is not { Count: > 0 }
            && group.TrueForAll(hole => hole == widest || Locate(PartOf(hole), PartOf(widest)) is not null);
        var fields = covers ? PartOf(widest) : Union(group, known);
        if (fields is null)
        {
            return null;
        }

        var given = covers ? widest : new Evidence(Rule.Wanted, new Ty.Contain(Orders.C, fields, row));
        Evidence Within(Ty.Row part) => Proofs.Trans(Proofs.Concrete(part, fields, Locate(part, fields)!.Value), given);
        foreach (var hole in group.Where(hole => hole != given))
        {
            var part = PartOf(hole);
            Evidence Field(int place) => known!.GetValueOrDefault(part.Keys![place]) ?? Within(part.Select([place]));
            hole.Fill(known is null || !part.Keys!.Any(known.ContainsKey) ? Within(part)
                : part.Count == 1 ? Field(0)
                : Proofs.Merge(part, row, Orders.C, [.. Enumerable.Range(0, part.Count).Select(Field)]));
        }

        return covers || fields.Count == 0 ? null : given;
    }

    /// <summary>
    /// The fields in the order in which they are first wanted, if the theory finds them in any order.
    /// </summary>
    private Ty.Row? Union(List<Evidence> group, Dictionary<string, Evidence>? known)
    {
        var fields = new OrderedDictionary<string, (Ty.Label Label, Ty Type)>();
        foreach (var part in group.Select(PartOf))
        {
            for (var i = 0; i < part.Count; i++)
            {
                var (key, type) = (part.Keys![i], part.TypeAt(i));
                if (known?.ContainsKey(key) is not true && !fields.TryAdd(key, ((Ty.Label)part.LabelAt(i), type))
                    && !fields[key].Type.Equals(type))
                {
                    return null;
                }
            }
        }

        var union = _theory.Normalise(Ty.Row.Of(
            PartOf(group[0]).Kind.Element,
            [.. fields.Values.Select(field => field.Label)],
            [.. fields.Values.Select(field => field.Type)]));
        var keys = union.Keys!;
        return _theory.IsValid(keys) && _theory.Permute(keys, new RowKeys(keys.Reverse())) is not null ? union : null;
    }

    private ImmutableArray<int>? Locate(Ty.Row part, Ty.Row whole) =>
        _theory.Locate(part.Keys!, whole.Keys!, RowSide.Left) is { } map && LiteralRows.Agree(part, whole, map)
            ? map
            : null;
}
