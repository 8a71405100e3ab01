using Rows.Syntax;

namespace Rows.Testing;

/// <summary>What is in scope at a place in a generated term, and how much deeper the term may go.</summary>
internal sealed record RwScope(int Depth)
{
    /// <summary>The terms that make each abstract type inhabited. Nothing hides their names.</summary>
    public ImmutableList<Known<RwTerm, RwType>> Witnesses { get; private init; } = [];

    public ImmutableList<Known<RwTerm, RwType>> Terms { get; private init; } = [];

    /// <summary>Predicates that are known to hold.</summary>
    public ImmutableList<RwType> Facts { get; private init; } = [];

    public RwScope Inner => this with { Depth = Depth - 1 };

    public RwScope Witness(RwTerm term, RwType type) => this with { Witnesses = Witnesses.Add(new(term, type)) };

    public RwScope Know(RwTerm term, RwType type) => this with { Terms = Terms.Add(new(term, type)) };

    public RwScope Bind(string name, RwType type) =>
        (this with { Terms = Terms.RemoveAll(known => known.Term.FreeVariables().Contains(name)) })
        .Know(new RwTerm.Var(name), type);

    public RwScope Assume(params IEnumerable<RwType> facts) =>
        this with { Facts = Facts.AddRange(facts.SelectMany(Implied)) };

    /// <summary>Whether a term of this type can be made here. No other type is ever a generator's goal.</summary>
    public bool CanMake(RwType type) => type switch
    {
        RwType.Con or RwType.Lab(RwType.Label) => true,
        RwType.Arrow arrow => CanMake(arrow.Codomain),
        RwType.Labeled(var key, var value) => CanMake(new RwFieldType(key, value)),
        RwType.Pi(RwType.Row row) => row.Entries.All(CanMake),
        RwType.Sigma(RwType.Row row) => !row.Entries.IsEmpty && row.Entries.All(CanMake),
        _ => Witnesses.Exists(witness => witness.Type == type),
    };

    private static IEnumerable<RwType> Implied(RwType fact) => fact is RwType.Concat(var left, var right, var whole)
        ? [fact, new RwType.Contain(RwDirection.L, left, whole), new RwType.Contain(RwDirection.R, right, whole)]
        : [fact];

    private bool CanMake(RwFieldType field) => CanMake(new RwType.Lab(field.Label)) && CanMake(field.Type);
}
