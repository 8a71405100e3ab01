namespace Rows.Syntax;

/// <summary>
/// Turns the constraints of a scheme that tails can express into shapes. Rows are unified as Leijen unifies them,
/// pairing the fields of one label from the left, so each step also holds where labels may repeat.
/// </summary>
internal sealed class TailShapes
{
    private readonly Dictionary<RhoType, TailShape> _shapes = [];
    private readonly Dictionary<string, int> _labelOrder = [];
    private readonly List<(ImmutableArray<RhoFieldType> Fields, TailShape Whole)> _absorbed = [];
    private readonly HashSet<string> _bound;

    public TailShapes(RhoScheme scheme, bool allowsSwap)
    {
        _bound = [.. scheme.Binders.Select(binder => binder.Name)];

        // A new tail over one of these could coincide with one that is written, and so make two rows one.
        var inTails = Descendants.Of(scheme).OfType<RhoType.Extension>()
            .SelectMany(written => written.Tail.FreeVariables()).ToHashSet();
        var claims = scheme.Context
            .Select(constraint => CanMove(constraint, inTails) ? Claim.Of(constraint, allowsSwap) : null).ToList();
        foreach (var label in claims.SelectMany(claim => claim?.Fields ?? []).Select(field => field.Label))
        {
            if (label is RhoType.Label(var name))
            {
                _labelOrder.TryAdd(name, _labelOrder.Count);
            }
        }

        // Combinations go first, so that a tail has the name that the scheme gave it. Computed labels go last, since
        // no field can be added behind one.
        var absorbed = claims.Index().Where(claim => claim.Item is not null)
            .OrderBy(claim => (claim.Item!.Table is null, claim.Item.Rest is null))
            .Where(claim => Absorb(claim.Item!)).Select(claim => claim.Index).ToHashSet();
        Remaining = [.. scheme.Context.Where((_, index) => !absorbed.Contains(index))];
    }

    /// <summary>The constraints that tails cannot express.</summary>
    public ImmutableArray<RhoType> Remaining { get; }

    /// <summary>For each other constraint, its fields and the row that has them.</summary>
    public IReadOnlyList<(ImmutableArray<RhoFieldType> Fields, TailShape Whole)> Absorbed => _absorbed;

    public TailShape? OfVariable(string name) => _shapes.GetValueOrDefault(new RhoType.Var(name));

    /// <summary>The fields in the order in which the context first mentions their labels.</summary>
    public IEnumerable<RhoFieldType> InOrder(FieldTable fields) =>
        fields.Labels.OrderBy(label => _labelOrder[label]).SelectMany(label => fields[label]);

    // Each copy of a hole would be an unknown of its own.
    private static bool CanMove(RhoType constraint, HashSet<string> inTails) => !Descendants.Of(constraint)
        .Any(node => node is RhoType.Hole or RhoType.Extension
            || (node is RhoType.Var(var name) && inTails.Contains(name)));

    private TailShape Of(RhoType row)
    {
        if (!_shapes.TryGetValue(row, out var shape))
        {
            _shapes[row] = shape = new TailShape(row, row is RhoType.Var(var name) && _bound.Contains(name));
        }

        return shape;
    }

    private bool Absorb(Claim claim)
    {
        var (whole, rest) = (Of(claim.Whole), claim.Rest is null ? null : Of(claim.Rest));
        var absorbed = claim.Table is not { } table ? AbsorbComputed(claim.Fields, rest, whole)
            : rest is null ? Contain(table, whole)
            : Combine(table, rest, whole);
        if (absorbed)
        {
            _absorbed.Add((claim.Fields, whole));
        }

        return absorbed;
    }

    // fields ≲ whole
    private static bool Contain(FieldTable fields, TailShape whole)
    {
        var (known, root) = whole.Resolve();
        if (fields.Difference(known) is not var (missing, _) || !(missing.IsEmpty || root.IsOpen))
        {
            return false;
        }

        if (!missing.IsEmpty)
        {
            root.Extend(missing, root.NewTail());
        }

        return true;
    }

    // fields ⊙ rest ~ whole
    private static bool Combine(FieldTable fields, TailShape rest, TailShape whole)
    {
        var ((inRest, left), (inWhole, right)) = (rest.Resolve(), whole.Resolve());
        if (fields.Before(inRest).Difference(inWhole) is not var (onlyLeft, onlyRight))
        {
            return false;
        }

        // Two roots that would have the same fields may still differ in order, so they are not made one.
        var agree = onlyLeft.IsEmpty && onlyRight.IsEmpty;
        if (agree || left == right)
        {
            return agree && left == right;
        }

        if (!(onlyLeft.IsEmpty || right.IsOpen) || !(onlyRight.IsEmpty || left.IsOpen))
        {
            return false;
        }

        var tail = onlyLeft.IsEmpty ? right : onlyRight.IsEmpty ? left : right.NewTail();
        if (tail != right)
        {
            right.Extend(onlyLeft, tail);
        }

        if (tail != left)
        {
            left.Extend(onlyRight, tail);
        }

        return true;
    }

    private static bool AbsorbComputed(ImmutableArray<RhoFieldType> fields, TailShape? rest, TailShape whole)
    {
        if (fields is not [var field])
        {
            return false;
        }

        if (whole.IsOpen)
        {
            whole.Computed = (field, rest ?? whole.NewTail());
            return true;
        }

        return whole.Computed is var (known, tail) && known == field && (rest ?? tail) == tail;
    }

    /// <summary><c>Fields + Rest ~ Whole</c>, or with no rest <c>Fields &lt;= Whole</c>, at <c>C</c>.</summary>
    private sealed record Claim(ImmutableArray<RhoFieldType> Fields, RhoType? Rest, RhoType Whole)
    {
        public FieldTable? Table { get; } = FieldTable.Of(Fields);

        public static Claim? Of(RhoType constraint, bool allowsSwap) => constraint switch
        {
            RhoType.Contain(RhoType.Comm(Commutativity.C), RhoType.Row([_, ..] fields), var whole) =>
                new Claim(fields, null, whole),
            RhoType.Concat(RhoType.Comm(Commutativity.C), RhoType.Row([_, ..] fields), var rest, var whole)
                when CanBeTail(rest) => new Claim(fields, rest, whole),
            RhoType.Concat(RhoType.Comm(Commutativity.C), var rest, RhoType.Row([_, ..] fields), var whole)
                when allowsSwap && CanBeTail(rest) => new Claim(fields, rest, whole),
            _ => null,
        };

        // With a closed tail, the row would read as a literal, which has one order.
        private static bool CanBeTail(RhoType row) => row is not RhoType.Row && !row.FreeVariables().IsEmpty;
    }
}
