using Rows.Syntax;

namespace Rows.Directed;

/// <summary><c>(x y : A) h : M, ... |- N</c></summary>
public sealed record DirectedSequent(
    ImmutableArray<DirectedWire> Wires, ImmutableArray<DirectedHypothesis> Hypotheses, DirectedType Goal)
    : Node<DirectedSequent>
{
    /// <inheritdoc/>
    public bool Equals(DirectedSequent? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new DirectedSequent(v.Each(Wires, v.Inline), v.Each(Hypotheses, v.Inline), v.Child(Goal));

    internal override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);
}

/// <summary>A category variable of a sequent, which has one end of each variance there.</summary>
public sealed record DirectedWire(string Name, string Category) : Node<DirectedWire>
{
    /// <inheritdoc/>
    public bool Equals(DirectedWire? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) => new DirectedWire(v.Bind(Namespace.Type, Name), v.Data(Category));

    internal override Doc ToDoc(PrintOptions options) => DirectedPrinter.Print(this);
}

/// <summary><c>h : M</c></summary>
public sealed record DirectedHypothesis(string Name, DirectedType Type) : Node<DirectedHypothesis>
{
    /// <inheritdoc/>
    public bool Equals(DirectedHypothesis? other) => Same(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hash();

    internal override Node Map(Visitor v) =>
        new DirectedHypothesis(Type: v.Child(Type), Name: v.Bind(Namespace.Term, Name));

    internal override Doc ToDoc(PrintOptions options) => new DirectedPrinter(options).Print(this);
}
