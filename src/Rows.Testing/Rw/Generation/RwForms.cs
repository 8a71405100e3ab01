using Rows.Syntax;

namespace Rows.Testing;

/// <summary>
/// The types that the generators work with. A function is applied only to a row variable, and then it is lifted.
/// </summary>
internal static class RwForms
{
    public static RwKind Star { get; } = new RwKind.Star();

    public static RwType A { get; } = new RwType.Con("A");

    public static RwType B { get; } = new RwType.Con("B");

    public static RwType NoFields { get; } = new RwType.Row([]);

    /// <summary>The variable of each function that a row is lifted by.</summary>
    public static RwType.Var Element { get; } = new("e");

    public static RwType.Lam Identity { get; } = Over(Element);

    /// <summary>Rω has no literals, so opaque constants stand for them, and <c>mix</c> shows an order.</summary>
    public static ImmutableArray<RwDecl> Postulates { get; } = RwParser.ParseProgram("""
        postulate A : *  postulate B : *
        postulate a0 : A  postulate a1 : A  postulate a2 : A  postulate a3 : A  postulate b0 : B  postulate b1 : B
        postulate mix : A -> A -> A  postulate cast : B -> A
        """).Value.Declarations;

    public static RwType.Lam Over(RwType body) => new(new RwTypeBinder(Element.Name, Star), body);

    public static RwType Apply(this RwType.Lam function, RwType argument) =>
        function.Body.Substitute(function.Binder.Name, argument);

    public static RwType To(this RwType domain, RwType codomain) => new RwType.Arrow(domain, codomain);

    public static RwType Pi(RwType row) => new RwType.Pi(row);

    public static RwType Sigma(RwType row) => new RwType.Sigma(row);

    public static RwType Row(IEnumerable<Field<RwType>> fields) =>
        new RwType.Row([.. fields.Select(field => new RwFieldType(new RwType.Label(field.Label), field.Type))]);

    public static RwType Row(RwType label, RwType type) => new RwType.Row([new RwFieldType(label, type)]);

    /// <summary>The fields of a row whose labels are all literal, or null for any other.</summary>
    public static List<Field<RwType>>? Fields(this RwType row) =>
        row is RwType.Row literal && literal.Entries.All(entry => entry.Label is RwType.Label)
            ? [.. literal.Entries.Select(entry => new Field<RwType>(((RwType.Label)entry.Label).Name, entry.Type))]
            : null;

    public static RwType Lift(RwType.Lam function, RwType row) => row switch
    {
        _ when function == Identity => row,
        RwType.Row literal =>
            new RwType.Row([.. literal.Entries.Select(entry => entry with { Type = function.Apply(entry.Type) })]),
        RwType.App(RwType.Lam inner, var fields) => new RwType.App(Over(function.Apply(inner.Body)), fields),
        _ => new RwType.App(function, row),
    };

    /// <summary><c>forall binders. givens =&gt; body</c></summary>
    public static RwType Close(IEnumerable<RwTypeBinder> binders, IEnumerable<RwType> givens, RwType body) =>
        binders.Reverse().Aggregate(
            givens.Reverse().Aggregate(body, (rest, given) => new RwType.Qualified(given, rest)),
            (rest, binder) => new RwType.Forall(binder, rest));

    public static RwTerm Call(this RwTerm function, params IEnumerable<RwTerm> arguments) =>
        arguments.Aggregate(function, (applied, argument) => new RwTerm.App(applied, argument));

    public static RwTerm Abstract(this RwTerm body, IEnumerable<RwTypeBinder> binders) =>
        binders.Reverse().Aggregate(body, (rest, binder) => new RwTerm.TypeLam(binder, rest));
}
