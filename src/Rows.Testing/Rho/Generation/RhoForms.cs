using Rows.Syntax;

namespace Rows.Testing;

/// <summary>
/// The types that the generators work with. These are kept normal, so that equality of trees is equivalence.
/// </summary>
internal static class RhoForms
{
    public static RhoType Int { get; } = new RhoType.Con("Int");

    public static RhoType Float { get; } = new RhoType.Con("Float");

    public static RhoType Bool { get; } = new RhoType.Con("Bool");

    public static RhoType Text { get; } = new RhoType.Con("String");

    public static RhoType N { get; } = new RhoType.Comm(Commutativity.N);

    public static RhoType C { get; } = new RhoType.Comm(Commutativity.C);

    public static RhoType NoFields { get; } = new RhoType.Row([]);

    public static RhoType Never { get; } = new RhoType.Sigma(C, NoFields);

    /// <summary>The variable of each function that a row is lifted by.</summary>
    public static RhoType.Var Element { get; } = new("e");

    public static RhoType.Lam Over(RhoType body) => new(Element.Name, body);

    public static RhoType Apply(string constant, RhoType argument) =>
        new RhoType.App(new RhoType.Con(constant), argument);

    public static RhoType Apply(this RhoType.Lam function, RhoType argument) =>
        function.Body.Substitute(function.Binder.Name, argument);

    public static RhoType To(this RhoType domain, RhoType codomain) => new RhoType.Arrow(domain, codomain);

    public static RhoType Pi(RhoType order, RhoType row) => new RhoType.Pi(order, row);

    public static RhoType Sigma(RhoType order, RhoType row) => new RhoType.Sigma(order, row);

    public static RhoType Row(IEnumerable<Field<RhoType>> fields) =>
        new RhoType.Row([.. fields.Select(field => new RhoFieldType(new RhoType.Label(field.Label), field.Type))]);

    public static RhoType Row(RhoType label, RhoType type) => new RhoType.Row([new RhoFieldType(label, type)]);

    /// <summary>The fields of a row whose labels are all literal, or null for any other.</summary>
    public static List<Field<RhoType>>? Fields(this RhoType row) =>
        row is RhoType.Row literal && literal.Entries.All(entry => entry.Label is RhoType.Label)
            ? [.. literal.Entries.Select(entry => new Field<RhoType>(((RhoType.Label)entry.Label).Name, entry.Type))]
            : null;

    public static RhoType Lift(RhoType.Lam function, RhoType row) => row switch
    {
        _ when function.Body == Element => row,
        RhoType.Row literal =>
            new RhoType.Row([.. literal.Entries.Select(entry => entry with { Type = function.Apply(entry.Type) })]),
        RhoType.Lift(RhoType.Lam inner, var fields) => new RhoType.Lift(Over(function.Apply(inner.Body)), fields),
        _ => new RhoType.Lift(function, row),
    };

    // N ≤ μ ≤ C
    public static bool IsAtMost(this RhoType order, RhoType other) => order == N || other == C || order == other;

    /// <summary>Whether one type is below another with no more than a loss of order.</summary>
    public static bool Fits(this RhoType type, RhoType goal) => (type, goal) switch
    {
        (RhoType.Pi a, RhoType.Pi b) => a.Order.IsAtMost(b.Order) && a.Fields == b.Fields,
        (RhoType.Sigma { Fields: RhoType.Row([]) }, _) => true,
        (RhoType.Sigma a, RhoType.Sigma b) => a.Order.IsAtMost(b.Order) && a.Fields == b.Fields,
        _ => type == goal,
    };

    public static RhoTerm Call(this RhoTerm function, params IEnumerable<RhoTerm> arguments) =>
        arguments.Aggregate(function, (applied, argument) => new RhoTerm.App(applied, argument));
}
