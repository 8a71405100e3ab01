using Rows.Syntax;
using static Rows.Testing.RwForms;

namespace Rows.Testing;

/// <summary>
/// Makes pairs of equivalent types of any kind, by reading the rules of equivalence backwards. It never uses E-SING.
/// </summary>
internal sealed class RwKindedTypes(Choices choices, RowShapes shapes)
{
    private static readonly RwKind Label = new RwKind.Label();

    private readonly NameSupply _names = new();
    private ImmutableList<RwTypeBinder> _bound = [];

    /// <summary>The free variables of what has been made.</summary>
    public List<RwTypeBinder> Free { get; } = [];

    public static RwKind Kind(Choices choices, int depth) => choices.Pick(
        (5, () => Star),
        (1, () => Label),
        (depth * 2, () => new RwKind.Row(DataKind(choices, depth - 1))),
        (depth, () => new RwKind.Arrow(Kind(choices, depth - 1), Kind(choices, depth - 1))));

    public Pair Equivalent(RwKind kind, int depth) => choices.ByRule(
        (2, () => Pair.Of(Variable(kind))),
        (depth > 0 ? 8 : 0, () => Formed(kind, depth - 1)),
        (depth > 0 ? 1 : 0, () => Applied(kind, depth - 1)),
        (depth > 0 ? 2 : 0, () => Redex(kind, depth - 1)));

    private static RwKind DataKind(Choices choices, int depth) =>
        depth > 0 && choices.OneIn(2) ? new RwKind.Arrow(Star, Star) : Star;

    private static RwType App(RwType function, RwType argument) => new RwType.App(function, argument);

    private RwType.Var Variable(RwKind kind)
    {
        if (choices.OneOfOrNull(_bound.Concat(Free).Where(binder => binder.Kind == kind)) is not { } binder)
        {
            binder = new RwTypeBinder(_names.Fresh("a"), kind);
            Free.Add(binder);
        }

        return new RwType.Var(binder.Name);
    }

    private Pair Applied(RwKind kind, int depth)
    {
        var domain = Kind(choices, 1);
        return Equivalent(new RwKind.Arrow(domain, kind), depth).With(Equivalent(domain, depth), App);
    }

    // E-β:  (λa. τ) υ ≡ τ[υ/a]
    private Pair Redex(RwKind kind, int depth)
    {
        var domain = Kind(choices, 1);
        var ((binder, body), argument) = (Under(domain, kind, depth), Equivalent(domain, depth));
        return new(
            App(new RwType.Lam(binder, body.Left), argument.Left), body.Right.Substitute(binder.Name, argument.Right));
    }

    private Pair? Formed(RwKind kind, int depth) => kind switch
    {
        RwKind.Star => choices.Pick(
            (2, () => Equivalent(Star, depth).With(Equivalent(Star, depth), (a, b) => a.To(b))),
            (1, () => Arrow(Equivalent(Star, depth), Equivalent(Star, depth))),
            (1, () => Equivalent(Label, depth).Select(label => new RwType.Lab(label))),
            (1, () => Equivalent(Label, depth).With(
                Equivalent(Star, depth), (key, type) => new RwType.Labeled(key, type))),
            (4, () => Data(Star, depth)),
            (1, () => Binding(Kind(choices, 1), Star, depth, (binder, body) => new RwType.Forall(binder, body))),
            (2, () => Predicate(depth).With(
                Equivalent(Star, depth), (given, body) => new RwType.Qualified(given, body)))),
        RwKind.Label => Pair.Of(new RwType.Label(shapes.Label())),
        RwKind.Row(var element) => choices.Pick(
            (3, () => Literal(element, depth)),
            (1, () => Equivalent(Label, depth).With(Equivalent(element, depth), Row)),
            (3, () => Lifted(element, depth))),
        RwKind.Arrow(var domain, var codomain) => choices.Pick(
            (3, () => Binding(domain, codomain, depth, (binder, body) => new RwType.Lam(binder, body))),
            (1, () => Expanded(Variable(kind), domain)),
            (domain == Star && codomain == Star ? 1 : 0, () => Data(kind, depth))),
        RwKind.Constraint => Predicate(depth),
        _ => null,
    };

    private static Pair Arrow(Pair domain, Pair codomain) =>
        new(App(App(new RwType.ArrowCon(), domain.Left), codomain.Left), domain.Right.To(codomain.Right));

