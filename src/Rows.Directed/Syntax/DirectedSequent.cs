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
