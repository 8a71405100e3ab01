using Rows.Syntax;
using static Rows.Testing.RhoForms;

namespace Rows.Testing;

/// <summary>What is in scope at a place in a generated term, and how much deeper the term may go.</summary>
internal sealed record RhoScope(int Depth)
{
    private static readonly string[] PreludeClasses = ["Show", "Eq", "Ord"];

    /// <summary>The terms that make each abstract type inhabited. Nothing hides their names.</summary>
    public ImmutableList<Known<RhoTerm, RhoType>> Witnesses { get; private init; } = [];

    public ImmutableList<Known<RhoTerm, RhoType>> Terms { get; private init; } = [];

    /// <summary>That of the innermost fold alone, since folds that doubled each other's would fill memory.</summary>
    public Known<RhoTerm, RhoType>? Accumulator { get; init; }

    /// <summary>Constraints that are known to hold.</summary>
    public ImmutableList<RhoType> Facts { get; private init; } = [];

    /// <summary>The newtypes, by name, and what each holds.</summary>
    public ImmutableList<Field<RhoType>> Newtypes { get; init; } = [];

    public RhoScope Inner => this with { Depth = Depth - 1 };

    public RhoScope Witness(RhoTerm term, RhoType type) => this with { Witnesses = Witnesses.Add(new(term, type)) };

    public RhoScope Know(RhoTerm term, RhoType type) => this with { Terms = Terms.Add(new(term, type)) };

    public RhoScope Bind(string name, RhoType type) =>
        (this with { Terms = Terms.RemoveAll(known => known.Term.FreeVariables().Contains(name)) })
        .Know(new RhoTerm.Var(name), type);

    public RhoScope Assume(params IEnumerable<RhoType> facts) =>
        this with { Facts = Facts.AddRange(facts.SelectMany(Implied)) };

    /// <summary>Whether a term of this type can be made here. No other type is ever a generator's goal.</summary>
    public bool CanMake(RhoType type) => type switch
    {
        RhoType.Con or RhoType.Lab(RhoType.Label) => true,
        RhoType.App app => CanMake(app.Argument),
        RhoType.Arrow arrow => CanMake(arrow.Codomain),
        RhoType.Pi(_, RhoType.Row row) => row.Entries.All(CanMake),
        RhoType.Sigma(_, RhoType.Row row) => !row.Entries.IsEmpty && row.Entries.All(CanMake),
        _ => Witnesses.Exists(witness => witness.Type.Fits(type)),
    };

    public bool CanFold(RhoType row) =>
        row.Fields() is not null || Facts.Contains(new RhoType.Ind(row))
        || (row is RhoType.Lift lift && CanFold(lift.Fields));

    public bool Has(string typeClass, RhoType type) => Facts.Contains(Apply(typeClass, type)) || type switch
    {
        RhoType.Var => typeClass == "Eq" && Has("Ord", type),
        RhoType.Con => type == Int || type == Text || type == Bool || type == Float,
        RhoType.App app => Has(typeClass, app.Argument),
        RhoType.Pi pi => (typeClass != "Ord" || pi.Order == N) && CanFold(pi.Fields) && All(typeClass, pi.Fields),
        RhoType.Sigma sigma => typeClass != "Ord" && CanFold(sigma.Fields) && All(typeClass, sigma.Fields),
        _ => false,
    };

    public bool All(string typeClass, RhoType row) => row is RhoType.Row literal
        ? literal.Entries.All(entry => Has(typeClass, entry.Type))
        : Facts.Contains(new RhoType.All(new RhoType.Con(typeClass), row));

    /// <summary>The classes of which every field of a row has an instance.</summary>
    public IEnumerable<string> ClassesOf(RhoType row) => PreludeClasses.Where(typeClass => All(typeClass, row));

    private static IEnumerable<RhoType> Implied(RhoType fact) => fact is RhoType.Concat(var order, var a, var b, var c)
        ? [fact, new RhoType.Contain(order, a, c), new RhoType.Contain(order, b, c)]
        : [fact];

    private bool CanMake(RhoFieldType field) => CanMake(new RhoType.Lab(field.Label)) && CanMake(field.Type);
}
