namespace Rows.Typing.Solving.Improvement;

/// <summary>A field that a row is known to have, with those of the same label that it hides.</summary>
internal sealed class ShapeField(Ty.Label label, Ty type, ShapeField? hidden = null)
{
    public Ty.Label Label { get; } = label;

    public Ty Type { get; } = type;

    public ShapeField? Hidden { get; } = hidden;

    /// <summary>This field and those that it hides, leftmost first.</summary>
    public IEnumerable<ShapeField> All
    {
        get
        {
            for (var each = this; each is not null; each = each.Hidden)
            {
                yield return each;
            }
        }
    }

    public ShapeField Before(ShapeField? others) => others is null
        ? this
        : All.Reverse().Aggregate(others, (rest, each) => new ShapeField(each.Label, each.Type, rest));
}

/// <summary>The unknown rest of the rows that share it.</summary>
internal sealed class Tail
{
    /// <summary>The jobs to wake when more is known of it.</summary>
    internal List<Job>? Sleepers;

    public RowShape? Solution { get; set; }

    /// <summary>
    /// Labels that it cannot have. These include any that one row with this tail has among its fields and another has
    /// not.
    /// </summary>
    public ImmutableDictionary<string, Ty.Label> Lacks { get; set; } = ImmutableDictionary<string, Ty.Label>.Empty;

    /// <summary>Whether it is the rest of a rigid variable, of which nothing more can be learnt.</summary>
    public bool IsRigid { get; set; }
}

/// <summary>
/// What is known of a row, apart from the order of its fields: the fields that it has, by key, and a tail that stands
/// for the rest. A closed row has no tail. The maps are persistent, so rows that differ little share most of theirs.
/// </summary>
internal sealed record RowShape(ImmutableDictionary<string, ShapeField> Fields, Tail? Tail)
{
    private static readonly ImmutableDictionary<string, ShapeField> NoFields = [];

    public static RowShape Empty { get; } = new(NoFields, null);

    public static RowShape Open(bool isRigid = false) => new(NoFields, new Tail { IsRigid = isRigid });

    /// <summary>The shape of a literal row whose labels are all literal.</summary>
    public static RowShape Of(Ty.Row row)
    {
        var fields = NoFields.ToBuilder();
        for (var i = row.Count - 1; i >= 0; i--)
        {
            var label = (Ty.Label)row.LabelAt(i);
            fields[label.Key] = new ShapeField(label, row.TypeAt(i), fields.GetValueOrDefault(label.Key));
        }

        return new RowShape(fields.ToImmutable(), null);
    }

    public bool Has(Ty.Label label) => Fields.ContainsKey(label.Key);

    public bool Lacks(Ty.Label label) => !Has(label) && (Tail is null || Tail.Lacks.ContainsKey(label.Key));

    /// <summary>These fields, followed by another row. It costs the smaller of the two.</summary>
    public RowShape Before(RowShape rest)
    {
        var isSmaller = Fields.Count <= rest.Fields.Count;
        var (smaller, fields) = isSmaller ? (Fields, rest.Fields) : (rest.Fields, Fields);
        if (smaller.IsEmpty)
        {
            return isSmaller ? rest : new RowShape(fields, rest.Tail);
        }

        foreach (var (key, field) in smaller)
        {
            var other = fields.GetValueOrDefault(key);
            fields = fields.SetItem(key, isSmaller || other is null ? field.Before(other) : other.Before(field));
        }

        return new RowShape(fields, rest.Tail);
    }

    /// <summary>This shape, past any tails that are solved. The path to the last of them is compressed.</summary>
    public RowShape Resolved()
    {
        if (Tail is not { Solution: { } rest } first)
        {
            return this;
        }

        if (rest.Tail?.Solution is not null)
        {
            var path = new Stack<Tail>();
            for (var tail = first; tail?.Solution is not null; tail = tail.Solution.Tail)
            {
                path.Push(tail);
            }

            rest = path.Pop().Solution!;
            while (path.TryPop(out var tail))
            {
                tail.Solution = rest = tail.Solution!.Before(rest);
            }
        }

        return Before(rest);
    }

    /// <summary>The known fields as a literal row, in the order of their keys.</summary>
    public Ty.Row ToRow(Kind element)
    {
        ShapeField[] fields =
            [.. Fields.OrderBy(entry => entry.Key, StringComparer.Ordinal).SelectMany(entry => entry.Value.All)];
        return Ty.Row.Of(
            element, Array.ConvertAll(fields, each => each.Label), Array.ConvertAll(fields, each => each.Type));
    }
}