    // η:  λa. f a ≡ f
    private static Pair Expanded(RwType function, RwKind domain) =>
        new(new RwType.Lam(new RwTypeBinder("e", domain), App(function, Element)), function);

    private Pair Data(RwKind kind, int depth) =>
        Equivalent(new RwKind.Row(kind), depth).Select(choices.OneOf<Func<RwType, RwType>>(Pi, Sigma));

    private Pair Predicate(int depth)
    {
        var (kind, direction) = (new RwKind.Row(DataKind(choices, 1)), choices.OneOf(RwDirection.L, RwDirection.R));
        var (part, whole) = (Equivalent(kind, depth), Variable(kind));
        return choices.OneIn(2)
            ? part.With(Equivalent(kind, depth), (left, right) => new RwType.Concat(left, right, whole))
            : part.Select(row => new RwType.Contain(direction, row, whole));
    }

    // E-ROW
    private Pair Literal(RwKind element, int depth)
    {
        var fields = shapes.Row(element == Star ? 0 : 1, 3, () => Equivalent(element, depth));
        return new(Side(fields, pair => pair.Left), Side(shapes.Permute(fields), pair => pair.Right));
    }

    // E-LIFT₁ and E-LIFT₂, and the functor laws
    private Pair Lifted(RwKind element, int depth)
    {
        var source = DataKind(choices, 1);
        var (function, rows) = (Variable(new RwKind.Arrow(source, element)), new RwKind.Row(source));
        RwType Lambda(RwKind domain, RwType body) => new RwType.Lam(new RwTypeBinder(Element.Name, domain), body);
        return choices.Pick(
            (2, () => Equivalent(rows, depth).Select(row => App(function, row))),
            (2, () => Computed(shapes.Row(1, 3, () => Equivalent(source, depth)))),
            (1, () => Unchanged(Equivalent(new RwKind.Row(element), depth))),
            (1, Composed),
            (element == Star ? 1 : 0, Flapped));

        // f ⟨l ▹ τ, …⟩ ≡ ⟨l ▹ f τ, …⟩
        Pair Computed(List<Field<Pair>> fields) =>
            new(App(function, Side(fields, pair => pair.Left)), Side(fields, pair => App(function, pair.Right)));

        // (λa. a) ρ ≡ ρ
        Pair Unchanged(Pair row) => row with { Left = App(Lambda(element, Element), row.Left) };

        // f (g ρ) ≡ (λa. f (g a)) ρ
        Pair Composed()
        {
            var (inner, row) = (Variable(new RwKind.Arrow(Star, source)), Equivalent(new RwKind.Row(Star), depth));
            return new(
                App(function, App(inner, row.Left)), App(Lambda(Star, App(function, App(inner, Element))), row.Right));
        }

        // ρ τ ≡ (λf. f τ) ρ
        Pair Flapped()
        {
            var kind = new RwKind.Arrow(Star, Star);
            var (row, argument) = (Equivalent(new RwKind.Row(kind), depth), Variable(Star));
            return new(App(row.Left, argument), App(Lambda(kind, App(Element, argument)), row.Right));
        }
    }

    private static RwType Side(List<Field<Pair>> fields, Func<Pair, RwType> side) =>
        Row(fields.Select(field => new Field<RwType>(field.Label, side(field.Type))));

    private Pair Binding(RwKind domain, RwKind kind, int depth, Func<RwTypeBinder, RwType, RwType> form)
    {
        var (binder, body) = Under(domain, kind, depth);
        return body.Select(type => form(binder, type));
    }

    private (RwTypeBinder Binder, Pair Body) Under(RwKind domain, RwKind kind, int depth)
    {
        var (outer, binder) = (_bound, new RwTypeBinder(choices.OneOf("a", "b", "i"), domain));
        _bound = outer.RemoveAll(hidden => hidden.Name == binder.Name).Add(binder);
        var body = Equivalent(kind, depth);
        _bound = outer;
        return (binder, body);
    }

    /// <summary>Two equivalent types. Building the same form on both keeps them so, by congruence.</summary>
    internal sealed record Pair(RwType Left, RwType Right)
    {
        public static Pair Of(RwType type) => new(type, type);

        public Pair Select(Func<RwType, RwType> form) => new(form(Left), form(Right));

        public Pair With(Pair other, Func<RwType, RwType, RwType> form) =>
            new(form(Left, other.Left), form(Right, other.Right));
    }
}
