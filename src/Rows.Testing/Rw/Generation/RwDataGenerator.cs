using Rows.Syntax;
using Rows.Typing;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>Makes the terms that build records and variants, take them apart, and move fields between rows.</summary>
internal sealed class RwDataGenerator(RwTermGenerator terms)
{
    private Choices Choices => terms.Choices;

    private RowShapes Shapes => terms.Shapes;

    public RwTerm Record(RwType.Row row, RwScope scope) => row.Fields() is { } fields
        ? new RwTerm.Record([.. Shapes.Permute(fields)
            .Select(field => new RwField(new RwTerm.Label(field.Label), terms.Term(field.Type, scope)))])
        : new RwTerm.Record([new RwField(Key(row.Entries[0].Label, scope), terms.Term(row.Entries[0].Type, scope))]);

    public RwTerm Variant(RwType.Row row, RwScope scope)
    {
        if (row.Entries is [var only])
        {
            return new RwTerm.Labeled(Key(only.Label, scope), terms.Term(only.Type, scope));
        }

        var single = (RwType.Row)Row([Choices.OneOf(Shapes.Visible(row.Fields()!))]);
        return new RwTerm.Inj(RwDirection.L, terms.Annotate(Variant(single, scope), Sigma(single)));
    }

    /// <summary>A term that ends in <c>prj</c>, <c>inj</c>, <c>++</c> or <c>\/</c>.</summary>
    public RwTerm? Rearrange(RwType goal, RwScope scope) => goal switch
    {
        RwType.Pi(var row) when Choices.OneIn(2) => Join(Halves(row, scope), scope),
        RwType.Pi(var row) => Project(Above(row, scope), scope),
        RwType.Sigma(var row) => Inject(Beneath(row, scope), scope),
        RwType.Arrow(RwType.Sigma(var row), var result) => Branch(Halves(row, scope), result, scope),
        _ => null,
    };

    // T-ΠE:  M : Π ρ₁    ρ₂ ≲d ρ₁  ⟹  prj[d] M : Π ρ₂
    public RwTerm? Project(RwType.Contain fact, RwScope scope) =>
        Operand(Pi(fact.Whole), scope) is { } whole ? new RwTerm.Prj(fact.Direction, whole) : null;

    // T-ΣI:  M : Σ ρ₁    ρ₁ ≲d ρ₂  ⟹  inj[d] M : Σ ρ₂
    public RwTerm? Inject(RwType.Contain fact, RwScope scope) =>
        Operand(Sigma(fact.Part), scope) is { } part ? new RwTerm.Inj(fact.Direction, part) : null;

    // T-ΠI:  M₁ : Π ρ₁    M₂ : Π ρ₂    ρ₁ ⊙ ρ₂ ~ ρ₃  ⟹  M₁ ++ M₂ : Π ρ₃
    public RwTerm? Join(RwType.Concat fact, RwScope scope) =>
        Operand(Pi(fact.Left), scope) is { } left && Operand(Pi(fact.Right), scope) is { } right
            ? new RwTerm.Concat(left, right)
            : null;

    // T-ΣE:  M₁ : Σ ρ₁ → τ    M₂ : Σ ρ₂ → τ    ρ₁ ⊙ ρ₂ ~ ρ₃  ⟹  M₁ ▽ M₂ : Σ ρ₃ → τ
    public RwTerm Branch(RwType.Concat fact, RwType result, RwScope scope) => new RwTerm.Branch(
        terms.Stated(Sigma(fact.Left).To(result), scope), terms.Stated(Sigma(fact.Right).To(result), scope));

    public RwTerm? Select(RwType goal, RwScope scope)
    {
        var known = scope.Facts.OfType<RwType.Contain>()
            .Where(fact => fact is { Direction: RwDirection.L, Part: RwType.Row([var field]) } && field.Type == goal);
        var fact = Choices.OneOfOrNull(known) ?? Extended(Shapes.Labelled([goal]), scope);
        return Operand(Pi(fact.Whole), scope) is { } whole
            ? new RwTerm.Select(whole, Key(((RwType.Row)fact.Part).Entries[0].Label, scope))
            : null;
    }

    public RwTerm Unlabel(RwType goal, RwScope scope)
    {
        var label = new RwType.Label(Shapes.Label());
        var operand = Choices.OneOf(new RwType.Labeled(label, goal), Pi(Row(label, goal)), Sigma(Row(label, goal)));
        return new RwTerm.Unlabel(terms.Stated(operand, scope), Key(label, scope));
    }

    /// <summary>A handler of variants, applied to one.</summary>
    public RwTerm Handle(RwType goal, RwScope scope)
    {
        var variant = Choices.OneOfOrNull(scope.Witnesses.Select(known => known.Type).OfType<RwType.Sigma>())
            ?? new RwType.Sigma(Row(terms.Types.Fields(scope, 1, 0)));
        var handler = Branch(Halves(variant.Fields, scope), goal, scope);
        return terms.Annotate(handler, variant.To(goal)).Call(terms.Term(variant, scope));
    }

    public RwTerm Key(RwType label, RwScope scope) => label is RwType.Label literal
        ? new RwTerm.Label(literal.Name)
        : terms.Stated(new RwType.Lab(label), scope with { Depth = 0 });

    private RwTerm? Operand(RwType type, RwScope scope) => scope.CanMake(type) ? terms.Stated(type, scope) : null;

    private RwDirection Direction() => Choices.OneOf(RwDirection.L, RwDirection.R);

    private RwType.Contain Extended(List<Field<RwType>> fields, RwScope scope) =>
        new(Direction(), Row(fields), Row(terms.Types.Around(fields, scope)));

    private RwType.Contain Above(RwType row, RwScope scope) =>
        Choices.OneOfOrNull(scope.Facts.OfType<RwType.Contain>().Where(fact => fact.Part == row))
        ?? (row.Fields() is { } fields ? Extended(fields, scope) : new(Direction(), row, row));

    private RwType.Contain Beneath(RwType row, RwScope scope)
    {
        var direction = Direction();
        var side = direction == RwDirection.L ? RowSide.Left : RowSide.Right;
        return Choices.OneOfOrNull(scope.Facts.OfType<RwType.Contain>().Where(fact => fact.Whole == row))
            ?? new(direction, row.Fields() is { } fields ? Row(Shapes.Within(fields, side)) : row, row);
    }

    private RwType.Concat Halves(RwType row, RwScope scope)
    {
        if (row.Fields() is { } fields)
        {
            var (left, right) = Shapes.Cut(Shapes.Permute(fields));
            return new(Row(left), Row(right), row);
        }

        return Choices.OneOfOrNull(scope.Facts.OfType<RwType.Concat>().Where(fact => fact.Whole == row))
            ?? Choices.OneOf<RwType.Concat>(new(NoFields, row, row), new(row, NoFields, row));
    }
}
