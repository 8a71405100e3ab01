using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>Makes the terms that build records and variants, take them apart, and move fields between rows.</summary>
internal sealed class RhoDataGenerator(RhoTermGenerator terms)
{
    private Choices Choices => terms.Choices;

    private RowShapes Shapes => terms.Shapes;

    public RhoTerm Record(RhoType.Row row, RhoScope scope)
    {
        if (!row.Entries.IsEmpty && row.Entries.All(entry => entry.Type is RhoType.Pi(_, RhoType.Row([]))))
        {
            return new RhoTerm.Labels([.. row.Entries.Select(entry => Key(entry.Label, scope))]);
        }

        // With a computed label the record is a chain of ++, whose operands are inferred.
        List<RhoTerm> keys = [.. row.Entries.Select(entry => Key(entry.Label, scope))];
        var inferred = keys.Count > 1 && keys.Exists(key => key is not RhoTerm.Label);
        return new RhoTerm.Record([.. row.Entries.Select((entry, i) =>
            new RhoField(keys[i], inferred ? terms.Stated(entry.Type, scope) : terms.Term(entry.Type, scope)))]);
    }

    public RhoTerm Variant(RhoType order, RhoType.Row row, RhoScope scope)
    {
        if (row.Entries is [var only])
        {
            return new RhoTerm.Variant(new RhoField(Key(only.Label, scope), terms.Term(only.Type, scope)));
        }

        var single = Row([Choices.OneOf(Shapes.Visible(row.Fields()!))]);
        return new RhoTerm.Inj(terms.Annotate.Term(Variant(order, (RhoType.Row)single, scope), Sigma(order, single)));
    }

    /// <summary>A term that ends in <c>prj</c>, <c>inj</c>, <c>++</c> or <c>\/</c>.</summary>
    public RhoTerm? Rearrange(RhoType goal, RhoScope scope) => goal switch
    {
        RhoType.Pi(var order, var row) when Choices.OneIn(2) => Join(Halves(order, row, scope), scope),
        RhoType.Pi(var order, var row) => Project(Above(order, row, scope), scope),
        RhoType.Sigma(var order, var row) => Inject(Beneath(order, row, scope), scope),
        RhoType.Arrow(RhoType.Sigma(var order, var row), var result) =>
            Branch(Halves(order, row, scope), result, scope),
        _ => null,
    };

    // Prj:  M : Πμ ρ₀    ρ₁ ≲μ ρ₀  ⟹  prj M : Πμ ρ₁
    public RhoTerm? Project(RhoType.Contain fact, RhoScope scope) =>
        Operand(Pi(fact.Order, fact.Whole), scope) is { } whole ? new RhoTerm.Prj(whole) : null;

    // Inj:  M : Σμ ρ₀    ρ₀ ≲μ ρ₁  ⟹  inj M : Σμ ρ₁
    public RhoTerm? Inject(RhoType.Contain fact, RhoScope scope) =>
        Operand(Sigma(fact.Order, fact.Part), scope) is { } part ? new RhoTerm.Inj(part) : null;

    // Concat:  M : Πμ ρ₀    N : Πμ ρ₁    ρ₀ ⊙μ ρ₁ ~ ρ₂  ⟹  M ++ N : Πμ ρ₂
    public RhoTerm? Join(RhoType.Concat fact, RhoScope scope) =>
        Operand(Pi(fact.Order, fact.Left), scope) is { } left && Operand(Pi(fact.Order, fact.Right), scope) is { } right
            ? new RhoTerm.Concat(left, right)
            : null;

    // Elim:  M : Σμ ρ₀ → τ    N : Σμ ρ₁ → τ    ρ₀ ⊙μ ρ₁ ~ ρ₂  ⟹  M ▽ N : Σμ ρ₂ → τ
    public RhoTerm Branch(RhoType.Concat fact, RhoType result, RhoScope scope) => new RhoTerm.Branch(
        terms.Stated(Sigma(fact.Order, fact.Left).To(result), scope),
        terms.Stated(Sigma(fact.Order, fact.Right).To(result), scope));

    public RhoTerm? Select(RhoType goal, RhoScope scope)
    {
        var known = scope.Facts.OfType<RhoType.Contain>()
            .Where(fact => fact.Part is RhoType.Row([var field]) && field.Type.Fits(goal));
        return Select(
            Choices.OneOfOrNull(known) ?? Extended(terms.Types.Order(), Shapes.Labelled([goal]), scope), scope);
    }

