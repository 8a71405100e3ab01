namespace Rows.Syntax;

/// <summary>
/// Fields with literal labels, in no order but that of the fields that share a label. It is persistent, and an
/// operation on two tables takes time in proportion to the smaller.
/// </summary>
internal readonly struct FieldTable
{
    private readonly ImmutableDictionary<string, ImmutableList<RhoFieldType>> _byLabel;

    private FieldTable(ImmutableDictionary<string, ImmutableList<RhoFieldType>> byLabel) => _byLabel = byLabel;

    public static FieldTable Empty { get; } = new([]);

    public bool IsEmpty => _byLabel.IsEmpty;

    public int LabelCount => _byLabel.Count;

    public IEnumerable<string> Labels => _byLabel.Keys;

    /// <summary>The fields that have this label, leftmost first.</summary>
    public ImmutableList<RhoFieldType> this[string label] => _byLabel.GetValueOrDefault(label, []);

    /// <summary>Null if a label is computed.</summary>
    public static FieldTable? Of(ImmutableArray<RhoFieldType> fields) =>
        fields.All(field => field.Label is RhoType.Label)
            ? new FieldTable(fields.GroupBy(field => ((RhoType.Label)field.Label).Name)
                .ToImmutableDictionary(group => group.Key, group => group.ToImmutableList()))
            : null;

    /// <summary>These fields, and to their right the others.</summary>
    public FieldTable Before(FieldTable right)
    {
        var (small, joined) = LabelCount < right.LabelCount ? (this, right) : (right, this);
        foreach (var label in small.Labels)
        {
            var (first, last) = (this[label], right[label]);
            joined = joined.With(label, first.Count < last.Count ? last.InsertRange(0, first) : first.AddRange(last));
        }

        return joined;
    }

    /// <summary>
    /// What each table has that the other lacks, pairing the fields of one label from the left. Null if a pair has two
    /// types.
    /// </summary>
    public (FieldTable Own, FieldTable Others)? Difference(FieldTable other)
    {
        var (own, others) = (this, other);
        foreach (var label in (LabelCount < other.LabelCount ? this : other).Labels)
        {
            var shared = Math.Min(this[label].Count, other[label].Count);
            if (!this[label].Take(shared).SequenceEqual(other[label].Take(shared)))
            {
                return null;
            }

            own = own.With(label, this[label].RemoveRange(0, shared));
            others = others.With(label, other[label].RemoveRange(0, shared));
        }

        return (own, others);
    }

    private FieldTable With(string label, ImmutableList<RhoFieldType> fields) =>
        new(fields.IsEmpty ? _byLabel.Remove(label) : _byLabel.SetItem(label, fields));
}