    public RhoTerm? Select(RhoType.Contain fact, RhoScope scope) =>
        fact.Part is RhoType.Row([var field]) && Operand(Pi(fact.Order, fact.Whole), scope) is { } whole
            ? new RhoTerm.Select(whole, Key(field.Label, scope))
            : null;

    public RhoTerm Unlabel(RhoType goal, RhoScope scope)
    {
        var (label, order) = (new RhoType.Label(Shapes.Label()), terms.Types.Order());
        var operand = Choices.OneOf(Pi(order, Row(label, goal)), Sigma(order, Row(label, goal)));
        return new RhoTerm.Unlabel(terms.Stated(operand, scope), Key(label, scope));
    }

    public RhoTerm Case(RhoType goal, RhoScope scope)
    {
        RhoArm Arm(RhoTerm? label, RhoType payload)
        {
            var (binder, body) = terms.Under(payload, goal, scope);
            return new RhoArm(label, binder, body);
        }

        var cases = Shapes.Row(1, 3, () => Choices.OneIn(2) ? goal : terms.Types.Data(scope, 1));
        var subject = terms.Stated(Sigma(terms.Types.Order(), Row(cases)), scope);
        var listed = Shapes.Permute(Choices.OneIn(2) ? Shapes.Within(cases) : cases);
        var arms = listed.ConvertAll(field => Arm(Key(new RhoType.Label(field.Label), scope), field.Type));
        arms.AddRange(listed.Count < cases.Count ? [Arm(null, Sigma(C, Row(cases.Except(listed))))] : []);
        return new RhoTerm.Case(subject, [.. arms]);
    }

    /// <summary>A handler of variants, applied to one.</summary>
    public RhoTerm Handle(RhoType goal, RhoScope scope)
    {
        var variant = Choices.OneOfOrNull(scope.Witnesses.Select(known => known.Type).OfType<RhoType.Sigma>())
            ?? new RhoType.Sigma(terms.Types.Order(), Row(terms.Types.Fields(scope, 1, 0)));
        var handler = Branch(Halves(Choices.OneOf(variant.Order, C), variant.Fields, scope), goal, scope);
        return handler.Call(terms.Stated(variant, scope));
    }

    public RhoTerm Key(RhoType label, RhoScope scope) => label is RhoType.Label literal && !Choices.OneIn(12)
        ? new RhoTerm.Label(literal.Name)
        : terms.Stated(new RhoType.Lab(label), scope with { Depth = 0 });

    private RhoTerm? Operand(RhoType type, RhoScope scope) => scope.CanMake(type) ? terms.Stated(type, scope) : null;

    private List<Field<RhoType>> Reorder(RhoType order, List<Field<RhoType>> fields) =>
        order == C ? Shapes.Permute(fields) : fields;

    private RhoType.Contain Extended(RhoType order, List<Field<RhoType>> fields, RhoScope scope) =>
        new(order, Row(fields), Row(Reorder(order, terms.Types.Around(fields, scope))));

    private RhoType.Contain Above(RhoType order, RhoType row, RhoScope scope) =>
        Containment(order, scope, fact => fact.Part == row)
        ?? (row.Fields() is { } fields ? Extended(order, fields, scope) : new(order, row, row));

    private RhoType.Contain Beneath(RhoType order, RhoType row, RhoScope scope) =>
        Containment(order, scope, fact => fact.Whole == row)
        ?? new(order, row.Fields() is { } fields ? Row(Reorder(order, Shapes.Within(fields))) : row, row);

    private RhoType.Contain? Containment(RhoType order, RhoScope scope, Func<RhoType.Contain, bool> suits) =>
        Choices.OneOfOrNull(scope.Facts.OfType<RhoType.Contain>()
            .Where(fact => fact.Order.IsAtMost(order) && suits(fact))
            .Select(fact => fact with { Order = order }));

    private RhoType.Concat Halves(RhoType order, RhoType row, RhoScope scope)
    {
        if (row.Fields() is { } fields)
        {
            var (left, right) = Shapes.Cut(Reorder(order, fields));
            return new(order, Row(left), Row(right), row);
        }

        var known = scope.Facts.OfType<RhoType.Concat>().Where(fact => fact.Whole == row && fact.Order.IsAtMost(order));
        return Choices.OneOfOrNull(known.Select(fact => fact with { Order = order }))
            ?? Choices.OneOf<RhoType.Concat>(new(order, NoFields, row, row), new(order, row, NoFields, row));
    }
}
